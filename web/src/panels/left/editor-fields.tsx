import { EDITORS, templateFault } from "../../state/links";
import { usePage } from "../../state/page";
import { Select } from "../parts/fields";

const HINT_ID = "editor-hint";

export function EditorFields() {
  const { settings } = usePage();
  const template = settings.editor.value;
  const fault = templateFault(template);
  const options: Record<string, string> = Object.fromEntries(EDITORS.map((editor) => [editor.template, editor.name]));
  if (!Object.hasOwn(options, template)) options[template] = "Custom";
  return (
    <>
      <Select
        label="Preset"
        name="Editor preset"
        value={template}
        options={options}
        onChange={(editor) => settings.change({ editor })}
      />
      <input
        type="text"
        class="mono"
        aria-label="Editor URL template"
        aria-describedby={HINT_ID}
        aria-invalid={fault !== undefined}
        spellcheck={false}
        value={template}
        onInput={(event) => settings.change({ editor: event.currentTarget.value })}
      />
      <p id={HINT_ID} class={fault ? "fault" : "hint"}>
        {fault ?? "Any URL with {path} and {line}."}
      </p>
    </>
  );
}

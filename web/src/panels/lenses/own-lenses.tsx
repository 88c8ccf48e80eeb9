import { Pencil, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { isBuiltInName } from "../../lenses/built-in";
import { LONGEST_LENS_NAME, MOST_LENSES, readText } from "../../lenses/lens";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { CITY_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Section } from "../parts/section";

export const LENS_NAME_ID = "lens-name";
const NEW_NAME_ID = "lens-new-name";

export function TeamLenses() {
  const { lenses, team } = usePage();
  if (lenses.ofTeam.value.length === 0) return null;
  return (
    <Section title="Team lenses" aside={team.file.value}>
      <BoundedList items={lenses.ofTeam.value}>
        {({ id, name }) => (
          <li key={id}>
            <LensRow id={id} name={name} />
          </li>
        )}
      </BoundedList>
    </Section>
  );
}

function LensRow({ id, name }: { id: string; name: string }) {
  const { lenses } = usePage();
  return (
    <button
      type="button"
      class="row"
      aria-current={lenses.current.value.id === id || undefined}
      onClick={() => lenses.choose(id)}
    >
      <span class="clipped">{name}</span>
    </button>
  );
}

export function OwnLenses() {
  const { lenses, shell } = usePage();
  const [renaming, setRenaming] = useState<string>();
  const own = lenses.own.value;
  return (
    <Section title="Your lenses">
      <BoundedList items={own}>
        {({ id, name }) => (
          <li key={id}>
            {renaming === id ? (
              <NameForm
                id={NEW_NAME_ID}
                label={`New name of ${name}`}
                first={name}
                action={(typed) => (typed === name || !own.some((lens) => lens.id === typed) ? "Rename" : undefined)}
                onDone={(typed) => {
                  lenses.rename(id, typed);
                  setRenaming(undefined);
                }}
                onCancel={() => setRenaming(undefined)}
              />
            ) : (
              <>
                <LensRow id={id} name={name} />
                <IconButton
                  icon={Pencil}
                  label={`Rename ${name}`}
                  onClick={() => {
                    setRenaming(id);
                    focusOn(NEW_NAME_ID);
                  }}
                />
                <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => lenses.remove(id)} />
              </>
            )}
          </li>
        )}
      </BoundedList>
      <button type="button" class="link" onClick={() => shell.openPane("controls")}>
        Adjust this lens and save it…
      </button>
    </Section>
  );
}

export function SaveLens() {
  const { lenses, shell } = usePage();
  const own = lenses.own.value;
  const { id } = lenses.current.value;
  const action = (name: string) => (own.some((lens) => lens.id === name) ? "Replace" : "Save");
  return (
    <NameForm
      key={id}
      id={LENS_NAME_ID}
      label="Name of the lens"
      first={own.some((lens) => lens.id === id) ? id : ""}
      action={action}
      onDone={(name) => {
        if (action(name) === "Save" && own.length >= MOST_LENSES) {
          shell.say(`You have ${MOST_LENSES} lenses. Delete one first`);
          return;
        }
        lenses.save(name);
        shell.say(`${name} is saved`);
        focusOn(CITY_ID);
      }}
    />
  );
}

interface NameProps {
  id: string;
  label: string;
  first: string;
  /** What the button says for a name. Undefined if the name is taken. */
  action(name: string): string | undefined;
  onDone(name: string): void;
  onCancel?(): void;
}

function NameForm({ id, label, first, action, onDone, onCancel }: NameProps) {
  const [typed, setTyped] = useState(first);
  const name = readText(typed, LONGEST_LENS_NAME);
  const verb = isBuiltInName(name) ? undefined : action(name);
  return (
    <form
      class="lens-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (verb && name) onDone(name);
      }}
    >
      <input
        id={id}
        type="text"
        aria-label={label}
        placeholder="Save as your own lens"
        autocomplete="off"
        maxLength={LONGEST_LENS_NAME}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Escape" && onCancel?.()}
      />
      <button type="submit" class="button" disabled={!verb || !name}>
        {verb ?? "Taken"}
      </button>
    </form>
  );
}

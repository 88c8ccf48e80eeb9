import { Eye, EyeOff } from "lucide-preact";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Switch } from "../parts/fields";
import { IconButton } from "../parts/icon-button";
import { Message } from "../parts/message";
import { PathLabel } from "../parts/path-label";

export function HiddenItems() {
  const { actions, navigation } = usePage();
  const hidden = [...navigation.hidden.value];
  return (
    <div class="scroller">
      <div class="section">
        <Switch
          label="Hide generated and vendored"
          on={navigation.hideGenerated.value}
          onChange={actions.setHideGenerated}
        />
      </div>
      {hidden.length === 0 ? (
        <Message icon={EyeOff} title="No file or folder is hidden">
          <p>
            Select one and press <kbd>H</kbd>, or use the eye in the file tree.
          </p>
        </Message>
      ) : (
        <div class="section">
          <BoundedList items={hidden}>
            {(path) => (
              <li key={path}>
                <PathLabel path={path} />
                <IconButton icon={Eye} label={`Bring back ${path}`} onClick={() => actions.toggleHidden(path)} />
              </li>
            )}
          </BoundedList>
          <button type="button" class="button" onClick={actions.showAll}>
            Bring back everything
          </button>
        </div>
      )}
    </div>
  );
}

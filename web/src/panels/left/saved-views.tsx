import { Bookmark, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { parseHash } from "../../state/hash";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { CITY_ID, focusOn, VIEW_NAME_ID } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Message } from "../parts/message";

const LONGEST_NAME = 80;

export function SavedViews() {
  const { actions, views } = usePage();
  const [typed, setTyped] = useState("");
  const name = typed.trim();
  const all = views.all.value;

  function save(event: Event): void {
    event.preventDefault();
    void views.save({ name, hash: actions.currentHash() });
    setTyped("");
    focusOn(CITY_ID);
  }

  return (
    <div class="scroller">
      <form class="section inline-form" onSubmit={save}>
        <input
          id={VIEW_NAME_ID}
          type="text"
          aria-label="Name of the view"
          placeholder="Name this view"
          autocomplete="off"
          maxLength={LONGEST_NAME}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <button type="submit" class="button" disabled={name === ""}>
          {all.some((view) => view.name === name) ? "Replace" : "Save"}
        </button>
      </form>
      {views.error.value && (
        <p class="fault" role="alert">
          {views.error.value}
        </p>
      )}
      {all.length === 0 ? (
        <Message icon={Bookmark} title="No saved views">
          <p>A view keeps the camera, the selection, the lens, the layout and what is hidden.</p>
        </Message>
      ) : (
        <div class="section">
          <BoundedList items={all}>
            {(view) => {
              const { selection, focus } = parseHash(view.hash);
              return (
                <li key={view.name}>
                  <button type="button" class="row two-lines" onClick={() => actions.restore(view.hash)}>
                    <span class="clipped">{view.name}</span>
                    <span class="clipped hint">{selection?.path || focus || "The whole city"}</span>
                  </button>
                  <IconButton icon={Trash2} label={`Delete ${view.name}`} onClick={() => views.remove(view.name)} />
                </li>
              );
            }}
          </BoundedList>
        </div>
      )}
    </div>
  );
}

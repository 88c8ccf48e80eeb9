import { Bookmark, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { parseHash } from "../../state/hash";
import { usePage } from "../../state/page";
import type { SavedView } from "../../state/saved-views";
import { BoundedList } from "../parts/bounded-list";
import { CITY_ID, focusOn, VIEW_NAME_ID } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Message } from "../parts/message";
import { Section } from "../parts/section";

const LONGEST_NAME = 80;

export function SavedViews() {
  const { actions, team, views } = usePage();
  const [typed, setTyped] = useState("");
  const name = typed.trim();
  const [own, ofTeam] = [views.own.value, views.team.value];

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
          {own.some((view) => view.name === name) ? "Replace" : "Save"}
        </button>
      </form>
      {views.error.value && (
        <p class="fault" role="alert">
          {views.error.value}
        </p>
      )}
      {views.all.value.length === 0 && (
        <Message icon={Bookmark} title="No saved views">
          <p>A view keeps the camera, the selection, the lens, the layout and what is hidden.</p>
        </Message>
      )}
      {own.length > 0 && (
        <div class="section">
          <BoundedList items={own}>
            {(view) => (
              <li key={view.name}>
                <ViewRow view={view} />
                <IconButton icon={Trash2} label={`Delete ${view.name}`} onClick={() => views.remove(view.name)} />
              </li>
            )}
          </BoundedList>
        </div>
      )}
      {ofTeam.length > 0 && (
        <Section title="Team views" aside={team.file.value}>
          <BoundedList items={ofTeam}>
            {(view) => (
              <li key={view.name}>
                <ViewRow view={view} />
              </li>
            )}
          </BoundedList>
        </Section>
      )}
    </div>
  );
}

function ViewRow({ view }: { view: SavedView }) {
  const { actions } = usePage();
  const { selection, focus } = parseHash(view.hash);
  return (
    <button type="button" class="row two-lines" onClick={() => actions.restore(view.hash)}>
      <span class="clipped">{view.name}</span>
      <span class="clipped hint">{selection?.path || focus || "The whole city"}</span>
    </button>
  );
}

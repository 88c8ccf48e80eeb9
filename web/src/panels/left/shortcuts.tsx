import { usePage } from "../../state/page";
import { type Command, commandGroups } from "../commands";
import { Keys } from "../parts/keys";
import { Section } from "../parts/section";

type Shortcut = Pick<Command, "title" | "keys" | "absent">;

const CAMERA: readonly Shortcut[] = [
  { title: "Orbit", keys: ["Drag", "Shift+Arrows"] },
  { title: "Pan", keys: ["Right-drag", "Arrows"] },
  { title: "Zoom", keys: ["Wheel", "+", "−"] },
  { title: "Pan and zoom by touch", keys: ["Two fingers"] },
  { title: "Select", keys: ["Click"] },
  { title: "Enter a street", keys: ["Double-click"] },
];
const SOURCE: readonly Shortcut[] = [
  { title: "Next import, call or function", keys: ["Tab"] },
  { title: "Open its definition or callers", keys: ["Click", "Enter"] },
  { title: "Close that panel", keys: ["Escape"] },
];

export function Shortcuts() {
  const page = usePage();
  const groups: Record<string, readonly Shortcut[]> = {
    "In the city": CAMERA,
    ...commandGroups(page),
    ...(page.city.offers("git") ? {} : { Timeline: [] }),
    ...(page.comparison.isAvailable.value ? {} : { Changes: [] }),
    "In the source": page.city.offers("symbols") ? SOURCE : [],
  };
  const listed = Object.entries(groups)
    .map(([heading, all]) => ({ heading, shortcuts: all.filter(({ keys, absent }) => keys && !absent) }))
    .filter(({ shortcuts }) => shortcuts.length > 0);
  const version = page.city.workspace.value?.version;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div class="scroller" tabIndex={0}>
      {listed.map(({ heading, shortcuts }) => (
        <Section key={heading} title={heading}>
          <dl class="shortcuts">
            {shortcuts.map(({ title, keys }) => (
              <div key={title}>
                <dt>{title}</dt>
                <dd>
                  {keys?.map((chord) => (
                    <Keys key={chord} chord={chord} />
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </Section>
      ))}
      {version && <p class="section hint">CodeCity {version}</p>}
    </div>
  );
}

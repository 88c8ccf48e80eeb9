import type { ComponentChildren } from "preact";
import { usePage } from "../../state/page";
import type { DetailsTab } from "../../state/shell";
import { DETAILS_PANEL_ID, focusOn } from "../parts/focus";

interface Props {
  label: string;
  /** The first is shown where the chosen one is not among them. */
  tabs: readonly { readonly tab: DetailsTab; readonly title: string; readonly content: ComponentChildren }[];
  /** What stands at the other end of the bar. */
  children?: ComponentChildren;
}

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
const tabId = (tab: DetailsTab) => `details-tab-${tab}`;

export function Tabs({ label, tabs, children }: Props) {
  const { detailsTab } = usePage().shell;
  const shown = tabs.find(({ tab }) => tab === detailsTab.value) ?? tabs[0];
  const choose = (at: number) => {
    detailsTab.value = tabs[(at + tabs.length) % tabs.length].tab;
    focusOn(tabId(detailsTab.value));
  };
  return (
    <>
      <div class="tab-bar">
        <div role="tablist" aria-label={label}>
          {tabs.map(({ tab, title }, at) => (
            <button
              key={tab}
              type="button"
              id={tabId(tab)}
              role="tab"
              aria-selected={tab === shown.tab}
              aria-controls={DETAILS_PANEL_ID}
              tabIndex={tab === shown.tab ? 0 : -1}
              onClick={() => choose(at)}
              onKeyDown={({ key }) => STEPS[key] && choose(at + STEPS[key])}
            >
              {title}
            </button>
          ))}
        </div>
        {children}
      </div>
      <div id={DETAILS_PANEL_ID} class="tab-panel" role="tabpanel" aria-labelledby={tabId(shown.tab)} tabIndex={-1}>
        {shown.content}
      </div>
    </>
  );
}

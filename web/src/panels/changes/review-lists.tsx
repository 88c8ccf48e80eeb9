import { Check, CircleHelp } from "lucide-preact";
import type { Review } from "../../changes/comparison";
import { baseName } from "../../manifest/tree";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { PathLabel } from "../parts/path-label";
import { Section } from "../parts/section";
import { visitChange } from "./change-commands";

interface Item {
  readonly path: string;
  readonly why: string;
  readonly cycle?: readonly string[];
}

interface List {
  readonly title: string;
  /** Undefined where the facts for it are lacking. */
  readonly items: readonly Item[] | undefined;
  readonly aside?: string;
  readonly none: string;
  readonly unknown?: string;
}

const ITEMS_A_PAGE = 5;

export function ReviewLists({ review }: { review: Review }) {
  const lists = listsOf(review);
  const empty = lists.filter(({ items }) => !items?.length);
  return (
    <>
      {lists.map(
        ({ title, items, aside }) =>
          items?.[0] && (
            <Section key={title} title={title} aside={aside ?? formatCount(items.length)}>
              <BoundedList items={items} pageSize={ITEMS_A_PAGE}>
                {(item) => <ReviewRow key={`${item.path} ${item.why}`} item={item} />}
              </BoundedList>
            </Section>
          ),
      )}
      {empty.length > 0 && (
        <ul class="section all-clear hint" aria-label="Nothing to review">
          {empty.map(({ title, items, none, unknown }) => (
            <li key={title}>
              {items ? <Check aria-hidden="true" /> : <CircleHelp aria-hidden="true" />}
              {items ? none : unknown}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function ReviewRow({ item: { path, why, cycle } }: { item: Item }) {
  const page = usePage();
  const { actions, comparison, navigation } = page;
  return (
    <li>
      <button
        type="button"
        class="row two-lines"
        aria-current={navigation.selection.value?.path === path || undefined}
        onClick={() =>
          cycle && !comparison.isElsewhere.value ? actions.code.showCycle(cycle) : visitChange(page, path)
        }
      >
        <PathLabel path={path} />
        <span class="hint why">{why}</span>
      </button>
    </li>
  );
}

function listsOf({ hotspots, dependents, companions, newFindings }: Review): List[] {
  const cycles = newFindings.filter(({ kind }) => kind === "cycle");
  const signed = (change: number) => `${change > 0 ? "+" : "−"}${formatCount(Math.abs(change))}`;
  return [
    {
      title: "New cycles",
      items:
        dependents &&
        cycles.map(({ paths }) => ({
          path: paths[0],
          why: [...paths.slice(1), paths[0]].map((path) => `→ ${baseName(path)}`).join(" "),
          cycle: paths,
        })),
      none: "No new cycle",
      unknown: "Cycles are unknown: nothing was parsed",
    },
    {
      title: "Hotspots touched",
      items: hotspots?.map(({ path, rank, commits, complexityChange }) => ({
        path,
        why: [
          `Hotspot ${rank}`,
          commits !== undefined && counted(commits, "commit"),
          complexityChange && `complexity ${signed(complexityChange)}`,
        ]
          .filter(Boolean)
          .join(" · "),
      })),
      none: "No hotspot touched",
      unknown: "Hotspots are unknown without history",
    },
    {
      title: "Usually change too, and did not",
      items: companions?.map((file) => ({
        path: file.path,
        why: `${counted(file.shared, "commit")} with ${file.with}`,
      })),
      none: "No usual companion left out",
      unknown: "Coupling is unknown without history",
    },
    {
      title: "New findings",
      items: newFindings
        .filter(({ kind }) => kind !== "cycle")
        .map(({ paths, message }) => ({ path: paths[0], why: message })),
      none: cycles.length > 0 ? "No other new finding" : "No new finding",
    },
    {
      title: "Depend on the change",
      items: dependents?.nearest.map(({ path, via, steps, viaIsGone }) => ({
        path,
        why: steps > 1 ? `${steps} steps away, through ${via}` : `Imports ${via}${viaIsGone ? ", which is gone" : ""}`,
      })),
      aside: dependents && `${formatCount(dependents.total)}, ${formatCount(dependents.direct)} directly`,
      none: "No other file depends on the change",
      unknown: "Dependents are unknown: nothing was parsed",
    },
  ];
}

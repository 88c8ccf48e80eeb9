import { computed, effect, signal, untracked } from "@preact/signals";
import { evaluate, type Selection } from "../filter/evaluate";
import { runningCounts } from "../filter/flags";
import { Mistake } from "../filter/mistake";
import { scopeOf } from "../filter/scope";
import { rangeOf } from "../graph/graph";
import type { City } from "./city";
import type { Dependencies } from "./dependencies";
import type { Navigation } from "./navigation";
import { paced } from "./paced";

export type Filter = ReturnType<typeof createFilter>;

/** The address holds the filter that the city shows. The box holds a draft, which becomes that whenever it is valid. */
export function createFilter(city: City, navigation: Navigation, dependencies: Dependencies) {
  const draft = signal(navigation.filter.peek());
  const { latest, catchUp } = paced(draft);
  /** All typing between two visits elsewhere is one step for Back. */
  let stepTaken = false;

  const scope = computed(() => {
    // The graph is built only for a filter that walks it. It changes with the tree, and with this.
    void navigation.without.value;
    return city.tree.value && scopeOf(city.tree.value, () => dependencies.graph.peek());
  });
  /** Remembers its last answer, since the draft and the address mostly ask the same. */
  const evaluator = computed(() => {
    const within = scope.value;
    let last: { text: string; result: Selection | Mistake } | undefined;
    return (text: string) => {
      if (!within || !text.trim()) return undefined;
      if (last?.text !== text) last = { text, result: evaluate(text, within) };
      return last.result;
    };
  });
  const drafted = computed(() => (latest.value ? evaluator.value(latest.value) : undefined));
  const selection = computed((): Selection | undefined => {
    const result = navigation.filter.value ? evaluator.value(navigation.filter.value) : undefined;
    return result instanceof Mistake ? undefined : result;
  });
  const matches = computed(() => selection.value?.files);
  const pastMatches = computed(() => {
    const [tree, text] = [navigation.pastTree.value, navigation.filter.value];
    // Nothing is known of the imports of another time.
    const result =
      tree &&
      text &&
      evaluate(
        text,
        scopeOf(tree, () => undefined),
      );
    return result && !(result instanceof Mistake) ? result.files : undefined;
  });
  const counts = computed(() => matches.value && runningCounts(matches.value));
  const hides = computed(() => navigation.unmatched.value === "hide");

  function adopt(text: string): void {
    if (text === navigation.filter.peek()) return;
    const changes = { filter: text || undefined };
    if (stepTaken) navigation.amend(changes);
    else navigation.go(changes);
    stepTaken = true;
  }

  effect(() => {
    const text = latest.value;
    untracked(() => {
      const result = drafted.value;
      // A value that no file has is most likely half typed, and would put the whole city out for a moment.
      const unfinished = result instanceof Mistake || (result?.doubt && result.count === 0);
      if (text === draft.value && !unfinished) adopt(text);
    });
  });
  effect(() => {
    void navigation.arrivals.value;
    const text = navigation.filter.value;
    untracked(() => {
      if (text === draft.value) return;
      draft.value = text;
      stepTaken = false;
      catchUp();
    });
  });

  /** Ends the typing. A mistake then goes to the address too, so that the city never shows what the box does not say. */
  function commit(): void {
    catchUp();
    adopt(draft.peek());
    stepTaken = false;
  }

  return {
    draft,
    scope,
    /** What the draft gives. It may lag a moment behind the typing, and `checked` is the text that it is about. */
    drafted,
    checked: latest,
    selection,
    /** One flag for each file of the manifest, or undefined with no filter. */
    matches,
    /** The same for the timeline's tree, which has files that are gone today. */
    pastMatches,
    hides,
    /** The matches, while the other files have no plot. */
    kept: computed(() => (hides.value ? matches.value : undefined)),
    commit,
    set(text: string): void {
      stepTaken = false;
      draft.value = text;
      commit();
    },
    /** How many files at or below a path match. Undefined with no filter. */
    countIn(path: string): number | undefined {
      const range = counts.value && city.tree.value && rangeOf(city.tree.value, path);
      return range && counts.value && counts.value[range[1]] - counts.value[range[0]];
    },
  };
}

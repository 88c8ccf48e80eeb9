import type { Manifest } from "../manifest/manifest";
import { isImported } from "../manifest/remarks";
import { groupingById } from "../mapping/groupings";
import type { Mapping } from "../mapping/mapping";
import { metricById, type Source } from "../mapping/metrics";
import { columnOf } from "../mapping/scale";
import type { Ranking } from "./lens";
import { listOf } from "./ranking";

/** Why a lens shows nothing, or less than it might. */
export interface Lack {
  readonly headline: string;
  /** The cause, and the remedy if there is one. */
  readonly message: string;
  /** It has nothing at all to show. */
  readonly total: boolean;
  /** It bears on too little to stand before the ranking. */
  readonly minor?: boolean;
}

const NOT_IN_MAP: Lack = {
  headline: "Not in this map",
  message: "An imported map has only metrics of its own. Choose one in the overview, or open the repository itself.",
  total: true,
};

const NOTHING: Readonly<Record<Source, Omit<Lack, "total">>> = {
  history: {
    headline: "No history",
    message: "This lens reads commits. Open a git repository that has some, without --no-history.",
  },
  code: {
    headline: "No parsed code",
    message: "This lens reads imports and functions. Open code in a language that is parsed, without --no-parse.",
  },
  coverage: {
    headline: "No coverage",
    message: "Have your tests write an LCOV or Cobertura report, then run codecity with --coverage FILE.",
  },
  metrics: {
    headline: "No such metric",
    message: "Start codecity with --metrics FILE, and a CSV that has a path column and this one.",
  },
};
/** These do without parsed code, but say less then. */
const BETTER_WITH_CODE = ["hotspot", "pair", "pairs", "hiddenPairs", "coverageRisk"];

function has(manifest: Manifest, source: Source, ids: readonly string[]): boolean {
  const known = (id: string) => columnOf(manifest, metricById(id)).known > 0;
  if (source === "metrics") return ids.filter((id) => metricById(id).needs === source).every(known);
  return known({ history: "commits", code: "complexity", coverage: "coverage" }[source]);
}

/** The warnings of --coverage and --metrics share their codes. Only a table has rows. */
const JOIN_WARNINGS = ["unmatched-rows", "ambiguous-rows", "not-updated"];
const ABOUT_A_TABLE = /\.[ct]sv: |\d rows? match/i;

function remarksOn({ overview, warnings }: Manifest, source: Source): string[] {
  const remarks =
    source === "coverage" || source === "metrics"
      ? warnings.filter(
          ({ code, message }) => JOIN_WARNINGS.includes(code) && ABOUT_A_TABLE.test(message) === (source === "metrics"),
        )
      : (overview?.gaps ?? []).filter(({ subject }) => subject === source);
  return remarks.map(({ message }) => message);
}

/** A few scripts without a parser change no ranking. */
const MOSTLY_PARSED = 0.85;

/** Of the lines of source. */
export function parsedShare({ files }: Manifest): number {
  let [parsed, all] = [0, 0];
  for (const { role, imports, lines = 0 } of files) {
    if (role !== "source") continue;
    all += lines;
    if (imports) parsed += lines;
  }
  return all === 0 ? 1 : parsed / all;
}

/** Where one is total, the others do not matter and are left out. */
export function lacksOf(manifest: Manifest, { colour, height }: Mapping, ranking: Ranking): Lack[] {
  const ids = [colour.metric, ranking.by];
  const needed = new Set([(groupingById(colour.metric) ?? metricById(colour.metric)).needs, listOf(ranking).needs]);
  const helpful = [metricById(height.metric).needs, ids.some((id) => BETTER_WITH_CODE.includes(id)) && "code"] as const;
  const lacks = [...new Set([...needed, ...helpful])].flatMap((source): Lack[] => {
    if (!source) return [];
    if (isImported(manifest) && (source === "history" || source === "code")) {
      const isShown = columnOf(manifest, metricById(colour.metric)).known > 0;
      return needed.has(source) && !isShown ? [NOT_IN_MAP] : [];
    }
    const told = remarksOn(manifest, source);
    const { headline, message } = NOTHING[source];
    if (has(manifest, source, ids)) {
      const minor = source === "code" && parsedShare(manifest) >= MOSTLY_PARSED;
      return told.map((text) => ({ headline: "Incomplete", message: text, total: false, minor }));
    }
    return [{ headline, message: told[0] ?? message, total: needed.has(source) }];
  });
  return lacks.some(({ total }) => total) ? [...new Set(lacks.filter(({ total }) => total))] : lacks;
}

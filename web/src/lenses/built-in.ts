import type { Scale } from "../mapping/mapping";
import type { Lens, LensOption } from "./lens";

function window(id: string, label: string): LensOption {
  const metric = `commits${label}`;
  return { id, label, mapping: { colour: { metric } }, ranking: { by: metric } };
}

function fan(id: string, label: string, metric: string, scale: Scale): LensOption {
  const mapping = { height: { metric, scale: "linear" }, colour: { metric, scale, ramp: "heat" } } as const;
  return { id, label, mapping, ranking: { by: metric } };
}

/** In the order of their keys. None binds the width, so switching between them moves no building. */
export const BUILT_IN_LENSES: readonly Lens[] = [
  {
    id: "languages",
    name: "Languages",
    question: "What is it made of, and how old is each part?",
    ranking: { by: "lines" },
    arcs: "imports",
  },
  {
    id: "activity",
    name: "Activity",
    question: "What has been changing lately?",
    mapping: { colour: { scale: "linear", ramp: "fresh" } },
    options: [window("week", "Week"), window("month", "Month"), window("quarter", "Quarter"), window("year", "Year")],
    option: "month",
  },
  {
    id: "hotspots",
    name: "Hotspots",
    question: "Which files are both complex and often changed?",
    mapping: { colour: { metric: "hotspot", scale: "linear", ramp: "heat" } },
  },
  {
    id: "owners",
    name: "Owners",
    question: "Who should I ask about this file?",
    mapping: { colour: { metric: "owner" } },
    ranking: { by: "territory" },
  },
  {
    id: "knowledge",
    name: "Knowledge risk",
    question: "What would nobody know if one person left?",
    mapping: { colour: { metric: "knowledge" } },
    options: [
      { id: "islands", label: "One person", ranking: { by: "islands" } },
      { id: "inactive", label: "Inactive", ranking: { by: "abandoned" } },
      { id: "folders", label: "Folders", mapping: { colour: { metric: "truckFactor" } }, ranking: { by: "folders" } },
    ],
  },
  {
    id: "coupling",
    name: "Coupling",
    question: "Which files change together, and does the code show why?",
    mapping: { colour: { metric: "pair" } },
    arcs: "coupling",
    options: [
      { id: "all", label: "All pairs", ranking: { by: "pairs" } },
      { id: "hidden", label: "Hidden only", ranking: { by: "hiddenPairs" } },
    ],
  },
  {
    id: "structure",
    name: "Structure",
    question: "What does everything lean on, and what is tangled or unused?",
    options: [
      fan("fan-in", "Fan-in", "fanIn", "sqrt"),
      fan("fan-out", "Fan-out", "fanOut", "linear"),
      {
        id: "cycles",
        label: "Cycles",
        mapping: { colour: { metric: "cycle" } },
        ranking: { by: "cycles" },
        arcs: "cycles",
      },
      { id: "orphans", label: "Orphans", mapping: { colour: { metric: "orphan" } }, ranking: { by: "orphans" } },
    ],
  },
  {
    id: "coverage",
    name: "Coverage",
    question: "Which complex code do the tests not reach?",
    mapping: {
      height: { metric: "complexity", scale: "linear" },
      colour: { metric: "coverage", scale: "linear", ramp: "shortfall" },
    },
    options: [
      { id: "risk", label: "By complexity", ranking: { by: "coverageRisk" } },
      { id: "lowest", label: "By share", ranking: { by: "coverage", order: "lowest" } },
    ],
  },
];

export const DEFAULT_LENS = BUILT_IN_LENSES[0];

export function isBuiltInName(name: string): boolean {
  return BUILT_IN_LENSES.some((lens) => [lens.id, lens.name.toLowerCase()].includes(name.toLowerCase()));
}

import { DEFAULT_LENS } from "../../lenses/built-in";
import { shortId } from "../../manifest/commit-id";
import { counted } from "../../mapping/metrics";
import type { Caption, KeyPart, LegendEntry } from "../../scene/saving/caption";
import type { Page } from "../../state/page";
import { dayOf } from "../timeline/wording";

const COLOURS = /rgba?\([^)]*\)/g;

/** The legend is read from the page's own, so that the two cannot differ. */
export function captionOf(page: Page): Caption {
  const legend = document.querySelector(".legend");
  if (!legend) throw new Error("There is no city yet.");
  const { backgroundColor: paper, borderTopColor: line, color: muted } = getComputedStyle(legend);
  return {
    title: [page.city.name.value, page.navigation.focus.value].filter(Boolean).join("/"),
    notes: notesOf(page)
      .filter((note) => typeof note === "string" && note !== "")
      .map(String),
    legend: [...legend.querySelectorAll<HTMLElement>(".legend-entry")].map(entryOf),
    colours: { paper, line, muted, text: getComputedStyle(document.body).color },
  };
}

function notesOf({ city, comparison, filter, lenses, navigation, search, stage, timeline }: Page): unknown[] {
  const player = timeline.player.value;
  const chronicle = player?.chronicle.value;
  const repository = city.tree.value?.manifest.repositories.find(({ path }) => path === "");
  const picks = comparison.isShown.value ? comparison.picks.value : undefined;
  const revision = [repository?.branch, repository?.head && shortId(repository.head)].filter(Boolean).join(" ");
  const lens = lenses.current.value;
  return [
    player && chronicle
      ? `${dayOf(chronicle, player.at.value)}, ${shortId(chronicle.annals.ids[player.at.value])}`
      : picks
        ? picks.target
          ? `${shortId(picks.base)} → ${shortId(picks.target)}`
          : `${revision}, since ${shortId(picks.base)}`
        : revision,
    // Among the buildings of a comparison are those that are gone.
    !picks && counted(stage.view.value?.buildingCount() ?? 0, "file"),
    lens.id !== DEFAULT_LENS.id && `Lens: ${lens.name}`,
    filter.matches.value && `Filter: ${navigation.filter.value}`,
    search.matches.value && `Search: ${search.query.value}`,
    navigation.selection.value?.path && `Selected: ${navigation.selection.value.path}`,
  ];
}

function entryOf(entry: HTMLElement): LegendEntry {
  const content = entry.querySelector("dd");
  const keys =
    content && content.children.length > 0 ? [...content.childNodes].map(partsOf) : [[content?.textContent ?? ""]];
  return {
    property: entry.dataset.property ?? "",
    meaning: entry.querySelector("b")?.textContent ?? "",
    keys: keys.filter((key) => key.length > 0),
  };
}

function partsOf(node: Node): KeyPart[] {
  if (!(node instanceof Element && node.matches(".legend-key, .swatch, .ramp, .arc-key, .arc-stroke"))) {
    return node.textContent ? [node.textContent] : [];
  }
  if (node.matches(".legend-key")) return [...node.childNodes].flatMap(partsOf);
  const { backgroundColor, backgroundImage, stroke } = getComputedStyle(node.firstElementChild ?? node);
  if (node.matches(".ramp")) return [{ shape: "ramp", colours: backgroundImage.match(COLOURS) ?? [] }];
  return [
    { shape: node.matches(".swatch") ? "swatch" : "line", colours: [node.matches("svg") ? stroke : backgroundColor] },
  ];
}

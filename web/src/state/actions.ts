import { batch } from "@preact/signals";
import { hiddenBy, isWithin } from "../manifest/paths";
import { baseName, parentPath } from "../manifest/tree";
import type { CityInput, Place } from "../scene/view";
import { createCodeActions } from "./code-actions";
import type { Address } from "./hash";
import type { Stage, StageParts } from "./stage";
import { NO_TRAIL } from "./trail";

/** What the user can do, whether by pointer, key or command. */
export function createActions(parts: StageParts, stage: Stage) {
  const { city, filter, settings, navigation, shell } = parts;
  const code = createCodeActions(parts, stage, step);

  function noteCamera(): void {
    if (stage.arrived.value) navigation.amend({ camera: stage.view.value?.pose() });
  }

  /** The step that is left keeps the camera as it is now, for Back to return to. */
  function step(changes: Partial<Address>): void {
    noteCamera();
    // Another focus or layout puts everything elsewhere, so the old camera would look at nothing.
    const { focus = navigation.focus.value, layout = navigation.layout.value } = changes;
    const rebuilt = focus !== navigation.focus.value || layout !== navigation.layout.value;
    navigation.go(rebuilt ? { ...changes, camera: undefined } : changes);
  }

  /** The changes that make a place the selection. */
  function selecting(place: Place | undefined): Partial<Address> {
    return { selection: place, line: undefined, trail: NO_TRAIL, inquiry: code.inquiryFor(place) };
  }

  function select(place: Place | undefined): void {
    if (code.finishPicking(place)) return;
    const current = navigation.selection.value;
    batch(() => {
      shell.rightCollapsed.value = false;
      const inside = !place || isWithin(place.path, navigation.focus.value);
      if (inside && current?.path === place?.path && !navigation.missing.value) return;
      step({ ...selecting(place), ...(inside ? {} : { focus: "" }) });
    });
  }

  function visit(place: Place): void {
    if (code.finishPicking(place)) return;
    select(place);
    if (shell.narrow.value) shell.leftOpen.value = false;
    if (!stage.absence(place)) stage.show(place);
  }

  /** Shows a line of a file's source. The camera moves only if that is another file. */
  function visitLine(path: string, line: number): void {
    const place: Place = { kind: "file", path };
    if (code.finishPicking(place)) return;
    batch(() => {
      if (path !== navigation.selection.value?.path) visit(place);
      navigation.amend({ line });
      shell.rightCollapsed.value = false;
      shell.detailsTab.value = "source";
      shell.lineJumps.value++;
    });
  }

  function enter(folder: string): void {
    const selection = navigation.selection.value;
    const kept = selection && selection.path !== folder && isWithin(selection.path, folder);
    step({ focus: folder, hidden: without(folder), ...(kept ? {} : selecting(undefined)) });
    stage.show();
  }

  function without(path: string): ReadonlySet<string> {
    const hidden = navigation.hidden.value;
    const reasons = hiddenBy(path, hidden);
    return reasons.length === 0 ? hidden : new Set([...hidden].filter((other) => !reasons.includes(other)));
  }

  function hide(path: string): void {
    const hidden = new Set([...navigation.hidden.value, path]);
    const focusGoes = isWithin(navigation.focus.value, path);
    step({ hidden, ...(focusGoes ? { focus: parentPath(path) } : {}) });
    if (focusGoes) stage.show();
    shell.say(`${baseName(path)} is hidden`);
  }

  function setLayout(layout: CityInput["layout"]): void {
    step({ layout });
    settings.change({ layout });
    stage.show(navigation.selection.value);
  }

  function setHideGenerated(hideGenerated: boolean): void {
    step({ hideGenerated });
    settings.change({ hideGenerated });
  }

  function currentHash(): string {
    noteCamera();
    return navigation.hash();
  }

  async function copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      shell.say(`${what} copied`);
    } catch {
      shell.say("The browser does not allow copying");
    }
  }

  /** The address may spell two of them out, and must then follow. */
  function revertSettings(revert: () => void): void {
    const [laidOut, hid] = [navigation.layout.value, navigation.hideGenerated.value];
    batch(() => {
      navigation.amend({ layout: laidOut, hideGenerated: hid });
      revert();
      const { layout, hideGenerated } = settings.values.value;
      if (layout !== laidOut || hideGenerated !== hid) step({ layout, hideGenerated });
    });
    if (navigation.layout.value !== laidOut) stage.show(navigation.selection.value);
  }

  return {
    select,
    visit,
    visitLine,
    code,
    enter,
    setLayout,
    setHideGenerated,
    currentHash,
    copy,
    open: (place: Place) => (place.kind === "directory" ? enter(place.path) : visit(place)),
    leave: () => enter(parentPath(navigation.focus.value)),
    /** Hides a file or folder, or brings it back together with any hidden folder that it lies in. */
    toggleHidden(path: string): void {
      const rest = without(path);
      if (rest === navigation.hidden.value) hide(path);
      else step({ hidden: rest });
    },
    setFilter(text: string): void {
      noteCamera();
      filter.set(text);
      if (filter.hides.value) stage.show();
    },
    toggleUnmatched(): void {
      step({ unmatched: filter.hides.value ? undefined : "hide" });
      stage.show();
    },
    showAll: () => step({ hidden: new Set() }),
    toggleProjection: () =>
      step({ projection: navigation.projection.value === "isometric" ? "perspective" : "isometric" }),
    restore(hash: string): void {
      noteCamera();
      shell.rightCollapsed.value = false;
      navigation.restore(hash);
    },
    copyLink: () => copy(new URL(currentHash(), location.href).href, "Link"),
    /** Visits the next file that has a building and passes the filter, in the order of their paths. */
    visitNeighbour(direction: 1 | -1): void {
      const tree = city.tree.value;
      if (!tree) return;
      const { files } = tree.manifest;
      const path = navigation.selection.value?.path ?? navigation.focus.value;
      const from = tree.fileByPath.get(path) ?? (tree.directoryByPath.get(path)?.firstFile ?? 0) - direction;
      for (let index = from + direction; index >= 0 && index < files.length; index += direction) {
        const place: Place = { kind: "file", path: files[index].path };
        if (stage.absence(place) || filter.matches.value?.[index] === 0) continue;
        visit(place);
        return;
      }
    },
    resetSettings(): void {
      revertSettings(settings.reset);
      shell.say(`Settings are back to ${city.workspace.value?.config?.file ? "the team's and the" : "their"} defaults`);
    },
    followTeam(): void {
      revertSettings(settings.followTeam);
      shell.say("The team's settings hold again");
    },
  };
}

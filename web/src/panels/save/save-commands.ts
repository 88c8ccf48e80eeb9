import { signal } from "@preact/signals";
import type { CityView } from "../../scene/view";
import { messageOf } from "../../state/city";
import type { Page } from "../../state/page";
import type { Command } from "../commands";
import { download } from "../parts/download";
import { pictureSize } from "./picture-size";

export interface SaveCommand extends Command {
  /** For the menu, which has less room. */
  readonly label: string;
  readonly hint: string;
}

type Make = (files: typeof import("./files"), view: CityView) => Promise<File>;

const SIZES = [1, 2, 4];

export const isSaving = signal(false);

export function canSave({ stage }: Page): boolean {
  return !!stage.view.value && !!stage.buildings.value && !stage.fault.value;
}

export function saveCommands(page: Page): SaveCommand[] {
  const command = (title: string, label: string, hint: string, make: Make): SaveCommand => ({
    title,
    label,
    hint,
    when: () => canSave(page) && !isSaving.value,
    run: () => save(page, make),
  });
  const pictures = SIZES.map((times) => {
    const { width, height } = pictureSize(times);
    const size = times > 1 ? `, ${times}×` : "";
    return command(`Save a PNG picture${size}`, `Picture${size}`, `PNG, ${width} × ${height}`, (files, view) =>
      files.pictureFile(page, view, times),
    );
  });
  return [
    ...pictures,
    command("Save an SVG plan", "Plan", "SVG, from above", (files, view) => files.planFile(page, view)),
    command("Save a glTF model", "3D model", "glTF", (files, view) => files.modelFile(page, view)),
  ];
}

async function save({ shell, stage }: Page, make: Make): Promise<void> {
  isSaving.value = true;
  shell.say("Saving…");
  try {
    const files = await import("./files");
    const view = await stage.settledView();
    if (!view) throw new Error("There is no city yet.");
    const file = await make(files, view);
    download(file);
    shell.say(`Saved as ${file.name}`);
  } catch (error) {
    shell.say(`It could not be saved: ${messageOf(error)}`);
  } finally {
    isSaving.value = false;
  }
}

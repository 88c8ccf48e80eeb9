import type { Page } from "../../state/page";
import type { Command } from "../commands";
import { focusOn } from "../parts/focus";
import { KEYED_LENSES } from "./lens-strip";
import { LENS_NAME_ID } from "./own-lenses";

export function lensCommands({ lenses, shell }: Page): Command[] {
  return [
    ...lenses.all.value.map(({ id, name }, at) => ({
      title: `Lens: ${name}`,
      keys: at < KEYED_LENSES ? [String(at + 1)] : undefined,
      run: () => lenses.choose(id),
    })),
    { title: "Lenses and their rankings", keys: ["0"], run: () => shell.togglePane("lenses") },
    {
      title: "Save as a lens",
      run: () => {
        shell.openPane("controls");
        focusOn(LENS_NAME_ID);
      },
    },
  ];
}

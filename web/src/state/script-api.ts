import { effect } from "@preact/signals";
import type { Point } from "../scene/view";
import type { Page } from "./page";

/** What the page promises to scripts and tests, as `window.codecity`. */
export interface ScriptApi {
  readonly ready: Promise<void>;
  buildingCount(): number;
  locate(path: string): Promise<Point>;
}

declare global {
  interface Window {
    codecity: ScriptApi;
  }
}

export function createScriptApi({ city, stage, shell }: Page): ScriptApi {
  const ready = new Promise<void>((resolve, reject) => {
    effect(() => {
      const fault = stage.fault.value;
      if (stage.arrived.value && stage.buildings.value !== undefined) resolve();
      else if (fault?.kind === "no-webgl") reject(new Error("This browser has no WebGL2."));
      else if (fault?.kind === "failed") reject(new Error(fault.message));
      else if (city.scan.value?.phase === "failed" && city.scan.value.city === 0) reject(new Error(city.error.value));
    });
  });
  // The page itself says what went wrong, so a rejection that no script awaits is not an error.
  ready.catch(() => {});

  return {
    ready,
    buildingCount: () => stage.view.value?.buildingCount() ?? 0,
    async locate(path) {
      await ready;
      // The drawer and the search's list are the only panels that lie over the middle of the city.
      if (shell.narrow.value) shell.leftOpen.value = false;
      shell.searchOpen.value = false;
      const view = await stage.settledView();
      if (!view) throw new Error("No city is on screen.");
      return view.locate(path);
    },
  };
}

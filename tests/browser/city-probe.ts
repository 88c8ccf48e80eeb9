import type { Page } from "@playwright/test";

/** What the page has asked of WebGL and of its workers, counted from outside. */
export interface Probe {
  frames: number;
  mostDrawCalls: number;
  /** In the latest frame. */
  triangles: number;
  /** Uploads of positions and sizes, which are floating-point textures and vertex buffers. */
  geometryUploads: number;
  geometryBytes: number;
  layouts: number;
  mostLayoutsAtOnce: number;
  layoutsRunning: number;
  /** The gap between buildings in the latest layout that was asked for. */
  buildingGap: number;
  /** Animation frames that the page has asked for and not yet had. */
  framesAwaited: number;
  /** The script time of each animation frame that drew the city. */
  frameMilliseconds: number[];
  /** Waits for one animation frame, uncounted. */
  nextFrame(): Promise<number>;
}

declare global {
  interface Window {
    probe: Probe;
  }
}

/** Call this before opening the page. */
export async function installProbe(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const request = window.requestAnimationFrame.bind(window);
    const cancel = window.cancelAnimationFrame.bind(window);
    const probe: Probe = {
      frames: 0,
      mostDrawCalls: 0,
      triangles: 0,
      geometryUploads: 0,
      geometryBytes: 0,
      layouts: 0,
      mostLayoutsAtOnce: 0,
      layoutsRunning: 0,
      buildingGap: 0,
      framesAwaited: 0,
      frameMilliseconds: [],
      nextFrame: () => new Promise(request),
    };
    window.probe = probe;

    function watch<T extends object>(prototype: T, name: keyof T, seen: (self: T, ...args: never[]) => void): void {
      const original = prototype[name] as (...args: never[]) => unknown;
      Object.assign(prototype, {
        [name](this: T, ...args: never[]) {
          seen(this, ...args);
          return original.apply(this, args);
        },
      });
    }

    const gl = WebGL2RenderingContext.prototype;
    let drawCalls = 0;
    const drew = (vertices: number, instances = 1) => {
      probe.mostDrawCalls = Math.max(probe.mostDrawCalls, ++drawCalls);
      probe.triangles += (vertices / 3) * instances;
    };
    watch(gl, "clear", () => {
      probe.frames++;
      probe.triangles = drawCalls = 0;
    });
    watch(gl, "drawArrays", (_, ...args) => drew(args[2]));
    watch(gl, "drawElements", (_, ...args) => drew(args[1]));
    watch(gl, "drawArraysInstanced", (_, ...args) => drew(args[2], args[3]));
    watch(gl, "drawElementsInstanced", (_, ...args) => drew(args[1], args[4]));
    const uploaded = (data: ArrayBufferView) => {
      probe.geometryUploads++;
      probe.geometryBytes += data.byteLength;
    };
    watch(gl, "bufferData", (_, ...args) => uploaded(args[1]));
    watch(gl, "texSubImage2D", (_, ...args: unknown[]) => {
      for (const part of args) if (part instanceof Float32Array) uploaded(part);
    });

    watch(Worker.prototype, "postMessage", (_worker, message: { buildingGap?: number }) => {
      if (message?.buildingGap === undefined) return;
      probe.layouts++;
      probe.buildingGap = message.buildingGap;
      probe.mostLayoutsAtOnce = Math.max(probe.mostLayoutsAtOnce, ++probe.layoutsRunning);
    });
    window.Worker = class extends Worker {
      constructor(...args: ConstructorParameters<typeof Worker>) {
        super(...args);
        this.addEventListener("message", ({ data }) => data?.buildings && probe.layoutsRunning--);
      }
    };

    const awaited = new Set<number>();
    window.requestAnimationFrame = (callback) => {
      const id = request((time) => {
        awaited.delete(id);
        const [start, frames] = [performance.now(), probe.frames];
        callback(time);
        if (probe.frames > frames) probe.frameMilliseconds.push(performance.now() - start);
        probe.framesAwaited = awaited.size;
      });
      probe.framesAwaited = awaited.add(id).size;
      return id;
    };
    window.cancelAnimationFrame = (id) => {
      cancel(id);
      awaited.delete(id);
      probe.framesAwaited = awaited.size;
    };
  });
}

/** Waits until the page has wanted no frame and no layout for several frames in a row, and gives the counts. */
export function whenIdle(page: Page, quietFrames = 10): Promise<Omit<Probe, "nextFrame">> {
  return page.evaluate(async (wanted) => {
    const { probe } = window;
    for (let quiet = 0; quiet < wanted; quiet = probe.framesAwaited + probe.layoutsRunning > 0 ? 0 : quiet + 1) {
      await probe.nextFrame();
    }
    return { ...probe, nextFrame: undefined };
  }, quietFrames);
}

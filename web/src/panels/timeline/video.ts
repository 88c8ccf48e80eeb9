import type { Signal } from "@preact/signals";
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import { sceneries } from "../../scene/theme";
import type { Page } from "../../state/page";
import type { Player } from "../../state/player";
import { drawCaption } from "./video-caption";

const FRAMES_PER_SECOND = 30;
const FRAME = 1 / FRAMES_PER_SECOND;
/** A longer video would not fit in memory, so its commits go by faster. */
const LONGEST_SECONDS = 180;
const OPENING_SECONDS = 0.3;
/** Time for the last buildings to settle. */
const CLOSING_SECONDS = 1.2;
const LONGEST_SIDE = 1920;
const BITS_PER_PIXEL = 0.18;

/**
 * Plays the range at the chosen speed, one frame at a time, so the video is smooth however slowly the machine draws.
 * Each frame waits for its lines to be counted. Gives nothing if it is stopped.
 */
export async function shootVideo(
  { city, shell, stage }: Page,
  player: Player,
  stop: AbortSignal,
  share: Signal<number>,
): Promise<File | undefined> {
  const view = await stage.settledView();
  const chronicle = player.chronicle.value;
  if (!view || !chronicle) return undefined;
  const { left, top, right, bottom } = stage.insets.value;
  const sides = [innerWidth - left - right, innerHeight - top - bottom];
  const scale = Math.min(devicePixelRatio, LONGEST_SIDE / Math.max(...sides));
  // Encoders want even sides.
  const [width, height] = sides.map((side) => 2 * Math.max(1, Math.round((side * scale) / 2)));
  const bitrate = Math.round(BITS_PER_PIXEL * width * height * FRAMES_PER_SECOND);
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, bitrate });
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!codec || !context) throw new Error("this browser has no video encoder.");

  const format = codec === "avc" ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(context.canvas, { codec, bitrate });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  const [from, to, name] = [player.from.value, player.to.value, city.name.value ?? "city"];
  const speed = Math.max(player.speed.value, (to - from) / LONGEST_SECONDS);
  const frames = Math.ceil((OPENING_SECONDS + (to - from) / speed + CLOSING_SECONDS) * FRAMES_PER_SECOND);
  const exactness = () => player.totals.value?.pending && player.hurry(player.at.value, stop);
  const film = await view.film();
  try {
    await output.start();
    player.jump(from);
    await exactness();
    film.shoot(CLOSING_SECONDS, context);
    for (let frame = 0; frame < frames && !stop.aborted; frame++) {
      player.pass(from + (frame * FRAME - OPENING_SECONDS) * speed);
      await exactness();
      film.shoot(FRAME, context);
      drawCaption(context, player, name, sceneries[shell.theme.value]);
      await source.add(frame * FRAME, FRAME);
      share.value = frame / frames;
      await nextTask();
    }
    if (stop.aborted) return undefined;
    await output.finalize();
  } finally {
    film.end();
    if (output.state !== "finalized") await output.cancel();
  }
  return new File([output.target.buffer ?? ""], `${name}-timeline${format.fileExtension}`, { type: format.mimeType });
}

/** Lets the page draw and take clicks. A timer would be held to once a second in a hidden tab. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

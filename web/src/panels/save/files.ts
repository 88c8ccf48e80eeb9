import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { flatContext } from "../../scene/overlay/flat-canvas";
import type { Measure } from "../../scene/overlay/signs";
import { bandOf, svgOf } from "../../scene/saving/caption";
import { modelOf } from "../../scene/saving/model";
import { planOf } from "../../scene/saving/plan";
import { drawStill } from "../../scene/saving/still";
import { FAMILY } from "../../scene/theme";
import type { CityView } from "../../scene/view";
import type { Page } from "../../state/page";
import { captionOf } from "./caption-of";
import { pictureSize } from "./picture-size";

const MEASURED_SIZE = 100;
/** Under a legend that is taller than the window allows, the city still gets this share of the window's height. */
const LEAST_CITY_SHARE = 0.5;

export async function pictureFile(page: Page, view: CityView, times: number): Promise<File> {
  const { ratio, ...size } = pictureSize(times);
  const canvas = document.createElement("canvas");
  const { band, top } = await view.snapshot((snapshot) => {
    const band = bandOf(captionOf(page), size.width / ratio, measurer());
    const foot = Math.floor(band.height * ratio);
    const top = Math.max(size.height - foot, Math.round(size.height * LEAST_CITY_SHARE));
    drawStill(snapshot, Object.assign(canvas, { width: size.width, height: top + foot }), top / ratio, ratio);
    return { band, top };
  });
  const legend = new Image();
  legend.src = `data:image/svg+xml,${encodeURIComponent(svgOf(size.width / ratio, band.height, [band.markup], ratio))}`;
  await legend.decode();
  flatContext(canvas).drawImage(legend, 0, top);
  const png = await new Promise<Blob | null>((made) => canvas.toBlob(made));
  // Safari keeps a canvas's memory until it is made small.
  canvas.width = 0;
  if (!png) throw new Error("This browser cannot make a picture so large. Choose a smaller size.");
  return fileOf(page, png, "png", "image/png");
}

export async function planFile(page: Page, view: CityView): Promise<File> {
  const svg = await view.snapshot((shown) => planOf(shown, captionOf(page), measurer()));
  return fileOf(page, svg, "svg", "image/svg+xml");
}

export async function modelFile(page: Page, view: CityView): Promise<File> {
  const scene = await view.snapshot((snapshot) => modelOf(snapshot, captionOf(page)));
  const glb = await new GLTFExporter().parseAsync(scene, { binary: true });
  return fileOf(page, glb as ArrayBuffer, "glb", "model/gltf-binary");
}

function fileOf({ city }: Page, content: BlobPart, extension: string, type: string): File {
  return new File([content], `${city.name.value ?? "city"}.${extension}`, { type });
}

function measurer(): Measure {
  const context = flatContext(document.createElement("canvas"));
  context.font = `600 ${MEASURED_SIZE}px ${FAMILY}`;
  return (text) => context.measureText(text).width / MEASURED_SIZE;
}

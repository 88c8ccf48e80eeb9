import {
  type BufferGeometry,
  CustomBlending,
  DoubleSide,
  GLSL3,
  type IUniform,
  Mesh,
  OneFactor,
  RawShaderMaterial,
  type ShaderMaterialParameters,
  Vector3,
} from "three";
import { BATCH } from "./batches";
import common from "./shaders/common.glsl?raw";
import items from "./shaders/items.glsl?raw";
import { TABLE_WIDTH } from "./table";

export type Uniforms = Record<string, IUniform>;

/** Passes are drawn in this order. Buildings come first, so that the ground they hide is never shaded. */
const ORDER = [
  "buildings",
  "slab",
  "blocks",
  "parks",
  "pavements",
  "asphalt",
  "contact",
  "shadows",
  "route",
  "ghosts",
] as const;

/** A layer of paint on the ground or over the city. It is hidden by buildings, and hides nothing. */
export const LAYER = {
  depthWrite: false,
  blending: CustomBlending,
  blendSrcAlpha: OneFactor,
} satisfies ShaderMaterialParameters;

/** One draw call. Shaders write sRGB as it is, so a roof has exactly the colour that the legend shows. */
export function pass(
  name: (typeof ORDER)[number],
  geometry: BufferGeometry,
  parameters: ShaderMaterialParameters & { vertexShader: string; fragmentShader: string },
): Mesh {
  const material = new RawShaderMaterial({
    ...parameters,
    name,
    glslVersion: GLSL3,
    side: DoubleSide,
    defines: { BATCH, TABLE_WIDTH, [name.toUpperCase()]: 1 },
    vertexShader: common + items + parameters.vertexShader,
    fragmentShader: common + parameters.fragmentShader,
  });
  const mesh = new Mesh(geometry, material);
  mesh.renderOrder = ORDER.indexOf(name);
  mesh.frustumCulled = false;
  return mesh;
}

/** `#rrggbb` as three numbers, without the conversion to linear light that three.js's `Color` makes. */
export function srgb(css: string): Vector3 {
  const [r, g, b] = [1, 3, 5].map((at) => Number.parseInt(css.slice(at, at + 2), 16) / 255);
  return new Vector3(r, g, b);
}

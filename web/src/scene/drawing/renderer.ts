import { Camera, Matrix4, Scene, Vector3, Vector4, WebGLRenderer } from "three";
import type { Theme } from "../../mapping/mapping";
import { NEAR_SHARE, type Viewpoint } from "../camera/viewpoint";
import { buildingsBelow, type City, groundOf, namesakeOf } from "../city";
import type { Motion } from "../motion";
import { RESOLUTIONS } from "../pacer";
import type { Picture } from "../picture";
import { litRoute } from "../route";
import { spotlightOn } from "../spotlight";
import { sceneries } from "../theme";
import type { Tile } from "../view";
import { Buildings } from "./buildings";
import { Ground } from "./ground";
import { srgb, type Uniforms } from "./pass";

export class NoWebGlError extends Error {
  constructor() {
    super("This browser offers no WebGL2, which the city is drawn with.");
    this.name = "NoWebGlError";
  }
}

const COLOURS = [
  "ground",
  "deepGround",
  "border",
  "lawn",
  "tree",
  "pavement",
  "asphalt",
  "marking",
  "dimmed",
  "shadow",
  "accent",
] as const;
/** Above this ratio, more pixels cost time and show nothing new. */
const HIGHEST_PIXEL_RATIO = 2;

/** Draws a city with WebGL, in ten draw calls at most. */
export class Renderer {
  private readonly gl: WebGL2RenderingContext;
  private readonly three: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new Camera();
  private readonly uniforms = {
    worldToClip: { value: new Matrix4() },
    viewBack: { value: new Vector3() },
    viewRight: { value: new Vector3() },
    viewMiddle: { value: new Vector3() },
    slab: { value: new Vector4() },
    convergence: { value: 0 },
    pixelRatio: { value: 1 },
    night: { value: 0 },
    shadowStrength: { value: 0 },
    clock: { value: 0 },
    still: { value: false },
  };
  private readonly colours: Uniforms = Object.fromEntries(COLOURS.map((name) => [`${name}Colour`, { value: null }]));
  private readonly buildings = new Buildings({ ...this.uniforms, ...this.colours });
  private readonly ground = new Ground({ ...this.uniforms, ...this.colours });
  private sky = sceneries.night.sky;
  private picture: Picture | undefined;
  private played: { readonly motion: Motion; readonly version: number } | undefined;
  private fence: WebGLSync | null = null;

  constructor(private readonly canvas: HTMLCanvasElement) {
    const gl = canvas.getContext("webgl2", {
      alpha: false,
      antialias: true,
      stencil: true,
      powerPreference: "high-performance",
    });
    if (!gl) throw new NoWebGlError();
    this.gl = gl;
    this.three = new WebGLRenderer({ canvas, context: gl, stencil: true });
    this.scene.add(...this.buildings.meshes, ...this.ground.meshes);
    canvas.addEventListener("webglcontextlost", () => {
      this.fence = null;
    });
  }

  /** Uploads only the tables that differ from those of the last picture. */
  show(picture: Picture): void {
    const { city, selected } = picture;
    const last = this.picture;
    this.picture = picture;
    if (city.layout !== last?.city.layout) this.ground.lay(city);
    if (city.layout !== last?.city.layout) this.buildings.lay(city);
    this.uniforms.still.value = picture.input.reducedMotion;
    if (picture.matched !== last?.matched) this.buildings.paint(picture.looks);
    const directory = selected?.kind === "directory" ? selected.index : undefined;
    const all = directory === undefined || picture.tracing;
    this.buildings.emphasise(all ? [0, city.buildings.count] : buildingsBelow(city, directory));
    // Beside a path or an impact, the route would be read as a part of the answer.
    const routed = (shown: Picture | undefined) =>
      shown?.tracing?.tints || shown?.tracing?.bold ? undefined : shown?.selected;
    const goal = routed(picture);
    if (goal !== routed(last) || city.layout !== last?.city.layout) this.ground.light(goal ? litRoute(city, goal) : []);
    this.ground.select(directory === undefined ? -1 : namesakeOf(city, directory));
  }

  play(motion: Motion, time: number): void {
    this.uniforms.clock.value = motion.clock(time);
    if (this.played?.motion === motion && this.played.version === motion.version) return;
    this.played = { motion, version: motion.version };
    this.buildings.raise(motion);
    this.ground.build(motion);
  }

  setTheme(theme: Theme): void {
    const scenery = sceneries[theme];
    for (const name of COLOURS) this.colours[`${name}Colour`].value = srgb(scenery[name]);
    this.uniforms.night.value = Number(theme === "night");
    this.uniforms.shadowStrength.value = scenery.shadowStrength;
    this.sky = scenery.sky;
  }

  draw(view: Viewpoint, detail: number): void {
    const { gl } = this;
    if (gl.isContextLost()) return;
    const ratio = RESOLUTIONS[detail] * Math.min(devicePixelRatio, HIGHEST_PIXEL_RATIO);
    const [width, height] = [view.lens.width, view.lens.height].map((side) => Math.max(1, Math.round(side * ratio)));
    this.render(view, { ratio, width, height }, detail === 0);
    this.fence ??= gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
  }

  drawTile(view: Viewpoint, tile: Tile): HTMLCanvasElement {
    const { ratio, left, top, width, height } = tile;
    const [across, down] = [(view.lens.width * ratio) / width, (view.lens.height * ratio) / height];
    const toTile = new Matrix4()
      .makeScale(across, down, 1)
      .setPosition(across - 1 - (2 * left) / width, 1 - down + (2 * top) / height, 0);
    this.render(view, tile, true, toTile);
    if (this.gl.isContextLost()) throw new Error("The graphics context was lost.");
    return this.canvas;
  }

  finished(): boolean {
    const { gl, fence } = this;
    if (!fence || gl.isContextLost()) return true;
    if (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED) return false;
    gl.deleteSync(fence);
    this.fence = null;
    return true;
  }

  private render(view: Viewpoint, size: Omit<Tile, "left" | "top">, shaded: boolean, toTile?: Matrix4): void {
    const { picture, canvas, three } = this;
    if (canvas.width !== size.width || canvas.height !== size.height) three.setSize(size.width, size.height, false);
    this.uniforms.pixelRatio.value = size.ratio;
    this.scene.visible = picture !== undefined;
    if (picture) {
      const { city, selected } = picture;
      this.aim(view, picture.plan);
      if (toTile) this.uniforms.worldToClip.value.premultiply(toTile);
      this.buildings.prepare(city, view, spotlightOn(city, selected, view), shaded);
    }
    three.setClearColor(this.sky);
    three.render(this.scene, this.camera);
  }

  /** The matrix that does what `Viewpoint.project` does, with depth fitted to the city. */
  private aim(view: Viewpoint, city: City): void {
    const { right, up, back, pose, lens, convergence, distance } = view;
    const { uniforms } = this;
    const { x0, z0, x1, z1 } = groundOf(city.layout);
    uniforms.slab.value.set(x0, z0, x1, z1);
    const reach = Math.hypot(pose.x, pose.z) + Math.hypot(x1, z1) * 1.1 + city.buildings.tallest;
    const [halfWidth, halfHeight] = [lens.width / 2 / view.scale, lens.height / 2 / view.scale];
    const eye = uniforms.viewMiddle.value
      .set(pose.x, 0, pose.z)
      .clone()
      .addScaledVector(uniforms.viewBack.value.copy(back), distance);
    const toView = new Matrix4()
      .makeBasis(uniforms.viewRight.value.copy(right), new Vector3().copy(up), uniforms.viewBack.value)
      .setPosition(eye)
      .invert();
    const toClip = uniforms.worldToClip.value;
    if (convergence > 0) {
      const [across, down] = [halfWidth * NEAR_SHARE, halfHeight * NEAR_SHARE];
      toClip.makePerspective(-across, across, down, -down, distance * NEAR_SHARE, distance + reach);
    } else {
      toClip.makeOrthographic(-halfWidth, halfWidth, halfHeight, -halfHeight, distance - reach, distance + reach);
    }
    toClip.multiply(toView);
    uniforms.convergence.value = convergence;
  }
}

import { EqualStencilFunc, IncrementStencilOp, type Mesh, Vector2, Vector3 } from "three";
import type { Box } from "../../layout/box-tree";
import type { Viewpoint } from "../camera/viewpoint";
import type { City } from "../city";
import type { Motion } from "../motion";
import { type Spotlight, standsInFront } from "../spotlight";
import { BATCH, Batches, HALF_BOX, QUAD } from "./batches";
import { LAYER, pass, type Uniforms } from "./pass";
import buildingFragment from "./shaders/building.frag.glsl?raw";
import buildingVertex from "./shaders/building.vert.glsl?raw";
import shadeFragment from "./shaders/shade.frag.glsl?raw";
import shadeVertex from "./shaders/shade.vert.glsl?raw";
import standing from "./shaders/standing.glsl?raw";
import { Table } from "./table";

/** A part of the city that is wholly in view is split no finer than this, which bounds the work of a frame. */
const MOST_SORTED_PARTS = 64;
/** How far a shadow reaches, as a share of its building's height. */
const SHADOW_LENGTH = 0.55;
/** Below this many pixels to a unit, shading on the ground is too small to see. */
const LEAST_SHADED_SCALE = 0.35;

/** The buildings, their shadows, and the ghosts of what is gone or stands in front of the selected one. */
export class Buildings {
  readonly meshes: readonly Mesh[];
  private readonly shading: readonly Mesh[];
  private readonly plots = new Table(4);
  private readonly heights = new Table(4);
  private readonly events = new Table(4);
  private readonly looks = new Table(4);
  private readonly boxes = new Batches(HALF_BOX);
  private readonly footprints = new Batches(QUAD);
  private readonly ghosts = new Batches(HALF_BOX);
  private readonly uniforms = {
    count: { value: 0 },
    plots: this.plots.uniform,
    heights: this.heights.uniform,
    events: this.events.uniform,
    looks: this.looks.uniform,
    shadowCast: { value: new Vector2() },
    emphasised: { value: new Vector2() },
    spotlit: { value: -1 },
    spotOrigin: { value: new Vector3() },
    spotDirection: { value: new Vector3() },
    spotPadding: { value: new Vector3() },
  };

  constructor(shared: Uniforms) {
    const uniforms = { ...shared, ...this.uniforms };
    const building = { uniforms, vertexShader: standing + buildingVertex, fragmentShader: buildingFragment };
    const shade = { uniforms, vertexShader: standing + shadeVertex, fragmentShader: shadeFragment, ...LAYER };
    // The stencil lets each pixel be shadowed once, however many shadows fall on it.
    const once = { stencilWrite: true, stencilFunc: EqualStencilFunc, stencilRef: 0, stencilZPass: IncrementStencilOp };
    this.shading = [
      pass("contact", this.footprints.geometry, shade),
      pass("shadows", this.boxes.geometry, { ...shade, ...once }),
    ];
    this.meshes = [
      pass("buildings", this.boxes.geometry, building),
      pass("ghosts", this.ghosts.geometry, { ...building, ...LAYER }),
      ...this.shading,
    ];
  }

  lay({ layout, heights }: City): void {
    this.uniforms.count.value = heights.length;
    this.plots.write(layout.buildings);
  }

  raise({ heights, events }: Motion): void {
    this.heights.write(heights.rows);
    this.events.write(events);
  }

  paint(looks: Uint8Array): void {
    this.looks.write(looks);
  }

  /** Buildings outside this range of numbers step back. */
  emphasise([first, end]: readonly [number, number]): void {
    this.uniforms.emphasised.value.set(first, end);
  }

  /** Lists the batches that are in view, nearest first. */
  prepare({ buildings, works }: City, view: Viewpoint, spotlight: Spotlight | undefined, shaded: boolean): void {
    const { boxes, footprints, ghosts, uniforms } = this;
    for (const batches of [boxes, footprints, ghosts]) batches.restart(buildings.count);
    for (const mesh of this.shading) mesh.visible = shaded && view.scale > LEAST_SHADED_SCALE;
    uniforms.shadowCast.value
      .set(view.right.x, view.right.z)
      .rotateAround(new Vector2(), -0.3)
      .setLength(SHADOW_LENGTH);

    // A building beyond the left edge may throw its shadow into view.
    const left = -buildings.tallest * SHADOW_LENGTH * view.scale;
    const sees = view.sees({ left, top: 0, right: view.lens.width, bottom: view.lens.height });
    const list = (box: Readonly<Box>, first: number, end: number) => {
      const seen = sees(box);
      if (seen === "not") return false;
      if (end - first > (seen === "wholly" ? Math.max(BATCH, buildings.count / MOST_SORTED_PARTS) : BATCH)) return true;
      boxes.add(first, end);
      footprints.add(first, end);
      if (works?.before) ghosts.add(first, end);
      return false;
    };
    buildings.search(list, undefined, view.back);

    uniforms.spotlit.value = spotlight?.building ?? -1;
    if (!spotlight) return;
    uniforms.spotOrigin.value.copy(spotlight.origin);
    uniforms.spotDirection.value.copy(spotlight.direction);
    uniforms.spotPadding.value.copy(spotlight.padding);
    if (works?.before) return;
    buildings.search((box, first, end) => {
      if (!standsInFront(spotlight, box)) return false;
      if (end - first <= BATCH) ghosts.add(first, end);
      return end - first > BATCH;
    });
  }
}

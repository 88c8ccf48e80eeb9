import { type Mesh, ReplaceStencilOp, Vector4 } from "three";
import { RECT } from "../../layout/layout";
import { outlineOf } from "../../layout/outline";
import { roadAt } from "../../layout/route";
import { type City, groundOf } from "../city";
import { Batches, HALF_BOX, QUAD } from "./batches";
import { LAYER, pass, type Uniforms } from "./pass";
import blockFragment from "./shaders/block.frag.glsl?raw";
import blockVertex from "./shaders/block.vert.glsl?raw";
import roadFragment from "./shaders/road.frag.glsl?raw";
import roadVertex from "./shaders/road.vert.glsl?raw";
import slabFragment from "./shaders/slab.frag.glsl?raw";
import slabVertex from "./shaders/slab.vert.glsl?raw";
import { Table } from "./table";

/** The slab, the blocks or districts on it, and the roads. */
export class Ground {
  readonly meshes: readonly Mesh[];
  private readonly blockRects = new Table(4);
  /** For each block, how deep it is nested. */
  private readonly blockLevels = new Table(1);
  private readonly roadRects = new Table(4);
  /** For each road: its heading, the width of the road it branches off, its directory, and 1 unless it is a lane. */
  private readonly roadFacts = new Table(4);
  private readonly blocks = new Batches(QUAD);
  private readonly roads = new Batches(QUAD);
  private readonly blockCount = { value: 0 };
  private readonly roadCount = { value: 0 };
  private readonly uniforms = {
    slab: { value: new Vector4() },
    districts: { value: false },
    selectedDirectory: { value: -1 },
    blockRects: this.blockRects.uniform,
    blockLevels: this.blockLevels.uniform,
    roadRects: this.roadRects.uniform,
    roadFacts: this.roadFacts.uniform,
  };

  constructor(shared: Uniforms) {
    const layer = (count: { value: number }, vertexShader: string, fragmentShader: string) => ({
      uniforms: { ...shared, ...this.uniforms, count },
      vertexShader,
      fragmentShader,
      ...LAYER,
    });
    const slab = new Batches(HALF_BOX);
    slab.add(0, 1);
    // Shadows fall only where the slab has marked the stencil.
    const marks = { stencilWrite: true, stencilRef: 1, stencilZPass: ReplaceStencilOp };
    this.meshes = [
      pass("slab", slab.geometry, { ...layer({ value: 1 }, slabVertex, slabFragment), ...marks }),
      pass("blocks", this.blocks.geometry, layer(this.blockCount, blockVertex, blockFragment)),
      pass("pavements", this.roads.geometry, layer(this.roadCount, roadVertex, roadFragment)),
      pass("asphalt", this.roads.geometry, layer(this.roadCount, roadVertex, roadFragment)),
    ];
  }

  lay({ layout, roster }: City): void {
    const { x0, z0, x1, z1 } = groundOf(layout);
    this.uniforms.slab.value.set(x0, z0, x1, z1);
    this.uniforms.districts.value = layout.kind === "districts";

    const { through } = outlineOf(roster);
    const levels = new Float32Array(roster.parents.length);
    const drawnLevels = levels.map((_, directory) => {
      const parent = roster.parents[directory];
      levels[directory] = parent < 0 ? 0 : levels[parent] + Number(through[parent] === parent);
      return through[directory] === directory ? levels[directory] : -1;
    });
    this.blockRects.write(layout.blocks);
    this.blockLevels.write(drawnLevels);
    drawAll(this.blocks, this.blockCount, levels.length);

    const roads = layout.kind === "streets" ? layout.roadHeading.length : 0;
    const facts = new Float32Array(roads * RECT);
    for (let road = 0; road < roads; road++) {
      const parent = layout.roadParent[road];
      const directory = layout.roadDirectory[road];
      const parentWidth = parent < 0 ? -(z1 - layout.depth / 2) : roadAt(layout, parent).width;
      facts.set(
        [layout.roadHeading[road], parentWidth, directory, Number(layout.directoryRoad[directory] === road)],
        road * RECT,
      );
    }
    this.roadRects.write(layout.roads);
    this.roadFacts.write(facts);
    drawAll(this.roads, this.roadCount, roads);
  }

  /** Lights a directory's street and lanes, or its district. -1 lights none. */
  select(directory: number): void {
    this.uniforms.selectedDirectory.value = directory;
  }

  dispose(): void {
    for (const table of [this.blockRects, this.blockLevels, this.roadRects, this.roadFacts]) table.dispose();
  }
}

function drawAll(batches: Batches, count: { value: number }, items: number): void {
  count.value = items;
  batches.restart(items);
  batches.add(0, items);
}

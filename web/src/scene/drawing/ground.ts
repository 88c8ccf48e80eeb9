import type { Mesh } from "three";
import { RECT } from "../../layout/layout";
import { outlineOf } from "../../layout/outline";
import type { Roster } from "../../layout/roster";
import { roadWidth, type Stretch } from "../../layout/route";
import { type City, groundOf } from "../city";
import type { Motion } from "../motion";
import { Batches, HALF_BOX, QUAD } from "./batches";
import { LAYER, pass, type Uniforms } from "./pass";
import blockFragment from "./shaders/block.frag.glsl?raw";
import blockVertex from "./shaders/block.vert.glsl?raw";
import parkFragment from "./shaders/park.frag.glsl?raw";
import patchVertex from "./shaders/patch.vert.glsl?raw";
import roadFragment from "./shaders/road.frag.glsl?raw";
import roadVertex from "./shaders/road.vert.glsl?raw";
import routeFragment from "./shaders/route.frag.glsl?raw";
import slabFragment from "./shaders/slab.frag.glsl?raw";
import slabVertex from "./shaders/slab.vert.glsl?raw";
import { Table } from "./table";

/** The glow of the lit route takes this share of each road's width. */
const LIT_SHARE = 0.8;

/** The slab, the blocks or districts on it, the parks and the roads. */
export class Ground {
  readonly meshes: readonly Mesh[];
  /** For each block, how deep it is nested. */
  private readonly blockLevels = new Table(1);
  /**
   * For each road: its heading, the width of the road it branches off, its directory, and 1 unless it is a lane.
   * In place of that width, the root has minus its distance to the edge of the slab.
   */
  private readonly roadFacts = new Table(4);
  private readonly unbuilt = new Table(4);
  private readonly vacant = new Table(4);
  private readonly blocks = new Patches();
  private readonly parks = new Patches();
  private readonly roads = new Patches();
  private readonly route = new Patches();
  private levelled: Roster | undefined;
  private readonly uniforms = {
    districts: { value: false },
    selectedDirectory: { value: -1 },
    blockLevels: this.blockLevels.uniform,
    roadFacts: this.roadFacts.uniform,
    unbuilt: this.unbuilt.uniform,
    vacant: this.vacant.uniform,
  };

  constructor(shared: Uniforms) {
    const layer = (own: Uniforms, vertexShader: string, fragmentShader: string) => ({
      uniforms: { ...shared, ...this.uniforms, ...own },
      vertexShader,
      fragmentShader,
      ...LAYER,
    });
    const slab = new Batches(HALF_BOX);
    slab.add(0, 1);
    this.meshes = [
      pass("slab", slab.geometry, layer({ count: { value: 1 } }, slabVertex, slabFragment)),
      pass("blocks", this.blocks.geometry, layer(this.blocks.uniforms, blockVertex, blockFragment)),
      pass("parks", this.parks.geometry, layer(this.parks.uniforms, patchVertex, parkFragment)),
      pass("route", this.route.geometry, layer(this.route.uniforms, patchVertex, routeFragment)),
      pass("pavements", this.roads.geometry, layer(this.roads.uniforms, roadVertex, roadFragment)),
      pass("asphalt", this.roads.geometry, layer(this.roads.uniforms, roadVertex, roadFragment)),
    ];
  }

  lay({ layout, roster }: City): void {
    this.uniforms.districts.value = layout.kind === "districts";

    // A slider lays the same roster many times a second.
    if (roster !== this.levelled) this.blockLevels.write(levelsOf(roster));
    this.levelled = roster;
    this.blocks.write(layout.blocks);
    this.parks.write(layout.parks);

    const roads = layout.kind === "streets" ? layout.roadHeading.length : 0;
    const facts = new Float32Array(roads * RECT);
    for (let road = 0; road < roads; road++) {
      const parent = layout.roadParent[road];
      const directory = layout.roadDirectory[road];
      const at = road * RECT;
      facts[at] = layout.roadHeading[road];
      facts[at + 1] = parent < 0 ? layout.depth / 2 - groundOf(layout).z1 : roadWidth(layout, parent);
      facts[at + 2] = directory;
      facts[at + 3] = Number(layout.directoryRoad[directory] === road);
    }
    this.roads.write(layout.roads.subarray(0, roads * RECT));
    this.roadFacts.write(facts);
  }

  build({ roads, blocks }: Motion): void {
    this.unbuilt.write(roads.rows);
    this.vacant.write(blocks.rows);
  }

  light(route: readonly Stretch[]): void {
    const rects = route.flatMap(({ from, to, width }) => {
      const half = (width * LIT_SHARE) / 2;
      return [
        Math.min(from.x, to.x) - half,
        Math.min(from.z, to.z) - half,
        Math.max(from.x, to.x) + half,
        Math.max(from.z, to.z) + half,
      ];
    });
    this.route.write(Float32Array.from(rects));
  }

  /** Lights a directory's street and lanes, or its district. -1 lights none. */
  select(directory: number): void {
    this.uniforms.selectedDirectory.value = directory;
  }
}

/** A directory that shares the block of its only subdirectory has -1. */
export function levelsOf(roster: Roster): Float32Array {
  const { through } = outlineOf(roster);
  const levels = new Float32Array(roster.parents.length);
  return levels.map((_, directory) => {
    const parent = roster.parents[directory];
    levels[directory] = parent < 0 ? 0 : levels[parent] + Number(through[parent] === parent);
    return through[directory] === directory ? levels[directory] : -1;
  });
}

/** Rectangles on the ground, all of which are drawn. */
class Patches {
  private readonly batches = new Batches(QUAD);
  private readonly rects = new Table(4);
  readonly geometry = this.batches.geometry;
  readonly uniforms = { count: { value: 0 }, rects: this.rects.uniform };

  write(rects: Float32Array): void {
    const count = rects.length / RECT;
    this.uniforms.count.value = count;
    this.rects.write(rects);
    this.batches.restart(count);
    this.batches.add(0, count);
  }
}

import { type Layout, type LayoutRequest, RECT } from "./layout";
import type { Outline } from "./outline";

/** Opposite corners, in any order. */
export type Corners = readonly [x0: number, z0: number, x1: number, z1: number];

/** A layout while it is being drawn up. */
export class Draft {
  private readonly buildings: Float32Array;
  private readonly blocks: Float32Array;
  private readonly buildingRoad: Uint32Array;
  private readonly directoryRoad: Uint32Array;
  private readonly roads: number[] = [];
  private readonly parks: number[] = [];
  private readonly roadHeading: number[] = [];
  private readonly roadParent: number[] = [];
  private readonly roadDirectory: number[] = [];

  constructor(private readonly request: LayoutRequest) {
    this.buildings = new Float32Array(request.widths.length * RECT);
    this.buildingRoad = new Uint32Array(request.widths.length);
    this.blocks = new Float32Array(request.parents.length * RECT);
    this.directoryRoad = new Uint32Array(request.parents.length);
  }

  addRoad(corners: Corners, heading: number, parent: number, directory: number): number {
    this.roadHeading.push(heading);
    this.roadParent.push(parent);
    this.roadDirectory.push(directory);
    pushRect(this.roads, corners);
    return this.roadHeading.length - 1;
  }

  addPark(corners: Corners): void {
    pushRect(this.parks, corners);
  }

  setBuilding(building: number, corners: Corners, road: number): void {
    writeRect(this.buildings, building, corners);
    this.buildingRoad[building] = road;
  }

  setBlock(directory: number, corners: Corners, road: number): void {
    writeRect(this.blocks, directory, corners);
    this.directoryRoad[directory] = road;
  }

  finish({ through }: Outline, width: number, depth: number): Layout {
    const { buildings, blocks, buildingRoad, directoryRoad } = this;
    through.forEach((end, directory) => {
      blocks.copyWithin(directory * RECT, end * RECT, (end + 1) * RECT);
      directoryRoad[directory] = directoryRoad[end];
    });
    return {
      kind: this.request.kind,
      width,
      depth,
      buildings,
      blocks,
      parks: new Float32Array(this.parks),
      roads: new Float32Array(this.roads),
      roadHeading: Uint8Array.from(this.roadHeading),
      roadParent: Int32Array.from(this.roadParent),
      roadDirectory: Uint32Array.from(this.roadDirectory),
      directoryRoad,
      buildingRoad,
    };
  }
}

function writeRect(rects: Float32Array, index: number, corners: Corners): void {
  rects[index * RECT] = Math.min(corners[0], corners[2]);
  rects[index * RECT + 1] = Math.min(corners[1], corners[3]);
  rects[index * RECT + 2] = Math.max(corners[0], corners[2]);
  rects[index * RECT + 3] = Math.max(corners[1], corners[3]);
}

function pushRect(rects: number[], corners: Corners): void {
  rects.push(Math.min(corners[0], corners[2]), Math.min(corners[1], corners[3]));
  rects.push(Math.max(corners[0], corners[2]), Math.max(corners[1], corners[3]));
}

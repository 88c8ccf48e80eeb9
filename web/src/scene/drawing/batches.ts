import { BufferAttribute, DynamicDrawUsage, InstancedBufferAttribute, InstancedBufferGeometry, Sphere } from "three";

/** One instance draws this many items. GPUs, and software renderers above all, are slow at tiny instances. */
export const BATCH = 64;

export interface Shape {
  readonly corners: readonly (readonly [number, number, number])[];
  readonly triangles: readonly number[];
}

/** The three faces of a box that meet at the corner (1, 1, 1). The shader turns that corner to the camera. */
export const HALF_BOX: Shape = {
  corners: [
    [1, 1, 1],
    [1, 1, 0],
    [0, 1, 0],
    [0, 1, 1],
    [0, 0, 1],
    [1, 0, 1],
    [1, 0, 0],
  ],
  triangles: [0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 6, 0, 6, 1],
};

export const QUAD: Shape = {
  corners: [
    [0, 0, 0],
    [1, 0, 0],
    [1, 0, 1],
    [0, 0, 1],
  ],
  triangles: [0, 2, 1, 0, 3, 2],
};

/** Instanced geometry, and the list of the batches of items that it draws. */
export class Batches {
  readonly geometry = new InstancedBufferGeometry();
  private list = new InstancedBufferAttribute(new Float32Array(1), 1);

  constructor({ corners, triangles }: Shape) {
    const items = Array.from({ length: BATCH }, (_, item) => item);
    const vertices = items.flatMap((item) => corners.flatMap((corner) => [...corner, item]));
    this.geometry.setAttribute("corner", new BufferAttribute(Float32Array.from(vertices), 4));
    this.geometry.setIndex(items.flatMap((item) => triangles.map((corner) => item * corners.length + corner)));
    this.geometry.setAttribute("batch", this.list);
    this.geometry.boundingSphere = new Sphere();
    this.geometry.instanceCount = 0;
  }

  /** Empties the list, and makes room for this many items. */
  restart(items: number): void {
    const batches = Math.ceil(items / BATCH);
    if (batches > this.list.count) {
      // three.js frees buffers, and forgets the most instances that it saw, only with the geometry.
      this.geometry.dispose();
      this.list = new InstancedBufferAttribute(new Float32Array(batches), 1).setUsage(DynamicDrawUsage);
      this.geometry.setAttribute("batch", this.list);
    }
    this.geometry.instanceCount = 0;
    this.list.needsUpdate = true;
  }

  /** Adds the batches of the items from `first`, which starts a batch, up to `end`. */
  add(first: number, end: number): void {
    for (let item = first; item < end; item += BATCH) this.list.array[this.geometry.instanceCount++] = item / BATCH;
  }
}

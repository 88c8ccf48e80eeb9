import { DataTexture, FloatType, RedFormat, RGBAFormat, UnsignedByteType } from "three";

/** Every WebGL2 device has textures 2,048 wide and high, which hold four million rows. */
export const TABLE_WIDTH = 2048;

/** A row of numbers for each item, kept in a texture so that any pass can look an item up by its number. */
export class Table {
  readonly uniform: { value: DataTexture | null } = { value: null };

  constructor(private readonly columns: 1 | 4) {}

  write(values: Float32Array | Uint8Array): void {
    const height = Math.max(1, Math.ceil(values.length / this.columns / TABLE_WIDTH));
    let texture = this.uniform.value;
    if (texture?.image.height !== height) {
      texture?.dispose();
      const length = TABLE_WIDTH * height * this.columns;
      const format = this.columns === 1 ? RedFormat : RGBAFormat;
      texture =
        values instanceof Float32Array
          ? new DataTexture(new Float32Array(length), TABLE_WIDTH, height, format, FloatType)
          : new DataTexture(new Uint8Array(length), TABLE_WIDTH, height, format, UnsignedByteType);
      this.uniform.value = texture;
    }
    texture.image.data?.set(values);
    texture.needsUpdate = true;
  }
}

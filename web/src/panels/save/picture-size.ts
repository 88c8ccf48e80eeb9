/** A larger canvas fails in some browsers. */
const LONGEST_SIDE = 16_384;

/** Of a picture that is so many times the window's size on the screen. `ratio` is its pixels to a CSS pixel. */
export function pictureSize(times: number): { width: number; height: number; ratio: number } {
  const ratio = Math.min(times * devicePixelRatio, LONGEST_SIDE / Math.max(innerWidth, innerHeight));
  return { width: Math.round(innerWidth * ratio), height: Math.round(innerHeight * ratio), ratio };
}

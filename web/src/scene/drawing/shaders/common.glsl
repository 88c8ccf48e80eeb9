precision highp float;
precision highp int;
precision highp sampler2D;

uniform vec3 viewRight;
// Device pixels to a CSS pixel.
uniform float pixelRatio;
// 1 at night and 0 by day.
uniform float night;

// How much of a pixel lies where `depth` is positive, given the pixel's size in the same units.
float inside(float depth, float pixel) {
  return clamp(depth / pixel + 0.5, 0.0, 1.0);
}

// How much of a pixel is covered by stripes that take the middle `duty` of each unit. It is the exact average over
// the pixel, and fades to `duty` before the stripes are fine enough to beat against the pixels.
float stripes(float at, float duty, float pixel) {
  vec2 ends = at + vec2(-0.5, 0.5) * pixel;
  vec2 covered = floor(ends) * duty + clamp(fract(ends) - (1.0 - duty) / 2.0, 0.0, duty);
  return mix((covered.y - covered.x) / pixel, duty, smoothstep(0.25, 0.55, pixel));
}

float random(vec2 seed) {
  vec3 mixed = fract(seed.xyx * 0.1031);
  mixed += dot(mixed, mixed.yzx + 33.33);
  return fract((mixed.x + mixed.y) * mixed.z);
}


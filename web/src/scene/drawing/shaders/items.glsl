// A corner of the shape, and the item's place in its batch.
in vec4 corner;
in float batch;

uniform int count;
uniform mat4 worldToClip;
uniform vec3 viewBack;
uniform vec3 viewMiddle;
uniform float convergence;
// In seconds, as in motion.ts.
uniform float clock;
const float EASE = 0.5;
const float MOVE = 0.9;

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

int item() {
  return int(batch) * BATCH + int(corner.w);
}

vec4 rowOf(sampler2D table, int number) {
  return texelFetch(table, ivec2(number % TABLE_WIDTH, number / TABLE_WIDTH), 0);
}

vec4 row(sampler2D table) {
  return rowOf(table, item());
}

// The present value of a row of an Easing.
float eased(vec4 easing) {
  float left = clamp(1.0 - (clock - easing.y) / EASE, 0.0, 1.0);
  return easing.z + easing.x * left * left * left;
}

// The last batch has places to spare, which are drawn nowhere.
vec4 toClip(vec3 point) {
  return item() < count ? worldToClip * vec4(point, 1.0) : NOWHERE;
}

vec3 towardCamera(vec3 point) {
  return viewBack + (viewMiddle - point) * convergence;
}

// Mirrors the half box, so that its three faces are those on the side of `direction`.
vec3 cornerFacing(vec2 direction) {
  vec2 level = mix(1.0 - corner.xz, corner.xz, step(0.0, direction));
  return vec3(level.x, corner.y, level.y);
}


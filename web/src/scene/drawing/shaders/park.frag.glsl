uniform vec3 lawnColour;
uniform vec3 treeColour;
uniform vec3 shadowColour;
uniform float shadowStrength;

in vec4 vPatch;
in vec4 vGround;
out vec4 fragment;

const float MARGIN = 0.9;
const float CORNER_RADIUS = 1.8;
const float TREE_PITCH = 5.6;
const float TREE_SHARE = 0.62;
const float CROWN_HEIGHT = 1.0;
const vec2 CROWN_RADII = vec2(0.95, 1.5);
const float SCATTER = 0.2;
const float SHADOW_OFFSET = 0.8;
// Seen at a flatter slant than these, a crown no longer fits its cell, and would be a smear.
const vec2 FLAT_SLANT = vec2(1.4, 2.3);

// The offset from the trunk in the cell that holds a point, and the crown's radius, which is 0 where no tree grows.
vec3 treeAt(vec2 point, vec2 halfSize) {
  vec2 cells = max(floor(2.0 * halfSize / TREE_PITCH), 1.0);
  vec2 pitch = 2.0 * halfSize / cells;
  vec2 cell = clamp(floor((point + halfSize) / pitch), vec2(0.0), cells - 1.0);
  vec2 seed = cell * vec2(7.0, 13.0) + cells;
  vec2 trunk = (cell + 0.5 + SCATTER * (vec2(random(seed), random(seed + 31.0)) - 0.5)) * pitch - halfSize;
  float luck = random(seed + 57.0) / TREE_SHARE;
  return vec3(point - trunk, luck < 1.0 ? mix(CROWN_RADII.x, CROWN_RADII.y, luck) : 0.0);
}

void main() {
  float pixel = max(length(fwidth(vPatch.xy)) * 0.6, 1e-5);
  vec2 halfSize = vPatch.zw - MARGIN;
  float outside = length(max(abs(vPatch.xy) - halfSize + CORNER_RADIUS, 0.0)) - CORNER_RADIUS;

  vec3 shadow = treeAt(vPatch.xy - viewRight.xz * SHADOW_OFFSET, halfSize);
  float shaded = inside(shadow.z - length(shadow.xy), pixel + 0.3) * step(0.1, shadow.z);
  vec3 colour = mix(lawnColour, shadowColour, shaded * shadowStrength * 0.7);

  // A crown is a ball, so its picture on the ground is a disc drawn out along the view.
  vec2 slant = vGround.zw;
  vec3 tree = treeAt(vPatch.xy + slant * CROWN_HEIGHT, halfSize);
  vec2 away = -normalize(slant + 1e-5);
  vec2 onBall = tree.xy - away * dot(tree.xy, away) * (1.0 - inversesqrt(1.0 + dot(slant, slant)));
  float crown = inside(tree.z - length(onBall), pixel) * step(0.1, tree.z);
  float sunlit = dot(onBall, 0.7 * (away - viewRight.xz)) / max(tree.z, 0.1);
  colour = mix(colour, treeColour * (1.0 + mix(0.11, 0.25, night) * sunlit), crown);

  float far = max(smoothstep(0.8, 2.2, pixel), smoothstep(FLAT_SLANT.x, FLAT_SLANT.y, length(slant)));
  fragment = vec4(mix(colour, mix(lawnColour, treeColour, 0.15), far), max(inside(-outside, pixel), crown * (1.0 - far)));
}

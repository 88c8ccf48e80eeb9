uniform sampler2D rects;
// Negative for a directory that shares the block of its only subdirectory.
uniform sampler2D blockLevels;
uniform sampler2D vacant;
uniform bool districts;
uniform int selectedDirectory;
uniform vec3 groundColour;
uniform vec3 deepGroundColour;
uniform vec3 accentColour;

// From the middle of the block, and half the block's size.
out vec4 vBlock;
out vec3 vColour;
out float vOpacity;

// Each level of nesting keeps this share of what is left of the ground's colour.
const float FADE_PER_LEVEL = 0.6;
// Every other level of districts goes this far back to it, so that each stands out from its parent.
const float ALTERNATION = 0.6;
const float SELECTED_TINT = 0.22;

void main() {
  vec4 block = row(rects);
  float level = row(blockLevels).r;
  vec2 point = mix(block.xy, block.zw, corner.xz);
  vBlock = vec4(point - (block.xy + block.zw) / 2.0, (block.zw - block.xy) / 2.0);
  vColour = mix(deepGroundColour, groundColour, pow(FADE_PER_LEVEL, max(level, 0.0)));
  if (districts) vColour = mix(vColour, groundColour, ALTERNATION * mod(level + 1.0, 2.0));
  if (item() == selectedDirectory) vColour = mix(vColour, accentColour, SELECTED_TINT);
  vOpacity = 1.0 - eased(row(vacant));
  gl_Position = level < 0.0 ? NOWHERE : toClip(vec3(point.x, 0.0, point.y));
}

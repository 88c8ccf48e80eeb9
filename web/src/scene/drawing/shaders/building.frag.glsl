uniform vec3 dimmedColour;
uniform vec3 accentColour;

in vec3 vLocal;
in vec4 vSize;
in vec4 vColour;
in vec2 vSlant;
in vec3 vChange;
out vec4 fragment;

// Decoration only scales a building's colour or lifts it toward white. Both keep its hue.

const vec2 BAY = vec2(1.6, 1.9);
const float PIER = 0.3;
const float CORNICE = 0.4;
const float LINTEL_SHADE = 0.22;
const float FLOOR_LINE = 0.06;
const float FLOOR_LINE_SHADE = 0.13;
const float BASE_HEIGHT = 7.0;
const float PARAPET_WIDTH = 0.3;
const float PARAPET_HEIGHT = 0.32;
const float PLANT_HEIGHT = 0.55;
const float EDGE_PIXELS = 1.0;
const vec3 LUMA = vec3(0.25, 0.65, 0.1);
const float SHADE_RICHNESS = 1.0;
// Interpolation blurs a size a little, which must not tip a round one over a step from pixel to pixel.
const float OFF_ROUND = 0.37;
const float GHOST_OPACITY = 0.32;
const float GHOST_EDGE_OPACITY = 0.9;
const float UNCHANGED_FADE = 0.55;
const float GLOW = 0.85;
// Seen at a flatter slant than these, what is painted on a roof no longer passes for solid.
const vec2 FLAT_SLANT = vec2(1.7, 2.8);

// By day, then at night.
const vec2 SUNNY_WALL = vec2(0.93, 0.7);
const vec2 SHADY_WALL = vec2(0.7, 0.45);
const vec2 BASE_SHADE = vec2(0.74, 0.48);
const vec2 DARK_GLASS = vec2(0.74, 0.66);
const vec2 LIT_SHARE = vec2(0.2, 0.3);

float now(vec2 dayAndNight) {
  return mix(dayAndNight.x, dayAndNight.y, night);
}

float wallLight(float sunny) {
  return mix(now(SHADY_WALL), now(SUNNY_WALL), sunny);
}

vec3 lifted(vec3 colour, float share) {
  return mix(colour, vec3(1.0), share);
}

// Scaling alone would lose chroma with lightness, and make every wall muddy.
vec3 shaded(vec3 colour, float light) {
  float grey = dot(colour, LUMA);
  return max(grey + (colour - grey) * (1.0 + SHADE_RICHNESS * (1.0 - light)), 0.0) * light;
}

// The share of a bay that is glass: punched windows, ribbons, or tall strips.
vec2 glazing(float seed) {
  float style = random(vec2(seed, 7.0));
  return style < 0.55 ? vec2(0.56, 0.52) : style < 0.8 ? vec2(0.88, 0.42) : vec2(0.44, 0.8);
}

vec3 wall(vec2 at, vec2 size, vec2 pixel, float sunny, float seed) {
  vec3 colour = vColour.rgb;
  vec3 plain = shaded(colour, wallLight(sunny));
  float base = mix(now(BASE_SHADE), 1.0, sqrt(clamp(at.y / min(BASE_HEIGHT * 2.0, size.y + BASE_HEIGHT / 4.0), 0.0, 1.0)));
  base = mix(1.0, base, 0.4 + 0.6 * abs(vColour.a));

  vec2 glazed = size - vec2(2.0 * PIER, CORNICE);
  vec2 bays = max(floor(glazed / BAY + 0.35), vec2(1.0, 0.0));
  vec2 perUnit = bays / max(glazed, 0.01);
  vec2 bay = (at - vec2(PIER, 0.0)) * perUnit;
  vec2 bayPixel = max(pixel * perUnit, 1e-4);
  vec2 duty = glazing(seed);
  float glass = stripes(bay.x, duty.x, bayPixel.x) * stripes(bay.y, duty.y, bayPixel.y);
  glass *= inside(min(bay.x, bays.x - bay.x), bayPixel.x) * inside(bays.y - bay.y, bayPixel.y) * min(bays.y, 1.0);

  // Which windows are lit fades to the average as they near the size of a pixel.
  float blur = smoothstep(0.3, 0.7, max(bayPixel.x, bayPixel.y));
  float luck = random(floor(bay) + vec2(seed * 17.0 + floor(size.x * 3.0 + OFF_ROUND), seed * 5.0));
  float lit = mix(step(luck, now(LIT_SHARE)) * (1.0 - luck), now(LIT_SHARE) * 0.8, blur);
  vec3 bright = mix(lifted(plain, 0.4), lifted(colour, 0.62), night);
  vec3 window = mix(plain * now(DARK_GLASS) * base, bright, lit);
  // From close by, a lintel shades the top of each window, and a line marks each floor.
  float near = 1.0 - smoothstep(0.08, 0.25, bayPixel.y);
  window *= 1.0 - near * LINTEL_SHADE * (smoothstep(-0.5, 0.5, (fract(bay.y) - 0.5) / duty.y) - 0.5);
  float floorLine = stripes(bay.y + 0.5, FLOOR_LINE, bayPixel.y) * min(bays.y, 1.0) * max(vColour.a, 0.0);
  return mix(plain * base * (1.0 - FLOOR_LINE_SHADE * floorLine), window, glass * max(vColour.a, 0.0));
}

float inRect(vec2 at, vec2 halfSize, vec2 pixel) {
  vec2 depth = halfSize - abs(at);
  return inside(depth.x, pixel.x) * inside(depth.y, pixel.y);
}

// The roof lies a little below its parapet, with a plant room on it. Both are found by following the view ray.
vec3 roof(vec2 at, vec2 size, vec2 pixel, float seed) {
  vec3 colour = vColour.rgb;
  vec2 middle = at - size / 2.0;
  vec2 well = size / 2.0 - PARAPET_WIDTH;
  vec2 deck = middle + vSlant * PARAPET_HEIGHT;
  vec2 sunward = -viewRight.xz;

  vec2 room = min(well * (0.22 + 0.2 * vec2(random(vec2(seed, 1.0)), random(vec2(seed, 2.0)))), 1.6);
  vec2 spot = deck - (well - room) * 0.62 * sign(vec2(random(vec2(seed, 3.0)), random(vec2(seed, 4.0))) - 0.5);
  vec2 rise = vSlant * PLANT_HEIGHT;
  vec2 slope = normalize(vec2(-vSlant.y, vSlant.x) + 1e-5);
  float sides = inRect(spot - rise / 2.0, room + abs(rise) / 2.0, pixel);
  sides *= inside(dot(room, abs(slope)) - abs(dot(spot, slope)), length(pixel * slope));

  float shade = 1.0 - 0.12 * inRect(spot + sunward * 0.35, room, pixel + 0.15);
  shade = mix(shade, 0.74, sides);
  shade = mix(shade, 1.05, inRect(spot - rise, room, pixel));
  shade = mix(0.76, shade, inRect(deck, well, pixel));
  vec3 detailed = mix(lifted(colour, 0.16), colour * shade, inRect(middle, well, pixel));
  float near = 1.0 - smoothstep(0.3, 0.8, max(pixel.x, pixel.y));
  near *= 1.0 - smoothstep(FLAT_SLANT.x, FLAT_SLANT.y, length(vSlant));
  return mix(colour, detailed, near * max(vColour.a, 0.0));
}

void main() {
  vec3 size = vSize.xyz;
  vec3 at = clamp(vLocal, 0.0, 1.0) * size;
  vec3 dx = dFdx(vLocal) * size;
  vec3 dy = dFdy(vLocal) * size;
  vec3 pixel = sqrt(dx * dx + dy * dy);
  float seed = floor(vSize.w + 0.5);

  // A face is the one along whose axis nothing changes.
  bool top = pixel.y < min(pixel.x, pixel.z);
  bool facesX = pixel.x < pixel.z;
  vec2 faceAt = top ? at.xz : facesX ? at.zy : at.xy;
  vec2 faceSize = top ? size.xz : facesX ? size.zy : size.xy;
  vec2 facePixel = max(top ? pixel.xz : facesX ? pixel.zy : pixel.xy, 1e-5);

  vec2 pixelsToEdge = min(faceAt, faceSize - faceAt) / facePixel;
  vec2 pixelsAcross = faceSize / facePixel;
  float edge = inside(EDGE_PIXELS * max(pixelRatio * 0.7, 0.8) - min(pixelsToEdge.x, pixelsToEdge.y), 1.0);
  edge *= smoothstep(2.0, 12.0, min(pixelsAcross.x, pixelsAcross.y));

  vec2 normal = facesX ? vec2(sign(vLocal.x - 0.5), 0.0) : vec2(0.0, sign(vLocal.z - 0.5));
  float sunny = smoothstep(-0.8, 0.8, -dot(normal, viewRight.xz));

#ifdef GHOSTS
  // Plain shaded faces read as glass. Only what is gone has edges: they would be wires across a selected building.
  vec4 glass = vec4(shaded(vColour.rgb, top ? 1.0 : wallLight(sunny)), GHOST_OPACITY);
  fragment = mix(glass, vec4(vColour.rgb, GHOST_EDGE_OPACITY), edge * vChange.z);
#else
  vec3 colour;
  if (top) {
    colour = roof(faceAt, faceSize, facePixel, seed);
    colour = mix(colour, lifted(vColour.rgb, 0.42), edge * 0.8 * abs(vColour.a));
  } else {
    colour = wall(faceAt, faceSize, facePixel, sunny, seed);
    colour *= 1.0 + edge * mix(-0.16, 0.16, sunny);
  }
  float unchanged = top ? step(size.y, vChange.x) : inside(vChange.x - at.y, facePixel.y) * step(0.01, vChange.x);
  colour = mix(colour, dimmedColour * (top ? 1.0 : wallLight(sunny)), UNCHANGED_FADE * unchanged);
  vec3 glow = lifted(accentColour, mix(0.15, 0.55, night)) * (top ? 1.0 : mix(0.78, 0.92, sunny));
  fragment = vec4(mix(colour, glow, GLOW * vChange.y), 1.0);
#endif
}

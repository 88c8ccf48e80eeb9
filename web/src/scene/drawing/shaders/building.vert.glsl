// The colour, and in alpha the flags of looks.ts.
uniform sampler2D looks;
uniform vec2 emphasised;
uniform vec3 dimmedColour;
uniform int spotlit;
uniform vec3 spotOrigin;
uniform vec3 spotDirection;
uniform vec3 spotPadding;

// From 0 to 1 across the box.
out vec3 vLocal;
// The box's size, and a whole number that picks its decoration.
out vec4 vSize;
// The colour, and how strong its decoration is. That is negative for a building without windows.
out vec4 vColour;
// Where a ray that meets the roof has got to, one unit lower.
out vec2 vSlant;
// The height below which the building is as it was, how much it glows, and 1 for the ghost of what is gone.
out vec3 vChange;

const int WINDOWLESS = 1;
const int MUTED = 2;
const int UNMATCHED = 4;
const int FLAG_BITS = 3;
const float UNMATCHED_FADE = 0.88;
const float OUTSIDE_FADE = 0.62;
const float MUTED_DECORATION = 0.4;

const mat3 RGB_TO_CONES = mat3(0.4122, 0.2119, 0.0883, 0.5363, 0.6807, 0.2817, 0.0515, 0.1074, 0.6300);
const mat3 CONES_TO_RGB = mat3(4.0767, -1.2684, -0.0042, -3.3077, 2.6098, -0.7034, 0.2310, -0.3413, 1.7076);
const float GAMMA = 2.2;

// Oklab is a linear map of these cube roots, so mixing them is mixing in Oklab.
vec3 mixPerceptually(vec3 from, vec3 to, float share) {
  vec3 a = pow(RGB_TO_CONES * pow(from, vec3(GAMMA)), vec3(1.0 / 3.0));
  vec3 b = pow(RGB_TO_CONES * pow(to, vec3(GAMMA)), vec3(1.0 / 3.0));
  vec3 mixed = mix(a, b, share);
  return pow(max(CONES_TO_RGB * (mixed * mixed * mixed), 0.0), vec3(1.0 / GAMMA));
}

bool standsInFront(vec3 low, vec3 high) {
  vec3 direction = mix(spotDirection, vec3(1e-9), equal(spotDirection, vec3(0.0)));
  vec3 a = (low - spotPadding - spotOrigin) / direction;
  vec3 b = (high + spotPadding - spotOrigin) / direction;
  vec3 enters = min(a, b);
  vec3 leaves = max(a, b);
  return max(max(enters.x, enters.y), max(enters.z, 0.0)) <= min(min(leaves.x, leaves.y), leaves.z);
}

void main() {
  Standing it = standing();
  vec4 look = row(looks);
  vec3 low = vec3(it.plot.x, it.lift, it.plot.y);
  vec3 high = vec3(it.plot.z, it.lift + it.height, it.plot.w);
  bool built = it.height > LEAST_HEIGHT;
  bool inFront = built && spotlit >= 0 && item() != spotlit && standsInFront(low, high);
  bool lost = it.before > it.height + LEAST_HEIGHT;
  bool changed = it.before >= 0.0 && abs(it.before - it.height) > LEAST_HEIGHT;
  vChange = vec3(changed ? it.before : -1.0, it.glow, float(lost && !inFront));
#ifdef GHOSTS
  if (lost && !inFront) low.y = high.y;
  if (lost) high.y = it.before;
#endif
  int flags = int(look.a * 255.0 + 0.5);

  vLocal = cornerFacing(towardCamera((low + high) / 2.0).xz);
  vec3 point = mix(low, high, vLocal);
  vec3 toward = towardCamera(point);
  vSlant = -toward.xz / max(toward.y, 0.1);
  vSize = vec4(high - low, float(flags >> FLAG_BITS));

  bool outside = float(item()) < emphasised.x || float(item()) >= emphasised.y;
  float fade = (flags & UNMATCHED) != 0 && item() != spotlit ? UNMATCHED_FADE : outside ? OUTSIDE_FADE : 0.0;
  float decoration = (1.0 - fade) * ((flags & MUTED) != 0 ? MUTED_DECORATION : 1.0);
  vColour = vec4(look.rgb, (flags & WINDOWLESS) != 0 ? -decoration : decoration);
  if (fade > 0.0) vColour.rgb = mixPerceptually(look.rgb, dimmedColour, fade);

#ifdef GHOSTS
  gl_Position = inFront || lost ? toClip(point) : NOWHERE;
#else
  gl_Position = built && !inFront ? toClip(point) : NOWHERE;
#endif
}

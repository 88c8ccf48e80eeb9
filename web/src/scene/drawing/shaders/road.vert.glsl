uniform sampler2D rects;
uniform sampler2D roadFacts;
uniform sampler2D unbuilt;
uniform int selectedDirectory;

// Along the road from its entrance and across from its middle, then its length and half its width.
out vec4 vRoad;
// The width of its pavement and of its parent's, 1 for a street and 0 for a lane, and 1 if it is selected.
out vec4 vFacts;

const float PAVEMENT_SHARE = 0.15;
const float WIDEST_PAVEMENT = 1.4;
const vec2 HEADINGS[4] = vec2[4](vec2(1.0, 0.0), vec2(0.0, 1.0), vec2(-1.0, 0.0), vec2(0.0, -1.0));

float pavementOf(float width) {
  return min(width * PAVEMENT_SHARE, WIDEST_PAVEMENT);
}

void main() {
  vec4 rect = row(rects);
  vec4 facts = row(roadFacts);
  vec2 forward = HEADINGS[int(facts.x)];
  vec2 sideways = vec2(-forward.y, forward.x);
  float span = dot(rect.zw - rect.xy, abs(forward));
  float width = dot(rect.zw - rect.xy, abs(sideways));

  // A road starts early, to cut through its parent's pavement. The root's runs out to the edge of the slab.
  bool root = facts.y < 0.0;
  float leadIn = root ? -facts.y : pavementOf(facts.y);
#ifdef ASPHALT
  float start = root ? -leadIn : -leadIn * 1.5;
#else
  float start = root ? -leadIn : 0.0;
#endif
  float built = span * (1.0 - eased(row(unbuilt)));
  vRoad = vec4(mix(start, built, corner.x), (corner.z - 0.5) * width, built, width / 2.0);
  vFacts = vec4(pavementOf(width), root ? 2.0 * leadIn : leadIn, facts.w, float(int(facts.z) == selectedDirectory));
  vec2 point = (rect.xy + rect.zw) / 2.0 + forward * (vRoad.x - span / 2.0) + sideways * vRoad.y;
  gl_Position = built > 0.0 ? toClip(vec3(point.x, 0.0, point.y)) : NOWHERE;
}

uniform vec3 pavementColour;
uniform vec3 asphaltColour;
uniform vec3 markingColour;
uniform vec3 accentColour;

in vec4 vRoad;
in vec4 vFacts;
out vec4 fragment;

const float SLAB_LENGTH = 1.2;
const float JOINT_SHADE = 0.12;
const float NARROWEST_MARKED = 0.75;
const float LINE_WIDTH = 0.035;
const float DASH_LENGTH = 1.6;
const float ZEBRA_PITCH = 0.5;
const float MARKING_STRENGTH = 0.7;
const float LAMP_PITCH = 10.0;
const float LAMP_STRENGTH = 0.3;
const float TURN = 6.2832;
const float SELECTED_ASPHALT = 0.55;

// At night, lamps light the road from each kerb in turn. From afar their pools blend to an even glow.
float lamplight(vec2 pixel) {
  float pitch = LAMP_PITCH + vRoad.w * 2.0;
  float beat = cos(vRoad.x / pitch * TURN) * clamp(vRoad.y / vRoad.w, -1.0, 1.0);
  float pool = mix(smoothstep(-0.1, 1.0, beat), 0.3, smoothstep(0.1, 0.4, pixel.x / pitch));
  return night * LAMP_STRENGTH * pool;
}

void main() {
  float along = vRoad.x;
  float across = abs(vRoad.y);
  vec2 pixel = max(vec2(length(vec2(dFdx(along), dFdy(along))), length(vec2(dFdx(vRoad.y), dFdy(vRoad.y)))), 1e-5);
  float selected = step(0.5, vFacts.w);

#ifdef PAVEMENTS
  float joint = stripes(along / SLAB_LENGTH, 0.06, pixel.x / SLAB_LENGTH);
  vec3 paving = mix(pavementColour, markingColour, lamplight(pixel));
  fragment = vec4(mix(paving, accentColour, selected) * (1.0 - JOINT_SHADE * joint), 1.0);
#else
  float pavement = vFacts.x;
  float halfWidth = vRoad.w - pavement;
  // The kerb is rounded where it turns out of the parent road, and again at the dead end.
  float radius = min(pavement, vFacts.y);
  vec2 mouth = vec2(radius - vFacts.y - along, halfWidth + radius - across);
  float depth = mouth.x > 0.0 ? length(vec2(mouth.x, max(mouth.y, 0.0))) - radius : halfWidth - across;
  float endRadius = halfWidth * 0.6;
  vec2 end = vec2(along - (vRoad.z - pavement - endRadius), across - (halfWidth - endRadius));
  if (end.x > 0.0) depth = endRadius - length(vec2(end.x, max(end.y, 0.0)));

  float marked = step(0.5, vFacts.z) * step(NARROWEST_MARKED, halfWidth);
  float crossing = min(halfWidth * 0.7, 2.4);
  float zebra = stripes(vRoad.y / ZEBRA_PITCH, 0.5, pixel.y / ZEBRA_PITCH);
  zebra *= inside(crossing / 2.0 - abs(along - 0.2 - crossing / 2.0), pixel.x) * inside(halfWidth - 0.15 - across, pixel.y);
  float lineWidth = LINE_WIDTH * (1.0 + halfWidth * 0.6);
  float dash = DASH_LENGTH * (1.0 + halfWidth * 0.4);
  float line = (inside(lineWidth - vRoad.y, pixel.y) - inside(-lineWidth - vRoad.y, pixel.y));
  line *= stripes(along / dash, 0.55, pixel.x / dash) * step(crossing + 0.8, along) * step(end.x, -halfWidth);

  vec3 colour = mix(mix(asphaltColour, markingColour, lamplight(pixel)), accentColour, selected * SELECTED_ASPHALT);
  colour = mix(colour, markingColour, max(zebra, line) * marked * MARKING_STRENGTH);
  fragment = vec4(colour, inside(depth, max(pixel.x, pixel.y)));
#endif
}

uniform sampler2D plots;
uniform sampler2D heights;
uniform sampler2D events;
uniform bool still;

// A building at this moment of its motion.
struct Standing {
  vec4 plot;
  float height;
  // The height that it is compared with, or -1.
  float before;
  // How far it is off the ground, on its way to a new plot.
  float lift;
  float glow;
};

// Anything lower is a vacant plot.
const float LEAST_HEIGHT = 0.02;
const float LIFT_PER_DISTANCE = 0.22;
const float STILL_GLOW = 0.7;

Standing standing() {
  vec4 easing = row(heights);
  vec4 event = row(events);
  Standing it = Standing(row(plots), eased(easing), easing.w - 1.0, 0.0, 0.0);
  float travelled = smoothstep(0.0, MOVE, clock - event.w);
  if (event.z > 0.0 && travelled < 1.0) {
    vec4 origin = rowOf(plots, int(event.z) - 1);
    it.lift = 4.0 * travelled * (1.0 - travelled) * LIFT_PER_DISTANCE * distance(origin.xy, it.plot.xy);
    it.plot = mix(origin, it.plot, travelled);
  }
  float left = clamp(1.0 - (clock - event.x) / max(event.y, 1e-3), 0.0, 1.0);
  it.glow = still ? STILL_GLOW * ceil(left) : left * left;
  return it;
}


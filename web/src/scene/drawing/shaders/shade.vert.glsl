// Where the shadow of a point one unit high falls.
uniform vec2 shadowCast;

// From the middle of the plot, and half the plot's size.
out vec4 vPlot;
out vec2 vGround;
// How much of the building is there, and how much it glows.
out vec2 vState;

const float CONTACT_REACH = 1.5;

void main() {
  Standing it = standing();
  vec4 plot = it.plot;
  vState = vec2(smoothstep(LEAST_HEIGHT, 0.5, it.height) * step(it.lift, 1.0), it.glow);
#ifdef SHADOWS
  // The three sunny faces of a box, flattened along the light, tile its shadow exactly.
  vec3 local = cornerFacing(-shadowCast);
  vec2 point = mix(plot.xy, plot.zw, local.xz) + shadowCast * (it.lift + local.y * it.height);
  bool drawn = it.height > LEAST_HEIGHT;
#else
  vec2 point = mix(plot.xy - CONTACT_REACH, plot.zw + CONTACT_REACH, corner.xz);
  bool drawn = true;
#endif
  vPlot = vec4(point - (plot.xy + plot.zw) / 2.0, (plot.zw - plot.xy) / 2.0) / CONTACT_REACH;
  vGround = point;
  gl_Position = drawn ? toClip(vec3(point.x, 0.0, point.y)) : NOWHERE;
}

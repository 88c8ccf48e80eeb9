uniform sampler2D plots;
uniform sampler2D heights;
// Where the shadow of a point one unit high falls.
uniform vec2 shadowCast;

// From the middle of the plot, and half the plot's size.
out vec4 vPlot;
out vec2 vGround;

const float CONTACT_REACH = 1.5;

void main() {
  vec4 plot = row(plots);
#ifdef SHADOWS
  // The three sunny faces of a box, flattened along the light, tile its shadow exactly.
  vec3 local = cornerFacing(-shadowCast);
  vec2 point = mix(plot.xy, plot.zw, local.xz) + shadowCast * local.y * row(heights).r;
#else
  vec2 point = mix(plot.xy - CONTACT_REACH, plot.zw + CONTACT_REACH, corner.xz);
#endif
  vPlot = vec4(point - (plot.xy + plot.zw) / 2.0, (plot.zw - plot.xy) / 2.0) / CONTACT_REACH;
  vGround = point;
  gl_Position = toClip(vec3(point.x, 0.0, point.y));
}

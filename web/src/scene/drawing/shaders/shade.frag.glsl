uniform vec3 shadowColour;
uniform float shadowStrength;
uniform vec4 slab;

in vec4 vPlot;
in vec2 vGround;
out vec4 fragment;

void main() {
#ifdef SHADOWS
  vec2 onSlab = min(vGround - slab.xy, slab.zw - vGround) / max(fwidth(vGround), 1e-6);
  fragment = vec4(shadowColour, shadowStrength * inside(min(onSlab.x, onSlab.y), 1.0));
#else
  float closeness = max(1.0 - length(max(abs(vPlot.xy) - vPlot.zw, 0.0)), 0.0);
  fragment = vec4(shadowColour, shadowStrength * closeness * closeness);
#endif
}

uniform vec3 shadowColour;
uniform float shadowStrength;

in vec4 vPlot;
out vec4 fragment;

void main() {
#ifdef SHADOWS
  fragment = vec4(shadowColour, shadowStrength);
#else
  float closeness = max(1.0 - length(max(abs(vPlot.xy) - vPlot.zw, 0.0)), 0.0);
  fragment = vec4(shadowColour, shadowStrength * closeness * closeness);
#endif
}

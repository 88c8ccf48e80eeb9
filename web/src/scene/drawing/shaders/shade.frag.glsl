uniform vec3 shadowColour;
uniform float shadowStrength;
uniform vec3 borderColour;
uniform vec3 accentColour;
uniform vec4 slab;

in vec4 vPlot;
in vec2 vGround;
in vec2 vState;
out vec4 fragment;

const float VACANT_OPACITY = 0.09;

void main() {
#ifdef SHADOWS
  vec2 onSlab = min(vGround - slab.xy, slab.zw - vGround) / max(fwidth(vGround), 1e-6);
  fragment = vec4(shadowColour, shadowStrength * inside(min(onSlab.x, onSlab.y), 1.0));
#else
  float closeness = max(1.0 - length(max(abs(vPlot.xy) - vPlot.zw, 0.0)), 0.0);
  vec2 depth = (vPlot.zw - abs(vPlot.xy)) / max(fwidth(vPlot.xy), 1e-6);
  vec4 vacant = vec4(borderColour, VACANT_OPACITY * inside(min(depth.x, depth.y), 1.0));
  vec4 shade = mix(vacant, vec4(shadowColour, shadowStrength * closeness * closeness), vState.x);
  fragment = mix(shade, vec4(accentColour, closeness * closeness), vState.y);
#endif
}

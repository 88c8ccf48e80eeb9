uniform vec3 accentColour;

in vec4 vPatch;
out vec4 fragment;

// As a share of the glow's width. From afar the core keeps a least width in pixels instead.
const float CORE = 0.14;
const float LEAST_CORE_PIXELS = 1.3;
const float GLOW = 0.42;

void main() {
  float radius = min(vPatch.z, vPatch.w);
  float fromLine = length(max(abs(vPatch.xy) - vPatch.zw + radius, 0.0));
  float pixel = max(length(fwidth(vPatch.xy)) * 0.5, 1e-5);
  float core = inside(max(CORE * radius, LEAST_CORE_PIXELS * pixelRatio * pixel) - fromLine, pixel);
  fragment = vec4(accentColour, max(core, GLOW * (1.0 - smoothstep(0.0, radius, fromLine))));
}

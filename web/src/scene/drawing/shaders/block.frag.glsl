uniform bool districts;
uniform vec3 borderColour;

in vec4 vBlock;
in vec3 vColour;
in float vOpacity;
out vec4 fragment;

const float DISTRICT_BORDER = 0.6;

void main() {
  vec2 pixel = max(fwidth(vBlock.xy), 1e-6);
  vec2 pixelsToEdge = (vBlock.zw - abs(vBlock.xy)) / pixel;
  vec2 pixelsAcross = vBlock.zw / pixel;
  float border = inside(pixelRatio - min(pixelsToEdge.x, pixelsToEdge.y), 1.0);
  border *= smoothstep(2.0, 30.0, min(pixelsAcross.x, pixelsAcross.y));
  fragment = vec4(mix(vColour, borderColour, border * (districts ? DISTRICT_BORDER : 0.0)), vOpacity);
}

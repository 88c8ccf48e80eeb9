uniform vec3 groundColour;
uniform vec3 borderColour;

in vec3 vLocal;
out vec4 fragment;

const float RIM = 0.45;
const float SUNNY_SIDE = 0.3;
const float SHADY_SIDE = 0.55;

void main() {
  vec3 pixel = fwidth(vLocal);
  vec2 pixelsToEdge = min(vLocal.xz, 1.0 - vLocal.xz) / max(pixel.xz, 1e-7);
  float rim = inside(pixelRatio - min(pixelsToEdge.x, pixelsToEdge.y), 1.0);
  vec2 normal = pixel.x < pixel.z ? vec2(sign(vLocal.x - 0.5), 0.0) : vec2(0.0, sign(vLocal.z - 0.5));
  float shady = smoothstep(-0.8, 0.8, dot(normal, viewRight.xz));
  float side = mix(mix(SUNNY_SIDE, SHADY_SIDE, shady), mix(SUNNY_SIDE, SUNNY_SIDE / 3.0, shady), night);
  bool top = pixel.y < min(pixel.x, pixel.z);
  fragment = vec4(mix(groundColour, borderColour, top ? rim * RIM : side), 1.0);
}

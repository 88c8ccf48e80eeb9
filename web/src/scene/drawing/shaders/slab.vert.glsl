uniform vec4 slab;

out vec3 vLocal;

// As a share of the slab's width and depth together.
const float THICKNESS = 0.005;

void main() {
  vLocal = cornerFacing(towardCamera(vec3(0.0)).xz);
  vec2 point = mix(slab.xy, slab.zw, vLocal.xz);
  float thickness = max(1.0, THICKNESS * (slab.z - slab.x + slab.w - slab.y));
  gl_Position = toClip(vec3(point.x, (vLocal.y - 1.0) * thickness, point.y));
}

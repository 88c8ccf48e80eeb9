uniform sampler2D rects;

// From the middle of the rectangle, and half its size.
out vec4 vPatch;
// The point on the ground, and where a ray through it was one unit higher.
out vec4 vGround;

void main() {
  vec4 rect = row(rects);
  vec2 point = mix(rect.xy, rect.zw, corner.xz);
  vec3 toward = towardCamera(vec3(point.x, 0.0, point.y));
  vPatch = vec4(point - (rect.xy + rect.zw) / 2.0, (rect.zw - rect.xy) / 2.0);
  vGround = vec4(point, toward.xz / max(toward.y, 0.55));
  gl_Position = toClip(vec3(point.x, 0.0, point.y));
}

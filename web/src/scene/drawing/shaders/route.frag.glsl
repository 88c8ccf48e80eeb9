uniform vec3 accentColour;

out vec4 fragment;

void main() {
  fragment = vec4(accentColour, 1.0);
}

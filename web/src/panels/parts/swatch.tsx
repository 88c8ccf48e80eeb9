export function Swatch({ colour }: { colour: string | undefined }) {
  return <span class="swatch" style={{ background: colour }} />;
}

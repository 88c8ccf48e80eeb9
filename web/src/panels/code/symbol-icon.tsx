import { Box, Braces, Diamond, FileCode, type LucideIcon, Shapes, SquareFunction } from "lucide-preact";

const FAMILIES: readonly (readonly [icon: LucideIcon, token: string, kinds: string])[] = [
  [SquareFunction, "title", "function method constructor macro"],
  [Box, "type", "class struct object extension"],
  [Shapes, "attribute", "interface type enum"],
  [Braces, "keyword", "namespace module"],
];

/** No kind stands for a whole file. */
export function SymbolIcon({ kind }: { kind: string | undefined }) {
  const family = FAMILIES.find(([, , kinds]) => kinds.split(" ").includes(kind ?? ""));
  const [Icon, token] = family ?? [kind ? Diamond : FileCode, "comment"];
  return (
    <span class={`symbol-icon token-${token}`} role="img" aria-label={kind ?? "file"} title={kind}>
      <Icon aria-hidden="true" />
    </span>
  );
}

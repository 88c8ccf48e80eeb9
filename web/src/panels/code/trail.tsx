import "./trail.css";
import type { Tree } from "../../manifest/tree";
import { usePage } from "../../state/page";
import { childrenOf, keyOf } from "../../state/trail";
import { TrailPanel } from "./trail-panel";

/** The panels that were opened from one panel, stacked beside it, each with its own to its right. */
export function Branches({ tree, parent }: { tree: Tree; parent: number }) {
  const trail = usePage().navigation.trail.value;
  const numbers = childrenOf(trail, parent);
  if (numbers.length === 0) return null;
  return (
    <div class="branches">
      {numbers.map((number) => (
        <div key={keyOf(trail, number)} class="branch">
          <TrailPanel tree={tree} trail={trail} number={number} />
          <Branches tree={tree} parent={number} />
        </div>
      ))}
    </div>
  );
}

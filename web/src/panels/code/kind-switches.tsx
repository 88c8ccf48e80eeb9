import { Square, SquareCheck } from "lucide-preact";
import { EDGE_KINDS, type EdgeKind } from "../../graph/graph";
import { usePage } from "../../state/page";
import { ArcKey } from "./arc-key";

export const KIND_NAMES: Readonly<Record<EdgeKind, string>> = { value: "Value", dynamic: "Dynamic", type: "Type-only" };

export function KindSwitches() {
  const { actions, navigation } = usePage();
  const follows = (kind: EdgeKind) => !navigation.without.value.includes(kind);
  return (
    <fieldset class="kinds" aria-label="Kinds of import to follow">
      {EDGE_KINDS.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-pressed={follows(kind)}
          title={`Follow ${KIND_NAMES[kind].toLowerCase()} imports`}
          onClick={() => actions.code.toggleKind(kind)}
        >
          {follows(kind) ? <SquareCheck class="tick" aria-hidden="true" /> : <Square class="tick" aria-hidden="true" />}
          {KIND_NAMES[kind]}
          <ArcKey kind={kind} />
        </button>
      ))}
    </fieldset>
  );
}

import { EDGE_KINDS, type EdgeKind } from "../../graph/graph";
import { usePage } from "../../state/page";
import { ArcKey } from "./arc-key";

export const KIND_NAMES: Readonly<Record<EdgeKind, string>> = { value: "Value", dynamic: "Dynamic", type: "Type-only" };

export function KindSwitches() {
  const { actions, navigation } = usePage();
  return (
    <fieldset class="kinds" aria-label="Kinds of import to follow">
      {EDGE_KINDS.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-pressed={!navigation.without.value.includes(kind)}
          title={`Follow ${KIND_NAMES[kind].toLowerCase()} imports`}
          onClick={() => actions.code.toggleKind(kind)}
        >
          <ArcKey kind={kind} />
          {KIND_NAMES[kind]}
        </button>
      ))}
    </fieldset>
  );
}

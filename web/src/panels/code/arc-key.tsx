import type { EdgeKind } from "../../graph/graph";

const DASHES: Readonly<Record<EdgeKind, string | undefined>> = { value: undefined, type: "4 4", dynamic: "0.1 4" };

/** A short arrow that looks as the arcs of one colour and kind do. */
export function ArcKey({ colour = "currentColor", kind = "value" }: { colour?: string; kind?: EdgeKind }) {
  return (
    <svg class="arc-key" viewBox="0 0 24 10" aria-hidden="true">
      <path d="M1 5H17" stroke={colour} stroke-dasharray={DASHES[kind]} stroke-linecap="round" />
      <path d="M24 5L16 9L17.5 5L16 1Z" fill={colour} />
    </svg>
  );
}

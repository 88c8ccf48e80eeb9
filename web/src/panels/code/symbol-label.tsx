import { fullName, type Target } from "../../manifest/symbols";
import { baseName } from "../../manifest/tree";
import { Marked } from "../parts/path-label";
import { SymbolIcon } from "./symbol-icon";

/** A definition's name, and after it where it is. `marked` lists the places in its full name to emphasise. */
export function SymbolLabel({ target, marked = [] }: { target: Target; marked?: readonly number[] }) {
  const place = `${target.path}:${target.line}`;
  return (
    <>
      <SymbolIcon kind={target.kind} />
      <span class="path-label" title={place}>
        <span class="path-name">
          <Marked text={fullName(target) || baseName(target.path)} marked={marked} />
        </span>
        <span class="path-folder">
          <bdi>{place}</bdi>
        </span>
      </span>
    </>
  );
}

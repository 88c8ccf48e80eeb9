import type { ComponentChildren } from "preact";
import { fullName, type Target } from "../../manifest/symbols";
import { baseName } from "../../manifest/tree";
import { Marked } from "../parts/path-label";
import { SymbolIcon } from "./symbol-icon";

interface Props {
  target: Target;
  /** The places in its full name to emphasise. */
  marked?: readonly number[];
  children?: ComponentChildren;
}

/** A definition's name, and after it where it is. */
export function SymbolLabel({ target, marked = [], children }: Props) {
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
        {children}
      </span>
    </>
  );
}

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { formatCount } from "../../mapping/metrics";

interface Props<Item> {
  items: readonly Item[];
  pageSize?: number;
  /** The list turns to the page of this item whenever it becomes another. */
  current?: number;
  children(item: Item): ComponentChildren;
}

/** A list that shows one page of its items at a time. */
export function BoundedList<Item>({ items, pageSize = 50, current = -1, children }: Props<Item>) {
  const [wanted, setWanted] = useState(0);
  useLayoutEffect(() => {
    if (current >= 0) setWanted(Math.floor(current / pageSize));
  }, [current]);
  const start = Math.min(wanted, Math.max(0, Math.ceil(items.length / pageSize) - 1)) * pageSize;
  const end = Math.min(items.length, start + pageSize);
  return (
    <>
      <ul class="list">{items.slice(start, end).map(children)}</ul>
      {items.length > pageSize && (
        <div class="pager">
          <span>
            {formatCount(start + 1)}–{formatCount(end)} of {formatCount(items.length)}
          </span>
          <button type="button" class="link" disabled={start === 0} onClick={() => setWanted(start / pageSize - 1)}>
            Previous
          </button>
          <button type="button" class="link" disabled={end === items.length} onClick={() => setWanted(end / pageSize)}>
            Next
          </button>
        </div>
      )}
    </>
  );
}

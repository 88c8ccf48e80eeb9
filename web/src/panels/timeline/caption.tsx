import "./caption.css";
import type { Player } from "../../state/player";
import { dayOf, releaseAt, summaryOf } from "./wording";

/** The date, large, in a corner of the city. The bar tells a screen reader the same. */
export function Caption({ player }: { player: Player }) {
  const [chronicle, totals, at] = [player.chronicle.value, player.totals.value, player.at.value];
  if (!chronicle || !totals) return null;
  const [day, month, year] = dayOf(chronicle, at).split(" ");
  const release = releaseAt(chronicle, at);
  return (
    <div class="moment-caption">
      {release && <p class="clipped">{release}</p>}
      <p class="moment-date">
        {year} <span>{`${day} ${month}`}</span>
      </p>
      <p>{summaryOf(totals)}</p>
    </div>
  );
}

import { GitCompareArrows, X } from "lucide-preact";
import { shortId } from "../../manifest/commit-id";
import { usePage } from "../../state/page";
import type { Player } from "../../state/player";
import { IconButton } from "../parts/icon-button";

/** Picks one commit, then another or today's files, and hands the two to a comparison. */
export function ComparePicks({ player }: { player: Player }) {
  const { comparison, timeline } = usePage();
  const [chronicle, at, pick] = [player.chronicle.value, player.at.value, player.pick.value];
  if (!chronicle) return null;
  const { ids } = chronicle.annals;
  const picked = pick === undefined ? undefined : chronicle.find(pick);
  const setPick = (id?: string) => {
    player.pick.value = id;
  };
  if (picked === undefined) {
    return (
      <IconButton
        icon={GitCompareArrows}
        label="Compare from here"
        disabled={player.activity.value === "recording"}
        onClick={() => setPick(ids[at])}
      />
    );
  }
  const compare = (base: string, target?: string) => {
    timeline.close();
    comparison.open(base, target);
  };
  return (
    <div class="timeline-group timeline-picks">
      <GitCompareArrows aria-hidden="true" />
      <span class="hint">
        Compare <span class="mono">{shortId(ids[picked])}</span> with
      </span>
      <button
        type="button"
        class="button"
        disabled={picked === at}
        title="Move to another commit first"
        onClick={() => compare(ids[Math.min(picked, at)], ids[Math.max(picked, at)])}
      >
        this commit
      </button>
      <button type="button" class="button" onClick={() => compare(ids[picked])}>
        today
      </button>
      <IconButton icon={X} label="Forget the pick" onClick={() => setPick()} />
    </div>
  );
}

import "./timeline-slot.css";
import { signal } from "@preact/signals";
import { History } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { usePage } from "../../state/page";

type Parts = typeof import("./parts");

const parts = signal<Parts>();

/** Shows a part of the timeline once that is open and has a city to show, and its children until then. */
export function TimelineSlot({ part, children }: { part: keyof Parts; children?: ComponentChildren }) {
  const player = usePage().timeline.player.value;
  const Part = parts.value?.[part];
  return player?.era.value && Part ? <Part player={player} /> : children;
}

/** The bar has its height from the start, so that the city is framed once. */
export function TimelineBar() {
  const { timeline } = usePage();
  const isOpen = timeline.isOpen.value;
  useEffect(() => {
    if (!isOpen) return;
    import("./parts").then((loaded) => {
      parts.value = loaded;
    }, timeline.fail);
  }, [isOpen]);
  const [player, Bar] = [timeline.player.value, parts.value?.Bar];
  if (!isOpen) return null;
  return (
    <section class="timeline" aria-label="Timeline">
      {player && Bar && <Bar player={player} />}
    </section>
  );
}

export function TimelineOpener() {
  const { stage, timeline } = usePage();
  if (!timeline.isAvailable.value || timeline.isOpen.value || !stage.buildings.value) return null;
  return (
    <button
      type="button"
      class="timeline-opener floating"
      title="Watch the city grow (Shift+T)"
      onClick={timeline.toggle}
    >
      <History aria-hidden="true" />
      <span>Timeline</span>
    </button>
  );
}

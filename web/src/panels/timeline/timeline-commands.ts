import type { Page } from "../../state/page";
import type { Command } from "../commands";

export function timelineCommands({ timeline }: Page): Command[] {
  const player = () => (timeline.player.value?.era.value ? timeline.player.value : undefined);
  return [
    {
      title: "Open or close the timeline",
      keys: ["Shift+T"],
      when: () => timeline.isAvailable.value,
      run: timeline.toggle,
    },
    { title: "Play or pause", keys: ["Space"], when: player, run: () => player()?.togglePlaying() },
    { title: "Previous commit", keys: ["{"], when: player, run: () => player()?.step(-1) },
    { title: "Next commit", keys: ["}"], when: player, run: () => player()?.step(1) },
  ];
}

import { useSignal } from "@preact/signals";
import { Square, Video } from "lucide-preact";
import { messageOf } from "../../state/city";
import { usePage } from "../../state/page";
import type { Player } from "../../state/player";
import { download } from "../parts/download";
import { IconButton } from "../parts/icon-button";

export function Recorder({ player }: { player: Player }) {
  const page = usePage();
  const recording = useSignal<AbortController>();
  const share = useSignal(0);

  async function record(): Promise<void> {
    const stop = new AbortController();
    [recording.value, share.value, player.activity.value] = [stop, 0, "recording"];
    const ended = AbortSignal.any([stop.signal, player.life]);
    try {
      const { shootVideo } = await import("./video");
      const file = await shootVideo(page, player, ended, share);
      if (file) download(file);
      if (file) page.shell.say(`Saved as ${file.name}`);
    } catch (error) {
      if (!ended.aborted) page.shell.say(`The video could not be made: ${messageOf(error)}`);
    } finally {
      recording.value = undefined;
      player.rest();
    }
  }

  return recording.value ? (
    <button type="button" class="button timeline-recording" onClick={() => recording.value?.abort()}>
      <Square aria-hidden="true" />
      Cancel video, {Math.floor(100 * share.value)}%
    </button>
  ) : (
    <IconButton
      icon={Video}
      label="Save the range as a video"
      disabled={!page.stage.view.value || player.from.value === player.to.value}
      onClick={record}
    />
  );
}

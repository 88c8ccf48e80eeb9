import "./stage.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { usePage } from "../../state/page";
import { TimelineOpener, TimelineSlot } from "../timeline/timeline-slot";
import { CameraBar } from "./camera-bar";
import { Notices } from "./notices";
import { StageState } from "./stage-state";

/** What lies over the city between the sidebars. */
export function Stage() {
  const { stage } = usePage();
  const clearing = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (clearing.current ? stage.watchClearing(clearing.current) : undefined), [stage]);
  return (
    <div ref={clearing} class="clearing">
      <StageState />
      <Notices />
      <TimelineOpener />
      <TimelineSlot part="Caption" />
      <CameraBar />
      <Announcements />
    </div>
  );
}

function Announcements() {
  const { navigation, shell } = usePage();
  const selection = navigation.selection.value;
  return (
    <div aria-live="polite">
      {shell.toast.value && <p class="toast floating">{shell.toast.value}</p>}
      <p class="unseen">{selection && `Selected ${selection.path || "the whole city"}`}</p>
    </div>
  );
}

import "./app.css";
import { useSignalEffect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { baseName } from "../manifest/tree";
import { usePage } from "../state/page";
import { Details } from "./details/details";
import { listenToKeys } from "./keyboard";
import { LeftSidebar } from "./left/left-sidebar";
import { LensStrip } from "./lenses/lens-strip";
import { CityCanvas } from "./stage/city-canvas";
import { Legend } from "./stage/legend";
import { Stage } from "./stage/stage";
import { Tooltip } from "./stage/tooltip";
import { TimelineBar, TimelineSlot } from "./timeline/timeline-slot";
import { TopBar } from "./top/top-bar";

export function App() {
  const page = usePage();
  const { city, navigation, shell } = page;
  useLayoutEffect(() => listenToKeys(page), [page]);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = shell.theme.value;
  }, [shell.theme.value]);
  useSignalEffect(() => {
    document.documentElement.dataset.palette = page.settings.drawnMapping.value.palette;
  });
  useSignalEffect(() => {
    const place = baseName(navigation.selection.value?.path ?? navigation.focus.value);
    document.title = [place, city.name.value, "CodeCity"].filter(Boolean).join(" · ");
  });
  return (
    <div class={shell.narrow.value ? "page narrow" : "page"}>
      <TopBar />
      <LeftSidebar />
      <main class="stage" data-settled={city.settled.value || undefined}>
        <CityCanvas />
        <LensStrip />
        <Stage />
        <TimelineSlot part="MomentTooltip">
          <Tooltip />
        </TimelineSlot>
      </main>
      <TimelineSlot part="MomentDetails">
        <Details />
      </TimelineSlot>
      <TimelineBar />
      <Legend />
    </div>
  );
}

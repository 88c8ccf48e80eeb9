import { Cone, Grid2x2, Map as MapIcon, Minus, Plus, Scan } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CityView } from "../../scene/view";
import { usePage } from "../../state/page";
import { IconButton } from "../parts/icon-button";

export function CameraBar() {
  const { actions, navigation, settings, stage } = usePage();
  const view = stage.view.value;
  if (!view || !stage.buildings.value) return null;
  const minimap = settings.minimap.value;
  return (
    <div class="camera-bar floating">
      {minimap && <Minimap view={view} />}
      <div class="camera-buttons">
        <IconButton icon={Plus} label="Zoom in" shortcut="+" onClick={() => view.nudge({ zoom: 1 })} />
        <IconButton icon={Minus} label="Zoom out" shortcut="−" onClick={() => view.nudge({ zoom: -1 })} />
        <IconButton icon={Scan} label="Frame the whole city" shortcut="F" onClick={() => stage.show()} />
        <IconButton icon={Grid2x2} label="View from above" shortcut="T" onClick={() => view.toggleTopView()} />
        <IconButton
          icon={Cone}
          label="Perspective camera"
          shortcut="P"
          pressed={navigation.projection.value === "perspective"}
          onClick={actions.toggleProjection}
        />
        <IconButton
          icon={MapIcon}
          label="Minimap"
          shortcut="M"
          pressed={minimap}
          onClick={() => settings.change({ minimap: !minimap })}
        />
      </div>
    </div>
  );
}

function Minimap({ view }: { view: CityView }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => (canvas.current ? view.attachMinimap(canvas.current) : undefined), [view]);
  return (
    <div class="minimap" role="img" aria-label="Plan of the city">
      <canvas ref={canvas} />
    </div>
  );
}

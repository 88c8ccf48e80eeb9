import { CircleAlert, EyeOff, FolderOpen, ListFilter, MonitorOff, Unplug } from "lucide-preact";
import { usePage } from "../../state/page";
import { Message } from "../parts/message";
import logo from "../top/logo.svg";
import { describeProgress } from "./progress";

/** Says why there is no city to look at, whenever there is none. */
export function StageState() {
  const { actions, city, filter, navigation, stage } = usePage();
  const tree = city.tree.value;
  const fault = stage.fault.value;

  if (!tree && city.error.value) return <Failure title="The scan failed" cause={city.error.value} />;
  if (!tree && city.gone.value) {
    return (
      <Message icon={Unplug} title="The server is gone" alert>
        <p>Start codecity again. This page reconnects by itself if the address is the same.</p>
      </Message>
    );
  }
  if (tree?.manifest.files.length === 0) {
    return (
      <Message icon={FolderOpen} title="This city is empty">
        <p>
          {tree.manifest.name} has no files to show. Ignore rules, --include, --exclude and --depth all leave files out.
        </p>
      </Message>
    );
  }
  if (tree && fault?.kind === "no-webgl") {
    return (
      <Message icon={MonitorOff} title="This browser cannot draw the city" alert>
        <p>It needs WebGL2: turn on hardware acceleration, or try another browser.</p>
        <p>The file tree, the search and the preview work without it.</p>
      </Message>
    );
  }
  if (fault?.kind === "failed") return <Failure title="The city could not be drawn" cause={fault.message} />;
  if (fault?.kind === "context-lost") {
    return (
      <Message icon={MonitorOff} title="The graphics context was lost" alert>
        <p>The city returns as soon as the browser restores it.</p>
        <ReloadButton />
      </Message>
    );
  }
  if (stage.buildings.value === undefined) return <Loading />;
  if (stage.buildings.value > 0) return null;
  if (filter.hides.value && filter.countIn(navigation.focus.value) === 0) {
    return (
      <Message icon={ListFilter} title="No file here matches the filter">
        <button type="button" class="button" onClick={() => actions.setFilter("")}>
          Clear the filter
        </button>
      </Message>
    );
  }
  const bringBack = () => {
    if (navigation.hidden.value.size > 0) actions.showAll();
    else actions.setHideGenerated(false);
  };
  return (
    <Message icon={EyeOff} title="Everything here is hidden">
      <button type="button" class="button" onClick={bringBack}>
        Bring it back
      </button>
    </Message>
  );
}

function Loading() {
  const { city } = usePage();
  const { doing, amount, share } = describeProgress(city.scan.value);
  const building = city.tree.value !== undefined;
  return (
    <div class="message loading">
      <img src={logo} alt="" width={44} height={44} />
      <p class="message-title">{city.name.value ?? "CodeCity"}</p>
      <div
        class="progress"
        role="progressbar"
        aria-label="Scan"
        aria-valuenow={building || share === undefined ? undefined : Math.round(share * 100)}
        style={{ "--share": share }}
      />
      <p role="status">{building ? "Building the city" : doing}</p>
      <p class="loading-amount">{building ? "" : amount}</p>
    </div>
  );
}

function Failure({ title, cause }: { title: string; cause: string }) {
  return (
    <Message icon={CircleAlert} title={title} alert>
      <p class="cause">{cause}</p>
      <ReloadButton />
    </Message>
  );
}

function ReloadButton() {
  return (
    <button type="button" class="button" onClick={() => location.reload()}>
      Reload
    </button>
  );
}

import "./code.css";
import { Network, Radar, Route, Scan } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { ManifestFile } from "../../manifest/manifest";
import { usePage } from "../../state/page";
import { IconButton } from "../parts/icon-button";
import { ChainSteps } from "./chain-steps";
import { EdgeLists } from "./edge-lists";
import { Impact } from "./impact";
import { KindSwitches } from "./kind-switches";
import { NeighbourLists } from "./neighbour-lists";
import { NoCode } from "./no-code";

/** What the selection uses and is used by, or the answer to the question that is being asked about it. */
export function DependenciesTab({ file }: { file?: ManifestFile }) {
  const { actions, dependencies, stage } = usePage();
  const tree = dependencies.parsed.value;
  if (!tree) return dependencies.linked.value ? <EdgeLists tree={dependencies.linked.value} /> : <NoCode />;
  const impact = dependencies.impact.value;
  const chain = dependencies.chain.value;
  return (
    <div class="scroller dependencies">
      <div class="questions">
        <Question
          title="All that depends on this (X)"
          pressed={impact?.upstream === false}
          onClick={() => actions.code.toggleImpact(false)}
        >
          <Radar aria-hidden="true" />
          Impact
        </Question>
        <Question
          title="All that this depends on (Shift+X)"
          pressed={impact?.upstream === true}
          onClick={() => actions.code.toggleImpact(true)}
        >
          <Network aria-hidden="true" />
          Upstream
        </Question>
        {file && (
          <Question
            title="The shortest path to another file (R)"
            pressed={dependencies.pickingFrom.value !== undefined}
            onClick={actions.code.togglePicking}
          >
            <Route aria-hidden="true" />
            Path to…
          </Question>
        )}
        <IconButton
          icon={Scan}
          label="Frame all that is lit"
          shortcut="Shift+Z"
          disabled={!dependencies.tracing.value || !stage.view.value}
          onClick={stage.showTraced}
        />
      </div>
      <KindSwitches />
      {chain && <ChainSteps tree={tree} chain={chain} />}
      {impact && <Impact tree={tree} file={file} />}
      {!chain && !impact && <NeighbourLists tree={tree} file={file} />}
    </div>
  );
}

interface QuestionProps {
  title: string;
  pressed: boolean;
  onClick(): void;
  children: ComponentChildren;
}

function Question({ title, pressed, onClick, children }: QuestionProps) {
  return (
    <button type="button" class="button" title={title} aria-pressed={pressed} onClick={() => onClick()}>
      {children}
    </button>
  );
}

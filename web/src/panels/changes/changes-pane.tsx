import "./changes.css";
import { CircleAlert, CircleCheck, GitCompareArrows, LoaderCircle } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Comparison, RevisionChoices } from "../../changes/comparison";
import { shortId } from "../../manifest/commit-id";
import { usePage } from "../../state/page";
import { Switch } from "../parts/fields";
import { BASE_PICKER_ID } from "../parts/focus";
import { Message } from "../parts/message";
import { useAnswer } from "../parts/use-answer";
import { ChangedFiles, ChangedStreets, Totals } from "./change-lists";
import { ReviewLists } from "./review-lists";
import { RevisionPicker } from "./revision-picker";

const TRUNKS = ["main", "master", "origin/main", "origin/master"];

export function ChangesPane() {
  return usePage().city.offers("git") ? <AnyChanges /> : <ExportedChanges />;
}

/** The one comparison that an export holds can only be turned off and on. */
function ExportedChanges() {
  const { comparison } = usePage();
  const [base = "", isOn, result] = [comparison.preset.value, !!comparison.picks.value, comparison.result.value];
  return (
    <>
      <div class="section picks">
        <Switch
          label={`Compare with ${base}`}
          on={isOn}
          onChange={(on) => (on ? comparison.open(base) : comparison.close())}
        />
        {result && (
          <p class="hint">
            <Since result={result} />
          </p>
        )}
      </div>
      {isOn && (result ? <Result result={result} /> : <Waiting />)}
    </>
  );
}

function Since({ result }: { result: Comparison | undefined }) {
  return (
    <span class="clipped" title={result?.base.subject}>
      {result && `${result.base.mergeBase ? "Merge base" : "Commit"} ${shortId(result.base.commit)}`}
    </span>
  );
}

function AnyChanges() {
  const { comparison, server } = usePage();
  const picks = comparison.picks.value;
  const [openings, setOpenings] = useState(0);
  const [choices, setChoices] = useState<RevisionChoices>();
  const [earlyTarget, setEarlyTarget] = useState("");
  // Branches come and go, so they are asked for each time that a list opens.
  const { error } = useAnswer((signal) => server.revisions(signal).then(setChoices), [openings]);
  const target = picks ? (picks.target ?? "") : earlyTarget;
  const shared = { choices, onOpen: () => setOpenings(openings + 1) };
  const result = comparison.result.value;
  if (error && !choices && !picks) {
    return (
      <Message icon={GitCompareArrows} title="There is nothing to compare">
        <p class="cause">{error}</p>
      </Message>
    );
  }
  return (
    <>
      <div class="section picks">
        <RevisionPicker
          {...shared}
          id={BASE_PICKER_ID}
          label="From"
          value={picks?.base ?? ""}
          onPick={(base) => comparison.open(base, target || undefined)}
        />
        <RevisionPicker
          {...shared}
          label="To"
          value={target}
          none={choices?.served ?? "Working tree"}
          onPick={(next) => (picks ? comparison.open(picks.base, next || undefined) : setEarlyTarget(next))}
        />
        {picks && (
          <p class="hint">
            <Since result={result} />
            <button type="button" class="link" onClick={comparison.close}>
              Stop comparing
            </button>
          </p>
        )}
      </div>
      {!picks ? <Suggestions choices={choices} /> : result ? <Result result={result} /> : <Waiting />}
    </>
  );
}

function Suggestions({ choices }: { choices: RevisionChoices | undefined }) {
  const { comparison } = usePage();
  const trunk = TRUNKS.find((name) => choices?.branches.some((branch) => branch.name === name));
  const [head, parent] = choices?.commits ?? [];
  const tag = choices?.tags[0]?.name;
  const offers = [
    head && !choices?.served && { title: "Not yet committed", base: "HEAD" },
    parent && { title: "The last commit", base: parent.name, target: head.name },
    trunk && { title: `This branch against ${trunk}`, base: trunk },
    tag && { title: `Since ${tag}`, base: tag },
  ].filter((offer) => typeof offer === "object");
  return (
    <div class="section">
      <p class="hint">See a change as a city, with what a reviewer should know of it.</p>
      <ul class="list">
        {offers.map(({ title, base, target }) => (
          <li key={title}>
            <button type="button" class="row" onClick={() => comparison.open(base, target)}>
              <GitCompareArrows class="hint" aria-hidden="true" />
              <span class="clipped">{title}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Waiting() {
  const { comparison } = usePage();
  const error = comparison.error.value;
  if (!error) {
    return (
      <div class="comparing" role="status">
        <Message icon={LoaderCircle} title="Comparing…" />
      </div>
    );
  }
  return (
    <Message icon={CircleAlert} title="These cannot be compared" alert>
      <p class="cause">{error}</p>
      <button type="button" class="button" onClick={comparison.retry}>
        Try again
      </button>
    </Message>
  );
}

function Result({ result }: { result: Comparison }) {
  const width = usePage().shell.leftWidth.value;
  if (result.files.length === 0) {
    return (
      <Message icon={CircleCheck} title="Nothing has changed">
        <p>Both states have the same files.</p>
      </Message>
    );
  }
  return (
    <div class="scroller changes">
      <Totals totals={result.totals} />
      <ChangedFiles files={result.files} width={width} />
      <ReviewLists review={result.review} />
      <ChangedStreets streets={result.streets} />
    </div>
  );
}

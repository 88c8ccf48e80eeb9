import { ChevronLeft, ChevronRight } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { formatBytes, formatCount } from "../../mapping/metrics";
import type { Player } from "../../state/player";
import { BINARY, type Chronicle, MISSING, TEXT } from "../../timeline/chronicle";
import type { Era } from "../../timeline/era";
import { lifeOf } from "../../timeline/lives";
import { type Fact, Facts } from "../details/facts";
import { IconButton } from "../parts/icon-button";
import { SizeChart } from "./size-chart";
import { about, absenceOf, dayOf } from "./wording";

/** What was true of a file in one of its editions. */
export function fileFacts(chronicle: Chronicle, edition: number): Fact[] {
  if (!chronicle.stands(edition)) return [];
  const kind = chronicle.kinds[edition];
  const lines = kind === MISSING ? undefined : about(kind === TEXT, chronicle.lines[edition]);
  return [
    { label: "Lines", figure: kind === BINARY ? "Binary" : lines },
    { label: "Size", figure: chronicle.isExact(edition) ? formatBytes(chronicle.bytes[edition]) : undefined },
    { label: "Last changed", figure: dayOf(chronicle, chronicle.commitOf[edition]) },
  ];
}

export function FileMoment({ player, era, file }: { player: Player; era: Era; file: number }) {
  const { chronicle } = era;
  const { commitOf, origins, annals } = chronicle;
  const at = player.at.value;
  const edition = player.moment.value?.editions[file] ?? -1;
  const anchor = edition < 0 ? chronicle.editionsOf(era.paths[file])[0] : edition;
  const life = useMemo(() => lifeOf(chronicle, anchor), [chronicle, anchor]);
  const lived = life.filter((each) => commitOf[each] <= at);
  const earlier = life.findLast((each) => commitOf[each] < at && commitOf[each] >= era.from);
  const later = life.find((each) => commitOf[each] > at && commitOf[each] <= era.to);
  const stepTo = (goal = 0) => player.step(commitOf[goal] - at);
  const renames = life.filter((each) => origins.has(each));
  return (
    <>
      {chronicle.stands(edition) ? (
        <Facts facts={fileFacts(chronicle, edition)} />
      ) : (
        <p class="moment-absence">{absenceOf(chronicle, edition, lived.at(-1))}</p>
      )}
      <section class="section">
        <h3 class="moment-steps">
          Size over time
          <span>
            change {formatCount(lived.length)} of {formatCount(life.length)}
          </span>
          <IconButton
            icon={ChevronLeft}
            label="Previous change to this file"
            disabled={earlier === undefined}
            onClick={() => stepTo(earlier)}
          />
          <IconButton
            icon={ChevronRight}
            label="Next change to this file"
            disabled={later === undefined}
            onClick={() => stepTo(later)}
          />
        </h3>
        <SizeChart player={player} chronicle={chronicle} life={life} />
        {renames.map((each) => (
          <p key={each} class="hint moment-rename">
            {dayOf(chronicle, commitOf[each])}: {annals.paths[origins.get(each) ?? 0]} →{" "}
            {annals.paths[chronicle.pathOf[each]]}
          </p>
        ))}
      </section>
    </>
  );
}

import { ExternalLink } from "lucide-preact";
import { shortId } from "../../manifest/commit-id";
import { isWithin } from "../../manifest/paths";
import { counted, formatCount } from "../../mapping/metrics";
import { forgeCommitLink, forgeOf } from "../../state/links";
import { usePage } from "../../state/page";
import type { Player } from "../../state/player";
import type { Chronicle } from "../../timeline/chronicle";
import type { Deed } from "../../timeline/lives";
import { PathLabel } from "../parts/path-label";
import { dayOf } from "./wording";

const MOST_LISTED = 40;
/** Nobody reads a list that changes many times a second, and each row costs time. */
const MOST_LISTED_IN_MOTION = 8;
const LETTERS: Readonly<Record<Deed["kind"], string>> = { added: "A", edited: "M", moved: "R", deleted: "D" };

/** The commit that the timeline stands on, and what it did within a folder. */
export function CommitMoment({ player, chronicle, folder }: { player: Player; chronicle: Chronicle; folder: string }) {
  const { actions, city } = usePage();
  const at = player.at.value;
  const { ids, subjects, paths, tags, isCut } = chronicle.annals;
  const pathOf = ({ edition }: Deed) => paths[chronicle.pathOf[edition]];
  const deeds = player.deeds.value.filter((deed) => isWithin(pathOf(deed), folder));
  const listed = deeds
    .toSorted((a, b) => Math.abs(b.growth ?? 0) - Math.abs(a.growth ?? 0))
    .slice(0, player.activity.value ? MOST_LISTED_IN_MOTION : MOST_LISTED);
  const forge = forgeOf(city.workspace.value, "");
  const link = forge && forgeCommitLink(forge, ids[at]);
  const id = <span class="mono">{shortId(ids[at])}</span>;
  return (
    <>
      <section class="section moment-commit">
        <h3>
          Commit {formatCount(at + 1)} of {formatCount(ids.length)}
          {link ? (
            <a href={link} target="_blank" rel="noreferrer" title={`Open on ${forge.name}`}>
              {id} <ExternalLink aria-hidden="true" />
            </a>
          ) : (
            id
          )}
        </h3>
        <p class="hint clipped">
          {[
            chronicle.authorOf(at),
            dayOf(chronicle, at),
            ...tags.filter((tag) => tag.commit === at).map((tag) => tag.name),
          ].join(" · ")}
        </p>
        <p class="moment-subject" title={subjects[at]}>
          {subjects[at]}
        </p>
      </section>
      {!(isCut && at === 0) && (
        <section class="section">
          <h3>
            {folder ? "Changed in this folder" : "Changed"} <span>{counted(deeds.length, "file")}</span>
          </h3>
          <ul class="list">
            {listed.map((deed, row) => (
              <li key={row}>
                <button type="button" class="row" onClick={() => actions.select({ kind: "file", path: pathOf(deed) })}>
                  <span class={`deed ${deed.kind}`} role="img" aria-label={deed.kind} title={deed.kind}>
                    {LETTERS[deed.kind]}
                  </span>
                  <PathLabel path={pathOf(deed)} />
                  {!!deed.growth && (
                    <span class="figure" title="Change in lines">
                      {deed.growth > 0 ? "+" : "−"}
                      {formatCount(Math.abs(deed.growth))}
                    </span>
                  )}
                </button>
              </li>
            ))}
          </ul>
          {deeds.length > listed.length && <p class="hint">and {formatCount(deeds.length - listed.length)} more</p>}
        </section>
      )}
    </>
  );
}

import { quoted } from "../../filter/tokens";
import { truckReason } from "../../lenses/reasons";
import type { Author } from "../../manifest/manifest";
import { chainEnd } from "../../manifest/outline";
import type { Directory, Tree } from "../../manifest/tree";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";
import { formatDay } from "../parts/wording";

export const TRUCK_FACTOR =
  "How many people must leave before over half of the source files have no author, by the degree of authorship of Avelino " +
  "et al. (2016). Bots, and generated and vendored files, do not count";
const SHOWN_PEOPLE = 5;

/** The manifest leaves out a folder that holds just one folder, whose facts are its own. */
export function knowledgeOf({ manifest }: Tree, directory: Directory) {
  const { path } = chainEnd(directory);
  return manifest.directories?.find((other) => other.path === path);
}

export function TruckFactor({ tree, directory }: { tree: Tree; directory: Directory }) {
  const facts = knowledgeOf(tree, directory);
  if (!facts) return null;
  const { truckFactor, keyAuthors } = facts;
  const people = keyAuthors.flatMap((author) => tree.manifest.authors[author] ?? []);
  const who = truckFactor === 1 ? "this person" : `these ${formatCount(truckFactor)} people`;
  return (
    <Section title="Key people" aside={`truck factor ${formatCount(truckFactor)}`}>
      <p class="hint" title={TRUCK_FACTOR}>
        {truckReason(facts, tree, who)}
      </p>
      <BoundedList items={people} pageSize={SHOWN_PEOPLE}>
        {(person) => <Person key={person.name} person={person} />}
      </BoundedList>
    </Section>
  );
}

function Person({ person: { name, active, lastCommit } }: { person: Author }) {
  const { actions } = usePage();
  return (
    <li>
      <button
        type="button"
        class="row"
        title="Filter by the files whose main author they are"
        onClick={() => actions.setFilter(`owner = ${quoted(name)}`)}
      >
        <span class="clipped">{name}</span>
        <span class={active === false ? "figure inactive" : "figure"}>
          {active === false ? `last commit ${formatDay(lastCommit)}` : "active"}
        </span>
      </button>
    </li>
  );
}

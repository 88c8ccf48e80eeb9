import { useMemo, useState } from "preact/hooks";
import { CALM, DISTINCT, SIGNALS } from "../../mapping/glows";
import { ownersOf } from "../../mapping/groupings";
import { counted, formatCount } from "../../mapping/metrics";
import { cssTone } from "../../mapping/palette";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Section } from "../parts/section";
import { Swatch } from "../parts/swatch";
import { formatDay } from "../parts/wording";

const PEOPLE_A_PAGE = 8;

/** Without case and accents, so that a name can be found from any keyboard. */
const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The owners, the largest territory first. A search also finds those who own nothing. */
export function People() {
  const { city, lenses, shell } = usePage();
  const [typed, setTyped] = useState("");
  const manifest = city.tree.value?.manifest;
  const authors = manifest?.authors ?? [];
  const owners = useMemo(() => (manifest ? ownersOf(manifest) : []), [manifest]);
  const everyone = useMemo(() => {
    const others = [...authors.keys()].filter((author) => !authors[author].ownedFiles && !authors[author].bot);
    return [...owners, ...others].map((author) => ({ author, name: plain(authors[author].name) }));
  }, [owners]);
  const query = plain(typed.trim());
  const found = query ? everyone.filter(({ name }) => name.includes(query)).map(({ author }) => author) : owners;
  const person = lenses.person.value;
  const [{ palette }, theme] = [lenses.mapping.value, shell.theme.value];
  const toneOf = (author: number) => {
    if (person === undefined) return DISTINCT[palette][owners.indexOf(author)] ?? CALM[theme];
    return authors[author].name === person ? SIGNALS[palette][theme].warning : CALM[theme];
  };
  return (
    <Section title="People" aside="files owned">
      <input
        type="text"
        aria-label="Find a person"
        placeholder="Find a person"
        spellcheck={false}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      {person !== undefined && (
        <p class="chosen-person hint">
          <span class="clipped">
            {authors.some(({ name }) => name === person)
              ? `The territory of ${person}`
              : `${person} has no commit here`}
          </span>
          <button type="button" class="link" onClick={() => lenses.setPerson(undefined)}>
            Everyone
          </button>
        </p>
      )}
      {found.length === 0 && <p class="hint">{query ? "Nobody has that name." : "No file has a main author."}</p>}
      <BoundedList key={query} items={found} pageSize={PEOPLE_A_PAGE}>
        {(author) => {
          const { name, active, ownedFiles = 0, ownedLines = 0, lastCommit } = authors[author];
          return (
            <li key={author}>
              <button
                type="button"
                class="row"
                aria-pressed={name === person}
                title={`${counted(ownedFiles, "file")}, ${counted(ownedLines, "line")}. Last commit: ${formatDay(lastCommit)}`}
                onClick={() => lenses.setPerson(name === person ? undefined : name)}
              >
                <Swatch colour={cssTone(toneOf(author))} />
                <span class="clipped">{name}</span>
                {active === false && <span class="hint">inactive</span>}
                <span class="figure">{formatCount(ownedFiles)}</span>
              </button>
            </li>
          );
        }}
      </BoundedList>
    </Section>
  );
}

import { RotateCcw } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { extensionsOf } from "../../mapping/hues";
import { extensionColour, extensionHue } from "../../mapping/legend";
import { limits, type Mapping, readMapping } from "../../mapping/mapping";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { Slider } from "../parts/fields";
import { HUE_FILTER_ID } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Swatch } from "../parts/swatch";

const SHOWN_EXTENSIONS = 8;
const TRACK_STOPS = 12;

/** A slider for each extension of this city, the commonest first. */
export function HueFields() {
  const { city, settings, team } = usePage();
  const [filter, setFilter] = useState("");
  const manifest = city.tree.value?.manifest;
  const mapping = settings.mapping.value;
  const all = useMemo(() => {
    const extensions = manifest && extensionsOf(manifest);
    return extensions ? Array.from(extensions.ranked, (index) => extensions.names[index]) : [];
  }, [manifest]);
  const track = hueTrack(mapping);
  // Without the user's hue the team's holds, and that is no change to undo.
  const ofTeam = new Map(Object.entries(readMapping(team.settings.value.mapping).hues));
  const isChanged = (extension: string) =>
    Object.hasOwn(mapping.hues, extension) && mapping.hues[extension] !== ofTeam.get(extension);
  const restore = (extension: string) =>
    settings.remap({ hues: Object.fromEntries(Object.entries(mapping.hues).filter(([other]) => other !== extension)) });
  return (
    <>
      {all.length > SHOWN_EXTENSIONS && (
        <input
          id={HUE_FILTER_ID}
          type="text"
          aria-label="Filter extensions"
          placeholder="Filter extensions"
          spellcheck={false}
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      )}
      <BoundedList items={all.filter((name) => `.${name}`.includes(filter.toLowerCase()))} pageSize={SHOWN_EXTENSIONS}>
        {(extension) => {
          const name = extension ? `.${extension}` : "none";
          return (
            <li key={extension} class="hue">
              <Slider
                label={
                  <>
                    <Swatch colour={extensionColour(extension, mapping)} />
                    <span class="clipped">{name}</span>
                  </>
                }
                name={`Hue of ${name}`}
                value={extensionHue(extension, mapping)}
                limit={limits.hue}
                format={(hue) => `${Math.round(hue)}°`}
                track={track}
                onInput={(hue) => settings.remap({ hues: { ...mapping.hues, [extension]: hue } })}
              />
              {isChanged(extension) && (
                <IconButton icon={RotateCcw} label={`Reset the hue of ${name}`} onClick={() => restore(extension)} />
              )}
            </li>
          );
        }}
      </BoundedList>
    </>
  );
}

function hueTrack(mapping: Mapping): string {
  const stops = Array.from({ length: TRACK_STOPS + 1 }, (_, stop) =>
    extensionColour("sample", { ...mapping, hues: { sample: (stop * limits.hue.max) / TRACK_STOPS } }),
  );
  return `linear-gradient(to right, ${stops.join(", ")})`;
}

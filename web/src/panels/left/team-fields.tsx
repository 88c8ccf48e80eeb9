import { Download, Users } from "lucide-preact";
import { CONFIG_FILE, configText } from "../../state/config-file";
import { type Page, usePage } from "../../state/page";
import { download } from "../parts/download";
import { Section } from "../parts/section";

function downloadConfig({ settings, team, views, navigation }: Page): void {
  const shown = {
    ...settings.values.value,
    layout: navigation.layout.value,
    hideGenerated: navigation.hideGenerated.value,
  };
  const text = configText(team.config.value, shown, views.all.value);
  download(new File([text], CONFIG_FILE, { type: "application/json" }));
}

/** Says where settings come from that the user never made. */
export function TeamStatus() {
  const { actions, settings, team } = usePage();
  const changed = settings.overridden.value;
  if (!team.file.value || Object.keys(team.settings.value).length === 0) return null;
  return (
    <Section title="Team settings" aside={team.file.value}>
      <p class="hint">
        {changed === 0
          ? "They are in use. Any that you change is changed only for you, in this repository."
          : `You have changed ${changed} of them, in this repository alone.`}
      </p>
      <button type="button" class="button" disabled={changed === 0} onClick={actions.followTeam}>
        <Users aria-hidden="true" />
        Use the team's settings
      </button>
    </Section>
  );
}

export function ShareSettings() {
  const page = usePage();
  return (
    <Section title="Share">
      <p class="hint">Commit this file at the root to give your team these settings, lenses and views.</p>
      <button type="button" class="button" onClick={() => downloadConfig(page)}>
        <Download aria-hidden="true" />
        Download {CONFIG_FILE}
      </button>
    </Section>
  );
}

import { Timer } from "lucide-preact";
import { useState } from "preact/hooks";
import { usePage } from "../../state/page";

export function PollingNotice() {
  const { city } = usePage();
  const [dismissed, setDismissed] = useState(false);
  const cause = city.scan.value?.pollingBecause;
  if (!cause || dismissed || city.gone.value) return null;
  return (
    <button type="button" class="notice floating polling" title="Dismiss" onClick={() => setDismissed(true)}>
      <Timer aria-hidden="true" />
      Polling for changes, so they may show late. {cause}
    </button>
  );
}

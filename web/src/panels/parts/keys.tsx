const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_NAMES: Readonly<Record<string, string>> = { Mod: IS_APPLE ? "⌘" : "Ctrl", Escape: "Esc" };

/** A chord such as "Mod+K", drawn as keycaps. */
export function Keys({ chord }: { chord: string }) {
  return (
    <span class="keys">
      {chord.split(/\+(?=.)/).map((key) => (
        <kbd key={key}>{KEY_NAMES[key] ?? key}</kbd>
      ))}
    </span>
  );
}

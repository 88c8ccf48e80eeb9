/** A sentence of the scanner's, where backticks mark a command. Flags are kept from breaking at their dashes. */
export function Prose({ text }: { text: string }) {
  const parts = text.split(/(`[^`]+`|(?<= )--[a-z-]+(?: FILE)?)/);
  return (
    <span>
      {parts.map((part, at) =>
        at % 2 === 0 ? (
          part
        ) : (
          <code key={at} class="command">
            {part.replaceAll("`", "")}
          </code>
        ),
      )}
    </span>
  );
}

import { useLayoutEffect, useRef } from "preact/hooks";
import { usePage } from "../../state/page";
import { CITY_ID } from "../parts/focus";

/** The longest pause between the clicks of a double click, as systems are usually set. */
const DOUBLE_CLICK_MS = 500;

export function CityCanvas() {
  const { actions, shell, stage } = usePage();
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!container.current) return;
    stage.mount(container.current, {
      open: actions.open,
      select(place) {
        const opens = place && !shell.rightOpen.value;
        if (opens) letSecondClickThrough();
        actions.select(place);
        if (opens) stage.uncover(place);
      },
    });
  }, []);
  return (
    <div
      ref={container}
      id={CITY_ID}
      class="city"
      role="application"
      aria-label="The city. The arrow keys move the camera, J and K step through the files, and ? lists all keys."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the city is steered with the keyboard
      tabIndex={0}
    />
  );
}

/** The sidebar that a first click opens may come to lie under the pointer, where it would take the second. */
function letSecondClickThrough(): void {
  document.body.classList.add("between-clicks");
  setTimeout(() => document.body.classList.remove("between-clicks"), DOUBLE_CLICK_MS);
}

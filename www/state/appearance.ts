import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { stored } from "./stored";

export type Theme = "light" | "dark";

function matches(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const state = signal(media.matches);
  media.addEventListener("change", () => {
    state.value = media.matches;
  });
  return state;
}

export const reducedMotion = matches("(prefers-reduced-motion: reduce)");
/** A phone, or a window zoomed far in. Keep these in step with app/phone.css. */
export const narrow = matches("(max-width: 760px)");
/** Whether the side panel is a bottom sheet. A low window has no room for one. */
export const sheet = matches("(max-width: 559px), (max-width: 760px) and (min-height: 521px)");
/** Whether the panel is too small to show the form above the answer. */
export const cramped = matches("(max-width: 760px), (max-height: 600px)");
/** Whether the saving would push the first stop out of sight. */
export const low = matches("(max-height: 700px)");
/** Whether the panel has room for the vehicle's fields and for a stop below them. */
export const tall = matches("(min-width: 761px) and (min-height: 860px)");
const systemIsDark = matches("(prefers-color-scheme: dark)");

/** Paper is white, whatever the screen shows. */
export const printing = signal(false);

export const chosenTheme = stored<Theme>(
  "theme",
  1,
  (value) => value === "light" || value === "dark",
);

export const theme = computed<Theme>(() =>
  printing.value ? "light" : (chosenTheme.value ?? (systemIsDark.value ? "dark" : "light")),
);

/** Off at each visit: the page contacts no other host until it is asked to. */
export const streetTiles = signal(false);

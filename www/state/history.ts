// Writes the address so that Back undoes one gesture: a click, an entry or a whole drag.
import { dragging } from "./planning";

/** Browsers limit how often the address may change. */
const WRITE_DELAY_MILLIS = 200;

export interface Entry {
  /** Without its `#`. */
  fragment: string;
  /** The part of the state that Back undoes. A change of the rest only corrects the address. */
  step: string;
}

/** The step of the browser's current entry, and its address as last seen. */
let current = { step: "", href: "" };
/** Whether the user has done something that has not yet made a step. */
let acted = false;
let held = false;
let unwritten: string | undefined;
let timer = 0;

function write(method: "pushState" | "replaceState", fragment: string) {
  // The user has moved through the history, and the event that says so is still to come.
  if (location.href !== current.href) return;
  try {
    history[method](null, "", `#${fragment}`);
    current.href = location.href;
  } catch {
    // Over the browser's limit. The next change brings the address up to date.
  }
}

function flush() {
  if (unwritten !== undefined) write("replaceState", unwritten);
  unwritten = undefined;
}

function correct(fragment: string) {
  unwritten = fragment;
  if (timer) return;
  // The first change is written at once, so that a quick reload finds it.
  flush();
  timer = setTimeout(() => {
    timer = 0;
    if (unwritten !== undefined) correct(unwritten);
  }, WRITE_DELAY_MILLIS);
}

export function record({ fragment, step }: Entry): void {
  const isNewStep = acted && step !== current.step;
  current.step = step;
  if (isNewStep) {
    acted = false;
    flush();
    write("pushState", fragment);
  } else {
    correct(fragment);
  }
}

/** The address has changed from outside, so nothing that came before may be written. */
export function leaveEntry(): void {
  acted = false;
  unwritten = undefined;
  current.href = location.href;
}

/** Makes the browser's current entry stand for what its address led to. */
export function adoptEntry({ fragment, step }: Entry): void {
  current = { ...current, step };
  write("replaceState", fragment);
}

export function noticeGestures(): void {
  const on = (types: string[], listener: (event: Event) => void) => {
    for (const type of types) addEventListener(type, listener, { capture: true, passive: true });
  };
  on(["pointerdown", "keydown"], (event) => {
    if (!(event instanceof KeyboardEvent && event.repeat)) acted = held = true;
  });
  on(["pointerup", "pointercancel", "keyup", "blur"], (event) => {
    if (event.type === "blur" && event.target !== window) return;
    held = false;
    flush();
  });
  // These also come with no key or pointer, as from a screen reader or a file dialog.
  on(["click", "input", "drop"], () => {
    acted ||= !held && !dragging.peek();
  });
}

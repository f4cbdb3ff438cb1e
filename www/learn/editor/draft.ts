// The graph being edited, its history, and keeping the solver and the link up with it.
import { batch, computed, effect, signal } from "@preact/signals";
import type { GraphFile } from "#wasm";
import type { Box } from "../../geo/projection";
import { isDiagram } from "../../map";
import { type MapSource, map, notifyError, opening, openMap, trip } from "../../state";
import { writeLink } from "../../state/link-format";
import { boxAround, type Sketch, sketchOf } from "../graph/sketch";
import { GRAPH_PREFIX, lastEdit } from "../map-keys";
import { editedSource } from "../map-sources";
import { closeLesson } from "../state/lesson";
import type { Drawing } from "./edits";
import { randomDrawing } from "./random";

const MOST_UNDONE = 200;

export interface Draft extends Drawing {
  name: string;
  /** What the picture is fitted to. It stays while stations move. */
  framed: { box: Box; sketch: Sketch };
}

interface History {
  past: Draft[];
  now: Draft;
  future: Draft[];
  /** The map that shows `now`, or will in a moment. */
  source: MapSource;
}

const history = signal<History>();
const isEditing = signal(false);
/** The maps that have been in the editor. */
const sources = new WeakSet<MapSource>();

export const chosen = signal<{ vertex?: string; road?: number }>({});

export const draft = computed(() => (isEditing.value ? history.value?.now : undefined));
export const canUndo = computed(() => !!history.value?.past.length);
export const canRedo = computed(() => !!history.value?.future.length);

export function framing(sketch: Sketch): Draft["framed"] {
  const [left, bottom, right, top] = boxAround(sketch);
  // Room to add stations around the rest, even if those lie on one line.
  const span = Math.max(right - left, top - bottom) || 10;
  const [across, up] = [right - left, top - bottom].map((side) =>
    Math.max(0.08 * span, (0.6 * span - side) / 2),
  );
  return { sketch, box: [left - across, bottom - up, right + across, top + up] };
}

export const fileOf = ({ name, vertices, edges }: Draft): GraphFile => ({
  version: 1,
  name,
  vertices,
  edges,
});

function show(next: Omit<History, "source">) {
  const before = history.peek();
  const source = editedSource(fileOf(next.now));
  const shown = { ...next, source };
  sources.add(source);
  const refuse = (error: unknown) => {
    if (history.peek() === shown) history.value = before;
    notifyError(error);
  };
  batch(() => {
    history.value = shown;
    openMap(source, { trip: next.now.trip, strict: true, along: closeLesson }).catch(refuse);
  });
}

/** Makes a change that can be undone, and tells whether it was allowed. */
export function edit(change: (drawing: Draft) => Partial<Draft>): boolean {
  const was = history.peek();
  if (!was) return false;
  try {
    const now = { ...was.now, ...change(was.now) };
    const isSame = JSON.stringify(now) === JSON.stringify(was.now);
    if (!isSame) show({ past: [...was.past.slice(-MOST_UNDONE), was.now], now, future: [] });
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}

export function undo(): void {
  const was = history.peek();
  const now = was?.past.at(-1);
  if (was && now) show({ past: was.past.slice(0, -1), now, future: [was.now, ...was.future] });
}

export function redo(): void {
  const was = history.peek();
  const [now, ...future] = was?.future ?? [];
  if (was && now) show({ past: [...was.past, was.now], now, future });
}

/** Opens the editor on the map on show. Its history is still there if that is the edited graph. */
export function startEditing(): void {
  const shown = map.peek();
  if (!shown) return;
  const sketch = shown.ids && isDiagram(shown) ? sketchOf(shown, trip.peek()) : undefined;
  const drawing = sketch
    ? { ...sketch, trip: { ...trip.peek(), prices: {}, avoid: [] } }
    : randomDrawing(9, 1);
  const name = sketch ? `${shown.source.title.replace(/, edited$/, "")}, edited` : "Your graph";
  const kept = history.peek()?.source === shown.source ? history.peek() : undefined;
  const now = kept ? { ...kept.now, ...drawing } : { ...drawing, name, framed: framing(drawing) };
  sources.add(shown.source);
  batch(() => {
    chosen.value = {};
    isEditing.value = true;
    history.value = { past: [], future: [], ...kept, now, source: shown.source };
    if (!sketch) show({ past: [], future: [], now });
  });
}

export function stopEditing(): void {
  isEditing.value = false;
}

/** Remembers the edited graph, and closes the editor when another map is opened. */
export function followMap(): () => void {
  const stop = effect(() => {
    const source = map.value?.source;
    if (opening.value || !source) return;
    if (!sources.has(source)) stopEditing();
    else if (source.key.startsWith(GRAPH_PREFIX)) {
      lastEdit.value = writeLink(source.key, trip.value, new Map([["view", "learn"]]));
    }
  });
  return () => {
    stop();
    stopEditing();
  };
}

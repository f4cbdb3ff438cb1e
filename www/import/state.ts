// What the page shows about imports.
import { computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Imported } from "#wasm";
import { type MapSource, map, stored, trip } from "../state";
import type { Tone } from "../ui";
import { type Recipe, readRecipe, type Together } from "./recipe";

export interface Action {
  label: string;
  run(): void;
}

/** The card over the map: work under way, or how it ended. */
export type Status = { busy: true; text: string; share?: number; cancel(): void } | Outcome;

export interface Outcome {
  busy?: false;
  tone: Tone;
  title: string;
  lines: string[];
  actions: Action[];
  /** Where to get a file by hand. */
  download?: string | undefined;
  /** Whether it waits for a file, and so outlasts a change of trip. */
  waits?: boolean;
}

export interface Recent {
  key: string;
  title: string;
  hint: string;
}

export type Account = Pick<Imported, "report" | "tallies"> & { groups?: Together[] };

export const status = signal<Status | undefined>();
export const dialog = signal<ComponentChildren>();

/** For a map that stands in for a link's, the card that says which files are missing. */
export const requests = new WeakMap<MapSource, Outcome>();

// A card about one map would mislead on the next.
map.subscribe((shown) => {
  if (!status.peek()?.busy) status.value = shown && requests.get(shown.source);
});

trip.subscribe(() => {
  const card = status.peek();
  if (card && !card.busy && !card.waits) status.value = undefined;
});

export function closeDialog(): void {
  dialog.value = undefined;
}

const isRecent = (entry: Partial<Recent> | null) =>
  [entry?.key, entry?.title, entry?.hint].every((text) => typeof text === "string");

/** The imported maps that the map picker offers, the latest first. */
export const recents = stored<Recent[]>(
  "imports",
  1,
  (value) => Array.isArray(value) && value.every(isRecent),
);

export const accounts = new WeakMap<MapSource, Account>();

/** What the map on show is made of. */
export const recipe = computed(() => {
  const source = map.value?.source;
  const named = source && readRecipe(source.key);
  return named && requests.has(source) ? readRecipe(named.map) : named;
});
/** What a change that is still being read will make of it. The next change builds on that. */
export const underWay = signal<Recipe | undefined>();
/** The report on the price lists of the map on show. */
export const account = computed(() => map.value && accounts.get(map.value.source));

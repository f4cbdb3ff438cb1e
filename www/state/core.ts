// The one state that every view shows.
import { batch, computed, signal } from "@preact/signals";
import type { Geometry } from "../geo/geometry";
import type { Point } from "../geo/projection";
import type { PageTrip } from "../solver/page-trip";

export type { PageTrip };

export const BLANK_TRIP: PageTrip = {
  from: "",
  to: "",
  tank: 1,
  reserve: 0,
  arriveWith: 0,
  stopCost: 0,
  distanceCost: 0,
  via: [],
  avoid: [],
  prices: {},
};

/** A way to get a map into the worker. */
export interface MapSource {
  /** Names the map in links. */
  key: string;
  title: string;
  /** The files and feeds that it is made of, which a link does not carry. */
  needs?: string[];
  /** Whether it only stands in for the map that `key` names, whose price files are missing. */
  standIn?: boolean;
  /** Makes worker calls that end in `setPlanner`. It is called again if the worker restarts. */
  open(): Promise<unknown>;
}

export interface LoadedMap extends Geometry {
  source: MapSource;
  /** From `[lat, lon]` or `[y, x]`. */
  toWorld(position: readonly number[]): Point;
}

export const VIEWS = ["plan", "learn", "compare", "present"] as const;
export type View = (typeof VIEWS)[number];

export const map = signal<LoadedMap | undefined>();
export const trip = signal<PageTrip>(BLANK_TRIP);
let lastConditions: Omit<PageTrip, "from" | "to" | "via">;
/** All of the trip but its places, so that what shows it is not drawn anew for a moving pin. */
export const conditions = computed(() => {
  const { from, to, via, ...rest } = trip.value;
  if (JSON.stringify(rest) !== JSON.stringify(lastConditions)) lastConditions = rest;
  return lastConditions;
});
export const view = signal<View>("plan");
export const selection = signal<{ vertex?: number; label?: number }>({});
/** The index of the plan's stop that is under the pointer or has the focus. */
export const markedStop = signal<number | undefined>();
/** The title of the map that the worker is opening. No plan is asked for meanwhile. */
export const opening = signal<string | undefined>();

export function updateTrip(change: Partial<PageTrip>): void {
  const next = { ...trip.peek(), ...change };
  if (JSON.stringify(next) === JSON.stringify(trip.peek())) return;
  batch(() => {
    trip.value = next;
    markedStop.value = undefined;
    const { vertex, label } = selection.peek();
    if (label !== undefined) selection.value = { vertex };
  });
}

/** The start, the via points and the goal. */
export const placesOf = ({ from, via, to }: PageTrip) => [from, ...via, to];

let beforePresent: View = "plan";
view.subscribe((shown) => {
  if (shown !== "present") beforePresent = shown;
});

export function leavePresent(): void {
  view.value = beforePresent;
}

// Opens maps, and puts the current one back into a worker that has restarted.
import { batch, signal } from "@preact/signals";
import { project } from "../geo/projection";
import { onRestart, service } from "../solver/client";
import {
  BLANK_TRIP,
  type MapSource,
  map,
  markedStop,
  opening,
  type PageTrip,
  selection,
  trip,
} from "./core";
import { notify, notifyError } from "./notices";
import { lacksRoads } from "./roads";
import { checkTrip } from "./solving";
import { builtInUnder, home } from "./sources";
import { keptTrip } from "./trips";
import { roadSettings } from "./vehicle";

const maps = service("maps");
const plans = service("plans");

/** A trip that crashes the worker twice within this time is not tried again at once. */
const CRASH_MEMORY_MILLIS = 30_000;
/** After this many crashes, even the map waits for the next change of trip. */
const MOST_CRASHES = 4;

interface OpenOptions {
  /** It is completed from the map's own trip. Default: the trip that this map last showed. */
  trip?: Partial<PageTrip> | "keep";
  keepCamera?: boolean;
  /** Refuses the map too if the trip is not valid on it. */
  strict?: boolean;
  /** Further changes to the state, made together with the map's. */
  along?(): void;
}

/** Counts the times that the map should frame the trip, once that is planned. */
export const frameRequests = signal(0);

let crashes: number[] = [];
let workerHas: MapSource | undefined;
let queue: Promise<unknown> = Promise.resolve();
let queued = 0;

const recentCrashes = () =>
  crashes.filter((time) => time > Date.now() - CRASH_MEMORY_MILLIS).length;

export const keepsCrashing = () => recentCrashes() > 1;

/** One change of map at a time, so that the page and the worker end on the same one. */
function inTurn(title: string, change: () => Promise<void>): Promise<void> {
  queued += 1;
  opening.value = title;
  const done = queue.then(change).finally(() => {
    if (--queued === 0) opening.value = undefined;
  });
  queue = done.catch(() => {});
  return done;
}

export const mapsOpened = () => queue;

async function load(source: MapSource) {
  if (workerHas === source) return;
  await source.open();
  workerHas = source;
}

async function reopen() {
  const shown = map.peek();
  if (shown) await load(shown.source);
}

/** What is asked for, completed from the map's own trip. */
export async function completeTrip(key: string, onRoads: boolean, asked: Partial<PageTrip>) {
  // A stated trip means what it does on the command line, so it gets no reserve or stop cost.
  if (asked.from && asked.to && asked.tank !== undefined) return { ...BLANK_TRIP, ...asked };
  const own = builtInUnder(key)?.trip;
  // The worth of an hour is in another map's currency.
  const roads = trip.peek().roads && { roads: {} };
  const base = { ...BLANK_TRIP, ...(onRoads && { ...roadSettings(), ...roads }), ...own };
  const whole = own ? base : await plans.suggestTrip(base);
  const { tank = whole.tank } = asked;
  const fitted = tank === whole.tank ? {} : { fuel: undefined, reserve: 0, arriveWith: 0 };
  return { ...whole, ...fitted, ...asked };
}

/** The trip that a map opens with, unless another is asked for. */
export const usualTrip = (key: string): Partial<PageTrip> =>
  keptTrip(key) ?? (builtInUnder(key)?.key === home.map ? home.trip : undefined) ?? {};

/** Shows another map. If that fails it throws, and the current map and trip stay. */
export function openMap(source: MapSource, options: OpenOptions = {}): Promise<void> {
  return inTurn(source.title, async () => {
    try {
      await load(source);
      const shown = map.peek();
      const geometry = shown?.source === source ? shown : await maps.geometry();
      const { trip: asked = usualTrip(source.key) } = options;
      const onRoads = geometry.info.kind === "road";
      const next = asked === "keep" ? trip.peek() : await completeTrip(source.key, onRoads, asked);
      if (options.strict)
        await checkTrip(next, (onRoads && !!next.roads) || lacksRoads(geometry.info));
      const toWorld = (position: readonly number[]) => project(geometry.projection, position);
      batch(() => {
        if (shown?.source !== source) map.value = { ...geometry, source, toWorld };
        trip.value = next;
        selection.value = {};
        markedStop.value = undefined;
        if (!options.keepCamera) frameRequests.value += 1;
        options.along?.();
      });
    } catch (error) {
      await reopen();
      throw error;
    }
  });
}

async function recover() {
  const shown = map.peek();
  if (shown) await inTurn(shown.source.title, reopen).catch(notifyError);
}

onRestart(async (crashed) => {
  workerHas = undefined;
  if (crashed && map.peek()) {
    crashes.push(Date.now());
    if (keepsCrashing())
      notify(
        "The solver stopped again, probably for lack of memory. Try a smaller search.",
        "danger",
      );
    else notify("The solver stopped and was restarted. Your map and trip are intact.");
  }
  if (recentCrashes() < MOST_CRASHES) await recover();
});

trip.subscribe(() => {
  crashes = [];
  if (!workerHas && queued === 0) void recover();
});

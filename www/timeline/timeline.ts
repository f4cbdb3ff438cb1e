// The position in the searches on show, and playing through them.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Algorithm, Rules } from "#wasm";
import { map, notify, notifyError, opening, view } from "../state";
import { keepsCrashing } from "../state/maps";
import { kindOf } from "../worker/errors";
import type { Job } from "../worker/job";
import { Lane } from "../worker/lane";
import { algorithm, searchedTrip } from "./choice";
import { recordSearch } from "./record";
import type { Replay } from "./replay";

const USUAL_SECONDS = 15;
/** Short searches end early, so that no event stands still for long. */
const FEWEST_EVENTS_PER_SECOND = 1;
/** Time in a hidden tab does not count. */
export const LONGEST_FRAME_MILLIS = 250;

/** Given a move forward, returns the position within it at which to stop, if any. */
export type PauseRule = (from: number, to: number) => number | undefined;

export const pauseRules = new Set<PauseRule>();
/** The searches that the current view asks for. Without any, the chosen one is played. */
export const wanted = signal<readonly (Algorithm | Rules)[] | undefined>();

const replays = signal<Replay[]>([]);
const position = signal(0);
const playing = signal(false);
const loading = signal(false);
/** How far the recording has come, if it takes long. */
const progress = signal<string | undefined>();
const speed = signal(1);
const length = computed(() => Math.max(0, ...replays.value.map((replay) => replay.length)));
const ended = computed(() => replays.value.length > 0 && position.value >= length.value);

const lane = new Lane();
let loaded: Promise<Replay[]> | undefined;
let frame = 0;

function pause(): void {
  cancelAnimationFrame(frame);
  playing.value = false;
}

/** Stops, and forgets the searches. */
function clear(): void {
  lane.cancel();
  loaded = undefined;
  for (const replay of replays.peek()) replay.release();
  batch(() => {
    pause();
    replays.value = [];
    position.value = 0;
    loading.value = false;
  });
}

async function recordAll(job: Job, made: Replay[]) {
  for (const method of wanted.peek() ?? [algorithm.peek()]) {
    made.push(await recordSearch(searchedTrip.peek(), method, job));
  }
  return made;
}

/** Records the searches unless that is done. Resolves to none if they were cleared meanwhile. */
function load(): Promise<Replay[]> {
  if (loaded) return loaded;
  if (opening.peek() || !map.peek()) return nextLoad();
  loading.value = true;
  progress.value = undefined;
  const made: Replay[] = [];
  const request: Promise<Replay[]> = lane
    .run(
      (job) => recordAll(job, made),
      ({ text }) => {
        progress.value = text;
      },
    )
    .catch(
      (error) => void (loaded === request && kindOf(error) !== "crashed" && notifyError(error)),
    )
    .then((recorded) => {
      const current = loaded === request;
      if (!current || !recorded) for (const replay of made) replay.release();
      if (!current) return loaded ?? [];
      if (!recorded) loaded = undefined;
      batch(() => {
        replays.value = recorded ?? [];
        loading.value = false;
      });
      return recorded ?? [];
    });
  loaded = request;
  return request;
}

function nextLoad(): Promise<Replay[]> {
  return new Promise((resolve) => {
    const stop = effect(() => {
      if (opening.value || !map.value) return;
      queueMicrotask(() => {
        stop();
        resolve(load());
      });
    });
  });
}

function seek(to: number): void {
  batch(() => {
    pause();
    position.value = Math.max(0, Math.min(Math.round(to), length.peek()));
  });
}

/** Moves forward, but no further than a pause rule allows. */
function advance(to: number) {
  const from = position.peek();
  const stops = to > from ? [...pauseRules].flatMap((rule) => rule(from, to) ?? []) : [];
  if (stops.length > 0 || to >= length.peek()) seek(Math.min(to, ...stops));
  else position.value = to;
}

async function play(): Promise<void> {
  playing.value = true;
  const recorded = await load();
  if (length.peek() === 0) pause();
  if (recorded.length > 0 && length.peek() === 0) {
    notify("There is nothing to watch: this trip was settled before the search made a label.");
  }
  if (!playing.peek()) return;
  if (ended.peek()) position.value = 0;

  // The first event shows at once.
  let owed = 1;
  let last: number | undefined;
  const tick = (now: number) => {
    const rate = Math.max(length.peek() / USUAL_SECONDS, FEWEST_EVENTS_PER_SECOND) * speed.peek();
    owed += (rate * Math.min(now - (last ?? now), LONGEST_FRAME_MILLIS)) / 1000;
    last = now;
    frame = requestAnimationFrame(tick);
    advance(Math.min(position.peek() + Math.floor(owed), length.peek()));
    owed %= 1;
  };
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(tick);
}

function step(events: number): void {
  pause();
  if (events > 0) advance(Math.min(position.peek() + events, length.peek()));
  else seek(position.peek() + events);
}

/** Moves to just after the next event of a kind, in any of the searches. */
function jumpTo(kind: number): void {
  const next = replays.peek().map((replay) => replay.kind.indexOf(kind, position.peek()) + 1);
  seek(Math.min(length.peek(), ...next.filter((found) => found > 0)));
}

export const timeline = {
  replays,
  /** The number of events that have happened. */
  position,
  length,
  playing,
  loading,
  progress,
  speed,
  ended,
  load,
  clear,
  play,
  pause,
  seek,
  step,
  jumpTo,
};

/** Acts at once if the searches are recorded, and otherwise as soon as they are. */
export function whenLoaded(act: () => void): void {
  if (replays.peek().length > 0) act();
  else void load().then(act);
}

export function startTimeline(): void {
  effect(() => {
    void [map.value, searchedTrip.value, algorithm.value, view.value];
    const [asked, busy] = [wanted.value, opening.value];
    clear();
    if (asked?.length && !busy && !keepsCrashing()) void load();
  });
}

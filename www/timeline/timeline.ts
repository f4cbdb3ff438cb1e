// The position in the searches on show, and playing through them.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Method } from "../solver/recordings";
import { map, notify, notifyError, opening, reducedMotion, view } from "../state";
import { keepsCrashing } from "../state/maps";
import { kindOf } from "../worker/errors";
import type { Job } from "../worker/job";
import { Lane } from "../worker/lane";
import { algorithm, searchedTrip } from "./choice";
import { recordSearch } from "./record";
import type { Replay } from "./replay";
import { chapterAt, evenScript, toldScript } from "./script";

/** Time in a hidden tab does not count. */
export const LONGEST_FRAME_MILLIS = 250;

/** Given a move forward, returns the position within it at which to stop, if any. */
export type PauseRule = (from: number, to: number) => number | undefined;

export const pauseRules = new Set<PauseRule>();
/** The searches that the current view asks for. Without any, the chosen one is told. */
export const wanted = signal<readonly Method[] | undefined>();

const replays = signal<Replay[]>([]);
const position = signal(0);
const moment = signal(0);
const playing = signal(false);
const loading = signal(false);
/** How far the recording has come, if it takes long. */
const progress = signal<string | undefined>();
const speed = signal(1);
const length = computed(() => Math.max(0, ...replays.value.map((replay) => replay.length)));
const script = computed(() => {
  const [replay] = replays.value;
  return replay && length.value > 0 && !wanted.value
    ? toldScript(replay)
    : evenScript(length.value);
});
const chapter = computed(() => chapterAt(script.value, moment.value));
const ended = computed(() => replays.value.length > 0 && moment.value >= script.value.seconds);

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
    moment.value = 0;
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

function show(second: number, events = script.peek().positionAt(second)) {
  batch(() => {
    moment.value = second;
    position.value = events;
  });
}

function seek(to: number): void {
  const events = Math.max(0, Math.min(Math.round(to), length.peek()));
  batch(() => {
    pause();
    show(script.peek().momentAt(events), events);
  });
}

function seekMoment(second: number): void {
  batch(() => {
    pause();
    show(Math.max(0, Math.min(second, script.peek().seconds)));
  });
}

/** The first position on the way to another at which a pause rule stops, if any does. */
function haltBefore(to: number): number | undefined {
  const from = position.peek();
  const halts = to > from ? [...pauseRules].flatMap((rule) => rule(from, to) ?? []) : [];
  return halts.length > 0 ? Math.min(to, ...halts) : undefined;
}

async function play(): Promise<void> {
  playing.value = true;
  const recorded = await load();
  if (length.peek() === 0) pause();
  if (recorded.length > 0 && length.peek() === 0) {
    notify("There is nothing to watch: this trip was settled before the search made a label.");
  }
  if (!playing.peek()) return;
  const { seconds, chapters, positionAt, momentAt } = script.peek();
  // At an even pace the next event shows at once.
  let clock = ended.peek() ? 0 : moment.peek();
  if (chapters.length === 0) clock = momentAt(positionAt(clock) + 1);
  if (ended.peek()) show(0);

  let last: number | undefined;
  const tick = (now: number) => {
    clock += (speed.peek() * Math.min(now - (last ?? now - 1), LONGEST_FRAME_MILLIS)) / 1000;
    last = now;
    frame = requestAnimationFrame(tick);
    // With reduced motion, each chapter is one still.
    const second = (reducedMotion.peek() && chapterAt(script.peek(), clock)?.end) || clock;
    const halt = haltBefore(positionAt(second));
    if (halt !== undefined) seek(halt);
    else if (second >= seconds) seekMoment(seconds);
    else show(second);
  };
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(tick);
}

/** Moves to the last picture of the next chapter, or of the one before. */
function turn(by: 1 | -1): void {
  const [{ chapters }, now] = [script.peek(), chapter.peek()];
  const to = now && chapters[chapters.indexOf(now) + by];
  seekMoment((to ?? now)?.end ?? 0);
}

function step(events: number): void {
  const to = Math.min(position.peek() + events, length.peek());
  seek(haltBefore(to) ?? to);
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
  /** The seconds of the script that have passed. Above 0, a search is on show. */
  moment,
  script,
  chapter,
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
  seekMoment,
  step,
  turn,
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

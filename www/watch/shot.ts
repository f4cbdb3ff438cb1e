// What the picture shows at the timeline's moment. The same moment always gives the same picture.
import { computed, effect, signal } from "@preact/signals";
import { service } from "../solver/client";
import type { Duel, Sketch, Thread } from "../solver/recordings";
import { notifyError, reducedMotion } from "../state";
import { type Chapter, EventKind, type Replay, timeline } from "../timeline";

const remote = service("recordings");

/** What has just happened glows for this long. */
const GLOW_SECONDS = 0.6;
const ROUTE_SECONDS = 1.6;

export interface Shot {
  replay: Replay;
  sketch: Sketch;
  position: number;
  chapter: Chapter | undefined;
  /** How far the chapter has come, from 0 to 1. */
  share: number;
  /** The events that glow begin here. */
  freshFrom: number;
  /** How much of the winning route is drawn. Nothing until the search has ended. */
  ending: number | undefined;
  /** The prune under the lens, and how far its own little play has come. */
  duel: (Duel & { share: number }) | undefined;
}

/** The prune that the user asked about. Moving on forgets it. */
export const asked = signal<Duel>();
effect(() => {
  void [timeline.moment.value, timeline.replays.value];
  asked.value = undefined;
});

export async function askWhy({ id }: Replay, label: number): Promise<void> {
  timeline.pause();
  const moment = timeline.moment.peek();
  const duel = await remote.duel(id, label).catch(notifyError);
  if (duel && moment === timeline.moment.peek()) asked.value = duel;
}

export const clamp = (share: number) => Math.max(0, Math.min(1, share));

export function shotOf(replay: Replay | undefined): Shot | undefined {
  const [moment, script, chapter] = [
    timeline.moment.value,
    timeline.script.value,
    timeline.chapter.value,
  ];
  if (!replay || moment === 0) return undefined;
  const position = Math.min(timeline.position.value, replay.length);
  const share = chapter ? clamp((moment - chapter.start) / (chapter.end - chapter.start)) : 1;
  const isOver = chapter ? chapter.name === "end" : position === replay.length;
  const sinceEnd = moment - (chapter?.start ?? script.momentAt(replay.length));
  const isStill = reducedMotion.value || timeline.ended.value;
  const staged = chapter?.name === "duel" ? { ...chapter.duel, share } : undefined;
  return {
    replay,
    sketch: replay.sketch,
    position,
    chapter,
    share,
    freshFrom: Math.min(position - 1, script.positionAt(moment - GLOW_SECONDS)),
    ending: isOver ? (isStill ? 1 : clamp(sinceEnd / ROUTE_SECONDS)) : undefined,
    duel: asked.value ? { ...asked.value, share: 1 } : staged,
  };
}

/** Of the one search that Plan and Present tell. */
export const shot = computed(() => shotOf(timeline.replays.value[0]));

/** The same, for what changes only from one duel to the next. */
export const duelOnShow = computed(() => {
  const chapter = timeline.chapter.value;
  return asked.value ?? (chapter?.name === "duel" ? chapter.duel : undefined);
});

const orders = new WeakMap<Sketch, Thread[]>();

/** The threads that stay in the picture, in the order in which they join it. */
export function settledThreads(sketch: Sketch): Thread[] {
  const order =
    orders.get(sketch) ??
    sketch.threads
      .filter(({ fate, settled }) => fate !== "solved" && settled < Infinity)
      .sort((a, b) => a.settled - b.settled);
  orders.set(sketch, order);
  return order;
}

/** The thread whose successors are being made. */
export function currentThread({ sketch, position }: Shot): Thread | undefined {
  return settledThreads(sketch).findLast(
    ({ fate, closed }) => fate === "expanded" && closed < position,
  );
}

/** The expanded thread that has come nearest to the goal. */
export function leadingThread({ sketch, position }: Shot): Thread | undefined {
  let leader: Thread | undefined;
  for (const thread of settledThreads(sketch)) {
    if (thread.settled >= position) break;
    if (thread.fate === "expanded" && (!leader || thread.race[0] > leader.race[0])) leader = thread;
  }
  return leader;
}

export const goesOn = ({ race, parent }: Thread) => race[0] >= (parent?.race[0] ?? 0);

/** The prune that has just happened, or else the latest of a trip that was getting somewhere. */
export function pruneToExplain({ kind, label, sketch }: Replay, position: number): number {
  const latest = kind.lastIndexOf(EventKind.prune, position - 1);
  const sensible = settledThreads(sketch).findLast(
    (thread) =>
      thread.fate === "pruned" && thread.closed < position && lineage(thread).every(goesOn),
  );
  return latest === position - 1 || !sensible ? label[latest] : sensible.label;
}

export const lineage = (thread: Thread | undefined): Thread[] =>
  thread ? [...lineage(thread.parent), thread] : [];

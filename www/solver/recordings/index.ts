// In the worker: records searches for the timeline.
import { transfer } from "comlink";
import { type Algorithm, type Answer, type Rules, rulesOf, type Trip } from "#wasm";
import { type Box, boxOf } from "../../geo/projection";
import { kindOf, messageOf } from "../../worker/errors";
import type { Job } from "../../worker/job";
import { worldLine } from "../placement";
import { holdSearch, keptSearch, releaseSearch, runSearch, searchAt } from "../session";
import { chooseDuels, type Duel, duelOf, type Trial, trialOf } from "./duels";
import type { Events } from "./events";
import { type Thicket, thicketOf } from "./threads";
import { type Wave, waveOf } from "./wave";

export type { Duel, Trial } from "./duels";
export type { Site, Thread } from "./threads";
export type { Wave } from "./wave";

/** What it takes to draw a search. All of it comes from the search itself, and not from the map. */
export interface Sketch extends Thicket {
  /** Around all of its threads. */
  box: Box;
  /** A few prunes that are worth a closer look, in order. */
  duels: Duel[];
  /** The trip that won. */
  solution: Trial | undefined;
  wave: Wave | undefined;
}

export interface Recording extends Events {
  id: number;
  /** The vertices that have a label at any time. */
  touched: Uint32Array;
  answer: Answer | undefined;
  /** The route of the answer, as flat world `x, y`. */
  line: Float64Array;
  /** Why the search ended without an answer. */
  error: string | undefined;
  sketch: Sketch;
}

/** Without pruning a search hardly ends on a real map. This is plenty to show that. */
const MOST_UNPRUNED_LABELS = 200_000;

/** What can be recorded: `unpruned` is the paper's search without its pruning. */
export type Method = Algorithm | Rules | "unpruned";

const unprunedRules = (): Rules => ({
  ...rulesOf("rfa"),
  pruning: false,
  labelLimit: MOST_UNPRUNED_LABELS,
});

export const release = releaseSearch;

async function sketchOf(id: number, events: Events, gaveUp: boolean, job: Job): Promise<Sketch> {
  const thicket = await thicketOf(id, events, gaveUp, job);
  const search = searchAt(id, events.kind.length);
  const solved = thicket.threads.find(({ fate }) => fate === "solved");
  return {
    ...thicket,
    box: boxOf(thicket.threads.flatMap(({ strand }) => (strand.length > 0 ? boxOf(strand) : []))),
    duels: chooseDuels(thicket, events).flatMap((label) => duelOf(search, label) ?? []),
    solution: solved && trialOf(search, solved.label),
    wave: waveOf(search),
  };
}

export async function record(trip: Trip, method: Method, job: Job): Promise<Recording> {
  const id = holdSearch(trip, method === "unpruned" ? unprunedRules() : method);
  try {
    const error = await runSearch(id, job).catch((thrown) => {
      if (kindOf(thrown) !== "too-large") throw thrown;
      return messageOf(thrown);
    });
    const search = keptSearch(id);
    const answer = error ? undefined : search.finish();
    const found = answer?.status === "optimal";
    const events = search.eventColumns(0, 0xffffffff);
    const recording = {
      ...events,
      id,
      touched: Uint32Array.from(new Set(events.vertex)),
      answer,
      line: found ? worldLine(search.line(), answer.path) : new Float64Array(),
      error: error ?? undefined,
      sketch: await sketchOf(id, events, !answer, job),
    };
    return transfer(
      recording,
      Object.values(events).map((column) => column.buffer),
    );
  } catch (error) {
    releaseSearch(id);
    throw error;
  }
}

/** Who beat a pruned label of a recorded search, and why. */
export const duel = (id: number, label: number) => duelOf(searchAt(id, 0xffffffff), label);

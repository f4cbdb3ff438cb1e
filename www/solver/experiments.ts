// In the worker: holds experiments and times their runs.

import {
  type Algorithm,
  Experiment,
  type Results,
  type Run,
  resultsCsv,
  summariseRuns,
  type Trip,
} from "#wasm";
import { cancellation } from "../worker/errors";
import { batchMillis } from "./clock";
import { forSolver } from "./page-trip";
import { planner } from "./session";

interface Draw {
  trips: number;
  seed: number;
}

/** What to measure: one trip, random trips on the current map, or a random graph. */
export type Subject = { trip: Trip } | ({ vehicle: Trip } & Draw) | ({ vertices: number } & Draw);

const LONG_RUN_MICROS = 500_000;

const experiments = new Map<string, Experiment>();

function held(id: string): Experiment {
  const experiment = experiments.get(id);
  if (!experiment) throw cancellation();
  return experiment;
}

function prepare(subject: Subject): Experiment {
  if ("trip" in subject) return Experiment.onTrip(planner(), forSolver(subject.trip));
  const { trips, seed } = subject;
  if ("vehicle" in subject)
    return Experiment.onMap(planner(), forSolver(subject.vehicle), trips, seed);
  return Experiment.onRandomGraph(subject.vertices, trips, seed);
}

export function open(id: string, subject: Subject) {
  experiments.set(id, prepare(subject));
  return held(id).setting();
}

export function close(id: string): void {
  experiments.get(id)?.free();
  experiments.delete(id);
}

export function measure(id: string, trip: number, algorithm: Algorithm): Run {
  const once = () => held(id).measure(trip, algorithm, batchMillis() * 1000);
  const first = once();
  // The first trip runs code that the browser has not optimised yet.
  if (trip > 0 || !first.micros || first.micros > LONG_RUN_MICROS) return first;
  const second = once();
  return second.micros && second.micros < first.micros ? second : first;
}

export const program = (id: string, trip: number) => held(id).integerProgram(trip).text;
export const programOf = (trip: Trip) => planner().integerProgram(forSolver(trip)).text;

export const summarise = (runs: Run[]) => summariseRuns(runs);
export const csv = (results: Results[]) => resultsCsv(results);

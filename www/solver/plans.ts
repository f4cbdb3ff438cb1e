// In the worker: plans trips, and describes and exports the plan.
import type { Answer, ExportFormat, Savings, Trip, Units } from "#wasm";
import type { Job } from "../worker/job";
import type { PageTrip } from "./page-trip";
import { worldLine } from "./placement";
import { holdSearch, keptSearch, planner, releaseSearch, runSearch } from "./session";

export { suggestTrip } from "./suggest-trip";

/** An answer with what it takes to draw it. Lines are flat lists of world `x, y`. */
export interface Solution {
  answer: Answer;
  /** The route, or the stretch that makes the trip impossible. */
  line: Float64Array;
  /** The start, the via points and the goal, on their roads. */
  waypoints: Float64Array;
  stopVertices: number[];
}

export type Comparison = Savings & { line: Float64Array };

export interface StopChoice {
  stops: number;
  cost: number;
}

/** The search behind the plan on show, kept for the timeline and for exports. */
let shown = 0;

/** Throws what is wrong with a trip, if anything is. */
export function check(trip: Trip): void {
  releaseSearch(holdSearch(trip, "tuned"));
}

export async function solve(trip: PageTrip, job: Job): Promise<Solution> {
  let id = holdSearch(trip, "tuned");
  try {
    await runSearch(id, job);
    const search = keptSearch(id);
    const answer = search.finish();
    const found = answer.status === "optimal";
    const path = found ? answer.path : answer.gap && [answer.gap.from, answer.gap.to];
    [id, shown] = [shown, id];
    return {
      answer,
      line: worldLine(search.line(), path),
      waypoints: worldLine(search.waypoints(), [trip.from, ...trip.via, trip.to]),
      stopVertices: found ? answer.stops.map((stop) => planner().vertexIndex(stop.id) ?? 0) : [],
    };
  } finally {
    releaseSearch(id);
  }
}

export function savings(trip: Trip): Comparison | undefined {
  const found = planner().savings(trip);
  return found && { ...found, line: worldLine(found.line, found.ordinary.path) };
}

/** The best plan for each stop limit that makes a difference. It can be cancelled at any time. */
export async function costByStops(trip: Trip, job: Job): Promise<StopChoice[]> {
  const choices: StopChoice[] = [];
  const fewest = planner().fewestStops(trip) ?? 0;
  let limit: number | undefined;
  while (limit === undefined || limit >= fewest) {
    await job.breathe();
    const id = holdSearch({ ...trip, stops: limit }, "tuned");
    const answer = await runSearch(id, job)
      .then(() => keptSearch(id).finish())
      .finally(() => releaseSearch(id));
    if (answer.status !== "optimal") break;
    choices.unshift({ stops: answer.stops.length, cost: answer.cost });
    limit = answer.stops.length - 1;
  }
  return choices;
}

export const exportPlan = (format: ExportFormat, units: Units) =>
  keptSearch(shown).export(format, units);

export const googleMapsLinks = (mobile: boolean) => keptSearch(shown).googleMapsLinks(mobile);

// In the worker: plans trips, and describes and exports the plan.
import type { Answer, ExportFormat, Savings, Search, Stop, Trip, Units } from "#wasm";
import { mercator, pointAt } from "../geo/projection";
import { cancellation } from "../worker/errors";
import type { Job } from "../worker/job";
import type { PageTrip } from "./page-trip";
import { placement, worldLine } from "./placement";
import {
  holdSearch,
  keptSearch,
  planner,
  releaseSearch,
  runSearch,
  SHORT_SLICE_MILLIS,
} from "./session";

export { suggestTrip } from "./suggest-trip";

/** An answer with what it takes to draw it. Lines are flat lists of world `x, y`. */
export interface Solution {
  answer: Answer;
  /** The route, or the stretch that makes the trip impossible. */
  line: Float64Array;
  /** The start, the via points and the goal, on their roads. */
  waypoints: Float64Array;
  /** The stops, as a line. */
  stopPoints: Float64Array;
  /** A routing engine also reaches stations that are no vertex of the map. */
  stopVertices: (number | undefined)[];
}

export type Comparison = Savings & { line: Float64Array };

export interface StopChoice {
  stops: number;
  cost: number;
}

/** The search behind the plan on show, kept for its saving and for exports. */
let shown = 0;

/** Throws what is wrong with a trip, if anything is. */
export function check(trip: Trip): void {
  releaseSearch(holdSearch(trip, "follow"));
}

let lastInLine: Promise<unknown> = Promise.resolve();

/** Trips are solved in turn. Of those that wait, as in a drag, all but the newest are cancelled. */
export function solve(trip: PageTrip, job: Job): Promise<Solution> {
  const solution = lastInLine.then(async () => {
    await job.breathe();
    if (lastInLine !== place) throw cancellation();
    return solveNow(trip, job);
  });
  const place: Promise<unknown> = solution.catch(() => {});
  lastInLine = place;
  return solution;
}

async function solveNow(trip: PageTrip, job: Job): Promise<Solution> {
  let id = holdSearch(trip, "follow");
  try {
    await runSearch(id, job);
    const search = keptSearch(id);
    const answer = search.finish();
    const found = answer.status === "optimal";
    const path = found ? answer.path : answer.gap && [answer.gap.from, answer.gap.to];
    const stops = found ? answer.stops : [];
    const stopVertices = stops.map((stop) => planner().vertexIndex(stop.id));
    const pointOf = ({ lat = 0, lon = 0 }: Stop, at: number) =>
      stopVertices[at] === undefined
        ? mercator(lat, lon)
        : pointAt(placement().world, stopVertices[at]);
    [id, shown] = [shown, id];
    return {
      answer,
      line: worldLine(search.line(), path),
      waypoints: worldLine(search.waypoints(), [trip.from, ...trip.via, trip.to]),
      stopPoints: Float64Array.from(stops.flatMap(pointOf)),
      stopVertices,
    };
  } finally {
    releaseSearch(id);
  }
}

/** The trip's plan beside an ordinary driver's. It can be cancelled at any time. */
export async function savings(trip: Trip, job: Job): Promise<Comparison | undefined> {
  const search = await inBackground(trip, job, (solved) => solved.savings());
  const map = planner();
  try {
    while (search?.run(SHORT_SLICE_MILLIS) === false) await job.breathe();
    const found = map === planner() ? search?.result() : undefined;
    return found && { ...found, line: worldLine(found.line, found.ordinary.path) };
  } finally {
    search?.free();
  }
}

/** The best plan for each stop limit that makes a difference. It can be cancelled at any time. */
export async function costByStops(trip: Trip, job: Job): Promise<StopChoice[]> {
  const choices: StopChoice[] = [];
  let limit: number | undefined;
  while (limit === undefined || limit >= 0) {
    await job.breathe();
    const answer = await inBackground({ ...trip, stops: limit }, job, planOf);
    if (answer?.status !== "optimal") break;
    choices.unshift({ stops: answer.stops.length, cost: answer.cost });
    limit = answer.stops.length - 1;
  }
  return choices;
}

/** Only a search that found a plan is asked, since working out why there is none takes long. */
function planOf(search: Search): Answer | undefined {
  const { events } = search.run(0);
  return events > 0 && search.event(events - 1)?.type === "solve" ? search.finish() : undefined;
}

/** Reads the finished search for a trip, which is worked out in short slices unless it is kept. */
async function inBackground<Result>(trip: Trip, job: Job, read: (search: Search) => Result) {
  const id = holdSearch(trip, "follow");
  try {
    await runSearch(id, job, SHORT_SLICE_MILLIS);
    return read(keptSearch(id));
  } finally {
    releaseSearch(id);
  }
}

export const exportPlan = (format: ExportFormat, units: Units) =>
  keptSearch(shown).export(format, units);

export const googleMapsLinks = (mobile: boolean) => keptSearch(shown).googleMapsLinks(mobile);

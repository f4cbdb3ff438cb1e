// What the worker holds between calls: the map, and the surveys and searches still in use.
import type { Algorithm, Planner, Rules, Search } from "#wasm";
import { cancellation } from "../worker/errors";
import type { Job } from "../worker/job";
import { forSolver, type Surveyed } from "./page-trip";

const SLICE_MILLIS = 25;
/** Work that nobody waits for makes way for a new plan this often. */
export const SHORT_SLICE_MILLIS = 4;
const SURVEYS_KEPT = 4;

interface Kept {
  search: Search;
  request: string;
  holders: number;
}

let current: Planner | undefined;
const searches = new Map<number, Kept>();
const surveys = new Map<number, Planner>();
// Ids that an earlier worker handed out must not name this one's searches.
let lastId = Date.now() * 1000;

/** The current map. A call that finds none belongs to a worker that has since been replaced. */
export function planner(): Planner {
  if (!current) throw cancellation();
  return current;
}

export function setPlanner(next: Planner): void {
  for (const { search } of searches.values()) search.free();
  searches.clear();
  forgetSurveys(0);
  if (current !== next) current?.free();
  current = next;
}

function forgetSurveys(kept: number) {
  for (const [id, survey] of [...surveys].reverse().slice(kept)) {
    surveys.delete(id);
    survey.free();
  }
}

/** Takes a planner on a routing engine's legs, and gives the number by which trips name it. */
export function keepSurvey(survey: Planner): number {
  surveys.set(++lastId, survey);
  forgetSurveys(SURVEYS_KEPT);
  return lastId;
}

function plannerFor({ survey }: Surveyed): Planner {
  const found = survey === undefined ? current : surveys.get(survey);
  if (!found) throw cancellation();
  return found;
}

export function keptSearch(id: number): Search {
  const kept = searches.get(id);
  if (!kept) throw cancellation();
  return kept.search;
}

/** A recorded search as it was after `position` events. */
export function searchAt(id: number, position: number): Search {
  const search = keptSearch(id);
  search.seek(position);
  return search;
}

/** Starts a search, or shares the one already made for this request. Release it after use. */
export function holdSearch(trip: Surveyed, method: Algorithm | Rules | "follow"): number {
  const request = JSON.stringify([trip, method]);
  const start = (map: Planner) =>
    method === "follow" ? map.follow(forSolver(trip)) : map.search(forSolver(trip), method);
  const [id, kept] = [...searches].find(([, known]) => known.request === request) ?? [
    ++lastId,
    { search: start(plannerFor(trip)), request, holders: 0 },
  ];
  kept.holders += 1;
  searches.set(id, kept);
  return id;
}

export function releaseSearch(id: number): void {
  const kept = searches.get(id);
  if (!kept || --kept.holders > 0) return;
  searches.delete(id);
  kept.search.free();
}

/** Runs a search to its end, in slices between which it can be cancelled. */
export async function runSearch(id: number, job: Job, millis = SLICE_MILLIS): Promise<void> {
  for (;;) {
    const { done, stats } = keptSearch(id).run(millis);
    if (done) return;
    const labels = `${stats.generated.toLocaleString("en")} labels so far`;
    await job.breathe({ text: stats.generated ? labels : "Working back from the goal" });
  }
}

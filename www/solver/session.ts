// What the worker holds between calls: the map, and the searches that the page still looks at.
import type { Algorithm, Planner, Rules, Search, Trip } from "#wasm";
import { cancellation } from "../worker/errors";
import type { Job } from "../worker/job";

const SLICE_MILLIS = 25;
/** Work that nobody waits for makes way for a new plan this often. */
export const SHORT_SLICE_MILLIS = 4;

interface Kept {
  search: Search;
  request: string;
  holders: number;
}

let current: Planner | undefined;
const searches = new Map<number, Kept>();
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
  if (current !== next) current?.free();
  current = next;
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
export function holdSearch(trip: Trip, method: Algorithm | Rules): number {
  const request = JSON.stringify([trip, method]);
  const [id, kept] = [...searches].find(([, known]) => known.request === request) ?? [
    ++lastId,
    { search: planner().search(trip, method), request, holders: 0 },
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

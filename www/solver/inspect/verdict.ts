// In the worker: facts about a whole search, and how it compares with one under the normal rules.
import type { Algorithm, Answer, Plan, Rules, Search, Trip } from "#wasm";
import { kindOf } from "../../worker/errors";
import type { Job } from "../../worker/job";
import { worldLine } from "../placement";
import { holdSearch, keptSearch, releaseSearch, runSearch } from "../session";

/** Objectives are sums of rounded amounts, so equal ones can differ in their last digits. */
const ROUNDING = 1e-9;

export interface Effort {
  labels: number;
  expanded: number;
  /** Whether it was stopped at its limit on labels. */
  stopped: boolean;
}

export interface Loss {
  optimum: Plan;
  /** Flat world `x, y`. */
  line: Float64Array;
  /** The position just after the prune that did it. */
  position: number | undefined;
}

export interface Verdict {
  replay: number;
  own: Effort;
  normal: Effort;
  loss: Loss | undefined;
}

export function landmarks(replay: number) {
  const search = keptSearch(replay);
  return { replay, checks: search.dominanceChecks(), firstArrival: search.firstArrival() };
}

async function withSearch<Result>(
  trip: Trip,
  method: Algorithm | Rules,
  job: Job,
  read: (search: Search, stopped: boolean) => Result,
): Promise<Result> {
  const id = holdSearch(trip, method);
  try {
    const stopped = await runSearch(id, job).then(
      () => false,
      (error) => (kindOf(error) === "too-large" ? true : Promise.reject(error)),
    );
    return read(keptSearch(id), stopped);
  } finally {
    releaseSearch(id);
  }
}

function effortOf(search: Search, stopped: boolean): Effort {
  const { generated, expanded } = search.stats();
  return { labels: generated, expanded, stopped };
}

function lossOf(broken: Search, found: Answer, sound: Search): Loss | undefined {
  const optimum = sound.finish();
  if (optimum.status !== "optimal") return undefined;
  if (found.status === "optimal" && found.objective <= optimum.objective * (1 + ROUNDING)) {
    return undefined;
  }
  const event = broken.fatalPrune(sound);
  const line = worldLine(sound.line(), optimum.path);
  return { optimum, line, position: event === undefined ? undefined : event + 1 };
}

export async function judge(
  replay: number,
  stopped: boolean,
  trip: Trip,
  normalRules: Rules,
  job: Job,
): Promise<Verdict> {
  const normal = await withSearch(trip, normalRules, job, effortOf);
  // The tuned search knows the optimum even where the normal one meets its limit.
  const loss = await withSearch(trip, "tuned", job, (sound, unfinished) =>
    stopped || unfinished
      ? undefined
      : lossOf(keptSearch(replay), keptSearch(replay).finish(), sound),
  );
  return { replay, own: effortOf(keptSearch(replay), stopped), normal, loss };
}

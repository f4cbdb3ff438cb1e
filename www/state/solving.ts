// One trip put to the worker, on the map's roads or on a routing engine's.
import type { Server } from "#wasm";
import { service } from "../solver/client";
import type { Surveyed } from "../solver/page-trip";
import type { Solution } from "../solver/plans";
import { cancellation } from "../worker/errors";
import type { Job } from "../worker/job";
import type { PageTrip } from "./core";
import { PUBLIC_SERVERS, serverOf, timeCost } from "./roads";

const plans = service("plans");
const roads = service("roads");

export interface Solved extends Solution {
  /** The trip as the worker got it, for further questions about the plan. */
  asked: Surveyed<PageTrip>;
  engine: Server | undefined;
}

/** Throws what is wrong with a trip. No server hears of it. */
export const checkTrip = (trip: PageTrip, onRealRoads: boolean) =>
  onRealRoads ? roads.check(serverOf(PUBLIC_SERVERS), trip) : plans.check(trip);

/** `onDraft` gets the best plan so far, if the engine keeps the final one waiting. */
export async function solveTrip(
  trip: PageTrip,
  engine: Server | undefined,
  job: Job,
  onDraft: (draft: Solved) => void,
): Promise<Solved> {
  if (!engine) return { ...(await plans.solve(trip, job)), asked: trip, engine };
  const timed = { ...trip, timeCost: timeCost.peek() };
  for (let resumes = false; ; resumes = true) {
    const found = await roads.survey(timed, engine, resumes, job);
    if (!found) throw cancellation();
    const asked = { ...timed, survey: found.survey };
    const solved = { ...(await plans.solve(asked, job)), asked, engine };
    if (!found.isDraft) return solved;
    if (solved.answer.status === "optimal") onDraft(solved);
  }
}

export const stopAskingEngine = () => void roads.stopAsking().catch(() => {});

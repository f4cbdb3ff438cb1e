// In the worker: asks a routing engine for a trip's legs, at the pace that its terms allow.

import { EngineSession, type Planner as WholePlanner } from "#readers";
import type { EngineRequest, Planner, Server, Trip } from "#wasm";
import { cancellation, failure, kindOf } from "../worker/errors";
import type { Job } from "../worker/job";
import { get } from "./http";
import { wholeCopyOf } from "./open";
import { forSolver } from "./page-trip";
import { keepSurvey, planner } from "./session";

/** A trip must rest this long before it costs a request. */
const REST_MILLIS = 400;
/** Before a longer wait than this, the best plan so far is shown. */
const DRAFT_MILLIS = 2000;
const POLL_MILLIS = 50;

const DOING: Record<EngineRequest["kind"], string> = {
  route: "Asking for the route",
  table: "Asking for the roads between stations",
  check: "Asking for the way through the stops",
};

let copy: { of: Planner; whole: Promise<WholePlanner> } | undefined;
let kept: { whole: WholePlanner; server: string; session: EngineSession } | undefined;
/** The request under way. It outlives a change of vehicle, since its reply is still of use. */
let pending: { places: string; stop: AbortController; done: Promise<void> } | undefined;
const lastAsked = { any: -Infinity, table: -Infinity };

async function wholeMap(): Promise<WholePlanner> {
  const map = planner();
  if (copy?.of !== map) {
    copy?.whole.then((whole) => whole.free()).catch(() => {});
    copy = { of: map, whole: wholeCopyOf(map) };
  }
  const whole = await copy.whole.catch((error) => {
    copy = undefined;
    throw error;
  });
  if (map !== planner()) throw cancellation();
  return whole;
}

async function sessionFor(server: Server): Promise<EngineSession> {
  const whole = await wholeMap();
  if (kept?.whole === whole && kept.server === JSON.stringify(server)) return kept.session;
  const session = new EngineSession(whole, server);
  stopAsking();
  kept?.session.free();
  kept = { whole, server: JSON.stringify(server), session };
  return session;
}

export function stopAsking(): void {
  pending?.stop.abort();
}

/** Throws what is wrong with a trip or a server's settings, without a request. */
export async function check(server: Server, trip?: Trip): Promise<void> {
  const session = new EngineSession(await wholeMap(), server);
  try {
    if (trip) session.begin(forSolver(trip));
  } finally {
    session.free();
  }
}

const pause = () => new Promise<"waiting">((done) => setTimeout(done, POLL_MILLIS, "waiting"));

async function waitFor(work: Promise<void>, job: Job, text: string) {
  do await job.breathe({ text });
  while ((await Promise.race([work, pause()])) === "waiting");
}

const turnOf = ({ gapMillis, tableGapMillis }: EngineRequest) =>
  Math.max(lastAsked.any + gapMillis, lastAsked.table + tableGapMillis);

async function waitUntil(turn: number, job: Job, doing: string) {
  for (let left = turn - performance.now(); left > 0; left = turn - performance.now()) {
    const seconds = Math.ceil(left / 1000);
    await job.breathe({
      text: seconds > 1 ? `The server's terms ask for a pause: ${seconds} s` : doing,
    });
    await pause();
  }
  await job.breathe();
}

async function ask(session: EngineSession, { url, kind }: EngineRequest, stop: AbortController) {
  const { status, body } = await get(url, "the routing engine", stop).finally(() => {
    // From the reply, since a request can be slow to reach the server and the next one quick.
    lastAsked.any = performance.now();
    if (kind === "table") lastAsked.table = lastAsked.any;
  });
  if (stop.signal.aborted) throw cancellation();
  session.accept(status, body);
}

function keep(session: EngineSession, isDraft: boolean) {
  const surveyed = session.planner();
  return surveyed && { survey: keepSurvey(surveyed), isDraft };
}

/**
 * Makes the requests for a trip, and gives the survey to plan it on. If that is a draft, call
 * again with `resumes`.
 */
export async function survey(trip: Trip, server: Server, resumes: boolean, job: Job) {
  const session = await sessionFor(server);
  const places = JSON.stringify([trip.from, trip.via, trip.to]);
  const rested = performance.now() + REST_MILLIS;
  if (pending?.places !== places) stopAsking();
  if (pending)
    await waitFor(
      pending.done.catch(() => {}),
      job,
      "Waiting for the routing engine",
    );
  if (!resumes) session.begin(forSolver(trip));
  try {
    let hasTable = false;
    for (let request = session.nextRequest(); request; request = session.nextRequest()) {
      const turn = Math.max(rested, turnOf(request));
      if (hasTable && turn - performance.now() > DRAFT_MILLIS) return keep(session, true);
      await waitUntil(turn, job, DOING[request.kind]);
      const stop = new AbortController();
      const done = ask(session, request, stop).finally(() => {
        pending = undefined;
      });
      // The job may be cancelled, and then nobody waits.
      done.catch(() => {});
      pending = { places, stop, done };
      await waitFor(done, job, DOING[request.kind]);
      hasTable ||= request.kind === "table";
    }
    return keep(session, false);
  } catch (error) {
    const isReply = error instanceof Error && ![undefined, "cancelled"].includes(kindOf(error));
    throw isReply ? failure("server", error.message) : error;
  }
}

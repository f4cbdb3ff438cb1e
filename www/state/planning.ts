// Keeps the plan in step with the trip.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Server } from "#wasm";
import { service } from "../solver/client";
import type * as PlanService from "../solver/plans";
import { kindOf, messageOf } from "../worker/errors";
import type { Job, Progress } from "../worker/job";
import { Lane } from "../worker/lane";
import { type LoadedMap, map, opening, type PageTrip, trip, view } from "./core";
import { format } from "./format";
import { completeTrip, keepsCrashing } from "./maps";
import { dismiss, type Notice, notify } from "./notices";
import { engine, isRoadless, realRoads } from "./roads";
import { type Solved, solveTrip, stopAskingEngine } from "./solving";

const remote = service("plans");

/** A plan that takes less than this is finished and shown even if the marker has moved on. */
const GRACE_MILLIS = 300;
/** The comparison and the details wait until the trip has been still for this long. */
const SETTLE_MILLIS = 150;

export interface Outcome extends Solved {
  map: LoadedMap;
  trip: PageTrip;
}

const latest = signal<Outcome | undefined>();
const compared = signal<{ of: Outcome; savings: PlanService.Comparison | undefined }>();

/** The trip whose planning ended without an answer. */
const unanswered = signal<PageTrip>();
const lastAnswer = computed(() => (latest.value?.map === map.value ? latest.value : undefined));

const isCurrent = (answer: Outcome | undefined) =>
  answer?.trip === trip.value && answer.engine === engine.value;

/** Why the routing engine gave no plan for the current trip. */
export const engineTrouble = signal<string>();

/**
 * The latest answer on this map. It is to an earlier trip only while a newer one is to come, or in
 * Plan beside the engine's trouble.
 */
export const outcome = computed(() => {
  const stays = engineTrouble.value !== undefined && view.value === "plan";
  const isGivenUp = unanswered.value === trip.value && !isCurrent(lastAnswer.value);
  return isGivenUp && !stays ? undefined : lastAnswer.value;
});
export const isOutdated = computed(() => !!outcome.value && !isCurrent(outcome.value));
/** Whether the plan on show is on real roads, and they are still asked for. */
export const isOnEngine = computed(() => !!engine.value && !!outcome.value?.engine);
/** The trip that searches on show are to run. */
export const askedTrip = computed(() => (isOnEngine.value && outcome.value?.asked) || trip.value);
export const plan = computed(() => {
  const answer = outcome.value?.answer;
  return answer?.status === "optimal" ? answer : undefined;
});
/** The comparison of this very plan with an ordinary driver. */
export const savings = computed(() =>
  compared.value?.of === outcome.value ? compared.value?.savings : undefined,
);
/** Whether the comparison is still to come. Some trips have none. */
export const comparing = computed(() => !!plan.value && compared.value?.of !== outcome.value);
export const planning = signal(false);
export const planProgress = signal<Progress | undefined>();
/** Whether a marker is held, so that more changes are on their way. */
export const dragging = signal(false);

/** The trip, once it has been still for a moment. */
const rested = signal<PageTrip>();
let lastInFull: Outcome | undefined;
/** The outcome for what is slow to draw. It waits until a dragged pin rests. */
export const outcomeInFull = computed(() => {
  if (!dragging.value || outcome.value?.trip === rested.value) lastInFull = outcome.value;
  return lastInFull;
});
/** Whether new plans keep coming for a moving pin, so that none is old for long. */
export const isFollowingPin = computed(() => dragging.value && !engine.value);

const planLane = new Lane(GRACE_MILLIS);
const savingsLane = new Lane();
let refusal: { notice: Notice; keptTrip: PageTrip } | undefined;

/** The solver gives distances in km. */
const reasonOf = (error: unknown) =>
  messageOf(error).replace(/(?<=\bis )(\d+) km\b/, (_, km) => format.distance(Number(km)));

/** Says why, and goes back to the last trip that was answered. */
async function refuse(error: unknown, shown: LoadedMap, refused: PageTrip) {
  if (kindOf(error) === "crashed" || trip.peek() !== refused) return;
  const failedBefore = refusal?.keptTrip === refused;
  dismiss(refusal?.notice);
  const notice = notify(reasonOf(error), "danger");
  if (failedBefore) return;
  const keptTrip =
    lastAnswer.peek()?.trip ??
    (await completeTrip(shown.source.key, shown.info.kind === "road", {}));
  refusal = { notice, keptTrip };
  if (trip.peek() === refused) trip.value = keptTrip;
}

/** Goes back to the last trip that was answered, if there is one. */
function giveUp(asked: PageTrip) {
  unanswered.value = asked;
  trip.value = lastAnswer.peek()?.trip ?? asked;
}

/** The trip is kept unless the fault is its own. */
async function fail(error: unknown, shown: LoadedMap, asked: PageTrip, server: Server | undefined) {
  if (kindOf(error) === "server") {
    if (trip.peek() === asked) engineTrouble.value = reasonOf(error);
    if (view.peek() !== "plan") notify(reasonOf(error), "danger");
  } else if (server || !realRoads.peek() || kindOf(error) !== "unknown-place") {
    await refuse(error, shown, asked);
  }
}

let requests = 0;
let lastShown = 0;

async function solve(shown: LoadedMap, asked: PageTrip, server: Server | undefined) {
  const request = ++requests;
  unanswered.value = undefined;
  engineTrouble.value = undefined;
  planning.value = true;
  const show = (solved: Solved) => {
    lastShown = request;
    latest.value = { ...solved, map: shown, trip: asked };
  };
  const solution = await planLane
    .run(
      (job) => solveTrip(asked, server, job, show),
      (progress) => {
        if (progress.text !== planProgress.peek()?.text) planProgress.value = progress;
      },
      isFollowingPin.peek(),
    )
    .catch((error) => void fail(error, shown, asked, server).catch(() => {}));
  if (request < lastShown) return;
  batch(() => {
    if (solution) show(solution);
    if (solution && refusal?.keptTrip !== asked) dismiss(refusal?.notice);
    if (request < requests || asked !== trip.peek() || shown !== map.peek()) return;
    if (!solution && !opening.peek()) unanswered.value = asked;
    planning.value = false;
    planProgress.value = undefined;
  });
}

/** Drops what is being planned. With `forGood`, the trip counts as unanswered. */
function holdBack(forGood: boolean) {
  requests += 1;
  planLane.cancel();
  batch(() => {
    unanswered.value = forGood ? trip.peek() : undefined;
    engineTrouble.value = undefined;
    planning.value = false;
    planProgress.value = undefined;
  });
}

const attempts = signal(0);

export function planAgain(): void {
  attempts.value += 1;
}

export function cancelEngine(): void {
  stopAskingEngine();
  batch(() => {
    holdBack(true);
    engineTrouble.value = "You stopped the requests to the routing engine.";
  });
}

async function compare(of: Outcome) {
  const ask = async (job: Job) => ({ of, savings: await remote.savings(of.asked, job) });
  const found = await savingsLane.run(ask).catch(() => ({ of, savings: undefined }));
  if (found) compared.value = found;
}

/** The outcome, once it is to the current trip and no further change is on its way. */
export const settled = computed(() =>
  planning.value || dragging.value || opening.value || isOutdated.value ? undefined : outcome.value,
);

export function startPlanning(): void {
  effect(() => {
    const [shown, asked, server] = [map.value, trip.value, engine.value, attempts.value];
    if (opening.value || !shown) planLane.cancel();
    // A server hears nothing of a pin until it is dropped.
    else if (server ? dragging.value : isRoadless.value) holdBack(!server);
    else if (!keepsCrashing()) void solve(shown, asked, server);
    else giveUp(asked);
  });
  effect(() => {
    const now = trip.value;
    const timer = setTimeout(() => (rested.value = now), SETTLE_MILLIS);
    return () => clearTimeout(timer);
  });
  effect(() => {
    const isHeldStill = dragging.value && !isOutdated.value && rested.value === trip.value;
    const of = isHeldStill ? outcome.value : settled.value;
    if (of?.answer.status !== "optimal" || compared.peek()?.of === of) return;
    const timer = setTimeout(() => compare(of), SETTLE_MILLIS);
    return () => {
      clearTimeout(timer);
      savingsLane.cancel();
    };
  });
}

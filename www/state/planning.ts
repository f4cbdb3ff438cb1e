// Keeps the plan in step with the trip.
import { batch, computed, effect, signal } from "@preact/signals";
import { service } from "../solver/client";
import type * as PlanService from "../solver/plans";
import { kindOf, messageOf } from "../worker/errors";
import type { Progress } from "../worker/job";
import { Lane } from "../worker/lane";
import { type LoadedMap, map, opening, type PageTrip, trip } from "./core";
import { completeTrip, keepsCrashing } from "./maps";
import { dismiss, type Notice, notify } from "./notices";

const remote = service("plans");

/** A plan that takes less than this is finished and shown even if the marker has moved on. */
const GRACE_MILLIS = 300;
/** The comparison waits until the trip has been still for this long. */
const SETTLE_MILLIS = 150;

export interface Outcome extends PlanService.Solution {
  map: LoadedMap;
  trip: PageTrip;
}

const latest = signal<Outcome | undefined>();
const compared = signal<{ of: Outcome; savings: PlanService.Comparison | undefined }>();

/** The latest answer on this map. While `planning`, it is to an earlier trip. */
export const outcome = computed(() => (latest.value?.map === map.value ? latest.value : undefined));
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

const planLane = new Lane(GRACE_MILLIS);
const savingsLane = new Lane();
let refusal: { notice: Notice; keptTrip: PageTrip } | undefined;

/** Says why, and goes back to the last trip that was answered. */
async function refuse(error: unknown, shown: LoadedMap, refused: PageTrip) {
  if (kindOf(error) === "crashed" || trip.peek() !== refused) return;
  const failedBefore = refusal?.keptTrip === refused;
  dismiss(refusal?.notice);
  const notice = notify(messageOf(error), "danger");
  if (failedBefore) return;
  const keptTrip =
    outcome.peek()?.trip ?? (await completeTrip(shown.source.key, shown.info.kind === "road", {}));
  refusal = { notice, keptTrip };
  if (trip.peek() === refused) trip.value = keptTrip;
}

async function solve(shown: LoadedMap, asked: PageTrip) {
  planning.value = true;
  const solution = await planLane
    .run(
      (job) => remote.solve(asked, job),
      (progress) => {
        planProgress.value = progress;
      },
    )
    .catch((error) => void refuse(error, shown, asked).catch(() => {}));
  batch(() => {
    if (solution) latest.value = { ...solution, map: shown, trip: asked };
    if (solution && refusal?.keptTrip !== asked) dismiss(refusal?.notice);
    if (asked !== trip.peek() || shown !== map.peek()) return;
    planning.value = false;
    planProgress.value = undefined;
  });
}

async function compare(of: Outcome) {
  const savings = await savingsLane.run(() => remote.savings(of.trip)).catch(() => undefined);
  compared.value = { of, savings };
}

/** The outcome, once it is to the current trip and no further change is on its way. */
export const settled = computed(() =>
  planning.value || dragging.value || opening.value || outcome.value?.trip !== trip.value
    ? undefined
    : outcome.value,
);

export function startPlanning(): void {
  effect(() => {
    const [shown, asked] = [map.value, trip.value];
    if (opening.value || !shown) planLane.cancel();
    else if (!keepsCrashing()) void solve(shown, asked);
    else trip.value = outcome.peek()?.trip ?? asked;
  });
  effect(() => {
    const of = settled.value;
    if (of?.answer.status !== "optimal" || compared.peek()?.of === of) return;
    const timer = setTimeout(() => compare(of), SETTLE_MILLIS);
    return () => clearTimeout(timer);
  });
}

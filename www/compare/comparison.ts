// Every method on the current trip.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Method } from "#wasm";
import { announce, type LoadedMap, map, notifyError, type PageTrip, plan, settled } from "../state";
import { searchedTrip, shortlist } from "../timeline";
import { METHODS, OWN_METHODS } from "./methods";
import { type Measured, measureAll, Task } from "./runner";

/** Up to this many stations, all methods but mip are quick enough to run unasked. */
const FEW_STATIONS = 200;
/** HiGHS needs minutes for a hundred stations, and seconds for this many. */
const MIP_SHORTLIST = 30;

/** On a shortlist, mip gets a shorter one, and the best plan's stops as the limit that it needs. */
export const mipTrip = computed(() => {
  const [asked, stops] = [searchedTrip.value, plan.value?.stops.length];
  if (!shortlist.value) return undefined;
  const among = Math.min(shortlist.value, Math.max(MIP_SHORTLIST, stops ?? 0));
  return { ...asked, shortlist: among, stops: stops ?? asked.stops };
});

export const comparisonTask = new Task();
export const methodAtWork = signal<Method | undefined>();

const latest = signal<{ map: LoadedMap | undefined; trip: PageTrip; measured?: Measured }>();
const isCurrent = computed(
  () => latest.value?.map === map.value && latest.value?.trip === searchedTrip.value,
);

export const comparison = computed(() => (isCurrent.value ? latest.value?.measured : undefined));

export function verdict({ runs, summary }: Measured): string {
  const finished = summary.methods.filter((method) => method.finished > 0).length;
  const who =
    finished === METHODS.length ? "All 7 methods" : `The ${finished} methods that finished`;
  const isInfeasible = runs.some(({ status }) => status === "infeasible");
  return `${who} agree ${isInfeasible ? "that there is no plan" : "on the cost"}.`;
}

export function compare(methods: readonly Method[] = METHODS): Promise<void> {
  const subject = { map: map.peek(), trip: searchedTrip.peek() };
  latest.value = subject;
  methodAtWork.value = undefined;
  return comparisonTask.start(async (stop) => {
    await measureAll(
      { trip: subject.trip },
      methods,
      stop,
      {
        onRun(method) {
          methodAtWork.value = method;
        },
        onResults(measured) {
          latest.value = { ...subject, measured };
        },
      },
      { instead: mipTrip.peek() },
    );
    const measured = comparison.peek();
    if (!measured?.summary.checked) return;
    announce(measured.summary.disagreements.length > 0 ? "The costs differ." : verdict(measured));
  });
}

let wantsAll = false;

/** Changes the trip or its stations, and then runs every method whatever the size of the map. */
export async function compareAfter(change: () => unknown): Promise<void> {
  wantsAll = true;
  try {
    await change();
  } catch (error) {
    wantsAll = false;
    notifyError(error);
  }
}

/** Keeps the comparison in step with the trip, until the function that it returns is called. */
export function followTrip(): () => void {
  const stop = effect(() => {
    if (isCurrent.value) return;
    const [outcome, among] = [settled.value, shortlist.value];
    untracked(() => {
      comparisonTask.cancel();
      if (!outcome) return;
      const isSmall = (among ?? outcome.map.info.stations) <= FEW_STATIONS;
      void compare(wantsAll ? METHODS : isSmall ? OWN_METHODS : ["tuned"]);
      wantsAll = false;
    });
  });
  return () => {
    stop();
    wantsAll = false;
    comparisonTask.cancel();
  };
}

// The search on show, and what the worker tells about it.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Rules } from "#wasm";
import { service } from "../../solver/client";
import { changedRules } from "../../solver/inspect/rule-changes";
import { notifyError, selection } from "../../state";
import { type Replay, type SearchName, searchedTrip, timeline } from "../../timeline";
import { wanted } from "../../timeline/timeline";
import type { Job } from "../../worker/job";
import { Lane } from "../../worker/lane";
import { base, changes } from "./settings";

export const remote = service("inspect");

const baseRules = signal<Record<SearchName, Rules>>();

export const rules = computed(
  () => baseRules.value && changedRules(baseRules.value[base.value], changes.chosen.value),
);

export const replay = computed((): Replay | undefined => timeline.replays.value[0]);

/** A reply of the worker's about each new search. It is nothing until that has come. */
function aboutEachReplay<Reply extends { replay: number }>(
  ask: (of: Replay, job: Job) => Promise<Reply> | undefined,
): [ReadonlySignal<Reply | undefined>, () => () => void] {
  const [latest, lane] = [signal<Reply>(), new Lane()];
  const follow = () =>
    effect(() => {
      const of = replay.value;
      if (!of) return;
      lane
        .run(async (job) => ask(of, job))
        .then((reply) => {
          if (reply) latest.value = reply;
        }, notifyError);
      return () => lane.cancel();
    });
  const isCurrent = () => latest.value?.replay === replay.value?.id;
  return [computed(() => (isCurrent() ? latest.value : undefined)), follow];
}

export const [landmarks, followLandmarks] = aboutEachReplay(({ id }) => remote.landmarks(id));

export const [verdict, followVerdict] = aboutEachReplay(({ id, error }, job) => {
  const normal = baseRules.peek()?.[base.peek()];
  return normal && remote.judge(id, !!error, searchedTrip.peek(), changedRules(normal, []), job);
});

/** Has the timeline play the search under the student's rules. */
export function followRules(isIdle: ReadonlySignal<boolean>): () => void {
  remote.baseRules().then((found) => {
    baseRules.value ??= found;
  }, notifyError);
  let asked: Rules[] = [];
  // Not the `useSearches` hook: a lesson changes rules and step at once, and cannot wait a render.
  const stop = effect(() => {
    asked = rules.value && !isIdle.value ? [rules.value] : [];
    wanted.value = asked;
    // Under other rules the same number is another label.
    if (selection.peek().label !== undefined) selection.value = {};
  });
  return () => {
    stop();
    if (wanted.peek() === asked) wanted.value = undefined;
  };
}

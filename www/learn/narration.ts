// Chooses what the one sentence says.
import { computed } from "@preact/signals";
import { LABEL_LIMIT } from "../solver/inspect/rule-changes";
import type { Snapshot } from "../solver/inspect/snapshot";
import { format, outcome } from "../state";
import { explain } from "../trip/no-plan";
import { draft } from "./editor/draft";
import { isTaught } from "./state/lesson";
import { type Question, question } from "./state/predict";
import { replay } from "./state/search";
import { predicting } from "./state/settings";
import { atEnd, snapshot } from "./state/snapshot";
import { terms } from "./state/terms";
import type { Terms } from "./three-tests";
import { arrivalOf, factsOf, type Phrase, say, sentenceOf, whyKept, whyPruned } from "./wording";

/** The question that the views have caught up with. */
export const shownQuestion = computed(() => {
  const [asked, query] = [question.value, snapshot.value?.query];
  const position = asked?.answer ? asked.revealedAt : asked?.position;
  return asked && query?.label === asked.label && query.position === position ? asked : undefined;
});

/** Whether the views must not give the outcome away. */
export const isGuessing = computed(() => !!question.value && !question.value.answer);

function quiz(asked: Question, { subject, dominator, station }: Snapshot, under: Terms): Phrase {
  if (!subject) return [];
  const { label } = subject;
  if (!asked.answer) {
    const how = label.generatedAt === asked.position - 1 ? "has just reached" : "is taken next, at";
    return say`${label} ${how} ${label.place} with ${factsOf(label)}. Keep it or prune it?`;
  }
  return asked.truth === "prune"
    ? whyPruned(label, dominator?.label, under)
    : whyKept(label, station?.frontier ?? [], under);
}

function whatIf({ subject, dominator, station }: Snapshot, under: Terms): Phrase {
  if (!subject) return [];
  const verdict = dominator
    ? whyPruned(subject.label, dominator.label, under)
    : whyKept(subject.label, station?.frontier ?? [], under);
  return say`What if? ${verdict}`;
}

function planInBrief(): string {
  const answer = outcome.value?.answer;
  if (answer?.status !== "optimal") return answer ? `No plan. ${explain(answer)}` : "";
  const stops = format.plural(answer.stops.length, "stop");
  return `The cheapest plan costs ${format.money(answer.cost)} with ${stops}: ${answer.path.join(" → ")}.`;
}

export const sentence = computed<Phrase>(() => {
  const [now, under] = [snapshot.value, terms.value];
  if (draft.value) return [planInBrief()];
  if (!now || !under) return ["Recording the search…"];
  if (shownQuestion.value) return quiz(shownQuestion.value, now, under);
  if (now.query.move) return whatIf(now, under);
  // Until a lesson has told where labels come from, their parents would be strangers.
  if (now.moment?.type === "generate" && !isTaught("expand")) return arrivalOf(now.moment.label);
  if (now.moment) return sentenceOf(now.moment, under);
  if (atEnd.value) return ["The search makes no label."];
  if (predicting.value)
    return ["Before each dominance check, you say: keep the label, or prune it?"];
  return ["Play the search, or step through it with the arrow keys."];
});

/** Why a search has no answer. The limit is told at once, and the rest at the end. */
export const epilogue = computed(() => {
  const { answer, error } = replay.value ?? {};
  if (draft.value) return undefined;
  if (error)
    return `This search explodes. It was stopped at the limit of ${format.count(LABEL_LIMIT)} labels.`;
  if (!atEnd.value || answer?.status !== "infeasible" || answer.cause === "broken-rule")
    return undefined;
  return `The search ends without a plan. ${explain(answer)}`;
});

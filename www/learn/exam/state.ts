// The exam that is being sat. Its seed, the answers and the question on show live in the link.
import { batch, computed, effect, signal } from "@preact/signals";
import { range } from "d3-array";
import type { Question } from "../../solver/inspect/exam/question";
import { notifyError } from "../../state";
import { examSeed } from "../state/lesson";
import { remote } from "../state/search";
import { keys, wholeNumber } from "../state/settings";

/** A link has a letter for each answer, and a dash for none. */
const LETTERS = "abcde";

const made = signal<{ seed: number; questions: Question[] }>();

export const questions = computed(() =>
  made.value && made.value.seed === examSeed.value ? made.value.questions : undefined,
);

export const isMarked = computed(() => keys.marked.value === "1");

/** The index of each chosen answer. */
export const answers = computed(() =>
  (questions.value ?? []).map(({ choices }, at) => {
    const choice = LETTERS.indexOf(keys.answers.value?.[at] ?? "-");
    return choice in choices ? choice : undefined;
  }),
);

export const mistakes = computed(() =>
  range(answers.value.length).filter((at) => answers.value[at] !== questions.value?.[at].answer),
);

export function verdictOf(at: number): "right" | "wrong" | "skipped" {
  if (answers.value[at] === undefined) return "skipped";
  return mistakes.value.includes(at) ? "wrong" : "right";
}

/** The index of the question on show. Once the exam is marked, none means the review. */
export const current = computed(() => {
  const at = (wholeNumber(keys.question.value) ?? 0) - 1;
  return questions.value?.[at] ? at : isMarked.value ? undefined : 0;
});

export function showQuestion(at: number | undefined): void {
  keys.question.value = at === undefined ? undefined : String(at + 1);
}

export function choose(at: number, choice: number): void {
  const letters = answers
    .peek()
    .with(at, choice)
    .map((one) => LETTERS[one ?? -1] ?? "-");
  keys.answers.value = letters.join("");
}

export const unanswered = computed(() => answers.value.filter((one) => one === undefined).length);
/** Whether the student is being asked if the open questions are to stay open. */
export const isConfirming = signal(false);

export function handIn(): void {
  if (unanswered.peek() > 0) isConfirming.value = true;
  else mark();
}

export function mark(): void {
  batch(() => {
    isConfirming.value = false;
    keys.marked.value = "1";
    showQuestion(undefined);
  });
}

export const homeworkLink = (seed: number) =>
  `${location.href.split("#")[0]}#view=learn&exam=${seed}`;

export const followExam = () =>
  effect(() => {
    const seed = examSeed.value;
    if (seed === undefined || seed === made.peek()?.seed) return;
    remote.makeExam(seed).then((found) => {
      if (seed === examSeed.peek()) made.value = { seed, questions: found };
    }, notifyError);
  });

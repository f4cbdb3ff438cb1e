// The exam on the stage: one question at a time, and then the review of the mistakes.
import "./exam.css";
import { ArrowLeft, ArrowRight, Check, ExternalLink, Minus, X } from "lucide-preact";
import { useId } from "preact/hooks";
import type { Question } from "../../solver/inspect/exam/question";
import { format } from "../../state";
import { Button, ProgressBar } from "../../ui";
import { keyOfGraph } from "../editor/graph-key";
import { LESSONS } from "../lessons";
import { usePrintable } from "../paper";
import { examSeed } from "../state/lesson";
import { Facts, Rules } from "./facts";
import { Figure } from "./figure";
import { ResultSheet, scoreOf, Worksheet } from "./sheets";
import {
  answers,
  choose,
  current,
  handIn,
  isMarked,
  mistakes,
  questions,
  showQuestion,
  verdictOf,
} from "./state";

/** The lesson that teaches each reason, where that is not the one on the three tests. */
const TAUGHT_IN: Record<string, string | undefined> = {
  "fill-up": "where-labels-come-from",
  "just-enough": "where-labels-come-from",
  "least-f": "where-labels-come-from",
  "no-stop-left": "without-each-test",
  "only-waiting": "when-and-by-whom",
  "by-waiting": "when-and-by-whom",
  "buys-the-gap": "pricing-the-fuel-gap",
  "gap-too-dear": "pricing-the-fuel-gap",
};

function searchLink({ graph, trip, changes, step }: Question["source"]): string {
  const keys = { map: keyOfGraph(graph), ...trip, view: "learn", rules: changes.join(), step };
  return `#${new URLSearchParams(Object.entries(keys).map(([key, value]) => [key, `${value}`]))}`;
}

function Choices({ question, at }: { question: Question; at: number }) {
  const group = useId();
  return (
    <fieldset class="exam-choices" aria-label="Your answer">
      {question.choices.map((choice, index) => (
        <label key={choice}>
          <input
            type="radio"
            name={group}
            checked={answers.value[at] === index}
            onChange={() => choose(at, index)}
          />
          <span>{choice}</span>
        </label>
      ))}
    </fieldset>
  );
}

const MARKS = {
  right: { Icon: Check, tone: "good", name: "Right" },
  wrong: { Icon: X, tone: "danger", name: "Wrong" },
  skipped: { Icon: Minus, tone: "warning", name: "Skipped" },
};

function Marking({ question, at }: { question: Question; at: number }) {
  const { choices, answer, why, reason, source } = question;
  const given = answers.value[at];
  const isRight = given === answer;
  const lesson = LESSONS.find(({ id }) => id === (TAUGHT_IN[reason] ?? "three-tests"));
  const { Icon, tone, name } = MARKS[verdictOf(at)];
  return (
    <div class={`exam-marking tone-${tone}`}>
      <p>
        <Icon size={20} strokeWidth={3} role="img" aria-label={name} />
        {!isRight && (given === undefined ? "Not answered. " : `You said ${choices[given]}. `)}
        <b>The answer is {choices[answer]}.</b>
      </p>
      <p>{why}</p>
      <p class="row">
        <a href={searchLink(source)} target="_blank" rel="noopener">
          See it in the search <ExternalLink size={14} aria-hidden="true" />
        </a>
        <a href={`#view=learn&lesson=${lesson?.id}`} target="_blank" rel="noopener">
          Lesson: {lesson?.title} <ExternalLink size={14} aria-hidden="true" />
        </a>
      </p>
    </div>
  );
}

function QuestionCard({ all, at }: { all: Question[]; at: number }) {
  const question = all[at];
  return (
    <article class="exam-question figures" data-testid="question">
      <div class="exam-text">
        <div aria-live={isMarked.value ? "off" : "polite"}>
          <h3>
            Question {at + 1} of {all.length}
          </h3>
          <p class="exam-prompt">{question.prompt}</p>
        </div>
        <Rules question={question} />
        <Facts question={question} />
        {isMarked.value ? (
          <Marking question={question} at={at} />
        ) : (
          <Choices key={at} question={question} at={at} />
        )}
      </div>
      <Figure question={question} isMarked={isMarked.value} />
    </article>
  );
}

function Turner({ at, count }: { at: number; count: number }) {
  const isLast = at === count - 1;
  const next = isLast ? handIn : () => showQuestion(at + 1);
  return (
    <div class="exam-turner">
      <Button icon={ArrowLeft} disabled={at === 0} onClick={() => showQuestion(at - 1)}>
        Back
      </Button>
      <Button variant="primary" icon={ArrowRight} onClick={next}>
        {isLast ? (isMarked.value ? "Review" : "Hand in and mark") : "Next"}
      </Button>
    </div>
  );
}

function Review({ all }: { all: Question[] }) {
  const wrong = mistakes.value;
  return (
    <>
      <header class="exam-score">
        <h2 data-testid="exam-score">{scoreOf(all)}</h2>
        <p class="muted">
          {wrong.length > 0
            ? `${format.plural(wrong.length, "question")} to review, wrong or skipped.`
            : "No mistakes."}
        </p>
      </header>
      {wrong.map((at) => (
        <QuestionCard key={at} all={all} at={at} />
      ))}
    </>
  );
}

export function ExamPage() {
  const [all, at, seed] = [questions.value, current.value, examSeed.value ?? 0];
  const Sheet = isMarked.value ? ResultSheet : Worksheet;
  usePrintable(all && <Sheet seed={seed} questions={all} />);
  const kind = at === undefined ? "review" : "sitting";
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may have to be scrolled by keyboard.
    <section key={kind} class={`card learn-page exam ${kind}`} aria-label="Exam" tabIndex={0}>
      {!all && <ProgressBar label="Setting the questions" />}
      {all && at === undefined && <Review all={all} />}
      {all && at !== undefined && (
        <>
          <QuestionCard all={all} at={at} />
          <Turner at={at} count={all.length} />
        </>
      )}
    </section>
  );
}

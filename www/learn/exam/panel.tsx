import { Check, Dices, Download, ListChecks } from "lucide-preact";
import { useId, useState } from "preact/hooks";
import type { Question } from "../../solver/inspect/exam/question";
import { format } from "../../state";
import { Button, Dialog, download, Section } from "../../ui";
import { openExam } from "../state/lesson";
import { keys } from "../state/settings";
import { resultText } from "./sheets";
import {
  answers,
  current,
  handIn,
  isConfirming,
  isMarked,
  mark,
  questions,
  showQuestion,
  unanswered,
  verdictOf,
} from "./state";

function stateOf(at: number): string {
  if (isMarked.value) return verdictOf(at);
  return answers.value[at] === undefined ? "open" : "answered";
}

function Result({ seed, all }: { seed: number; all: Question[] }) {
  const [name, setName] = useState("");
  const id = useId();
  function save() {
    const text = resultText({ seed, questions: all }, name, keys.answers.peek() ?? "");
    download(`refuel-exam-${seed}.txt`, text, "text/plain");
  }
  return (
    <>
      {current.value !== undefined && (
        <Button icon={ListChecks} onClick={() => showQuestion(undefined)}>
          Review the mistakes
        </Button>
      )}
      <div class="field">
        <label for={id}>Your name, for the saved result</label>
        <div class="input">
          <input
            id={id}
            type="text"
            value={name}
            onInput={(event) => setName(event.currentTarget.value)}
          />
        </div>
      </div>
      <div class="columns">
        <Button variant="primary" icon={Download} onClick={save}>
          Save result
        </Button>
        <Button icon={Dices} onClick={() => openExam()}>
          New exam
        </Button>
      </div>
    </>
  );
}

function Confirmation() {
  function goOn() {
    isConfirming.value = false;
    showQuestion(answers.peek().indexOf(undefined));
  }
  return (
    <Dialog title={`${format.plural(unanswered.value, "question")} unanswered`} onClose={goOn}>
      <p class="muted">Handing in ends the exam, and shows its answers.</p>
      <div class="columns">
        <Button variant="primary" onClick={goOn}>
          Go on answering
        </Button>
        <Button onClick={mark}>Hand in anyway</Button>
      </div>
    </Dialog>
  );
}

export function ExamPanel({ seed }: { seed: number }) {
  const all = questions.value;
  return (
    <Section class="lesson">
      <h2>Exam {seed}</h2>
      {isConfirming.value && <Confirmation />}
      {all && (
        <>
          <p class="muted">
            {isMarked.value
              ? "Marked by the solver. Each question was cut from a real search."
              : `${all.length - unanswered.value} of ${all.length} answered. Nothing is marked until you hand in.`}
          </p>
          <div class="exam-numbers figures">
            {all.map((_, at) => (
              <button
                key={at}
                type="button"
                class={stateOf(at)}
                aria-label={`Question ${at + 1}, ${stateOf(at)}`}
                aria-current={at === current.value ? "step" : undefined}
                onClick={() => showQuestion(at)}
              >
                {at + 1}
              </button>
            ))}
          </div>
          {isMarked.value ? (
            <Result seed={seed} all={all} />
          ) : (
            <Button icon={Check} onClick={handIn}>
              Hand in
            </Button>
          )}
        </>
      )}
    </Section>
  );
}

// An exam on paper, and a result as a file.
import "./exam.css";
import type { Question } from "../../solver/inspect/exam/question";
import { COURSE_TITLE } from "../lessons";
import { Facts, Rules } from "./facts";
import { answers, homeworkLink, mistakes } from "./state";

interface SheetProps {
  seed: number;
  questions: Question[];
}

/** It does not name its seed, from which a student could print the key. */
export function Worksheet({ questions }: SheetProps) {
  return (
    <article class="exam-sheet">
      <h2>{COURSE_TITLE}: exam</h2>
      <p class="exam-name">Name:</p>
      <ol class="worksheet">
        {questions.map((question, at) => (
          <li key={at}>
            <p>
              <b>{at + 1}.</b> {question.prompt}
            </p>
            <Rules question={question} />
            <Facts question={question} />
            <p class="exam-boxes">
              {question.choices.map((choice) => (
                <span key={choice}>{choice}</span>
              ))}
            </p>
          </li>
        ))}
      </ol>
    </article>
  );
}

export function KeySheet({ seed, questions }: SheetProps) {
  return (
    <article class="exam-sheet">
      <h2>Key to exam {seed}</h2>
      <ol class="exam-key">
        {questions.map(({ prompt, choices, answer, why }, at) => (
          <li key={at}>
            <p class="muted">{prompt}</p>
            <b>{choices[answer]}.</b> {why}
          </li>
        ))}
      </ol>
    </article>
  );
}

export const scoreOf = (questions: Question[]) =>
  `${questions.length - mistakes.value.length} of ${questions.length} right`;

function outcomeOf({ choices, answer, why }: Question, at: number): string {
  const given = answers.peek()[at];
  if (given === answer) return `Right: ${choices[answer]}.`;
  const said = given === undefined ? "Not answered" : `Wrong: ${choices[given]}`;
  return `${said}. The answer is ${choices[answer]}. ${why}`;
}

export function ResultSheet({ seed, questions }: SheetProps) {
  return (
    <article class="exam-sheet">
      <h2>
        Exam {seed}: {scoreOf(questions)}
      </h2>
      <ol class="exam-key">
        {questions.map((question, at) => (
          <li key={at}>
            <p class="muted">{question.prompt}</p>
            {outcomeOf(question, at)}
          </li>
        ))}
      </ol>
    </article>
  );
}

/** Its link marks the same answers again. */
export function resultText({ seed, questions }: SheetProps, name: string, letters: string): string {
  const lines = [
    `${COURSE_TITLE}: exam ${seed}`,
    ...(name.trim() ? [`Name: ${name.trim()}`] : []),
    `Score: ${scoreOf(questions)}`,
    `Review: ${homeworkLink(seed)}&answers=${encodeURIComponent(letters)}&marked=1`,
    ...questions.map((one, at) => `\n${at + 1}. ${one.prompt}\n${outcomeOf(one, at)}`),
  ];
  return `${lines.join("\n")}\n`;
}

// The exam's questions, held against the definitions. No browser is needed.
import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import { makeExam } from "../../../www/solver/inspect/exam";
import { solve } from "./parts";

const SEEDS = 200;

let exams = [];
let all = [];

test.beforeAll(() => {
  exams = Array.from({ length: SEEDS }, (_, seed) => makeExam(seed));
  all = exams.flat();
});

const rightAnswer = ({ choices, answer }) => choices[answer];
const share = (questions, isRight) => questions.filter(isRight).length / questions.length;

/** Answers from what the question prints and nothing else, as a good student would. */
function student({ kind, prompt, rules, table }) {
  const numberAfter = (pattern) => Number(`${prompt} ${rules.join(" ")}`.match(pattern)[1]);
  const rows = table.rows.map((row) =>
    Object.fromEntries(
      row.map((cell, at) => [table.columns[at], Number.isNaN(+cell) ? cell : +cell]),
    ),
  );
  if (kind === "buy") {
    const [here, next] = rows;
    const leaveWith =
      next.Price > here.Price ? numberAfter(/tank holds (\d+)/) : Object.values(next)[2];
    return String(leaveWith - numberAfter(/with (\d+) in the tank/));
  }
  if (kind === "next") {
    const f = (row) =>
      row.Cost + Math.max(0, row["Fuel to G"] - row.Fuel) * numberAfter(/map, (\d+)/);
    return rows.toSorted((a, b) => f(a) - f(b))[0].Label;
  }
  const label = rows.pop();
  const isPriced = rules.some((rule) => rule.startsWith("Priced"));
  const failures = (rival) => {
    const gap = isPriced ? Math.max(0, label.Fuel - rival.Fuel) : 0;
    return [
      rival.Cost + gap * numberAfter(/fuel costs (\d+)/) > label.Cost && "Cost",
      rival.Fuel + gap < label.Fuel && "Fuel",
      rival.Stops > label.Stops && "Stops",
    ].filter(Boolean);
  };
  if (kind === "test") return failures(rows[0]).join() || "None";
  const mayPrune = ({ State }) =>
    State === "expanded" || rules.some((it) => /and waiting/.test(it));
  const culprits = rows.filter((rival) => mayPrune(rival) && failures(rival).length === 0);
  if (kind === "whom") return culprits.map(({ Label }) => Label).join();
  return culprits.length > 0 || label.Stops >= numberAfter(/stop (\d+) times/) ? "Prune" : "Keep";
}

test("what a question prints is enough to answer it as the solver does", () => {
  expect(all.filter((question) => student(question) !== rightAnswer(question))).toEqual([]);
});

test(`over ${SEEDS} seeds, no constant answer scores above 60%`, () => {
  const constants = [...new Set(all.flatMap(({ choices }) => choices))].map(
    (text) => (question) => rightAnswer(question) === text,
  );
  const places = [0, 1, 2, 3].map((place) => (question) => question.answer === place);
  const best = (questions, ways) => Math.max(...ways.map((way) => share(questions, way)));

  for (const [seed, exam] of exams.entries()) {
    expect(best(exam, constants), `seed ${seed}`).toBeLessThanOrEqual(0.6);
  }
  expect(best(all, places)).toBeLessThanOrEqual(0.6);
  // Nor does it help to have one for each kind of question, each wording and each set of rules.
  const groupOf = ({ kind, prompt, rules }) =>
    `${kind} ${/is taken/.test(prompt)} ${rules.join().replace(/\d/g, "")}`;
  for (const group of new Set(all.map(groupOf))) {
    const alike = all.filter((question) => groupOf(question) === group);
    expect(best(alike, [...constants, ...places]), group).toBeLessThanOrEqual(0.6);
  }
});

test("every exam has as many keeps as prunes, and every kind and reason", () => {
  for (const exam of exams) {
    const reasonsFor = (answer) =>
      exam
        .filter((question) => rightAnswer(question) === answer)
        .map(({ reason }) => reason)
        .sort();
    expect(`${reasonsFor("Keep")}`).toBe("cost,fuel,gap-too-dear,only-waiting,stops");
    expect(`${reasonsFor("Prune")}`).toBe(
      "buys-the-gap,by-waiting,dominated,dominated,no-stop-left",
    );
    expect(new Set(exam.map(({ kind }) => kind)).size).toBe(5);
    const { rows } = exam.find(({ kind }) => kind === "whom").table;
    expect(rows.filter((row) => row.includes("expanded")).length).toBeGreaterThan(1);
  }
});

test("a question's link leads to the event that answers it", () => {
  for (const question of exams.slice(0, 20).flat()) {
    const { source, kind, plot } = question;
    const { type, label } = solve(source, source.changes).trace[source.step - 1];
    if (plot) expect([label.id, type === "prune"]).toEqual([plot.label.id, plot.isPruned]);
    if (kind === "next") expect([`L${label.id}`, type]).toEqual([rightAnswer(question), "expand"]);
    if (kind === "buy")
      expect(question.prompt).toMatch(new RegExp(`^L${label.parent} .* ${label.vertex}\\?$`));
  }
});

test("a seed keeps its questions, so homework that has been set stays the same", () => {
  const facts = exams
    .slice(0, 10)
    .flat()
    .map(({ table, choices, answer }) => [table.rows, choices, answer]);
  expect(createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 12)).toBe(
    "109488613eb0",
  );
});

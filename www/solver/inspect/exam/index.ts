// In the worker: an exam, cut from real searches on random graphs. A seed always gives the same one.
import { seeded } from "../seeded";
import { byWhom, keepOrPrune, TESTS, whichTest } from "./checks";
import type { Question, Recipe } from "./question";
import { type Random, Specimen, shuffled } from "./specimen";
import { expandedNext, whatIsBought } from "./steps";

/** An exam takes a few hundred. */
const MOST_GRAPHS = 20_000;

/** Each moment and each set of rules has as many keeps as prunes, so neither hints at the answer. */
function recipesOf(random: Random): Recipe[] {
  const [first, second, third] = shuffled(random, TESTS);
  const [one, other] = shuffled(random, [...TESTS, undefined]);
  return [
    keepOrPrune(random, first, "taken"),
    keepOrPrune(random, second, "taken"),
    keepOrPrune(random, "dominated", "taken"),
    keepOrPrune(random, "no-stop-left", "taken"),
    keepOrPrune(random, "only-waiting", "made"),
    keepOrPrune(random, "dominated", "made"),
    keepOrPrune(random, third, "made", ["waiting-prune"]),
    keepOrPrune(random, "by-waiting", "made", ["waiting-prune"]),
    keepOrPrune(random, "gap-too-dear", "made", ["priced"]),
    keepOrPrune(random, "buys-the-gap", "made", ["priced"]),
    byWhom(random, random() < 0.5 ? [] : ["priced"]),
    whichTest(random, one),
    whichTest(random, other),
    expandedNext(random),
    whatIsBought(random, true),
    whatIsBought(random, false),
  ];
}

export function makeExam(seed: number): Question[] {
  const random = seeded(seed);
  const slots = shuffled(random, recipesOf(random)).map((recipe) => ({
    ...recipe,
    question: undefined as Question | undefined,
  }));
  for (let tried = 0; tried < MOST_GRAPHS; tried++) {
    const open = slots.filter(({ question }) => !question);
    if (open.length === 0) return slots.flatMap(({ question }) => question ?? []);
    // Each graph gives one question at most, but any that is still wanted under its rules.
    const specimen = new Specimen(random, open[0].changes);
    for (const slot of open.filter(({ changes }) => `${changes}` === `${open[0].changes}`)) {
      slot.question = slot.ask(specimen);
      if (slot.question) break;
    }
    specimen.search.free();
  }
  throw new Error("This seed gives no exam. Try another.");
}

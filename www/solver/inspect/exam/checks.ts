// Questions on dominance: keep or prune, by whom, and which test fails.
import type { Label } from "../labels";
import { type Change, pruningRules } from "../rule-changes";
import { listed, name, type Question, type Recipe } from "./question";
import { type Check, type Random, type Specimen, shuffled } from "./specimen";

export const TESTS = ["cost", "fuel", "stops"] as const;
type Test = (typeof TESTS)[number];

const MOST_RIVALS = 4;

/** The solver says whether a test passes: the rival is made the label's equal in the other two. */
function failedTests({ search, rules }: Specimen, rival: Label, label: Label): Test[] {
  const own = {
    cost: { cost: rival.cost },
    fuel: { fuel: rival.fuel },
    stops: { stops: rival.stops },
  };
  // Priced dominance weighs cost and fuel together.
  const amounts = rules.pricedDominance
    ? { ...own, cost: { ...own.cost, ...own.fuel }, fuel: {} }
    : own;
  return TESTS.filter((test) => !search.dominates({ ...label, ...amounts[test] }, label));
}

const gapOf = ({ rules }: Specimen, rival: Label, label: Label) =>
  rules.pricedDominance ? Math.max(0, label.fuel - rival.fuel) : 0;

const toppedUp = (rival: Label, gap: number) => rival.cost + gap * (rival.price ?? 0);

/** A test with its numbers, the rival's first. */
function sumOf(specimen: Specimen, test: Test, rival: Label, label: Label, passes: boolean) {
  const gap = gapOf(specimen, rival, label);
  const sign = (test === "fuel" ? "<≥" : ">≤")[Number(passes)];
  const bought = {
    cost: `${rival.cost} + ${gap} × ${rival.price} = ${toppedUp(rival, gap)}`,
    fuel: `${rival.fuel} + ${gap}`,
    stops: rival.stops,
  };
  return `${(gap > 0 ? bought : rival)[test]} ${sign} ${label[test]}`.replaceAll(" ", "\u00a0");
}

function comparison(specimen: Specimen, rival: Label, label: Label): string {
  const failed = failedTests(specimen, rival, label);
  const sum = (test: Test) => sumOf(specimen, test, rival, label, failed.length === 0);
  if (failed.length > 0) {
    return `${name(rival)} fails ${listed(failed.map((test) => `the ${test} test (${sum(test)})`))}.`;
  }
  const passes = `passes all three tests: ${listed(TESTS.map((test) => `${test} ${sum(test)}`))}`;
  const excuse = mayPrune(specimen, rival) ? "" : ", but it is still waiting and may not prune";
  return `${name(rival)} ${passes}${excuse}.`;
}

const mayPrune = ({ rules }: Specimen, rival: Label) =>
  rival.status === "expanded" || rules.waitingLabelsPrune;

const dominators = ({ search }: Specimen, { rivals, label }: Check) =>
  rivals.filter((rival) => search.dominates(rival, label));

function why(specimen: Specimen, { label, rivals, pruned }: Check): string {
  if (pruned?.reason === "stop-limit") {
    return `No label dominates ${name(label)}, but it has used all its ${label.stops} stops and may not stop here. Driving past is another label.`;
  }
  const decisive = pruned ? rivals.filter(({ id }) => id === pruned.by) : rivals;
  return decisive.map((rival) => comparison(specimen, rival, label)).join(" ");
}

/** Under priced dominance the solver settles a tie by the stations' names, which no one can see. */
const isFair = (specimen: Specimen, { rivals, label }: Check) =>
  rivals.length <= MOST_RIVALS &&
  (!specimen.rules.pricedDominance ||
    rivals.every((rival) => toppedUp(rival, gapOf(specimen, rival, label)) !== label.cost));

function about(specimen: Specimen, check: Check, random: Random) {
  const { label, position, pruned, moment } = check;
  const rivals = shuffled(random, check.rivals);
  const { setting, rules } = specimen;
  const row = (one: Label, state: string) =>
    [name(one), state, one.cost, one.fuel, one.stops].map(String);
  const comes = moment === "made" ? "has just been made" : "is taken from the open list";
  return {
    opening: `${name(label)} ${comes} at ${label.place}, where fuel costs ${label.price}.`,
    rivals,
    parts: {
      rules: pruningRules(rules, setting.trip.stops),
      table: {
        columns: ["Label", "State", "Cost", "Fuel", "Stops"],
        rows: [...rivals.map((rival) => row(rival, rival.status)), row(label, "to check")],
      },
      why: why(specimen, check),
      source: { ...setting, step: position + Number(!!pruned || moment === "taken") },
      plot: { label, rivals, isPruned: !!pruned, by: pruned?.by, rules },
    } satisfies Partial<Question>,
  };
}

/** What settles a check, if it is one thing. */
function reasonOf(specimen: Specimen, check: Check): string | undefined {
  const { label, rivals, pruned } = check;
  const able = dominators(specimen, check);
  const isOutOfStops = label.stops >= specimen.setting.trip.stops;
  if (pruned?.reason === "stop-limit") return able.length === 0 ? "no-stop-left" : undefined;
  if (isOutOfStops) return undefined;
  if (pruned) {
    if (able.every((rival) => gapOf(specimen, rival, label) > 0)) return "buys-the-gap";
    return able.every(({ status }) => status === "waiting") ? "by-waiting" : "dominated";
  }
  if (able.length > 0) return "only-waiting";
  const near = rivals
    .filter((rival) => mayPrune(specimen, rival))
    .map((rival) => ({ rival, failed: failedTests(specimen, rival, label) }))
    .find(({ failed }) => failed.length === 1);
  if (!near) return undefined;
  const [test] = near.failed;
  const isGapTooDear = test === "cost" && near.rival.cost < label.cost;
  return isGapTooDear ? "gap-too-dear" : test;
}

export function keepOrPrune(
  random: Random,
  reason: string,
  moment: Check["moment"],
  changes: Change[] = [],
): Recipe {
  function ask(specimen: Specimen): Question | undefined {
    const check = shuffled(random, specimen.checks(moment)).find(
      (one) => one.rivals.length > 1 && isFair(specimen, one) && reasonOf(specimen, one) === reason,
    );
    if (!check) return undefined;
    const { opening, parts } = about(specimen, check, random);
    return {
      ...parts,
      kind: "verdict",
      reason,
      prompt: `${opening} Is it kept or pruned?`,
      choices: ["Keep", "Prune"],
      answer: check.pruned ? 1 : 0,
    };
  }
  return { changes, ask };
}

export function byWhom(random: Random, changes: Change[]): Recipe {
  function ask(specimen: Specimen): Question | undefined {
    const hasOneCulprit = (check: Check) =>
      dominators(specimen, check).filter((rival) => mayPrune(specimen, rival)).length === 1;
    // With one suspect, the table's states would give it away.
    const hasSuspects = ({ rivals }: Check) =>
      rivals.length > 2 && rivals.filter((rival) => mayPrune(specimen, rival)).length > 1;
    const check = shuffled(random, specimen.checks("made")).find(
      (one) => one.pruned && hasSuspects(one) && isFair(specimen, one) && hasOneCulprit(one),
    );
    if (!check) return undefined;
    const { opening, rivals, parts } = about(specimen, check, random);
    return {
      ...parts,
      kind: "whom",
      reason: "dominator",
      prompt: `${opening} It is pruned. By which label?`,
      choices: rivals.map(name),
      answer: rivals.findIndex(({ id }) => id === check.pruned?.by),
      why: rivals.map((rival) => comparison(specimen, rival, check.label)).join(" "),
    };
  }
  return { changes, ask };
}

/** Without a test, the right answer is that none fails. */
export function whichTest(random: Random, test: Test | undefined): Recipe {
  function ask(specimen: Specimen): Question | undefined {
    const pairs = specimen.checks("made").flatMap((check) => {
      const fitting = check.rivals.filter(
        (rival) =>
          rival.status === "expanded" &&
          (check.pruned ? rival.id === check.pruned.by : true) &&
          failedTests(specimen, rival, check.label).join() === (test ?? ""),
      );
      return fitting.map((rival) => ({ ...check, rivals: [rival] }));
    });
    const [check] = shuffled(random, pairs);
    if (!check) return undefined;
    const { opening, rivals, parts } = about(specimen, check, random);
    return {
      ...parts,
      kind: "test",
      reason: test ?? "dominated",
      prompt: `${opening} To prune it, ${name(rivals[0])} must pass three tests. Which one fails, if any?`,
      choices: ["Cost", "Fuel", "Stops", "None"],
      answer: test ? TESTS.indexOf(test) : TESTS.length,
    };
  }
  return { changes: [], ask };
}

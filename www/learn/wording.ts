// What happened, in one sentence with its numbers.

import type { Label } from "../solver/inspect/labels";
import type { Moment } from "../solver/inspect/snapshot";
import { format, trip } from "../state";
import { namedObjective } from "../trip/money";
import { listed } from "../ui/locale";
import { closestRival, type Terms, threeTests, topUp } from "./three-tests";

/** Text, in which labels stay labels so that they can be clicked. */
export type Phrase = (string | Label)[];

export function say(
  texts: TemplateStringsArray,
  ...values: (string | number | Label | Phrase)[]
): Phrase {
  const partOf = (value: (typeof values)[number] = "") =>
    typeof value === "number" ? String(value) : value;
  return texts.flatMap((text, at) => [text, partOf(values[at])].flat()).filter(Boolean);
}

const { money, volume, plural } = format;
const unbroken = (text: string) => text.replaceAll(" ", "\u00a0");

export function shortened(name: string, most: number): string {
  const letters = [...name];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : name;
}

export const factsOf = ({ cost, fuel, stops }: Label) =>
  `cost ${money(cost)}, fuel ${volume(fuel)} and ${unbroken(plural(stops, "stop"))}`;

export const arrivalOf = (label: Label) =>
  say`${label} reaches ${label.place} with ${factsOf(label)}.`;

const endsTrip = (label: Label) => label.price === undefined;

/** Which half of the refuelling rule made a label. */
export const filledUp = (label: Label, parent: Label) =>
  !endsTrip(label) && (label.price ?? 0) > (parent.price ?? 0);

function generated({ label, parent }: Moment): Phrase {
  if (!parent) {
    const how =
      label.burnt > 0
        ? `reaches ${label.place} on the start fuel`
        : `starts the trip at ${label.place}`;
    return say`${label} ${how}, with ${factsOf(label)}.`;
  }
  const why = endsTrip(label)
    ? "to finish the trip"
    : `as ${label.place} is ${filledUp(label, parent) ? "dearer" : "no dearer"}`;
  const how = filledUp(label, parent) ? "fills up" : "buys just enough";
  return say`${parent} ${how} at ${parent.place}, ${why}: ${arrivalOf(label)}`;
}

/** It has the sums of the three tests' card, so that both read the same way round. */
function dominated(label: Label, by: Label, terms: Terms): Phrase {
  const [cost, fuel, stops] = threeTests(by, label, terms).map(({ sum }) => unbroken(`(${sum})`));
  const { gap, paid } = topUp(by, label, terms);
  if (gap > 0 && terms.rules.costTest) {
    return say`${label} is pruned by ${by}, which could buy the fuel that it lacks ${fuel} and be no dearer ${cost}.`;
  }
  const facts: [lead: number, words: [string, string, string], sum: string][] = [
    [label.cost - paid, ["paid less", "paid the same", "paid more"], cost],
    [by.fuel + gap - label.fuel, ["has more fuel", "has as much fuel", "has less fuel"], fuel],
    [
      label.stops - by.stops,
      ["stopped less often", "stopped as often", "stopped more often"],
      stops,
    ],
  ];
  const [reasons, overlooked] = [true, false].map((isAhead) =>
    facts
      .filter(([lead]) => lead >= 0 === isAhead)
      .map(([lead, words, sum]) => `${words[1 - Math.sign(lead)]} ${sum}`),
  );
  const excuse = label.stops < by.stops && terms.rules.stopsTest ? ": there is no stop limit" : "";
  const clauses = [reasons, overlooked].filter((some) => some.length > 0).map(listed);
  return say`${label} is pruned by ${by}, which ${clauses.join(", but ")}${excuse}.`;
}

export function whyPruned(label: Label, by: Label | undefined, terms: Terms): Phrase {
  if (by) return dominated(label, by, terms);
  const why = {
    "stop-limit": `after ${plural(label.stops, "stop")} it has too few left to reach the goal`,
    bound: `it promises ${money(label.f)} at best, which cannot beat a plan already found`,
  }[label.reason as string];
  return say`${label} is pruned at ${label.place}: ${why ?? "the goal cannot be reached from there"}.`;
}

function expanded({ label }: Moment, { rules }: Terms): Phrase {
  const least =
    rules.heuristic === "none"
      ? `cost (${money(label.cost)})`
      : `f (${money(label.cost)} paid + at least ${money(label.f - label.cost)} to come = ${money(label.f)})`;
  const unbeaten =
    rules.pruning && !rules.waitingLabelsPrune ? ", and joins the frontier there" : "";
  return say`${label} is expanded at ${label.place}: it has the least ${least}${unbeaten}.`;
}

export function sentenceOf(moment: Moment, terms: Terms): Phrase {
  const { type, label, dominator } = moment;
  switch (type) {
    case "generate":
      return generated(moment);
    case "expand":
      return expanded(moment, terms);
    case "prune":
      return whyPruned(label, dominator, terms);
    case "solve":
      return say`${label} is the answer: it is at the goal for ${terms.hasOtherCosts ? namedObjective(label.cost, trip.value) : money(label.cost)}, and no waiting label promises less.`;
    case "revisit":
      return say`${label} at ${label.place} is taken up again, to try next stops that looked too dear before.`;
  }
}

export function whyKept(label: Label, frontier: Label[], terms: Terms): Phrase {
  const rival = closestRival(label, frontier, terms);
  if (!rival) return say`${label} is kept: nothing on the frontier of ${label.place} dominates it.`;
  const flaws = { Cost: "paid more", Fuel: "has less fuel", Stops: "stopped more often" };
  const failed = threeTests(rival, label, terms)
    .filter(({ result }) => result === "fails")
    .map((test) => `${flaws[test.name]} (${unbroken(test.sum)})`);
  const closest =
    frontier.filter(({ id }) => id !== label.id).length > 1 ? "comes closest, but " : "";
  return say`${label} is kept: ${rival} ${closest}${listed(failed) || "only ties with it"}.`;
}

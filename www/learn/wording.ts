// What happened, in one sentence with its numbers.

import type { Label } from "../solver/inspect/labels";
import type { Moment } from "../solver/inspect/snapshot";
import { format } from "../state";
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
const listed = (parts: string[]) => new Intl.ListFormat("en-GB").format(parts);
const unbroken = (text: string) => text.replaceAll(" ", "\u00a0");
const sum = (left: string | number, sign: string, right: string | number) =>
  unbroken(`(${left} ${sign} ${right})`);

export function shortened(name: string, most: number): string {
  const letters = [...name];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : name;
}

export const factsOf = ({ cost, fuel, stops }: Label) =>
  `cost ${money(cost)}, fuel ${volume(fuel)} and ${unbroken(plural(stops, "stop"))}`;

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
  return say`${parent} ${how} at ${parent.place}, ${why}: ${label} reaches ${label.place} with ${factsOf(label)}.`;
}

function dominated(label: Label, by: Label, terms: Terms): Phrase {
  const [cost, fuel] = [
    sum(money(label.cost), "≥", money(by.cost)),
    sum(volume(label.fuel), label.fuel > by.fuel ? ">" : "≤", volume(by.fuel)),
  ];
  const stops = sum(label.stops, label.stops < by.stops ? "<" : "≥", by.stops);
  const { gap, paid } = topUp(by, label, terms);
  const reasons = [
    gap === 0 && `paid ${label.cost > by.cost ? "more" : "the same"} ${cost}`,
    label.fuel <= by.fuel && `has ${label.fuel < by.fuel ? "less" : "the same"} fuel ${fuel}`,
    label.stops >= by.stops && `stopped ${label.stops > by.stops ? "more" : "as"} often ${stops}`,
  ].filter((reason) => reason !== false);
  const overlooked = [
    label.fuel > by.fuel && gap === 0 && `has more fuel ${fuel}`,
    label.stops < by.stops && `stopped less often ${stops}`,
  ].filter((fact) => fact !== false);
  const excuse =
    label.stops < by.stops && terms.rules.stopsTest ? ", as there is no stop limit" : "";
  const despite = overlooked.length > 0 ? `, although it ${listed(overlooked)}${excuse}` : "";
  if (gap === 0) return say`${label} is pruned by ${by}: it ${listed(reasons)}${despite}.`;
  const purchase = `${money(by.cost)} + ${volume(gap)} × ${format.price(by.price ?? 0)}`;
  const result = unbroken(`(${purchase} = ${money(paid)} ≤ ${money(label.cost)})`);
  return say`${label} is pruned by ${by}, which could buy the fuel that it lacks and be no dearer ${result}.`;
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
  const unbeaten = rules.pruning ? ", and nothing there dominates it" : "";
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
      return say`${label} is the answer: it is at the goal for ${money(label.cost)}${terms.hasOtherCosts ? " with stop and distance costs" : ""}, and no waiting label promises less.`;
    case "revisit":
      return say`${label} at ${label.place} is taken up again, to try next stops that looked too dear before.`;
  }
}

export function whyKept(label: Label, frontier: Label[], terms: Terms): Phrase {
  const rival = closestRival(label, frontier, terms);
  if (!rival) return say`${label} is kept: nothing on the frontier of ${label.place} dominates it.`;
  const flaws = { Cost: "is dearer", Fuel: "has less fuel", Stops: "stopped more often" };
  const failed = threeTests(rival, label, terms)
    .filter(({ result }) => result === "fails")
    .map((test) => `${flaws[test.name]} (${unbroken(test.sum)})`);
  const closest =
    frontier.filter(({ id }) => id !== label.id).length > 1 ? "comes closest, but " : "";
  return say`${label} is kept: ${rival} ${closest}${listed(failed) || "only ties with it"}.`;
}

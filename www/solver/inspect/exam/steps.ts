// Questions on the rest of the search: what is expanded next, and what is bought.
import { least, min } from "d3-array";
import type { Label } from "../labels";
import { listed, name, type Question, type Recipe } from "./question";
import { type Random, type Specimen, shuffled } from "./specimen";

const OPEN_LABELS = 4;

export function expandedNext(random: Random): Recipe {
  // Half of the time the cheapest label is the wrong one, and otherwise it may be either.
  const isTrap = random() < 0.5;
  function ask(specimen: Specimen): Question | undefined {
    const { labels, setting } = specimen;
    for (const label of shuffled(random, labels)) {
      const { id, status, closedAt = 0 } = label;
      const waiting = specimen.aliveAt(closedAt).filter((one) => one.status === "waiting");
      const isClear = waiting.every((one) => one.id === id || one.f > label.f);
      if (status !== "expanded" || waiting.length !== OPEN_LABELS || !isClear) continue;
      if (isTrap && least(waiting, ({ cost }) => cost)?.id === id) continue;
      const open = shuffled(random, waiting);
      const cheapest = min(setting.graph.vertices, ({ price }) => price ?? undefined);
      const sum = ({ cost, f }: Label) => `${cost} + ${f - cost} = ${f}`.replaceAll(" ", "\u00a0");
      return {
        kind: "next",
        reason: "least-f",
        rules: [
          `The heuristic h is the fuel still missing, at the cheapest price on the map, ${cheapest}.`,
          "The first of these labels to be taken is not pruned.",
        ],
        prompt: "This is the whole open list, in no order. Which label is expanded next?",
        table: {
          columns: ["Label", "At", "Cost", "Fuel", "Fuel to G"],
          rows: open.map((one) =>
            [name(one), one.place, one.cost, one.fuel, one.toGoal].map(String),
          ),
        },
        choices: open.map(name),
        answer: open.findIndex((one) => one.id === id),
        why: `${name(label)} has the least f = g + h: ${listed(open.map((one) => `${name(one)} has ${sum(one)}`))}.`,
        source: { ...setting, step: closedAt + 1 },
      };
    }
    return undefined;
  }
  return { changes: [], ask };
}

export function whatIsBought(random: Random, fillsUp: boolean): Recipe {
  function ask({ labels, setting }: Specimen): Question | undefined {
    const { tank } = setting.trip;
    for (const label of shuffled(random, labels)) {
      const { price, burnt, bought, place } = label;
      const from = labels[label.parent ?? -1];
      if (!from || price === undefined || price === from.price) continue;
      // The two purchases of the rule, and each as it would be with an empty tank.
      const amounts = [tank - from.fuel, burnt - from.fuel, tank, burnt];
      const isClear = new Set(amounts).size === amounts.length && burnt > from.fuel;
      if (!isClear || label.fuel > 0 !== fillsUp) continue;
      const choices = shuffled(random, amounts);
      return {
        kind: "buy",
        reason: fillsUp ? "fill-up" : "just-enough",
        rules: [`The tank holds ${tank}.`, "The search tries one purchase for each next stop."],
        prompt: `${name(from)} is expanded at ${from.place}, with ${from.fuel} in the tank. How much does it buy there for a next stop at ${place}?`,
        table: {
          columns: ["Station", "Price", `Fuel from ${from.place}`],
          rows: [
            [from.place, from.price, 0],
            [place, price, burnt],
          ].map((row) => row.map(String)),
        },
        choices: choices.map(String),
        answer: choices.indexOf(bought),
        why: fillsUp
          ? `${place} is dearer than ${from.place}, so it fills up: ${tank} − ${from.fuel} = ${bought}.`
          : `${place} is cheaper than ${from.place}, so it buys just enough: ${burnt} − ${from.fuel} = ${bought}.`,
        source: { ...setting, step: label.generatedAt + 1 },
      };
    }
    return undefined;
  }
  return { changes: [], ask };
}

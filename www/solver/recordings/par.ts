// Where a label stands in the race. The page and the worker both ask.
import { mean, min } from "d3-array";
import type { LabelDetail } from "#wasm";
import type { Point } from "../../geo/projection";

export interface Par {
  /** The fuel that the shortest way burns, and how much of that has to be bought. */
  way: number;
  toBuy: number;
  /** The one price at which the shortest way would cost just what the best trip does. */
  price: number;
}

export type Standing = Pick<LabelDetail, "cost" | "fuel" | "toGoal">;

export function parOf(labels: LabelDetail[]): Par {
  const roots = labels.filter(({ parent }) => parent === null);
  const way = min(roots, ({ burnt, toGoal = Infinity }) => burnt + toGoal) || 1;
  const toBuy = way - (roots[0] ? roots[0].fuel + roots[0].burnt : 0);
  const best = labels.find(({ status }) => status === "solved");
  const price =
    best && toBuy + best.fuel > 0
      ? best.cost / (toBuy + best.fuel)
      : (mean(labels, ({ price }) => price) ?? 0);
  return { way, toBuy, price };
}

/**
 * The share of the way behind a label, and its money over par. Fuel in the tank counts at par, so a
 * label never lies below one that beats it.
 */
export const placeInRace = (
  { way, toBuy, price }: Par,
  { cost, fuel, toGoal = way }: Standing,
): Point => [1 - toGoal / way, cost + price * (toGoal - fuel - toBuy)];

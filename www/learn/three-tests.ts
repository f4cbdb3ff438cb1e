// Lays out the comparison of two labels. Whether one was pruned is the solver's word alone.
import type { Rules } from "#wasm";
import type { Label } from "../solver/inspect/labels";
import type { Station } from "../solver/inspect/station";
import { format } from "../state";

/** A priced sum is worked out here from rounded amounts. */
const ROUNDING = 1e-9;

export interface Terms {
  rules: Rules;
  hasStopLimit: boolean;
  /** Whether a label's cost is more than its fuel. */
  hasOtherCosts: boolean;
}

export interface Test {
  name: "Cost" | "Fuel" | "Stops";
  result: "passes" | "fails" | "off";
  /** The rival's amount against the newcomer's. */
  sum: string;
}

/** As much of a label as a comparison needs. */
export type Amounts = Pick<Label, "cost" | "fuel" | "stops" | "price">;

export const nameOf = ({ id }: { id: number }) => `L${id}`;

/** The fuel that a rival would buy under priced dominance, and what it would then have paid. */
export function topUp(rival: Amounts, label: Amounts, { rules }: Terms) {
  const isPriced = rules.pricedDominance && rules.fuelTest;
  const gap = isPriced ? Math.max(0, label.fuel - rival.fuel) : 0;
  return { gap, paid: rival.cost + gap * (rival.price ?? 0) };
}

/** Whether a rival's stops let it dominate a label at all. */
export const stopsAllow = (rival: Amounts, label: Amounts, { rules, hasStopLimit }: Terms) =>
  !rules.stopsTest || rival.stops <= label.stops || (rules.pricedDominance && !hasStopLimit);

export function threeTests(rival: Amounts, label: Amounts, terms: Terms): Test[] {
  const { money, volume } = format;
  const { gap, paid } = topUp(rival, label, terms);
  const isCheaper = paid <= label.cost * (1 + (gap > 0 ? ROUNDING : 0));
  const isFuller = rival.fuel >= label.fuel;
  const isQuicker = rival.stops <= label.stops;
  const outcome = (passes: boolean, isOn = true) => (isOn ? (passes ? "passes" : "fails") : "off");
  const spent = money(rival.cost) + (gap > 0 ? ` + ${money(paid - rival.cost)}` : "");
  const held = volume(rival.fuel) + (gap > 0 ? ` + ${volume(gap)}` : "");
  const fuelSign = gap > 0 ? "=" : isFuller ? "≥" : "<";
  const stopsMatter = isQuicker || !stopsAllow(rival, label, terms) || paid >= label.cost;
  return [
    {
      name: "Cost",
      result: outcome(isCheaper, terms.rules.costTest),
      sum: `${spent} ${isCheaper ? "≤" : ">"} ${money(label.cost)}`,
    },
    {
      name: "Fuel",
      result: outcome(isFuller || gap > 0, terms.rules.fuelTest),
      sum: `${held} ${fuelSign} ${volume(label.fuel)}`,
    },
    {
      name: "Stops",
      result: outcome(isQuicker, terms.rules.stopsTest && stopsMatter),
      sum: `${rival.stops} ${isQuicker ? "≤" : ">"} ${label.stops}`,
    },
  ];
}

/** Of the labels that one had to get past, that which comes closest to dominating it. */
export function closestRival(label: Label, frontier: Label[], terms: Terms): Label | undefined {
  const joinedAt = ({ closedAt, generatedAt }: Label) =>
    terms.rules.waitingLabelsPrune ? generatedAt : (closedAt ?? Infinity);
  const failures = (rival: Label) =>
    threeTests(rival, label, terms).filter(({ result }) => result === "fails").length;
  const rivals = frontier.filter((rival) => joinedAt(rival) < joinedAt(label)).reverse();
  const ranked = rivals.map((rival) => ({ rival, failures: failures(rival) }));
  return ranked.sort((a, b) => a.failures - b.failures)[0]?.rival;
}

/** The label to hold against another: its dominator, the closest rival, or else one that waits. */
export function rivalOf(label: Label, station: Station | undefined, terms: Terms) {
  if (!station || !terms.rules.pruning) return undefined;
  const { frontier, others } = station;
  const waiting = others.filter(({ id, status }) => status === "waiting" && id < label.id);
  const wouldDominate = (rival: Label) =>
    threeTests(rival, label, terms).every(({ result }) => result !== "fails");
  return (
    [...frontier, ...others].find(({ id }) => id === label.by) ??
    closestRival(label, frontier, terms) ??
    (label.status === "waiting" && label.price !== undefined
      ? waiting.find(wouldDominate)
      : undefined)
  );
}

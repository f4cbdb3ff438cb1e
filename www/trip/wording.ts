// The plan in words, shared by the panel, the print view and screen readers.
import type { Infeasible, MapInfo, Plan, Stop } from "#wasm";
import type { Comparison } from "../solver/plans";
import { format, type PageTrip } from "../state";
import { dayOf } from "./station-words";

const WHY: Record<Stop["why"], string> = {
  "fill-up": "Fill up: the next stop is dearer",
  "reach-next-stop": "Just enough: the next is no dearer",
  "reach-goal": "Just enough to finish the trip",
};

export const whyBuy = ({ why }: Stop, { arriveWith, reserve }: PageTrip) =>
  why === "reach-goal" && arriveWith > reserve
    ? `Just enough to finish with ${format.volume(arriveWith)}`
    : WHY[why];

export const stopName = (stop: Stop) => stop.name || `Station ${stop.id}`;

export function factsOf({ km, stops, burnt }: Plan): string {
  const bought = stops.reduce((sum, stop) => sum + stop.buy, 0);
  const drive = km === undefined ? `burns ${format.volume(burnt)}` : format.distance(km);
  const count = stops.length === 0 ? "No stops" : format.plural(stops.length, "stop");
  return [
    count,
    drive,
    ...(bought > 0 && km !== undefined ? [`${format.volume(bought)} to buy`] : []),
  ].join(" · ");
}

export function priceSource({ source }: MapInfo): string | undefined {
  if (source?.kind !== "real") return source && "Simulated prices";
  return [`Prices: ${source.name}`, dayOf(source.date)].filter(Boolean).join(", ");
}

/** Less than half a cent is no difference. */
export const NOTHING = 0.005;

/** The difference of the two totals as they are shown, so that a reader's own sum comes out. */
export function shownSaving({ ordinary, saving, extraKm }: Comparison): number {
  if (extraKm === undefined) return saving;
  const inCents = (money: number) => Number(money.toFixed(2));
  return inCents(ordinary.cost) - inCents(ordinary.cost - saving);
}

export function extraDistance({ extraKm, extraFuel }: Comparison): string {
  const extra = extraKm ?? extraFuel;
  if (Math.abs(extra) < (extraKm === undefined ? 1e-9 : 0.1)) return "This plan drives no further.";
  if (extraKm === undefined)
    return `This plan burns ${format.volume(Math.abs(extra))} ${extra > 0 ? "more" : "less"}.`;
  return `This plan drives ${format.distance(Math.abs(extra))} ${extra > 0 ? "further" : "less"}.`;
}

export const OBSTACLES: Record<Infeasible["cause"], string> = {
  "no-road": "No road joins these places",
  "start-fuel": "The start fuel reaches no station",
  gap: "The tank is too small",
  "too-few-stops": "The stop limit is too low",
  "broken-rule": "The search lost the plan",
};

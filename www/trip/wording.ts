// The plan in words, shared by the panel, the print view and screen readers.
import type { Infeasible, MapInfo, Plan, Stop } from "#wasm";
import { format, isOnEngine, type PageTrip } from "../state";
import { dayOf } from "./station-words";

const NO_DETOUR_KM = 0.1;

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

/** What a stop adds to the drive, on real roads. */
export function offTheWay({ detourKm, detourMinutes = 0 }: Stop): string | undefined {
  if (detourKm === undefined) return undefined;
  if (detourKm < NO_DETOUR_KM && detourMinutes < 0.5) return "On the way";
  const time = format.duration(Math.max(1, detourMinutes));
  return detourKm < NO_DETOUR_KM
    ? `${time} off the way`
    : `${format.distance(detourKm)} and ${time} off the way`;
}

/** An ordinary driver follows the map's shortest route, or the routing engine's own. */
export const usualRoute = () => (isOnEngine.value ? "fastest" : "shortest");

export function factsOf({ km, minutes, stops, burnt }: Plan): string {
  const bought = stops.reduce((sum, stop) => sum + stop.buy, 0);
  const drive = km === undefined ? `burns ${format.volume(burnt)}` : format.distance(km);
  const count = stops.length === 0 ? "No stops" : format.plural(stops.length, "stop");
  return [
    count,
    drive,
    ...(minutes === undefined ? [] : [format.duration(minutes)]),
    ...(bought > 0 && km !== undefined ? [`${format.volume(bought)} to buy`] : []),
  ].join(" · ");
}

export function priceSource({ source }: MapInfo): string | undefined {
  if (source?.kind !== "real") return source && "Simulated prices";
  return [`Prices: ${source.name}`, dayOf(source.date)].filter(Boolean).join(", ");
}

export const OBSTACLES: Record<Infeasible["cause"], string> = {
  "no-road": "No road joins these places",
  "start-fuel": "The start fuel reaches no station",
  gap: "The tank is too small",
  "too-few-stops": "The stop limit is too low",
  "broken-rule": "The search lost the plan",
};

// The one name of each amount, for every view.
import { computed } from "@preact/signals";
import type { Plan, Savings } from "#wasm";
import { askedTrip, format, map, type PageTrip } from "../state";
import { listed } from "../ui/locale";

export const AMOUNT = {
  /** A plan's `cost`: what is paid at the pumps. */
  fuel: "fuel bill",
  /** Its `objective`: the fuel bill plus the trip's costs for stops, distance and time. */
  allIn: "all-in cost",
  /** The ordinary driver's all-in cost less the plan's. */
  net: "net saving",
} as const;

type Costs = Pick<PageTrip, "stopCost" | "distanceCost">;

/** Less than half a cent is no difference. */
export const NOTHING = 0.005;

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Only real roads have times. */
const askedTimeCost = computed(() => askedTrip.value.timeCost ?? 0);

/** What a trip counts beside fuel, as in "$2.00 a stop and your distance cost". Empty if nothing. */
export function extrasOf({ stopCost, distanceCost }: Costs): string {
  const timeCost = askedTimeCost.value;
  const extras = [
    stopCost > 0 && `${format.money(stopCost)} a stop`,
    distanceCost > 0 && "your distance cost",
    timeCost > 0 && `${format.money(timeCost)} an hour`,
  ];
  return listed(extras.filter((extra) => extra !== false));
}

/** What to call an `objective`, or a label's `cost`. With nothing else counted it is the fuel bill. */
export const objectiveName = (trip: Costs) => (extrasOf(trip) ? AMOUNT.allIn : AMOUNT.fuel);

/** An `objective` with its name: "$165.86 all-in", or "$151.86 for fuel". */
export const namedObjective = (objective: number, trip: Costs) =>
  `${format.money(objective)} ${extrasOf(trip) ? "all-in" : "for fuel"}`;

/** "$165.86 all-in, with $2.00 a stop". Nothing if that is the fuel bill. */
export const allInNote = ({ objective }: Pick<Plan, "objective">, trip: Costs) =>
  extrasOf(trip) ? `${namedObjective(objective, trip)}, with ${extrasOf(trip)}` : undefined;

export const asShown = (money: number) =>
  map.value?.info.kind === "road" ? Number(money.toFixed(2)) : money;

/** The amounts of a comparison, rounded so that a reader's own sums come out. */
export function savingOf({ ordinary, net, sameRoad }: Savings) {
  const usual = asShown(ordinary.objective);
  const less = (saved: number) => asShown(usual - asShown(ordinary.objective - saved));
  const byStops = sameRoad === undefined ? undefined : less(sameRoad);
  return {
    /** The two all-in costs. */
    ordinary: usual,
    planned: asShown(ordinary.objective - net),
    net: less(net),
    percent: usual > 0 ? Math.round((100 * net) / usual) : 0,
    /** What better stops save on the ordinary driver's road, and what leaving it adds. */
    split:
      byStops === undefined || byStops < 0
        ? undefined
        : { stops: byStops, road: asShown(less(net) - byStops) },
  };
}

/** How much longer the plan's way is: "69 mi further". Nothing if it is as long. */
export function detourOf({ extraKm, extraFuel }: Savings): string | undefined {
  const extra = extraKm ?? extraFuel;
  if (Math.abs(extra) < (extraKm === undefined ? 1e-9 : 0.1)) return undefined;
  return extraKm === undefined
    ? `burning ${format.volume(Math.abs(extra))} ${extra > 0 ? "more" : "less"}`
    : `${format.distance(Math.abs(extra))} ${extra > 0 ? "further" : "shorter"}`;
}

export const SAVED_BY = {
  stops: "Better stops on the same road",
  road: (savings: Savings) => ["Another road", detourOf(savings)].filter(Boolean).join(", "),
};

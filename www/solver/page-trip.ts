import type { Exclude, Trip } from "#wasm";

/** How to drive on a routing engine's roads. */
export interface RealRoads {
  /** Money per hour. Default: a value that suits the map's prices. */
  timeCost?: number | undefined;
  exclude?: Exclude | undefined;
}

/** A trip as the page holds it: places are text, as in links, and every option has a value. */
export type PageTrip = Omit<Trip, "from" | "to" | "via"> &
  Required<
    Pick<Trip, "reserve" | "arriveWith" | "stopCost" | "distanceCost" | "avoid" | "prices">
  > & {
    from: string;
    to: string;
    via: string[];
    roads?: RealRoads | undefined;
  };

/** A trip with a `survey` is planned on the legs that an engine gave, and not on the map's roads. */
export type Surveyed<Kind extends Trip = Trip> = Kind & { survey?: number };

/** The solver refuses options that it does not know. */
export function forSolver(trip: Surveyed & Pick<PageTrip, "roads">): Trip {
  const { roads: _roads, survey: _survey, ...options } = trip;
  return options;
}

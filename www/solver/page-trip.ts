import type { Trip } from "#wasm";

/** A trip as the page holds it: places are text, as in links, and every option has a value. */
export type PageTrip = Omit<Trip, "from" | "to" | "via"> &
  Required<
    Pick<Trip, "reserve" | "arriveWith" | "stopCost" | "distanceCost" | "avoid" | "prices">
  > & {
    from: string;
    to: string;
    via: string[];
  };

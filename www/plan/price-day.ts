import type { StationDetails } from "#wasm";
import { account } from "../import/state";
import { map } from "../state";

/** An import dates each price that it can. Any other real map has one date for all. */
export function priceDay(details: StationDetails | undefined): string | undefined {
  const source = map.value?.info.source;
  return details?.date ?? (source?.kind === "real" && !account.value ? source.date : undefined);
}

// What is known of a station and of the age of prices, in words.
import type { StationDetails } from "#wasm";
import { format } from "../state";

/** Pump prices move by the day. Past this age, a price is worth a remark. */
const OLD_DAYS = 7;
const DAY_MILLIS = 86_400_000;

/** The day as the publisher wrote it, whatever the reader's time zone. */
function noonOf(date: string | undefined): Date | undefined {
  const noon = new Date(`${date?.slice(0, 10)}T12:00`);
  return Number.isNaN(noon.getTime()) ? undefined : noon;
}

export const dayOf = (date: string | undefined) =>
  noonOf(date)?.toLocaleDateString("en-GB", { dateStyle: "medium" });

/** "3 months old". Nothing for a recent date, or for none. */
export function oldAge(date: string | undefined): string | undefined {
  const today = new Date().setHours(12, 0, 0, 0);
  const days = Math.round((today - (noonOf(date)?.getTime() ?? today)) / DAY_MILLIS);
  if (days < OLD_DAYS) return undefined;
  if (days < 60) return `${format.plural(days, "day")} old`;
  if (days < 730) return `${format.plural(Math.round(days / 30.44), "month")} old`;
  return `${format.plural(Math.floor(days / 365), "year")} old`;
}

export function priceDate({ date }: StationDetails): string | undefined {
  const day = dayOf(date);
  return day && [`Price of ${day}`, oldAge(date)].filter(Boolean).join(", ");
}

/** The brand, the street and the town. */
export const whereIs = ({ brand, address, town }: StationDetails) =>
  [brand, [address, town].filter(Boolean).join(", ")].filter(Boolean).join(" · ");

/** Short reasons not to rely on a station's place or price. */
export function doubtsAbout(station: { stale?: boolean; details?: StationDetails }): string[] {
  const { date, approximate, unusuallyLow, address, town = address } = station.details ?? {};
  const age = oldAge(date);
  return [
    station.stale && (age ? `price ${age}` : "old price"),
    unusuallyLow && "unusually low price",
    approximate && `placed by its town${town ? ` (${town})` : ""}`,
  ].filter((doubt) => typeof doubt === "string");
}

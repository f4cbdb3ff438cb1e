// Trips and plans are in litres and km. Units only change how they are shown and typed.
import { computed } from "@preact/signals";
import type { Units } from "#wasm";
import { LOCALE } from "../ui/locale";
import { map } from "./core";
import { home } from "./sources";
import { stored } from "./stored";

export const UNIT_NAMES = {
  volume: { l: "Litres", "us-gal": "US gallons", "imp-gal": "Imperial gallons" },
  distance: { km: "Kilometres", mi: "Miles" },
  consumption: { "l/100km": "L/100 km", "km/l": "km/L", "us-mpg": "US mpg", "uk-mpg": "UK mpg" },
} as const satisfies { [Kind in keyof Units]: Record<Units[Kind], string> };

export const UNIT_SYSTEMS = {
  Metric: { volume: "l", distance: "km", consumption: "l/100km" },
  US: { volume: "us-gal", distance: "mi", consumption: "us-mpg" },
  UK: { volume: "l", distance: "mi", consumption: "uk-mpg" },
} satisfies Record<string, Units>;

const BY_CURRENCY: Record<string, Units> = { USD: UNIT_SYSTEMS.US, GBP: UNIT_SYSTEMS.UK };

const isUnits = (value: unknown) =>
  Object.entries(UNIT_NAMES).every(([kind, names]) =>
    Object.hasOwn(names, (value as Record<string, string>)[kind]),
  );

export const chosenUnits = stored<Units>("units", 1, isUnits);

/** The user's choice, or their country's, or what drivers use where the map's currency is spent. */
export const units = computed(
  (): Units =>
    chosenUnits.value ??
    (home.units && UNIT_SYSTEMS[home.units]) ??
    BY_CURRENCY[map.value?.info.currency ?? ""] ??
    UNIT_SYSTEMS.Metric,
);

/** One kind of amount, as the user sees it. */
export interface Measure {
  symbol: string;
  toShown(amount: number): number;
  fromShown(shown: number): number;
}

const scaled = (symbol: string, size: number): Measure => ({
  symbol,
  toShown: (amount) => amount / size,
  fromShown: (shown) => shown * size,
});

function inverse(symbol: string, product: number): Measure {
  const convert = (value: number) => product / value;
  return { symbol, toShown: convert, fromShown: convert };
}

function currencySymbol(currency: string): string {
  if (!/^[A-Z]{3}$/.test(currency)) return "";
  const style = { style: "currency", currency, currencyDisplay: "narrowSymbol" } as const;
  const parts = new Intl.NumberFormat(LOCALE, style).formatToParts(0);
  return parts.find((part) => part.type === "currency")?.value ?? currency;
}

type Measures = Record<"volume" | "distance" | "consumption" | "money" | "price" | "rate", Measure>;

export const measures = computed((): Measures => {
  const shown = map.value;
  if (shown?.info.kind !== "road") {
    const own = scaled("", 1);
    return { volume: own, distance: own, consumption: own, money: own, price: own, rate: own };
  }
  const { litres, km } = shown.unitTable;
  const { volume, distance, consumption } = units.value;
  const volumeSymbol = volume === "l" ? "L" : "gal";
  const money = currencySymbol(shown.info.currency);
  return {
    volume: scaled(volumeSymbol, litres[volume]),
    distance: scaled(distance, km[distance]),
    consumption: {
      "l/100km": scaled("L/100", 1),
      "km/l": inverse("km/L", 100),
      "us-mpg": inverse("mpg", (100 * litres["us-gal"]) / km.mi),
      "uk-mpg": inverse("mpg", (100 * litres["imp-gal"]) / km.mi),
    }[consumption],
    money: scaled(money, 1),
    price: scaled(`${money}/${volumeSymbol}`, 1 / litres[volume]),
    rate: scaled(`${money}/${distance}`, 1 / km[distance]),
  };
});

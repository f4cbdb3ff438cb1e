import { LOCALE } from "../ui/locale";
import { map } from "./core";
import { type Measure, measures } from "./units";

const formatters = new Map<string, Intl.NumberFormat>();

/** Making a formatter takes far longer than using one. */
function number(value: number, least: number, most: number, currency = ""): string {
  const key = `${least} ${most} ${currency}`;
  const formatter =
    formatters.get(key) ??
    new Intl.NumberFormat(LOCALE, {
      minimumFractionDigits: least,
      maximumFractionDigits: most,
      ...(/^[A-Z]{3}$/.test(currency) && {
        style: "currency",
        currency,
        currencyDisplay: "narrowSymbol",
      }),
    });
  formatters.set(key, formatter);
  // What rounds to nothing has no sign.
  return formatter.format(Math.abs(value) < 0.5 / 10 ** most ? 0 : value);
}

const onRoads = () => map.value?.info.kind === "road";
const currency = () => map.value?.info.currency;

/** An amount in a graph file's own units, whose scale is unknown, written as the file would. */
function plain(value: number): string {
  const size = Math.abs(value);
  return String(Number(size < 1 ? value.toPrecision(4) : value.toFixed(size < 1000 ? 4 : 2)));
}

function measured(amount: number, { symbol, toShown }: Measure, digits: (shown: number) => number) {
  if (!onRoads()) return plain(amount);
  const shown = toShown(amount);
  return `${number(shown, digits(shown), digits(shown))}\u00a0${symbol}`;
}

/** Amounts as text, in the user's units and the map's currency. */
export const format = {
  count: (value: number) => number(value, 0, 0),
  /** With at most `digits` decimals. */
  number: (value: number, digits: number) => number(value, 0, digits),
  money: (value: number) => (onRoads() ? number(value, 2, 2, currency()) : plain(value)),
  volume: (litres: number) => measured(litres, measures.value.volume, () => 1),
  distance: (km: number) => measured(km, measures.value.distance, (shown) => (shown < 10 ? 1 : 0)),
  consumption(litresPer100Km: number): string {
    const { toShown, symbol } = measures.value.consumption;
    return `${number(toShown(litresPer100Km), 0, 1)}\u00a0${symbol}`;
  },
  /** A price per litre, without its unit of volume. */
  barePrice(perLitre: number): string {
    if (!onRoads()) return plain(perLitre);
    const digits = measures.value.volume.symbol === "L" ? 3 : 2;
    // In pesos, 1,459.000 would read as over a million.
    const [least, most] = perLitre < 100 ? [digits, digits] : [0, 1];
    return number(measures.value.price.toShown(perLitre), least, most, currency());
  },
  price: (perLitre: number): string =>
    format.barePrice(perLitre) + (onRoads() ? `/${measures.value.volume.symbol}` : ""),
  /** "5 min", "7 h 05 min". */
  duration(minutes: number): string {
    const [hours, rest] = [Math.floor(Math.round(minutes) / 60), Math.round(minutes) % 60];
    const shown = hours > 0 ? `${hours} h ${String(rest).padStart(2, "0")} min` : `${rest} min`;
    return shown.replaceAll(" ", "\u00a0");
  },
  /** "1 stop", "2 stops". */
  plural: (count: number, noun: string): string =>
    `${format.count(count)} ${noun}${count === 1 ? "" : "s"}`,
};

// How the user writes numbers.

function usable(language: string | undefined): string {
  try {
    // The fields take these digits only.
    return new Intl.Locale(language ?? "en", { numberingSystem: "latn" }).toString();
  } catch {
    return "en";
  }
}

export const LOCALE = usable(globalThis.navigator?.language);

export interface Marks {
  decimal: string;
  group: string;
}

export function marksOf(locale: string): Marks {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const mark = (type: string) => parts.find((part) => part.type === type)?.value;
  return { decimal: mark("decimal") ?? ".", group: mark("group") ?? "" };
}

export const MARKS = marksOf(LOCALE);

/** A number as the user would type it: at most `digits` decimals, and no grouping. */
export const typedNumber = (value: number, digits: number) =>
  String(Number(value.toFixed(digits))).replace(".", MARKS.decimal);

const LIST = new Intl.ListFormat("en-GB");

/** "a, b and c". */
export const listed = (parts: Iterable<string>) => LIST.format(parts);

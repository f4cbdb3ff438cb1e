import { MARKS } from "./locale";

const GROUPED = /^[+-]?[1-9]\d{0,2}(?<mark>[.,])\d{3}(\k<mark>\d{3})*$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads a number as people type it, with a decimal point or a decimal comma; `NaN` otherwise.
 * Where it could be either, the user's own `marks` decide: "1,459" is a price in Germany.
 */
export function parseNumber(text: string, { group } = MARKS): number {
  const compact = text.replace(/[\s'’]/g, "").replace("−", "-");
  const marks = compact.match(/[.,]/g)?.length ?? 0;
  const grouping = GROUPED.exec(compact)?.groups?.mark;
  if (grouping && (marks > 1 || grouping === group)) return Number(compact.replace(/[.,]/g, ""));

  const lastMark = Math.max(compact.lastIndexOf("."), compact.lastIndexOf(","));
  if (lastMark < 0) return DECIMAL.test(compact) ? Number(compact) : Number.NaN;
  const whole = compact.slice(0, lastMark);
  if (marks > 1 && !GROUPED.test(whole)) return Number.NaN;
  const plain = `${whole.replace(/[.,]/g, "")}.${compact.slice(lastMark + 1)}`;
  return DECIMAL.test(plain) ? Number(plain) : Number.NaN;
}

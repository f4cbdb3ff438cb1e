// Dates and counts of an import, as text.
import type { ListReport, Preview, Topic } from "#wasm";
import { format } from "../state";
import { messageOf } from "../worker/errors";
import type { Account } from "./state";

/** An ISO date, with its time if it has one. One without a zone is shown as it is written. */
export function when(iso: string): string {
  const hasTime = iso.includes("T");
  const date = new Date(hasTime ? iso : `${iso}T12:00`);
  if (Number.isNaN(date.getTime())) return iso;
  return date.toLocaleString("en-GB", {
    dateStyle: "medium",
    ...(hasTime && { timeStyle: "short" }),
  });
}

export const usedIn = ({ report }: Account) =>
  report.lists.reduce((sum, { used }) => sum + used, 0);

export const origin = ({ source, date }: ListReport) =>
  date ? `${source}, ${when(date)}` : source;

/** Whether a reading finds any price for the fuel. Only then does it state a unit. */
export const findsPrices = ({ reading }: Preview) => reading?.some(({ topic }) => topic === "unit");

export const TOPICS: Record<Topic, string> = {
  join: "Joined",
  position: "Position",
  order: "Order",
  name: "Name",
  fuel: "Fuel",
  price: "Price",
  unit: "Unit",
  currency: "Currency",
  rate: "Rate",
};

/** The money of a list, and with `columns` where it stands. The report has the rest. */
export function howRead({ reading }: ListReport, columns: boolean): string {
  const said = (topic: Topic) => reading.find((fact) => fact.topic === topic)?.text;
  const [unit, currency] = [said("unit"), said("currency")].map((text) => text?.split(",")[0]);
  if (!unit) return "";
  const money = currency === "not known" ? `Prices ${unit}` : `${currency}, ${unit}`;
  if (!columns) return `${money}.`;
  const fuel = said("fuel")?.startsWith("not named") ? ` The fuel is ${said("fuel")}.` : "";
  return `${money}, from ${said("price")}.${fuel} Position: ${said("position")}.`;
}

export const counts = (account: Account) =>
  `${format.plural(usedIn(account), "station")} used, ` +
  `${format.count(account.report.skipped.length)} skipped`;

/** Text as a sentence. One that starts with a file's name keeps its case. */
export const sentence = (text: string) =>
  /^\S+\.\w+[ :,]/.test(text) ? text.replace(/\.?$/, ".") : messageOf(text);

export const causeOf = (error: unknown) =>
  sentence(error instanceof Error ? error.message : String(error));

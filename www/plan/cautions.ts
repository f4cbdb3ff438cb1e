// What a driver should know before relying on a plan, in the panel and on paper.
import { min } from "d3-array";
import type { Plan } from "#wasm";
import { format, type Outcome, type PageTrip } from "../state";
import { oldAge } from "../trip/station-words";
import { listed } from "../ui/locale";
import { priceDay } from "./price-day";

const FAR_FROM_ROAD_KM = 10;

function farFromRoad({ snapKm = [] }: Plan): string | undefined {
  const km = Math.max(...snapKm);
  if (km < FAR_FROM_ROAD_KM) return undefined;
  const at = snapKm.indexOf(km);
  const place = at === 0 ? "The start" : at === snapKm.length - 1 ? "The goal" : `Via point ${at}`;
  return `${place} is ${format.distance(km)} from the nearest usable road. The plan leaves that stretch out.`;
}

function belowReserve({ stops: [first] }: Plan, { reserve }: PageTrip): string | undefined {
  if (first?.km === undefined || first.arrive > reserve - 1e-3) return undefined;
  return (
    `You are on your reserve until the first stop, ${format.distance(first.km)} away, ` +
    `and reach it with ${format.volume(first.arrive)}.`
  );
}

function unusuallyLow({ stops }: Plan): string | undefined {
  const numbers = stops.flatMap(({ details }, at) => (details?.unusuallyLow ? `${at + 1}` : []));
  if (numbers.length === 0) return undefined;
  return numbers.length === 1
    ? `This plan rests on one unusually low price, at stop ${numbers[0]}. Check it before you go.`
    : `This plan rests on unusually low prices, at stops ${listed(numbers)}. Check them before you go.`;
}

function unpricedCrossings({ crossings = [] }: Plan): string | undefined {
  const names = new Set(crossings.map(({ name }) => name || "a ferry"));
  if (names.size === 0) return undefined;
  const unpriced =
    crossings.length === 1
      ? "It burns no fuel, and its fare is"
      : "They burn no fuel, and their fares are";
  return `On the way: ${listed(names)}. ${unpriced} left out.`;
}

export function cautionsAbout({ answer, trip }: Outcome): string[] {
  if (answer.status !== "optimal") return [];
  const age = oldAge(min(answer.stops, ({ details }) => priceDay(details)));
  return [
    belowReserve(answer, trip),
    unusuallyLow(answer),
    age && `These prices are ${age}.`,
    farFromRoad(answer),
    unpricedCrossings(answer),
  ].filter((caution) => caution !== undefined);
}

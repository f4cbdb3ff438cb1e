// Addresses from the geocoder. A trip holds only their positions, and this browser their names.
import { useEffect, useState } from "preact/hooks";
import { latLonOf, pointAt } from "../geo/projection";
import { coordinatesOf } from "../map/places";
import type { Address } from "../solver/addresses";
import { service } from "../solver/client";
import { outcome, stored } from "../state";
import { geocoder } from "../state/roads";
import { LOCALE } from "../ui/locale";

const remote = service("addresses");

const SHORTEST_QUERY = 3;
const TYPING_MILLIS = 350;
const MOST_REMEMBERED = 30;

type Label = [place: string, label: string];

const areLabels = (value: unknown) =>
  Array.isArray(value) && value.every((pair) => typeof pair?.[1] === "string");
const labels = stored<Label[]>("addresses", 1, areLabels);

export const labelOf = (place: string) => labels.peek()?.find(([known]) => known === place)?.[1];

export function rememberAddress(place: string, label: string): void {
  const others = labels.peek()?.filter(([known]) => known !== place) ?? [];
  labels.value = [[place, label], ...others.slice(0, MOST_REMEMBERED - 1)];
}

export function forgetAddresses(): void {
  labels.value = undefined;
}

/** Enter and the suggestions share one request. */
let last: { request: string; found: Promise<Address[]> } | undefined;

/** None unless real roads are on. It throws if the server fails. */
export async function findAddresses(text: string): Promise<Address[]> {
  const server = geocoder.peek();
  if (!server || text.length < SHORTEST_QUERY || coordinatesOf(text)) return [];
  const request = JSON.stringify([server, text]);
  if (last?.request === request) return last.found;
  const places = outcome.peek()?.waypoints;
  const near = places?.length ? latLonOf(pointAt(places, 0)) : undefined;
  const found = remote.find(server, text, LOCALE, near);
  last = { request, found };
  return found.catch((error) => {
    last = undefined;
    throw error;
  });
}

/** The addresses for what has been typed, once the typing pauses. */
export function useAddresses(text: string): Address[] {
  const [found, setFound] = useState<{ text: string; addresses: Address[] }>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      const addresses = await findAddresses(text).catch(() => []);
      if (isWanted && addresses.length > 0) setFound({ text, addresses });
    }, TYPING_MILLIS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [text, geocoder.value]);
  return found?.text === text ? found.addresses : [];
}

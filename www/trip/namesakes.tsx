// Cities that a typed name may mean although this map lacks them, and the way to their own map.
import { Map as MapIcon } from "lucide-preact";
import type { Namesake } from "#wasm";
import { coordinatesOf, mapService } from "../map/places";
import { builtInSource, map, notifyError, openMap } from "../state";
import { usualTrip } from "../state/maps";
import { builtInUnder } from "../state/sources";
import { Button, useAsync } from "../ui";

export const fullName = ({ name, region }: { name: string; region: string }) =>
  region ? `${name}, ${region}` : name;

const mapOf = (city: Namesake) => builtInUnder(city.map ?? "");

export function whereToFind(city: Namesake): string {
  const title = mapOf(city)?.title;
  return title ? `on the ${title} map` : "not on this map";
}

/** Opens the city's map, with the city as one end of that map's trip. */
export function goToCity(city: Namesake, end: "from" | "to"): void {
  const other = mapOf(city);
  if (!other) return;
  const trip = { ...other.trip, ...usualTrip(other.key) };
  const [place, otherEnd] = [fullName(city), end === "from" ? "to" : "from"] as const;
  const ends = { [end]: place, [otherEnd]: trip[otherEnd] === place ? trip[end] : trip[otherEnd] };
  openMap(builtInSource(other.key), { trip: { ...trip, via: [], ...ends } }).catch(notifyError);
}

export function OpenItsMap({ city, end }: { city: Namesake; end: "from" | "to" }) {
  const title = mapOf(city)?.title;
  if (!title) return null;
  return (
    <Button small icon={MapIcon} onClick={() => goToCity(city, end)}>
      Open {title}
    </Button>
  );
}

/** Says so when the name that was `given` for a place is better known as another city's. */
export function NamesakeNote({ given, end }: { given: string; end: "from" | "to" }) {
  const found = useAsync(async () => {
    const isName = map.peek()?.info.kind === "road" && !coordinatesOf(given);
    const city = isName && (await mapService.betterKnown(given));
    if (!city) return undefined;
    const towns = await mapService.findTowns(given, 7);
    return { given, city, town: towns.find(({ name }) => name === city.name) };
  }, [given, map.value]);
  if (found?.given !== given) return null;
  const { city, town } = found;
  return (
    <div class="place-note namesake" role="status">
      <p>
        {town && `This is ${fullName(town)}. `}
        {fullName(city)} is {whereToFind(city)}.
      </p>
      <OpenItsMap city={city} end={end} />
    </div>
  );
}

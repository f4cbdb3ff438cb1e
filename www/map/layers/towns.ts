import { computed } from "@preact/signals";
import { IN_TOWN, nearestPoint, type Point, pointAt } from "../../geo/projection";
import { type LoadedMap, outcome, placesOf } from "../../state";
import { font, write } from "../drawing";
import { coordinatesOf } from "../places";
import { isVisible, type MapLayer } from "../scene";
import { scaleAt } from "../viewport";
import { stopSpots } from "./route";

/** The room that each name has to itself, in pixels. */
const ROOM = { width: 124, height: 58 };
const LARGEST = 40;

const chosen = new WeakMap<LoadedMap, Map<number, number[]>>();

/** The largest towns that keep their distance. The choice follows the zoom, but never a pan. */
function choose({ towns }: LoadedMap, zoom: number): number[] {
  const scale = scaleAt(zoom);
  const cells = new Map<number, Point>();
  const cell = (x: number, y: number) => Math.floor(x) * 2 ** 22 + Math.floor(y);
  const hasRoom = (x: number, y: number) => {
    for (let near = 0; near < 9; near++) {
      const other = cells.get(cell(x - 1 + (near % 3), y - 1 + Math.floor(near / 3)));
      if (other && Math.abs(other[0] - x) < 1 && Math.abs(other[1] - y) < 1) return false;
    }
    return true;
  };
  // Far out, a village in an empty land is not worth a name.
  const candidates = Math.min(towns.names.length, 12 * 3.4 ** (zoom - 2));
  const named: number[] = [];
  for (let town = 0; town < candidates; town++) {
    const x = (towns.world[2 * town] * scale) / ROOM.width;
    const y = (towns.world[2 * town + 1] * scale) / ROOM.height;
    if (!hasRoom(x, y)) continue;
    cells.set(cell(x, y), [x, y]);
    named.push(town);
  }
  return named;
}

/** The towns that the trip starts, passes and ends in. One that was named goes before a nearer one. */
const tripTowns = computed(() => {
  const { map, trip, waypoints = [] } = outcome.value ?? {};
  if (!map || !trip) return [];
  const { names, world } = map.towns;
  return placesOf(trip).flatMap((place, at) => {
    const [x, y] = pointAt(waypoints, at);
    const isNamed = (name: string, town: number) =>
      place.startsWith(name) &&
      Math.hypot(world[2 * town] - x, world[2 * town + 1] - y) < 4 * IN_TOWN;
    const named = coordinatesOf(place) ? -1 : names.findIndex(isNamed);
    return named >= 0 ? named : (nearestPoint(world, [x, y], IN_TOWN) ?? []);
  });
});

function namedAt(map: LoadedMap, zoom: number): number[] {
  const level = Math.min(13, Math.floor(zoom * 2 + 0.2) / 2);
  const levels = chosen.get(map) ?? new Map<number, number[]>();
  const named = levels.get(level) ?? choose(map, level);
  chosen.set(map, levels.set(level, named));
  return named;
}

export const townsLayer: MapLayer = {
  order: 22,
  draw(scene) {
    const { map, context, colours } = scene;
    const { names, world } = map.towns;
    const taken = stopSpots(scene);
    const under = (town: number): Point => [
      scene.x(world[2 * town]),
      scene.y(world[2 * town + 1]) + 15,
    ];
    const halfWidth = (town: number) => names[town].length * 3.4;
    const isFree = (town: number, [x, y]: Point) =>
      taken.every(
        (other) => Math.abs(other[0] - x) > halfWidth(town) + 10 || Math.abs(other[1] - y) > 16,
      );

    // The trip's own towns are always named: under the pin, or beside it if a stop is in the way.
    const ours = new Set(tripTowns.value);
    context.font = font(700, 13);
    for (const town of ours) {
      const [x, y] = under(town);
      const aside = halfWidth(town) + 20;
      const spots: Point[] = [
        [x, y],
        [x - aside, y - 38],
        [x + aside, y - 38],
      ];
      const at = spots.find((spot) => isFree(town, spot)) ?? spots[0];
      write(scene, names[town], at, colours.text, colours.land);
      taken.push(
        at,
        [at[0] - halfWidth(town), at[1]],
        [at[0] + halfWidth(town), at[1]],
        [x, y - 32],
      );
    }

    let large: boolean | undefined;
    for (const town of namedAt(map, scene.zoom)) {
      const at = under(town);
      if (!isVisible(scene, at, 60) || ours.has(town) || !isFree(town, at)) continue;
      if (large !== town < LARGEST) context.font = town < LARGEST ? font(550, 12) : font(450, 11);
      large = town < LARGEST;
      write(scene, names[town], at, colours.town, colours.land);
    }
  },
};

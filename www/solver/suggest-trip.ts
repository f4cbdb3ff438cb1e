// In the worker: finds a trip worth showing on a map that brings none.
import { range } from "d3-array";
import type { Answer } from "#wasm";
import { boxOf } from "../geo/projection";
import { forSolver, type PageTrip } from "./page-trip";
import { placement } from "./placement";
import { planner } from "./session";

/** How far in from the two ends of the map the start and goal are tried. */
const INSETS = [0, 0.05, 0.15, 0.3];
/** A trip on a large graph should need about this many tanks. */
const TANKS = 4;

/** Pairs of places at opposite ends of the map's longer side. */
function candidates(): [from: string, to: string][] {
  const map = planner();
  const { kind, vertices } = map.info();
  const { positions, world } = placement();
  const [left, top, right, bottom] = boxOf(world);
  const axis = right - left >= bottom - top ? 0 : 1;
  const stations = [...map.stationVertices()];
  const ends = kind === "graph" && stations.length > 1 ? stations : range(vertices);
  ends.sort((a, b) => world[2 * a + axis] - world[2 * b + axis]);
  const place = (share: number) => {
    const vertex = ends[Math.round(share * (ends.length - 1))];
    if (kind === "graph") return map.vertex(vertex)?.id ?? "";
    return `${positions[2 * vertex].toFixed(5)},${positions[2 * vertex + 1].toFixed(5)}`;
  };
  const insets = kind === "graph" ? INSETS : INSETS.slice(1);
  const pairs = insets.flatMap((inset): [string, string][] => [
    [place(inset), place(1 - inset)],
    [place(1 - inset), place(inset)],
  ]);
  if (kind === "road" || map.info().edges === 0) return pairs;
  // A small graph's first and last ids are usually its start and goal. Any edge is a last resort.
  const id = (vertex: number) => map.vertex(vertex)?.id ?? "";
  const [tail, head] = map.edges();
  const named: [string, string][] = vertices <= 48 ? [[id(0), id(vertices - 1)]] : [];
  return [...named, ...pairs, [id(tail), id(head)]];
}

const plan = (trip: PageTrip) => planner().plan(forSolver(trip));

function fixed(trip: PageTrip, answer: Answer): PageTrip | undefined {
  if (answer.status === "optimal") return trip;
  return answer.fix && { ...trip, ...answer.fix };
}

/** Makes a feasible trip one that has something to decide. */
function sharpen(trip: PageTrip): PageTrip {
  const answer = plan(trip);
  const { kind, stations } = planner().info();
  if (answer.status !== "optimal" || stations === 0) return trip;
  if (kind === "graph") {
    const roomy = Number((answer.burnt / TANKS).toPrecision(2));
    return stations > 48 ? { ...trip, tank: Math.max(trip.tank, roomy) } : trip;
  }
  // Across a town no fuel is needed, so the question becomes where to fill up on the way.
  const fuel = trip.reserve + (trip.tank - trip.reserve) / 8;
  const refill = { ...trip, fuel, arriveWith: Math.max(fuel, trip.tank * 0.8) };
  return answer.stops.length === 0 && plan(refill).status === "optimal" ? refill : trip;
}

export function suggestTrip(settings: PageTrip): PageTrip {
  const onRoads = planner().info().kind === "road";
  // With too small a tank the answer names the smallest that works.
  const shortest = planner()
    .edgeFuel()
    .reduce((a, b) => (b > 0 && b < a ? b : a), Infinity);
  const tank = onRoads || shortest === Infinity ? settings.tank : shortest;
  const trips = candidates().map(([from, to]) => ({ ...settings, from, to, tank }));
  for (const trip of trips) {
    const feasible = fixed(trip, plan(trip));
    if (feasible) return sharpen(feasible);
  }
  return trips[0];
}

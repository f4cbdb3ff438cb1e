// A plan as a drive along its line, for showing it part of the way.
import { computed } from "@preact/signals";
import type { Plan, Stop } from "#wasm";
import type { Point } from "../geo/projection";
import { along } from "../map/drawing";
import { type LoadedMap, map, outcome, plan, savings } from "../state";

export interface Drive {
  plan: Plan;
  /** Flat world `x, y`. */
  line: Float64Array;
  /** Each stop's place in the world, and the share of the line that lies before it. */
  stops: { stop: Stop; at: Point; share: number }[];
  pointAt(share: number): Point;
}

function positionOf({ id, lat, lon }: Stop, shown: LoadedMap): Point | undefined {
  const vertex = shown.ids?.indexOf(id) ?? -1;
  if (vertex >= 0) return [shown.world[2 * vertex], shown.world[2 * vertex + 1]];
  return lat === undefined || lon === undefined ? undefined : shown.toWorld([lat, lon]);
}

function driveOf(plan?: Plan, line?: Float64Array, shown?: LoadedMap): Drive | undefined {
  if (!plan || !line?.length || !shown) return undefined;
  const points = Array.from(
    { length: line.length / 2 },
    (_, at): Point => [line[2 * at], line[2 * at + 1]],
  );
  const apart = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  let length = 0;
  const shares = points
    .map((point, at) => {
      length += apart(point, points[Math.max(0, at - 1)]);
      return length;
    })
    .map((driven) => driven / (length || 1));

  function pointAt(share: number): Point {
    const next = shares.findIndex((reached) => reached > share);
    if (next <= 0) return points.at(next) as Point;
    const within = (share - shares[next - 1]) / (shares[next] - shares[next - 1]);
    return along(points[next - 1], points[next], within);
  }

  // A route can pass a station twice. The fuel burnt so far tells which time it stops.
  const stops = plan.stops.map((stop) => {
    const guess = stop.burnt / (plan.burnt || 1);
    const at = positionOf(stop, shown) ?? pointAt(guess);
    const misfit = (index: number) =>
      apart(points[index], at) + 1e-6 * length * Math.abs(shares[index] - guess);
    const best = points.reduce(
      (best, _, index) => (misfit(index) < misfit(best) ? index : best),
      0,
    );
    return { stop, at, share: shares[best] };
  });
  return { plan, line, stops, pointAt };
}

export const cheapestDrive = computed(() => driveOf(plan.value, outcome.value?.line, map.value));
export const ordinaryDrive = computed(() =>
  driveOf(savings.value?.ordinary, savings.value?.line, map.value),
);

/** The stops made, the money paid and the fuel in the tank, part of the way along. */
export function stateAt({ plan, stops }: Drive, share: number) {
  const made = stops.filter((stop) => stop.share <= share);
  const [last, next] = [made.at(-1), stops.at(made.length)];
  const [from, leftWith] = last
    ? [last.share, last.stop.arrive + last.stop.buy]
    : [0, plan.startFuel];
  const [to, arrivesWith] = next ? [next.share, next.stop.arrive] : [1, plan.endFuel];
  return {
    made,
    paid: next ? made.reduce((sum, { stop }) => sum + stop.cost, 0) : plan.cost,
    fuel: leftWith + (arrivesWith - leftWith) * (to > from ? (share - from) / (to - from) : 1),
  };
}

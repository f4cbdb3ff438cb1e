// The argument for pruning, as a drive: one car chooses, and the other copies it.
import type { GraphEdge, Plan } from "#wasm";
import type { PageTrip } from "../../solver/page-trip";

export interface Car {
  cost: number;
  fuel: number;
  stops: number;
}

/** The copy comes first, as a rival does in every comparison. */
export type Both<Each> = [copy: Each, own: Each];

export interface World {
  vertices: { id: string; price?: number | undefined }[];
  edges: GraphEdge[];
  trip: Pick<PageTrip, "to" | "tank" | "stops" | "reserve" | "stopCost" | "distanceCost">;
}

export interface Choice {
  /** It buys more if the road needs that. */
  buy: number;
  to: string;
}

export interface Purchase {
  at: string;
  price: number;
  bought: Both<number>;
}

export interface Drive {
  /** Every vertex so far. The cars are at the last. */
  way: string[];
  cars: Both<Car>;
  purchases: Purchase[];
}

/** Sums of decimals come out a hair off. */
const tidy = (amount: number) => Number(amount.toFixed(9));

export const placeOf = ({ way }: Drive) => way[way.length - 1];

export const priceAt = ({ vertices }: World, at: string) =>
  vertices.find(({ id }) => id === at)?.price;

/** The most that the chosen car can buy where it is. */
export function roomIn(world: World, drive: Drive): number {
  const { tank, stops = Infinity } = world.trip;
  const [, own] = drive.cars;
  const canBuy = priceAt(world, placeOf(drive)) !== undefined && own.stops < stops;
  return canBuy ? tidy(tank - own.fuel) : 0;
}

/** The thriftiest road to each neighbour that the chosen car can reach, and what it must buy for it. */
export function roadsOn(world: World, drive: Drive) {
  const [at, [, own]] = [placeOf(drive), drive.cars];
  if (at === world.trip.to) return [];
  return world.edges
    .filter(({ from, to, twoWay }) => from === at || (twoWay && to === at))
    .map(({ from, to, fuel }) => ({
      to: from === at ? to : from,
      fuel,
      needs: Math.max(0, tidy(fuel + world.trip.reserve - own.fuel)),
    }))
    .sort((a, b) => a.fuel - b.fuel)
    .filter((road, index, all) => all.findIndex(({ to }) => to === road.to) === index)
    .filter(({ needs }) => needs <= roomIn(world, drive));
}

/** The copy buys only what it needs in order to have as much fuel as the other. */
export function buying(world: World, drive: Drive, amount: number): Drive {
  const [at, [copy, own]] = [placeOf(drive), drive.cars];
  const price = priceAt(world, at);
  const bought: Both<number> = [Math.max(0, tidy(own.fuel + amount - copy.fuel)), amount];
  if (price === undefined || bought.every((it) => it === 0)) return drive;
  const cars = drive.cars.map(({ cost, fuel, stops }, which) => ({
    cost: tidy(cost + (bought[which] > 0 ? bought[which] * price + world.trip.stopCost : 0)),
    fuel: tidy(fuel + bought[which]),
    stops: stops + Number(bought[which] > 0),
  })) as Both<Car>;
  return { ...drive, cars, purchases: [...drive.purchases, { at, price, bought }] };
}

/** A choice that the car cannot make changes nothing. */
export function driving(world: World, drive: Drive, { buy, to }: Choice): Drive {
  const road = roadsOn(world, drive).find((one) => one.to === to);
  if (!road) return drive;
  const filled = buying(world, drive, Math.min(Math.max(buy, road.needs), roomIn(world, drive)));
  const cars = filled.cars.map(({ cost, fuel, stops }) => ({
    cost: tidy(cost + road.fuel * world.trip.distanceCost),
    fuel: tidy(fuel - road.fuel),
    stops,
  })) as Both<Car>;
  return { ...filled, cars, way: [...drive.way, to] };
}

/** Follows a plan of the solver's. */
export function following(world: World, start: Drive, { path, stops }: Plan): Drive {
  const left = [...stops];
  return path.slice(1).reduce((drive, to) => {
    // A plan may pass a station before it buys there.
    const isDue = left[0]?.id === placeOf(drive) && tidy(left[0].arrive) === drive.cars[1].fuel;
    return driving(world, drive, { buy: (isDue && left.shift()?.buy) || 0, to });
  }, start);
}

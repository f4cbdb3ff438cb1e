// The changes to a trip that take more than setting one field.
import { isRoundTrip } from "../map/places";
import { type PageTrip, settled, trip, updateTrip } from "../state";
import { agreedServers, choosingServers } from "../state/roads";
import { rememberVehicle } from "../state/vehicle";

export function swapEnds(): void {
  const { from, to, via } = trip.peek();
  updateTrip({ from: to, to: from, via: via.toReversed() });
}

/** The goal becomes the last via point, and back. */
export function toggleRoundTrip(): void {
  const { from, to, via } = trip.peek();
  if (isRoundTrip(trip.peek())) updateTrip({ to: via.at(-1), via: via.slice(0, -1) });
  else updateTrip({ to: from, via: [...via, to] });
}

/** In a round trip, the place to turn at stands for the goal. */
export function setGoal(place: string): void {
  const current = trip.peek();
  updateTrip(isRoundTrip(current) ? { via: current.via.with(-1, place) } : { to: place });
}

export function addVia(place: string, at = trip.peek().via.length): void {
  updateTrip({ via: trip.peek().via.toSpliced(at, 0, place) });
}

export function removeVia(at: number): void {
  updateTrip({ via: trip.peek().via.toSpliced(at, 1) });
}

/** The first time, the user is asked. */
export function askForRealRoads(): void {
  if (agreedServers.peek()) updateTrip({ roads: trip.peek().roads ?? {} });
  else choosingServers.value = true;
}

export const leaveRealRoads = () => updateTrip({ roads: undefined });

let vehicleChanged = false;

export function changeVehicle(change: Partial<PageTrip>): void {
  vehicleChanged = true;
  updateTrip(change);
}

// A vehicle is remembered once it has made a trip, so that the next visit opens on a plan.
settled.subscribe((solved) => {
  if (!vehicleChanged || solved?.answer.status !== "optimal") return;
  vehicleChanged = false;
  if (solved.map.info.kind === "road") rememberVehicle(solved.trip);
});

/** The trip before a run of changes to the tank alone, and the one that they led to. */
let resized: { from: PageTrip; to: PageTrip } | undefined;

/** A smaller tank holds less fuel. If it grows again, so do the amounts that it cut. */
export function setTank(tank: number): void {
  const from = resized?.to === trip.peek() ? resized.from : trip.peek();
  const { fuel, arriveWith, reserve } = from;
  const fit = (amount: number) => Math.min(amount, tank);
  changeVehicle({
    tank,
    fuel: fuel && fit(fuel),
    arriveWith: fit(arriveWith),
    reserve: fit(reserve),
  });
  resized = { from, to: trip.peek() };
}

export function setAvoided(id: string, avoided: boolean): void {
  const others = trip.peek().avoid.filter((other) => other !== id);
  updateTrip({ avoid: avoided ? [...others, id] : others });
}

/** Without a price, the station's own holds again. */
export function setPrice(id: string, price: number | undefined): void {
  const others = Object.entries(trip.peek().prices).filter(([other]) => other !== id);
  updateTrip({
    prices: Object.fromEntries(price === undefined ? others : [...others, [id, price]]),
  });
}

export const changedPrice = ({ prices }: PageTrip, id: string) =>
  Object.hasOwn(prices, id) ? prices[id] : undefined;

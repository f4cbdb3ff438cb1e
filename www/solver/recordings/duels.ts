// In the worker: a pruned label beside the one that beat it.
import { greatest, max } from "d3-array";
import type { PruneReason, Search } from "#wasm";
import { type Point, pointAt } from "../../geo/projection";
import { type Events, endOfFirstExpansion } from "./events";
import { placeOf, roadOf } from "./geometry";
import type { Standing } from "./par";
import { distanceTo } from "./strands";
import type { Thicket, Thread } from "./threads";

/** A whole partial trip. */
export interface Trial {
  label: number;
  cost: number;
  /** The least that it can cost in the end. */
  least: number;
  fuel: number;
  stops: number;
  /** Whether its last drive led away from the goal. */
  hasTurnedBack: boolean;
  /** Each drive, with the fuel bought before it and the station at its end. */
  legs: {
    label: number;
    bought: number;
    road: Float64Array;
    at: Point;
    name: string;
    price: number | undefined;
    standing: Standing;
  }[];
}

export interface Duel {
  /** Just after the prune. */
  position: number;
  reason: PruneReason;
  loser: Trial;
  /** Some rules need no rival. */
  winner: Trial | undefined;
}

/** The parts of a search, as shares of its events, that have a duel each. */
const ROUNDS = [
  [0, 0.1],
  [0.25, 0.5],
  [0.65, 0.92],
];

export function trialOf(search: Search, label: number): Trial | undefined {
  const ancestry = search.ancestry(label);
  const last = ancestry.at(-1);
  const legs = ancestry.map(({ id, bought, vertex, vertexIndex, price, cost, fuel, toGoal }) => ({
    bought,
    label: id,
    road: roadOf(search, id),
    at: placeOf(search, vertexIndex),
    name: search.vertex(vertexIndex)?.name || vertex,
    price,
    standing: { cost, fuel, toGoal },
  }));
  if (!last) return undefined;
  const { cost, f, fuel, stops, toGoal = 0 } = last;
  const hasTurnedBack = toGoal > (ancestry.at(-2)?.toGoal ?? Infinity);
  return { label, cost, least: f, fuel, stops, hasTurnedBack, legs };
}

export function duelOf(search: Search, label: number): Duel | undefined {
  const { reason, by, closedAt = 0 } = search.label(label) ?? {};
  const loser = reason && trialOf(search, label);
  const winner = by === undefined ? undefined : trialOf(search, by);
  return loser && reason && { position: closedAt + 1, reason, loser, winner };
}

const lineage = (thread: Thread | undefined): Thread[] =>
  thread ? [...lineage(thread.parent), thread] : [];

/** A good duel is between two sensible trips that come by different roads, and has a clear winner. */
function appeal(loser: Thread, winner: Thread | undefined, mostFuel: number): number {
  if (!winner) return 0;
  const [lost, won] = [lineage(loser), lineage(winner)];
  const offRoute = ({ strand }: Thread) => {
    const middle = pointAt(strand, strand.length / 4);
    return Math.min(...won.map((other) => distanceTo(other.strand, ...middle)));
  };
  const [start, end] = [lost[0].strand, loser.strand.subarray(-2)];
  const span = Math.hypot(end[0] - start[0], end[1] - start[1]) || Infinity;
  const turnsBack = [...lost, ...won].some(
    ({ race, parent }) => parent && race[0] <= parent.race[0],
  );
  const upTo = (value: number, enough: number) => Math.max(0, Math.min(1, value / enough || 0));
  return (
    1 +
    2 * upTo((max(lost, offRoute) ?? 0) / span, 0.15) +
    upTo(1 - winner.cost / loser.cost, 0.04) +
    upTo((winner.fuel - loser.fuel) / mostFuel, 0.2) +
    2 * loser.race[0] +
    (turnsBack ? 0 : 3)
  );
}

/** The labels of the prunes that the play slows for. */
export function chooseDuels({ threads }: Thicket, events: Events): number[] {
  const byLabel = new Map(threads.map((thread) => [thread.label, thread]));
  const mostFuel = max(threads, ({ fuel }) => fuel) ?? 0;
  const [earliest, length] = [endOfFirstExpansion(events), events.kind.length];
  const pruned = threads.filter(({ fate, closed }) => fate === "pruned" && closed >= earliest - 1);
  const bestOf = ([from, to]: number[]) =>
    greatest(
      pruned.filter(({ closed }) => closed >= from * length && closed < to * length),
      (loser) => appeal(loser, byLabel.get(loser.by ?? -1), mostFuel),
    )?.label ?? [];
  const chosen = ROUNDS.flatMap(bestOf);
  return chosen.length > 0 ? chosen : [[0, 1]].flatMap(bestOf);
}

// In the worker: what would have been, had a label or the trip been a little different.

import type { Plan, Trip } from "#wasm";
import { forSolver } from "../page-trip";
import { planner, searchAt } from "../session";
import type { Label, Labels } from "./labels";

/** Where a student has dragged a label. */
export interface Move {
  id: number;
  cost: number;
  fuel: number;
}

/** Has `labels` show the move, and the subject as the solver would then judge it. */
export function imagine(labels: Labels, move: Move, subjectId: number): void {
  const real = labels.one(move.id);
  if (!real) return;
  labels.pretend(move.id, { ...move, real: { cost: real.cost, fuel: real.fuel } });
  const subject = labels.one(subjectId);
  if (!subject) return;
  const { search } = labels;
  const rivals = search.frontier(subject.vertexIndex).map(labels.named);
  const by = rivals.find((rival) => rival.id !== subjectId && search.dominates(rival, subject))?.id;
  const kept = subject.status === "pruned" ? "waiting" : subject.status;
  labels.pretend(subjectId, { by, status: by === undefined ? kept : "pruned", reason: undefined });
}

/** The step at which a search has made, or pruned, the label that stopped at these vertices. */
export function stepOfAlike(replay: number, vertices: number[]): number | undefined {
  const search = searchAt(replay, Infinity);
  let found: ReturnType<typeof search.label>;
  for (const vertex of vertices) {
    const children = [...search.children(found?.id)].map((id) => search.label(id));
    found = children.find((child) => child?.vertexIndex === vertex);
    if (!found) return undefined;
  }
  const event = found?.status === "pruned" ? found.closedAt : found?.generatedAt;
  return event === undefined ? undefined : event + 1;
}

/** The cheapest way on from a label, if there is one. */
export function bestFinish(trip: Trip, { vertex, fuel, stops }: Label): Plan | undefined {
  const left = trip.stops === undefined ? undefined : Math.max(0, trip.stops - stops);
  const answer = planner().plan({ ...forSolver(trip), from: vertex, fuel, stops: left });
  return answer.status === "optimal" ? answer : undefined;
}

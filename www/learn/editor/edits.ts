// The changes that the editor can make. Each gives a new drawing, or throws and says why not.
import { greatest, mean, min, range } from "d3-array";
import type { GraphEdge } from "#wasm";
import type { Box } from "../../geo/projection";
import type { PageTrip } from "../../state";
import { rounded, type Sketch, type Vertex } from "../graph/sketch";

/** What a diagram can still show. */
export const MOST_VERTICES = 48;
const MOST_EDGES = 400;

export interface Drawing extends Sketch {
  trip: PageTrip;
}

type Position = Pick<Vertex, "x" | "y">;

const distance = (a: Position, b: Position) => Math.hypot(a.x - b.x, a.y - b.y);

/** Two digits are enough for a first guess, and whole numbers stay whole. */
function typical(values: number[], otherwise: number, factor = 1): number {
  const guess = (mean(values) ?? otherwise) * factor;
  return values.every(Number.isInteger)
    ? Math.max(1, Math.round(guess))
    : Number(guess.toPrecision(2));
}

/** A to Z, then A2 to Z2. */
export const letterName = (index: number) =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26) + 1);

/** The place within a box that is farthest from every vertex. */
export function freePlace({ vertices }: Sketch, [left, bottom, right, top]: Box): Position {
  const shares = range(9).map((at) => at / 8);
  const places = shares.flatMap((up) =>
    shares.map((across) => ({
      x: left + across * (right - left),
      y: bottom + up * (top - bottom),
    })),
  );
  return greatest(places, (place) => min(vertices, (it) => distance(it, place)) ?? 0) ?? places[0];
}

export function addStation(drawing: Drawing, { x, y }: Position): Drawing {
  const { vertices } = drawing;
  if (vertices.length >= MOST_VERTICES)
    throw new Error(`A drawing holds at most ${MOST_VERTICES} stations.`);
  const names = range(vertices.length + 1).map(letterName);
  const id = names.find((name) => vertices.every((other) => other.id !== name)) ?? "";
  const price = typical(
    vertices.flatMap((vertex) => vertex.price ?? []),
    2,
  );
  return { ...drawing, vertices: [...vertices, { id, price, x: rounded(x), y: rounded(y) }] };
}

export const changeVertex = (drawing: Drawing, id: string, change: Partial<Vertex>): Drawing => ({
  ...drawing,
  vertices: drawing.vertices.map((vertex) =>
    vertex.id === id ? { ...vertex, ...change } : vertex,
  ),
});

export const moveVertex = (drawing: Drawing, id: string, { x, y }: Position) =>
  changeVertex(drawing, id, { x: rounded(x), y: rounded(y) });

export function renameVertex(drawing: Drawing, id: string, name: string): Drawing {
  if (name === "") throw new Error("A station needs a name.");
  if (name !== id && drawing.vertices.some((other) => other.id === name)) {
    throw new Error(`Another station is called "${name}".`);
  }
  const renamed = (other: string) => (other === id ? name : other);
  const ends = ({ from, to }: { from: string; to: string }) => ({
    from: renamed(from),
    to: renamed(to),
  });
  const { trip, edges } = drawing;
  return {
    ...changeVertex(drawing, id, { id: name }),
    edges: edges.map((edge) => ({ ...edge, ...ends(edge) })),
    trip: { ...trip, ...ends(trip), via: trip.via.map(renamed) },
  };
}

/** If it was the start or the goal, the nearest other vertex takes over. */
export function removeVertex(drawing: Drawing, id: string): Drawing {
  const { trip, edges } = drawing;
  const gone = drawing.vertices.find((vertex) => vertex.id === id);
  const vertices = drawing.vertices.filter((vertex) => vertex !== gone);
  if (!gone || vertices.length < 2) throw new Error("A graph needs a start and a goal.");
  const others = vertices.filter((vertex) => vertex.id !== trip.from && vertex.id !== trip.to);
  const heir = (greatest(others, (vertex) => -distance(vertex, gone)) ?? vertices[0]).id;
  const [from, to] = [trip.from, trip.to].map((end) => (end === id ? heir : end));
  return {
    vertices,
    edges: edges.filter((edge) => edge.from !== id && edge.to !== id),
    trip: { ...trip, from, to, via: trip.via.filter((place) => place !== id) },
  };
}

/** The new road's fuel is in step with its length, as the others' is. */
export function addRoad(drawing: Drawing, from: string, to: string): Drawing {
  const { vertices, edges } = drawing;
  if (edges.length >= MOST_EDGES) throw new Error(`A drawing holds at most ${MOST_EDGES} roads.`);
  const leads = (edge: GraphEdge, a: string, b: string) =>
    (edge.from === a && edge.to === b) || (edge.twoWay && edge.from === b && edge.to === a);
  if (edges.some((edge) => leads(edge, from, to)))
    throw new Error(`A road already leads from ${from} to ${to}.`);
  const place = (id: string) => vertices.find((vertex) => vertex.id === id) ?? vertices[0];
  const lengthOf = (ends: { from: string; to: string }) =>
    distance(place(ends.from), place(ends.to));
  const usualLength = mean(edges, lengthOf);
  const factor = usualLength ? lengthOf({ from, to }) / usualLength : 1;
  const fuel = Math.min(
    typical(
      edges.map((edge) => edge.fuel),
      3,
      factor,
    ),
    drawing.trip.tank,
  );
  const twoWay = !edges.some((edge) => leads(edge, to, from));
  return { ...drawing, edges: [...edges, { from, to, fuel, twoWay }] };
}

export const changeRoad = (
  drawing: Drawing,
  index: number,
  change: Partial<GraphEdge>,
): Drawing => ({
  ...drawing,
  edges: drawing.edges.with(index, { ...drawing.edges[index], ...change }),
});

export const removeRoad = (drawing: Drawing, index: number): Drawing => ({
  ...drawing,
  edges: drawing.edges.toSpliced(index, 1),
});

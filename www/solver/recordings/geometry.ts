// In the worker: where a search's stations and drives lie in the world.
import type { Search } from "#wasm";
import { type Point, pointAt, projectAll } from "../../geo/projection";
import { placement } from "../placement";

/** Only a graph without coordinates has to borrow the places that the page laid out for it. */
function inWorld(positions: Float64Array, vertices: Uint32Array): Float64Array {
  const { laidOut, projection, world } = placement();
  if (!laidOut) return projectAll(projection, positions);
  return Float64Array.from([...vertices].flatMap((vertex) => pointAt(world, vertex)));
}

export const placesOf = (search: Search, vertices: Uint32Array) =>
  inWorld(search.vertexPositions(vertices), vertices);

export const placeOf = (search: Search, vertex: number): Point =>
  pointAt(placesOf(search, Uint32Array.of(vertex)), 0);

/** The road of a label's last drive, as flat world `x, y`. */
export function roadOf(search: Search, label: number): Float64Array {
  const { line, path } = search.labelDrive(label);
  return inWorld(line, path);
}

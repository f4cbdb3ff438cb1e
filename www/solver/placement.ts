// In the worker: where the current map's vertices and lines lie in the world.
import type { Planner } from "#wasm";
import { layOut } from "../geo/layout";
import { fitDrawing, type Projection, pointAt, projectAll } from "../geo/projection";
import { planner } from "./session";

interface Placement {
  positions: Float64Array;
  projection: Projection;
  world: Float64Array;
  /** Whether the positions are the page's own, so that the solver has no lines to give. */
  laidOut: boolean;
}

const placements = new WeakMap<Planner, Placement>();

function place(map: Planner): Placement {
  const { coordinates, vertices } = map.info();
  const laidOut = coordinates === "none";
  const positions = laidOut ? layOut(vertices, map.edges(), map.edgeFuel()) : map.positions();
  const projection = coordinates === "geo" ? "mercator" : fitDrawing(positions);
  return { positions, projection, world: projectAll(projection, positions), laidOut };
}

export function placement(): Placement {
  const found = placements.get(planner()) ?? place(planner());
  placements.set(planner(), found);
  return found;
}

/** A line of the solver's in world coordinates. On a laid-out graph it is made from the `ids`. */
export function worldLine(line: ArrayLike<number>, ids: readonly string[] = []): Float64Array {
  const { laidOut, projection, world } = placement();
  if (!laidOut) return projectAll(projection, line);
  const vertices = ids.flatMap((id) => planner().vertexIndex(id) ?? []);
  return Float64Array.from(vertices.flatMap((vertex) => pointAt(world, vertex)));
}

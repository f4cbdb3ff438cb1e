// In the worker: opens maps and describes them.
import { quantileSorted } from "d3-array";
import { type GraphFile, Planner, unitTable } from "#wasm";
import type { Geometry } from "../geo/geometry";
import { boxOf, projectAll } from "../geo/projection";
import { openBuiltIn } from "./open";
import { placement } from "./placement";
import { planner, setPlanner } from "./session";

const MOST_IDS = 2000;

export const openBytes = (bytes: Uint8Array) => setPlanner(openBuiltIn(bytes));
export const openGraph = (graph: GraphFile) => setPlanner(Planner.fromGraph(graph));

export const vertex = (index: number) => planner().vertex(index);
export function vertexById(id: string) {
  const index = planner().vertexIndex(id);
  return index === undefined ? undefined : vertex(index);
}

export const findTowns = (text: string, limit: number) => planner().findTowns(text, limit);
export const betterKnown = (text: string) => planner().betterKnown(text);
export const nearestTown = (lat: number, lon: number) => planner().nearestTown(lat, lon);

function priceRamp(prices: Float64Array): Geometry["priceRamp"] {
  const sorted = [...prices.toSorted()];
  const at = (share: number) => quantileSorted(sorted, share) ?? 0;
  return sorted.length < 50 ? [at(0), (at(0) + at(1)) / 2, at(1)] : [at(0.05), at(0.5), at(0.95)];
}

export function geometry(): Geometry {
  const map = planner();
  const info = map.info();
  const { positions, projection, world } = placement();
  const stationPrices = map.stationPrices();
  const towns = map.towns();
  const hasIds = info.kind === "graph" && info.vertices <= MOST_IDS;
  return {
    info,
    projection,
    positions,
    world,
    box: boxOf(world),
    edges: map.edges(),
    edgeFuel: map.edgeFuel(),
    edgeTwoWay: map.edgeTwoWay(),
    edgeClasses: map.edgeClasses(),
    stationVertices: map.stationVertices(),
    stationPrices,
    priceRamp: priceRamp(stationPrices),
    ids: hasIds
      ? Array.from({ length: info.vertices }, (_, at) => vertex(at)?.id ?? "")
      : undefined,
    towns: {
      names: towns.map((town) => town.name),
      world: projectAll(
        "mercator",
        towns.flatMap((town) => [town.lat, town.lon]),
      ),
    },
    unitTable: unitTable(),
  };
}

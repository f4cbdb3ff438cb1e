import type { MapInfo, UnitTable } from "#wasm";
import type { Box, Projection } from "./projection";

/** What the page needs of a map in order to draw it. Arrays of pairs are flat. */
export interface Geometry {
  info: MapInfo;
  projection: Projection;
  /** `lat, lon` or `y, x` of each vertex. A graph without coordinates is laid out. */
  positions: Float64Array;
  /** World `x, y` of each vertex. */
  world: Float64Array;
  box: Box;
  edges: Uint32Array;
  edgeFuel: Float64Array;
  edgeTwoWay: Uint8Array;
  edgeClasses: Uint8Array;
  stationVertices: Uint32Array;
  stationPrices: Float64Array;
  /** The prices at the ends and the middle of the colour ramp, which a few outliers do not stretch. */
  priceRamp: [cheap: number, usual: number, dear: number];
  /** The id of each vertex, on a small graph. */
  ids: string[] | undefined;
  /** Largest first. */
  towns: { names: string[]; world: Float64Array };
  unitTable: UnitTable;
}

/** Whether a graph has so many edges that only each vertex's shortest are drawn. */
export const isDense = ({ edges, world }: Pick<Geometry, "edges" | "world">) =>
  edges.length >= 8 * world.length;

/** Whether a map is small enough to be drawn with every id, price and edge spelled out. */
export const isDiagram = ({ info }: Geometry) =>
  info.kind === "graph" && info.vertices <= 48 && info.edges <= 400;

// A small graph in the form that the diagram draws and the editor changes.
import type { GraphEdge } from "#wasm";
import type { Box } from "../../geo/projection";
import { boxOf } from "../../geo/projection";
import type { LoadedMap, PageTrip } from "../../state";

/** The width or height given to a graph whose own coordinates are on the globe, or missing. */
const SPAN = 10;

export interface Vertex {
  id: string;
  price?: number | undefined;
  x: number;
  /** Upward. */
  y: number;
}

export interface Sketch {
  vertices: Vertex[];
  edges: GraphEdge[];
}

export const rounded = (coordinate: number) => Number(coordinate.toPrecision(6));

/** Vertices keep the map's order, and have the trip's prices. */
export function sketchOf(map: LoadedMap, { prices }: PageTrip): Sketch {
  const { ids = [], world, positions, box, edges } = map;
  const listed = new Map([...map.stationVertices].map((at, n) => [at, map.stationPrices[n]]));
  const scale = SPAN / (Math.max(box[2] - box[0], box[3] - box[1]) || 1);
  const place = (at: number) =>
    map.info.coordinates === "plane"
      ? { x: positions[2 * at + 1], y: positions[2 * at] }
      : {
          x: rounded((world[2 * at] - box[0]) * scale),
          y: rounded((box[3] - world[2 * at + 1]) * scale),
        };
  return {
    vertices: ids.map((id, at) => ({
      id,
      price: Object.hasOwn(prices, id) ? prices[id] : listed.get(at),
      ...place(at),
    })),
    edges: [...map.edgeFuel].map((fuel, at) => ({
      from: ids[edges[2 * at]],
      to: ids[edges[2 * at + 1]],
      fuel,
      ...(map.edgeTwoWay[at] > 0 && { twoWay: true }),
    })),
  };
}

export const boxAround = ({ vertices }: Sketch): Box =>
  boxOf(vertices.flatMap(({ x, y }) => [x, y]));

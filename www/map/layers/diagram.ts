// A small graph, with every id, price and amount of fuel written out.

import { isDiagram } from "../../geo/geometry";
import type { Point } from "../../geo/projection";
import { format, selection } from "../../state";
import { along, disc, font, write } from "../drawing";
import type { MapLayer, Scene } from "../scene";
import { priceTag } from "./prices";

export const VERTEX_RADIUS = 19;
const ARROW = 10;
/** With more edges than this, only those of the selected vertex show their fuel. */
const MOST_LABELLED = 60;
const LONGEST_NAME = 24;

/** Two opposite edges that burn the same are drawn as one two-way road. */
function* edgesOf(scene: Scene) {
  const { edges, edgeFuel, edgeTwoWay } = scene.map;
  const fuels = new Map(
    [...edgeFuel].map((fuel, edge) => [edges.subarray(2 * edge, 2 * edge + 2).join(), fuel]),
  );
  for (const [edge, fuel] of edgeFuel.entries()) {
    const ends = [edges[2 * edge], edges[2 * edge + 1]];
    const back = fuels.get(ends.toReversed().join());
    const [from, to] = ends.map(scene.vertex);
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const twoWay = edgeTwoWay[edge] > 0 || back === fuel;
    if (length === 0 || (back === fuel && ends[0] > ends[1])) continue;
    yield { ends, from, to, length, fuel, twoWay, opposed: back !== undefined && back !== fuel };
  }
}

function arrowHead({ context }: Scene, from: Point, to: Point, length: number) {
  const tip = along(to, from, (VERTEX_RADIUS + 2) / length);
  const [x, y] = along(to, from, (VERTEX_RADIUS + 2 + ARROW) / length);
  const [sideX, sideY] = [(tip[1] - y) * 0.45, (x - tip[0]) * 0.45];
  context.beginPath();
  context.moveTo(...tip);
  context.lineTo(x + sideX, y + sideY);
  context.lineTo(x - sideX, y - sideY);
  context.fill();
}

const edgesLayer: MapLayer = {
  order: 0,
  draw(scene) {
    const { context, colours, map } = scene;
    if (!isDiagram(map)) return;
    const crowded = map.info.edges > MOST_LABELLED;
    context.strokeStyle = context.fillStyle = colours.edge;
    context.globalAlpha = crowded ? 0.5 : 1;
    context.lineWidth = crowded ? 1 : 1.75;
    for (const { from, to, length, twoWay } of edgesOf(scene)) {
      context.beginPath();
      context.moveTo(...from);
      context.lineTo(...along(to, from, twoWay ? 0 : (VERTEX_RADIUS + ARROW) / length));
      context.stroke();
      if (!twoWay) arrowHead(scene, from, to, length);
    }
  },
};

function drawFuel(scene: Scene) {
  const { context, colours, map } = scene;
  const taken: Point[] = [];
  const free = ([x, y]: Point) =>
    taken.every((other) => Math.hypot(other[0] - x, other[1] - y) > 26);
  context.font = font(550, 14);
  for (const { ends, from, to, fuel, opposed } of edgesOf(scene)) {
    if (map.info.edges > MOST_LABELLED && !ends.includes(selection.value.vertex ?? -1)) continue;
    // Where the two directions differ, each amount stands by its own arrow.
    const spots = (opposed ? [0.7, 0.6] : [0.5, 0.36, 0.64, 0.25]).map((share) =>
      along(from, to, share),
    );
    const at = spots.find(free) ?? spots[0];
    const text = format.volume(fuel);
    taken.push(at);
    const width = Math.max(22, context.measureText(text).width + 10);
    context.beginPath();
    context.roundRect(at[0] - width / 2, at[1] - 11, width, 22, 11);
    context.fillStyle = colours.land;
    context.fill();
    write(scene, text, at, colours.muted);
  }
}

const verticesLayer: MapLayer = {
  order: 20,
  draw(scene) {
    const { context, colours, map } = scene;
    if (!isDiagram(map)) return;
    drawFuel(scene);
    for (const [vertex, id] of (map.ids ?? []).entries()) {
      const [x, y] = scene.vertex(vertex);
      const station = map.stationVertices.indexOf(vertex);
      const selected = selection.value.vertex === vertex;
      if (selected) disc(scene, [x, y], VERTEX_RADIUS + 5, { stroke: colours.accent, width: 2.5 });
      const stroke = station < 0 ? colours.edge : colours.text;
      disc(scene, [x, y], VERTEX_RADIUS, { fill: colours.surface, stroke, width: 1.75 });
      context.font = font(650, id.length > 2 ? 13 : 17);
      const fits = context.measureText(id).width < 2 * VERTEX_RADIUS - 6;
      const name = id.length > LONGEST_NAME ? `${id.slice(0, LONGEST_NAME)}…` : id;
      const below = y + VERTEX_RADIUS + 14;
      write(scene, name, [x, fits ? y + 1 : below], colours.text, fits ? undefined : colours.land);
      if (station >= 0)
        priceTag(scene, [x, fits ? below : below + 22], map.stationPrices[station], 13, id);
    }
  },
};

export const diagramLayers = [edgesLayer, verticesLayer];

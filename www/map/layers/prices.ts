import { isDiagram } from "../../geo/geometry";
import type { Point } from "../../geo/projection";
import { conditions, format, outcome, selection } from "../../state";
import { disc, font, plate, toPoints, write } from "../drawing";
import { drawShape, priceColour, priceShape, priceShare } from "../marks";
import { isVisible, type MapLayer, type Scene } from "../scene";
import { worldBox } from "../viewport";

/** Prices are written out once no more than this many stations are in view. */
const MOST_TAGS = 70;

/** A station's price with its mark, as changed by the trip. */
export function priceTag(scene: Scene, [x, y]: Point, listed: number, size: number, id = "") {
  const { context, colours, map } = scene;
  const { prices, avoid } = conditions.value;
  const price = Object.hasOwn(prices, id) ? prices[id] : listed;
  const avoided = avoid.includes(id);
  const text = avoided ? "avoided" : format.barePrice(price);
  context.font = font(600, size);
  const width = context.measureText(text).width + size * 2.1;
  const share = priceShare(price, map.priceRamp);
  const colour = avoided ? colours.muted : priceColour(share, colours);
  plate(scene, [x, y], width, size * 1.6);
  drawShape(
    context,
    avoided ? "pruned" : priceShape(share),
    x - width / 2 + size * 0.85,
    y,
    size * 0.28,
    colour,
  );
  write(scene, text, [x + size * 0.45, y + 0.5], colours.text);
}

function stationsInView({ map, viewport }: Scene): number[] {
  const [left, top, right, bottom] = worldBox(viewport);
  const found: number[] = [];
  for (
    let station = 0;
    station < map.stationVertices.length && found.length <= MOST_TAGS;
    station++
  ) {
    const x = map.world[2 * map.stationVertices[station]];
    const y = map.world[2 * map.stationVertices[station] + 1];
    if (x > left && x < right && y > top && y < bottom) found.push(station);
  }
  return found.length > MOST_TAGS ? [] : found;
}

export const pricesLayer: MapLayer = {
  order: 21,
  draw(scene) {
    const { map } = scene;
    if (isDiagram(map)) return;
    // A tag would hide under a pin.
    const { waypoints = [] } = outcome.value ?? {};
    const pins = toPoints(scene, waypoints);
    const taken: Point[] = [];
    for (const station of stationsInView(scene).sort(
      (a, b) => map.stationPrices[a] - map.stationPrices[b],
    )) {
      const vertex = map.stationVertices[station];
      const [x, y] = scene.vertex(vertex);
      if (pins.some((pin) => Math.abs(pin[0] - x) < 40 && Math.abs(pin[1] - y) < 28)) continue;
      if (taken.some((other) => Math.abs(other[0] - x) < 64 && Math.abs(other[1] - y) < 20))
        continue;
      taken.push([x, y]);
      priceTag(scene, [x, y - 17], map.stationPrices[station], 11, map.ids?.[vertex]);
    }
    const { vertex } = selection.value;
    const at = vertex === undefined ? undefined : scene.vertex(vertex);
    if (at && isVisible(scene, at)) disc(scene, at, 9, { stroke: scene.colours.text });
  },
};

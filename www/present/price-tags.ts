// The prices beside a drive's stops on the map.
import { range } from "d3-array";
import { type Point, pointAt } from "../geo/projection";
import { font, type Scene, write } from "../map";
import { plate } from "../map/drawing";
import { format, outcome } from "../state";
import type { Drive } from "./drive";

export const STOP_RADIUS = 14;

/** A rectangle by its centre and half its sides. */
interface Patch {
  at: Point;
  across: number;
  up: number;
}

const overlap = (a: Patch, b: Patch) =>
  Math.abs(a.at[0] - b.at[0]) < a.across + b.across && Math.abs(a.at[1] - b.at[1]) < a.up + b.up;

/** The trip's pins, with the names of their towns. */
function pinPatches({ x, y }: Scene): Patch[] {
  const waypoints = outcome.value?.waypoints ?? [];
  return range(waypoints.length / 2).flatMap((index): Patch[] => {
    const [worldX, worldY] = pointAt(waypoints, index);
    return [
      { at: [x(worldX), y(worldY) - 20], across: 15, up: 20 },
      { at: [x(worldX), y(worldY) + 15], across: 42, up: 8 },
    ];
  });
}

/** Where a tag may stand, in tags from its stop, best first. */
const TAG_SPOTS = [
  [0, 1],
  [0, -1],
  [0.6, 1],
  [0.6, -1],
  [-0.6, 1],
  [-0.6, -1],
];

/** A price beside each of the first `count` stops, or none where it would hide something. */
export function drawPriceTags(scene: Scene, { stops }: Drive, count: number, size: number) {
  const { context, colours } = scene;
  const discs = stops.map(
    ({ at }): Patch => ({
      at: [scene.x(at[0]), scene.y(at[1])],
      across: STOP_RADIUS * size,
      up: STOP_RADIUS * size,
    }),
  );
  const taken = [...pinPatches(scene), ...discs];
  context.font = font(650, 20 * size);
  for (const [index, { stop }] of stops.slice(0, count).entries()) {
    const text = format.barePrice(stop.price);
    const [width, height] = [context.measureText(text).width + 18 * size, 30 * size];
    const [x, y] = discs[index].at;
    const tag = TAG_SPOTS.map(
      ([right, down]): Patch => ({
        at: [x + right * width, y + down * 35 * size],
        across: width / 2,
        up: height / 2,
      }),
    ).find((spot) => !taken.some((other) => overlap(spot, other)));
    if (!tag) continue;
    taken.push(tag);
    plate(scene, tag.at, width, height);
    write(scene, text, [tag.at[0], tag.at[1] + 1], colours.text);
  }
}

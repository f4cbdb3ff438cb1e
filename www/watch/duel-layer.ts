// A duel on the map: two cars drive to one station, and the loser's road withers.
import { isDiagram } from "../geo/geometry";
import type { Point } from "../geo/projection";
import { disc, font, type Scene, strokeLine, VERTEX_RADIUS, write } from "../map";
import { along, plate, toPoints } from "../map/drawing";
import { drawShape } from "../map/marks";
import type { Duel, Trial } from "../solver/recordings";
import { evenlySpaced } from "../solver/recordings/strands";
import { format } from "../state";
import { clamp, type Shot } from "./shot";
import { sizeOn } from "./threads";

/** The shares of a duel at which the cars arrive, and at which the verdict falls. */
const ARRIVAL = 0.3;
const VERDICT = 0.4;
const CAR_POINTS = 200;

const lines = new WeakMap<Trial, Float64Array>();

export function lineOf(trial: Trial): Float64Array {
  const line = lines.get(trial) ?? Float64Array.from(trial.legs.flatMap(({ road }) => [...road]));
  lines.set(trial, line);
  return line;
}

/** The drives in which the two trips differ. */
export function groundOf({ loser, winner }: Duel): number[] {
  const isOwn = (label: number, rival: Trial | undefined) =>
    !rival?.legs.some((leg) => leg.label === label);
  const own = (trial: Trial | undefined, rival: Trial | undefined) =>
    trial?.legs.flatMap(({ label, road }) => (isOwn(label, rival) ? [...road] : [])) ?? [];
  return [...own(loser, winner), ...own(winner, loser)];
}

const pixelOf = ({ x, y }: Scene, at: Point): Point => [x(at[0]), y(at[1])];

function drawRoad(
  scene: Scene,
  trial: Trial,
  colour: string,
  width: number,
  driven: number,
  dash: number[] = [],
) {
  const { colours } = scene;
  const size = Math.max(1, sizeOn(scene));
  strokeLine(scene, lineOf(trial), {
    colour: colours.land,
    width: size * width + 3,
    share: driven,
  });
  strokeLine(scene, lineOf(trial), {
    colour,
    width: size * width,
    share: driven,
    dash: dash.map((part) => size * part),
  });
}

function drawStops(scene: Scene, trial: Trial, colour: string) {
  if (isDiagram(scene.map)) return;
  for (const { at } of trial.legs.slice(0, -1))
    disc(scene, pixelOf(scene, at), 5, { fill: scene.colours.surface, stroke: colour, width: 3 });
}

/** What a trip paid, on a plate that stands above or below its car. */
function drawTag(
  scene: Scene,
  trial: Trial,
  [x, y]: Point,
  side: number,
  fate: "expanded" | "pruned",
) {
  const { context, colours } = scene;
  const size = Math.max(13, Math.min(20, scene.width / 95));
  const text = `${fate === "pruned" ? "Thrown away" : "Kept"}: paid ${format.money(trial.cost)}`;
  context.font = font(700, size);
  const width = context.measureText(text).width + 2.6 * size;
  const middle = Math.max(width / 2 + 4, Math.min(scene.width - width / 2 - 4, x));
  const height = y + side * (14 + size);
  plate(scene, [middle, height], width, 1.9 * size);
  drawShape(context, fate, middle - width / 2 + size, height, 0.36 * size, colours[fate]);
  write(scene, text, [middle + 0.55 * size, height + 0.5], colours[fate]);
}

function drawCar(scene: Scene, trial: Trial, colour: string, driven: number) {
  const points = toPoints(scene, evenlySpaced(lineOf(trial), CAR_POINTS));
  const reach = driven * (CAR_POINTS - 1);
  const at = along(points[Math.floor(reach)], points[Math.ceil(reach)], reach % 1);
  disc(scene, at, 8, { fill: colour, stroke: scene.colours.surface, width: 2.5 });
}

export function drawDuel(scene: Scene, { loser, winner, share }: NonNullable<Shot["duel"]>): void {
  const { colours, context } = scene;
  const driven = 1 - (1 - clamp(share / ARRIVAL)) ** 2;
  const withered = clamp((share - VERDICT) / 0.15);
  context.globalAlpha = 1;
  // Where the two share a road, the loser's shows on both sides of the winner's.
  drawRoad(
    scene,
    loser,
    colours.pruned,
    7 - 2 * withered,
    driven,
    withered ? [3, 9 * withered] : undefined,
  );
  if (winner) drawRoad(scene, winner, colours.expanded, 3.5, driven);
  scene.last(() => {
    if (driven < 1) {
      drawCar(scene, loser, colours.pruned, driven);
      if (winner) drawCar(scene, winner, colours.expanded, driven);
      return;
    }
    drawStops(scene, loser, colours.pruned);
    if (winner) drawStops(scene, winner, colours.expanded);
    const station = pixelOf(scene, loser.legs[loser.legs.length - 1].at);
    // A diagram has no room for tags between its vertices.
    if (isDiagram(scene.map))
      return disc(scene, station, VERTEX_RADIUS + 4, { stroke: colours.pruned, width: 3 });
    disc(scene, station, 8, { fill: colours.surface, stroke: colours.text, width: 3.5 });
    // Each tag stands on the side from which its trip comes.
    const height = (trial: Trial) => evenlySpaced(lineOf(trial), 5)[7];
    const side = winner && height(winner) > height(loser) ? -1 : 1;
    drawTag(scene, loser, station, side, "pruned");
    if (winner) drawTag(scene, winner, station, -side, "expanded");
  });
}

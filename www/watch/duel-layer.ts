// A duel on the map: two cars drive to one station, and the loser's road withers.
import { isDiagram } from "../geo/geometry";
import type { Point } from "../geo/projection";
import { disc, type Scene, strokeLine, VERTEX_RADIUS } from "../map";
import { along, type Stroke, toPoints } from "../map/drawing";
import type { Duel, Trial } from "../solver/recordings";
import { evenlySpaced } from "../solver/recordings/strands";
import { drawTags } from "./duel-tags";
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

function drawRoad(scene: Scene, trial: Trial, { width, dash, ...stroke }: Stroke) {
  const size = Math.max(1, sizeOn(scene));
  const scaled = { width: size * width, dash: dash?.map((part) => size * part) };
  strokeLine(scene, lineOf(trial), { ...stroke, ...scaled });
}

function drawStops(scene: Scene, trial: Trial, colour: string) {
  if (isDiagram(scene.map)) return;
  for (const { at } of trial.legs.slice(0, -1))
    disc(scene, pixelOf(scene, at), 5, { fill: scene.colours.surface, stroke: colour, width: 3 });
}

const courseOf = (scene: Scene, trial: Trial) =>
  toPoints(scene, evenlySpaced(lineOf(trial), CAR_POINTS));

function drawCar(scene: Scene, trial: Trial, colour: string, driven: number) {
  const points = courseOf(scene, trial);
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
  if (winner) drawRoad(scene, winner, { colour: colours.land, width: 6.5, share: driven });
  drawRoad(scene, loser, { colour: colours.land, width: 10, share: driven });
  const dash = withered ? [2, 11 * withered] : undefined;
  drawRoad(scene, loser, { colour: colours.pruned, width: 7, share: driven, dash });
  if (winner) drawRoad(scene, winner, { colour: colours.expanded, width: 3.2, share: driven });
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
    const rivals = [
      { trial: loser, fate: "pruned" },
      { trial: winner, fate: "expanded" },
    ] as const;
    drawTags(
      scene,
      station,
      rivals.flatMap(({ trial, fate }) =>
        trial ? [{ trial, fate, course: courseOf(scene, trial) }] : [],
      ),
    );
  });
}

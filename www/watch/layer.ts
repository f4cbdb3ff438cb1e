// The real search on the map, drawn from its recorded events.
import { least } from "d3-array";
import { isDiagram } from "../geo/geometry";
import { disc, font, plate, strokeLine, write } from "../map/drawing";
import { VERTEX_RADIUS } from "../map/layers/diagram";
import { drawShape, priceColour, priceShape, priceShare, stamp } from "../map/marks";
import type { MapLayer, Pick, Scene } from "../map/scene";
import type { Thread } from "../solver/recordings";
import { distanceTo } from "../solver/recordings/strands";
import type { Replay } from "../timeline";
import { drawDuel } from "./duel-layer";
import { MapPile } from "./map-pile";
import { asked, askWhy, clamp, type Shot, settledThreads, shotOf } from "./shot";
import { drawLiveThreads, drawThicket, remnantOf, settledBy, sizeOn } from "./threads";
import { drawWave } from "./wave";

/** More stations than this are left to the map's own marks. */
const MOST_SITES = 500;
const PRICE_SHADES = 8;
const REACH_PIXELS = 9;

/** On a map this low, marks would hide the lines. */
const isThumbnail = ({ height }: Scene) => height < 150;

/** The stations that the search can use, by price. At first they appear one by one. */
function drawSites(scene: Scene, { sketch, chapter, share, duel }: Shot) {
  const { context, colours, map, viewport } = scene;
  if (sketch.sites.length > MOST_SITES || sketch.wave || isThumbnail(scene)) return;
  const isOpening = chapter?.name === "stations";
  const radius = (isOpening ? 5 : 3.4) * sizeOn(scene);
  const marks = Array.from({ length: PRICE_SHADES + 1 }, (_, shade) => {
    const share = shade / PRICE_SHADES;
    return stamp(priceShape(share), radius, priceColour(share, colours), viewport.density);
  });
  const count = sketch.sites.length * (isOpening ? clamp(share / 0.5) : 1);
  context.globalAlpha = duel ? 0.35 : 1;
  for (const { at, price } of sketch.sites.slice(0, count)) {
    if (price === undefined) continue;
    const mark = marks[Math.round(PRICE_SHADES * priceShare(price, map.priceRamp))];
    mark(context, scene.x(at[0]), scene.y(at[1]));
  }
}

/** Beside each vertex of a small graph, the number of its labels in each state. */
function drawCounts(scene: Scene, { replay, position }: Shot) {
  const { context, colours } = scene;
  const { waitingAt, expandedAt, prunedAt } = replay.tallyAt(position);
  context.font = font(650, 12);
  for (const { vertex, at } of replay.sketch.sites) {
    const [x, y] = [scene.x(at[0]), scene.y(at[1])];
    const counts = {
      waiting: waitingAt[vertex],
      expanded: expandedAt[vertex],
      pruned: prunedAt[vertex],
    };
    const shown = (["waiting", "expanded", "pruned"] as const).filter((shape) => counts[shape] > 0);
    const widths = shown.map((shape) => 17 + context.measureText(String(counts[shape])).width);
    if (shown.length === 0) continue;
    // Up and to the left is the one side that no price, pin or stop number takes.
    const [width, middle] = [widths.reduce((sum, part) => sum + part, 8), y - VERTEX_RADIUS - 4];
    let left = x - 0.7 * VERTEX_RADIUS - width;
    plate(scene, [left + width / 2, middle], width, 20);
    for (const [at, shape] of shown.entries()) {
      drawShape(context, shape, left + 11, middle, 4.5, colours[shape]);
      write(scene, String(counts[shape]), [left + 10 + widths[at] / 2, middle + 0.5], colours.text);
      left += widths[at];
    }
  }
}

/** The stops are this search's own: where plans tie, they can differ from those in the list. */
function drawSolution(scene: Scene, { replay, sketch, ending = 0 }: Shot) {
  if (!sketch.solution) return;
  const { context, colours } = scene;
  const size = sizeOn(scene);
  // It clears a lane for itself, or it would be lost in the thicket.
  for (const [colour, width, alpha] of [
    [colours.land, 20, 0.55],
    [colours.surface, 10, 1],
    [colours.cheapest, 5.5, 1],
  ] as const) {
    context.globalAlpha = alpha;
    strokeLine(scene, replay.line, { colour, width: width * size, share: ending });
  }
  if (isThumbnail(scene)) return;
  const shift = isDiagram(scene.map) ? VERTEX_RADIUS : 0;
  const radius = scene.width < 600 && !shift ? 8 : 11 * Math.max(1, size);
  const { legs } = sketch.solution;
  const stops = legs.filter((_, at) => legs[at + 1]?.bought);
  scene.last(() => {
    context.font = font(700, radius + 1);
    for (const [stop, { at }] of stops.slice(0, Math.floor(ending * stops.length)).entries()) {
      const [x, y] = [scene.x(at[0]) + shift, scene.y(at[1]) - shift];
      disc(scene, [x, y], radius, { fill: colours.cheapest, stroke: colours.surface });
      write(scene, String(stop + 1), [x, y + 0.5], colours.surface);
    }
  });
}

/** The trace under the pointer. Its end counts most, since that is where its cross is. */
function traceAt({ sketch, position }: Shot, { world }: Pick, scale: number): Thread | undefined {
  const away = (thread: Thread) => {
    const points = Math.round(remnantOf(thread) * (thread.strand.length / 2 - 1)) + 1;
    const trace = thread.strand.subarray(0, 2 * points);
    const toEnd = Math.hypot(trace[2 * points - 2] - world[0], trace[2 * points - 1] - world[1]);
    return scale * Math.min(toEnd / 2, distanceTo(trace, ...world) + 2 / scale);
  };
  const pruned = settledThreads(sketch)
    .slice(0, settledBy(sketch, position))
    .filter(({ fate }) => fate === "pruned");
  const nearest = least(pruned, away);
  return nearest && away(nearest) < REACH_PIXELS ? nearest : undefined;
}

/** Draws a search at the timeline's moment. If `asks`, a click on a trace shows who beat it. */
export function searchLayer(source: () => Replay | undefined, asks = false): MapLayer {
  const piles = { wave: new MapPile(), thicket: new MapPile() };
  let scale = 1;
  function under(pick: Pick | undefined) {
    const shot = asks ? shotOf(source()) : undefined;
    return pick && shot && traceAt(shot, pick, scale);
  }
  return {
    order: 12,
    draw(scene) {
      const shot = shotOf(source());
      if (!shot) return;
      scale = scene.viewport.scale;
      drawWave(scene, shot, piles.wave);
      scene.context.globalAlpha = shot.duel ? 0.25 : 1;
      drawThicket(scene, shot, piles.thicket);
      if (!isDiagram(scene.map)) drawSites(scene, shot);
      else if (!shot.duel) scene.last(() => drawCounts(scene, shot));
      if (shot.duel) drawDuel(scene, shot.duel);
      else if (shot.ending === undefined) drawLiveThreads(scene, shot);
      else drawSolution(scene, shot);
    },
    click(pick) {
      const [replay, trace] = [source(), under(pick)];
      if (replay && trace) void askWhy(replay, trace.label);
      else if (asks) asked.value = undefined;
      return asks;
    },
    hover: (pick) => under(pick) !== undefined,
  };
}

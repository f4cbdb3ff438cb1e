// The real search, drawn from its recorded events. Each position always gives the same picture.

import { isDiagram } from "../geo/geometry";
import { disc, font, plate, write } from "../map/drawing";
import { VERTEX_RADIUS } from "../map/layers/diagram";
import { strokeRoute } from "../map/layers/route";
import { drawShape, stamp } from "../map/marks";
import { isVisible, type MapLayer, type Scene } from "../map/scene";
import { reducedMotion, trip } from "../state";
import { EventKind, NO_VERTEX, type Replay, timeline } from "../timeline";

const EQUATOR_KM = 40_075;
/** Events glow for this share of the search, which is about half a second of playing. */
const GLOW_SHARE = 1 / 30;
const MOST_GLOWING = 300;
const MOST_BRANCHES = 250;
const MOST_RAYS = 80;
const ROUTE_MILLIS = 1400;

function link({ context, vertex }: Scene, from: number, to: number) {
  context.beginPath();
  context.moveTo(...vertex(from));
  context.lineTo(...vertex(to));
  context.stroke();
}

/** Marks grow with the zoom, and when there are few of them. */
const markRadius = ({ zoom }: Scene, { touched }: Replay) =>
  Math.min(5, Math.max(2, 40 / Math.sqrt(touched.length), 0.55 * zoom));

/** Each vertex shows the furthest that one of its labels has come. */
function drawMarks(scene: Scene, replay: Replay, position: number) {
  const { context, colours, viewport, width, height } = scene;
  const { waitingAt, expandedAt, prunedAt } = replay.tallyAt(position);
  const radius = markRadius(scene, replay);
  // A square of the screen gets one mark, which bounds the work of a frame.
  const side = Math.max(2 * radius, Math.sqrt(replay.touched.length) / 9);
  const columns = Math.ceil(width / side) + 1;
  const taken = new Uint8Array(columns * (Math.ceil(height / side) + 1));
  context.imageSmoothingEnabled = false;
  for (const [shape, counts, alpha] of [
    ["expanded", expandedAt, 1],
    ["waiting", waitingAt, 0.9],
    ["pruned", prunedAt, 0.35],
  ] as const) {
    const mark = stamp(
      shape,
      shape === "pruned" ? radius * 0.8 : radius,
      colours[shape],
      viewport.density,
    );
    context.globalAlpha = alpha;
    for (const vertex of replay.touched) {
      if (!counts[vertex]) continue;
      const at = scene.vertex(vertex);
      const cell = Math.floor(at[1] / side) * columns + Math.floor(at[0] / side);
      if (!isVisible(scene, at, 0) || taken[cell]) continue;
      taken[cell] = 1;
      mark(context, at[0], at[1]);
    }
  }
}

/** A line from each of the latest expanded labels back to where it came from. */
function drawTree(scene: Scene, { kind, vertex, origin }: Replay, position: number) {
  const { context, colours, viewport } = scene;
  context.globalAlpha = 0.22;
  context.strokeStyle = colours.expanded;
  context.lineWidth = 1 / viewport.density;
  let event = position;
  for (let drawn = 0; drawn < MOST_BRANCHES && event > 0; drawn++) {
    event = kind.lastIndexOf(EventKind.expand, event - 1);
    if (event >= 0 && origin[event] !== NO_VERTEX) link(scene, origin[event], vertex[event]);
  }
}

/** Beside each vertex of a small graph, the number of its labels in each state. */
function drawCounts(scene: Scene, replay: Replay, position: number) {
  const { context, colours } = scene;
  const { waitingAt, expandedAt, prunedAt } = replay.tallyAt(position);
  context.font = font(650, 12);
  for (const vertex of replay.touched) {
    const [x, y] = scene.vertex(vertex);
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

/** Thin enough to leave a vertex's price and counts readable. */
function ring(scene: Scene, at: ReturnType<Scene["vertex"]>, stroke: string) {
  disc(scene, at, isDiagram(scene.map) ? VERTEX_RADIUS + 3 : 9, { stroke, width: 3.5 });
}

/** New labels light up and pruned ones flash. Both fade as further events pass. */
function drawGlow(scene: Scene, replay: Replay, position: number) {
  const { kind, label, vertex, length } = replay;
  const { context, colours, viewport } = scene;
  const span = Math.ceil(length * GLOW_SHARE);
  const stride = Math.ceil(span / MOST_GLOWING);
  const size = isDiagram(scene.map) ? VERTEX_RADIUS : 1.5 * markRadius(scene, replay);
  const born: ReturnType<typeof stamp> = isDiagram(scene.map)
    ? (_, x, y) => ring(scene, [x, y], colours.waiting)
    : stamp("waiting", size, colours.waiting, viewport.density);
  const pruned = stamp("pruned", Math.min(size, 16), colours.pruned, viewport.density);
  const glow = (event: number) => {
    // A label that is pruned at once shows only that.
    const next = event + 1;
    if (next < position && kind[next] === EventKind.prune && label[next] === label[event]) return;
    const mark =
      kind[event] === EventKind.prune ? pruned : kind[event] === EventKind.generate && born;
    context.globalAlpha = 1 - (position - 1 - event) / span;
    if (mark) mark(context, ...scene.vertex(vertex[event]));
  };
  const first = Math.ceil(Math.max(0, position - span) / stride) * stride;
  for (let event = first; event < position - 1; event += stride) glow(event);
  glow(position - 1);
}

/** A ring on the station being expanded, its reach, and a ray to each label that it has made. */
function drawExpansion(scene: Scene, { kind, vertex, origin }: Replay, position: number) {
  const { context, colours, map } = scene;
  let expansion = position - 1;
  while (
    expansion >= 0 &&
    kind[expansion] !== EventKind.expand &&
    kind[expansion] !== EventKind.revisit
  )
    expansion -= 1;
  if (expansion < 0) return;
  const at = scene.vertex(vertex[expansion]);
  const { tank, reserve, consumption = 7 } = trip.value;
  if (map.info.kind === "road") {
    // Mercator stretches distances by the hyperbolic cosine of the distance from the equator.
    const { scale, top } = scene.viewport;
    const stretch = Math.cosh((0.5 - (at[1] + top) / scale) * 2 * Math.PI);
    const reach = ((((tank - reserve) / consumption) * 100) / EQUATOR_KM) * stretch * scale;
    context.globalAlpha = 0.06;
    disc(scene, at, reach, { fill: colours.expanded });
    context.globalAlpha = 0.5;
    disc(scene, at, reach, { stroke: colours.expanded, width: 1 });
  }
  const stride = Math.ceil((position - expansion) / MOST_RAYS);
  context.globalAlpha = isDiagram(map) ? 0.7 : 0.35;
  context.strokeStyle = colours.waiting;
  context.lineWidth = isDiagram(map) ? 3 : 1 / scene.viewport.density;
  for (let event = expansion + 1; event < position; event += stride) {
    if (kind[event] !== EventKind.generate || origin[event] === NO_VERTEX) continue;
    link(scene, origin[event], vertex[event]);
  }
  scene.last(() => ring(scene, at, colours.expanded));
}

/** Draws a search at the timeline's position, and at its end the route, which draws itself. */
export function searchLayer(
  source: () => Replay | undefined,
  onRouteDrawn?: (scene: Scene) => void,
): MapLayer {
  let endedAt: number | undefined;
  return {
    order: 12,
    draw(scene) {
      const replay = source();
      const position = Math.min(timeline.position.value, replay?.length ?? 0);
      const ended = position > 0 && position === replay?.length;
      endedAt = ended ? (endedAt ?? performance.now()) : undefined;
      if (!replay || position === 0) return;

      if (isDiagram(scene.map)) scene.last(() => drawCounts(scene, replay, position));
      else drawMarks(scene, replay, position);
      if (endedAt === undefined) {
        if (!isDiagram(scene.map)) drawTree(scene, replay, position);
        drawExpansion(scene, replay, position);
        scene.last(() => drawGlow(scene, replay, position));
        return;
      }
      const share = reducedMotion.value ? 1 : (performance.now() - endedAt) / ROUTE_MILLIS;
      scene.context.globalAlpha = 1;
      strokeRoute(scene, replay.line, share);
      if (share < 1) scene.redraw();
      else if (onRouteDrawn) scene.last(() => onRouteDrawn(scene));
    },
  };
}

// Partial trips as threads on the map: the settled ones piled up, and the live ones over them.
import { bisector, sum } from "d3-array";
import { type Point, pointAt } from "../geo/projection";
import { disc, type Scene } from "../map";
import type { Colours } from "../map/colours";
import { drawShape, stamp } from "../map/marks";
import type { Viewport } from "../map/viewport";
import type { Sketch, Thread } from "../solver/recordings";
import { timeline } from "../timeline";
import type { MapPile } from "./map-pile";
import { clamp, currentThread, leadingThread, lineage, type Shot, settledThreads } from "./shot";

type Pen = CanvasRenderingContext2D;

/** A pruned thread breaks off short of its station, where it still stands apart from the others. */
const DEAD_END = { least: 0.55, most: 0.9 };
const MOST = { crosses: 220, waiting: 110, withering: 40 };
/** Up to this many lines at once can be bold. More would be a blot, and slow. */
const FEW = 40;

export const settledBy = (sketch: Sketch, position: number) =>
  bisector((thread: Thread) => thread.settled).left(settledThreads(sketch), position);
const bornBy = ({ threads }: Sketch, position: number) =>
  bisector((thread: Thread) => thread.born).left(threads, position);

export const colourOf = ({ fate }: Thread, colours: Colours) =>
  colours[fate === "solved" ? "cheapest" : fate];

/** The share of its strand that a pruned thread keeps. */
export const remnantOf = ({ label }: Thread) =>
  DEAD_END.least + (DEAD_END.most - DEAD_END.least) * ((label * 0.754878) % 1);

/** Strokes the first `share` of a strand, and gives the pixel where it ends. */
function strokeStrand(
  pen: Pen,
  { scale, left, top }: Viewport,
  strand: Float64Array,
  share = 1,
): Point {
  const reach = share * (strand.length / 2 - 1);
  const whole = Math.floor(reach);
  pen.beginPath();
  for (let at = 0; at <= whole; at++)
    pen.lineTo(strand[2 * at] * scale - left, strand[2 * at + 1] * scale - top);
  const [last, next] = [pointAt(strand, whole), pointAt(strand, Math.ceil(reach))];
  const x = (last[0] + (next[0] - last[0]) * (reach - whole)) * scale - left;
  const y = (last[1] + (next[1] - last[1]) * (reach - whole)) * scale - top;
  pen.lineTo(x, y);
  pen.stroke();
  return [x, y];
}

const crowding = new WeakMap<Sketch, number>();

/** How dark a trace may be: the more often the threads cover the ground that they span, the less. */
function inkOf(sketch: Sketch, { scale }: Viewport): number {
  if (!crowding.has(sketch)) {
    const [left, top, right, bottom] = sketch.box;
    const length = sum(sketch.threads, ({ strand }) => {
      const [[x, y], [toX, toY]] = [strand.subarray(0, 2), strand.subarray(-2)];
      return Math.hypot(toX - x, toY - y);
    });
    crowding.set(sketch, length / ((right - left) ** 2 + (bottom - top) ** 2 || 1));
  }
  return Math.max(0.05, Math.min(0.5, (0.125 * scale) / (crowding.get(sketch) || 1)));
}

/** Marks grow with the map. */
export const sizeOn = ({ width }: Scene) => Math.max(0.65, Math.min(1.5, width / 1400));

/** Expanded threads, and under them the traces of the pruned ones. */
export function drawThicket(scene: Scene, { sketch, position }: Shot, pile: MapPile): void {
  const { colours } = scene;
  const settled = settledThreads(sketch);
  const isSparse = settled.length < 2 * FEW;
  const crossEvery = Math.ceil(settled.length / (MOST.crosses * Math.min(1, scene.width / 1200)));
  pile.show(scene, sketch, settledBy(sketch, position), (pen, index, viewport) => {
    const thread = settled[index];
    const isPruned = thread.fate === "pruned";
    pen.globalCompositeOperation = thread.fate === "expanded" ? "source-over" : "destination-over";
    pen.strokeStyle = colourOf(thread, colours);
    // A line of one device pixel is the quickest to draw, so a dense screen gets it darker.
    pen.lineWidth = isSparse ? 2.25 : 1 / viewport.density;
    const ink = isSparse ? 0.5 : viewport.density * inkOf(sketch, viewport);
    pen.globalAlpha = Math.min(0.75, ink * (isPruned ? 0.9 : 1.3));
    const end = strokeStrand(pen, viewport, thread.strand, isPruned ? remnantOf(thread) : 1);
    if (!isPruned || index % crossEvery > 0) return;
    pen.globalCompositeOperation = "source-over";
    pen.globalAlpha = 1;
    drawShape(pen, "pruned", ...end, isSparse ? 6 : 4 * sizeOn(scene), colours.pruned);
  });
}

/** The newest of the threads that wait their turn. While playing, each grows out of its parent. */
function drawWaiting(scene: Scene, { sketch, position }: Shot) {
  const { context, colours, viewport } = scene;
  const waiting: Thread[] = [];
  for (let at = bornBy(sketch, position) - 1; at >= 0 && waiting.length < MOST.waiting; at--) {
    if (sketch.threads[at].closed >= position) waiting.push(sketch.threads[at]);
  }
  const [moment, { momentAt }] = [timeline.moment.value, timeline.script.value];
  const ring = stamp(
    "waiting",
    (waiting.length < FEW ? 7.5 : 4.5) * sizeOn(scene),
    colours.waiting,
    viewport.density,
  );
  context.strokeStyle = colours.waiting;
  for (const [rank, { born, strand }] of waiting.entries()) {
    const grown = timeline.playing.value ? clamp((moment - momentAt(born)) / 0.45) : 1;
    context.lineWidth =
      rank < FEW / 2 || waiting.length < FEW ? 1.8 * sizeOn(scene) : 1 / viewport.density;
    context.globalAlpha = 0.95 - (0.6 * rank) / MOST.waiting;
    const tip = strokeStrand(context, viewport, strand, grown);
    if (rank < FEW) ring(context, ...tip);
  }
}

/** A thread that has just been pruned flares, and shrinks back from its station. */
function drawWithering(scene: Scene, { sketch, position, freshFrom }: Shot) {
  const { context, colours, viewport } = scene;
  const fresh = settledThreads(sketch)
    .slice(settledBy(sketch, freshFrom), settledBy(sketch, position))
    .filter(({ fate }) => fate === "pruned");
  const stride = Math.ceil(fresh.length / MOST.withering);
  const cross = stamp("pruned", 6.5 * sizeOn(scene), colours.pruned, viewport.density);
  context.strokeStyle = colours.pruned;
  context.lineWidth = fresh.length < FEW / 4 ? 2.2 : 1 / viewport.density;
  for (const thread of fresh.filter(({ label }) => label % stride === 0)) {
    const age = (position - 1 - thread.closed) / (position - freshFrom);
    context.globalAlpha = 1 - age;
    cross(context, ...strokeStrand(context, viewport, thread.strand, remnantOf(thread)));
  }
}

/** A whole partial trip, from the start. */
function drawTrip(scene: Scene, thread: Thread | undefined, width: number) {
  const { context, colours, viewport } = scene;
  const legs = lineage(thread);
  let ends: Point[] = [];
  context.globalAlpha = 1;
  for (const [colour, wide] of [
    [colours.land, width + 3],
    [colours.expanded, width],
  ] as const) {
    [context.strokeStyle, context.lineWidth] = [colour, wide];
    ends = legs.map(({ strand }) => strokeStrand(context, viewport, strand));
  }
  for (const [at, end] of ends.entries()) {
    const radius = at === ends.length - 1 ? 7 : 4;
    disc(scene, end, radius, { fill: colours.expanded, stroke: colours.land, width: 1.5 });
  }
}

/** The latest event always shows, even if its label has no thread. */
function drawLatestEvent(scene: Scene, { replay, sketch, position }: Shot) {
  const site = sketch.sites.find(({ vertex }) => vertex === replay.vertex[position - 1]);
  const shape = (["waiting", "expanded", "pruned"] as const).at(replay.kind[position - 1]);
  if (!site || !shape) return;
  scene.context.globalAlpha = 1;
  const at: Point = [scene.x(site.at[0]), scene.y(site.at[1])];
  drawShape(scene.context, shape, ...at, shape === "expanded" ? 7 : 9, scene.colours[shape]);
}

export function drawLiveThreads(scene: Scene, shot: Shot): void {
  drawWithering(scene, shot);
  drawWaiting(scene, shot);
  // At speed the trip in hand changes every frame, so the eye is given the one in the lead.
  const isRushing = timeline.playing.value && shot.position - shot.freshFrom > FEW;
  drawTrip(scene, isRushing ? leadingThread(shot) : currentThread(shot), 3.2);
  if (!timeline.playing.value) drawLatestEvent(scene, shot);
}

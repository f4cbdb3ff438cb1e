// The race: the way to the goal across, money over par up. Each thread is a segment from its parent.
import { extent, least, quantile } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { Point } from "../geo/projection";
import { font } from "../map";
import type { Colours } from "../map/colours";
import { drawShape } from "../map/marks";
import type { Duel, Sketch, Thread, Trial } from "../solver/recordings";
import { placeInRace } from "../solver/recordings/par";
import { format } from "../state";
import { timeline } from "../timeline";
import type { Pile } from "./pile";
import { currentThread, goesOn, leadingThread, lineage, type Shot, settledThreads } from "./shot";
import { colourOf, settledBy } from "./threads";

type Pen = CanvasRenderingContext2D;
export interface Size {
  width: number;
  height: number;
  density: number;
  /** Of the lettering. */
  em: number;
}

const MOST_WAITING = 60;
const MOST_CROSSES = 700;

/** A whole trip from the start. Most labels have no thread, so it brings its own amounts. */
const courseOf = ({ par }: Sketch, { legs }: Trial): Point[] => [
  [0, 0],
  ...legs.map(({ standing }) => placeInRace(par, standing)),
];

/** There is room for the winner and for every duel, also the one that the user asked for. */
export function axesOf(sketch: Sketch, { width, height, em }: Size, asked: Duel | undefined) {
  const { threads, solution, duels } = sketch;
  const money = threads.filter(goesOn).map(({ race }) => race[1]);
  const best = [solution, ...[...duels, asked].flatMap((duel) => [duel?.loser, duel?.winner])]
    .flatMap((trial) => (trial ? courseOf(sketch, trial) : []))
    .map(([, overPar]) => overPar);
  // A few hopeless trips would squeeze all the others flat.
  const [low = 0, high = 1] = extent([
    0,
    ...best,
    quantile(money, 0) ?? 0,
    quantile(money, money.length > 100 ? 0.9 : 1) ?? 0,
  ]);
  const x = scaleLinear([0, 1], [4.2 * em, width - em]);
  const y = scaleLinear([low, high > low ? high : low + 1], [height - 0.6 * em, 0.6 * em]);
  const at = (thread: Thread | undefined): Point =>
    thread ? [x(thread.race[0]), y(thread.race[1])] : [x(0), y(0)];
  return { x, y, at };
}

type Axes = ReturnType<typeof axesOf>;

function drawGrid(pen: Pen, { x, y }: Axes, { em }: Size, colours: Colours) {
  pen.font = font(500, em);
  [pen.textAlign, pen.textBaseline] = ["right", "middle"];
  for (const money of y.ticks(3)) {
    const amount = format.money(Math.abs(money)).replace(/[.,]00(?!\d)/, "");
    pen.fillStyle = colours.muted;
    pen.globalAlpha = 1;
    pen.fillText(
      money === 0 ? "par" : `${money > 0 ? "+" : "−"}${amount}`,
      x(0) - em / 2,
      y(money),
    );
    pen.globalAlpha = money === 0 ? 0.6 : 0.15;
    pen.fillRect(x(0), Math.round(y(money)), x(1) - x(0), 1);
  }
}

function segment(pen: Pen, { at }: Axes, thread: Thread) {
  pen.beginPath();
  pen.moveTo(...at(thread.parent));
  pen.lineTo(...at(thread));
  pen.stroke();
}

function drawTrip(pen: Pen, points: Point[], colour: string, halo: string, dash: number[] = []) {
  pen.globalAlpha = 1;
  pen.beginPath();
  for (const point of points) pen.lineTo(...point);
  [pen.strokeStyle, pen.lineWidth] = [halo, 5.5];
  pen.stroke();
  [pen.strokeStyle, pen.lineWidth] = [colour, 2.75];
  pen.setLineDash(dash);
  pen.stroke();
  pen.setLineDash([]);
  for (const point of points.slice(1)) drawShape(pen, "expanded", ...point, 3.25, colour);
}

const pointsOf = (sketch: Sketch, { x, y }: Axes, trial: Trial) =>
  courseOf(sketch, trial).map(([way, overPar]): Point => [x(Math.max(0, way)), y(overPar)]);

function drawLeaders(pen: Pen, shot: Shot, axes: Axes, colours: Colours) {
  const { sketch, duel, ending, position } = shot;
  const { surface } = colours;
  if (duel) {
    const lost = pointsOf(sketch, axes, duel.loser);
    drawTrip(pen, lost, colours.pruned, surface, [2, 5]);
    if (duel.winner) drawTrip(pen, pointsOf(sketch, axes, duel.winner), colours.expanded, surface);
    drawShape(pen, "pruned", ...lost[lost.length - 1], 7, colours.pruned);
  } else if (ending !== undefined) {
    const points = sketch.solution ? pointsOf(sketch, axes, sketch.solution) : [];
    drawTrip(pen, points.slice(0, Math.ceil(ending * points.length)), colours.cheapest, surface);
  } else {
    const waiting = sketch.threads.filter(
      ({ born, closed }) => born < position && closed >= position,
    );
    [pen.strokeStyle, pen.lineWidth, pen.globalAlpha] = [
      colours.waiting,
      waiting.length < 30 ? 1.75 : 1,
      0.8,
    ];
    for (const thread of waiting.filter(goesOn).slice(-MOST_WAITING)) segment(pen, axes, thread);
    const trip = lineage(timeline.playing.value ? leadingThread(shot) : currentThread(shot));
    drawTrip(pen, [undefined, ...trip].map(axes.at), colours.expanded, surface);
  }
}

export function drawRace(
  pen: Pen,
  shot: Shot,
  axes: Axes,
  size: Size,
  colours: Colours,
  pile: Pile,
): void {
  const { sketch, position, duel } = shot;
  const settled = settledThreads(sketch);
  const air = Math.min(1, Math.sqrt(size.width / settled.length / 12));
  // Where they crowd, the many trips that turn back or leave the chart would hide the contest.
  const isClear = (thread: Thread) => air === 1 || (goesOn(thread) && axes.at(thread)[1] > 0);
  const crossEvery = Math.ceil(settled.length / Math.min(MOST_CROSSES, size.width));
  const thicket = pile.grow(
    size,
    [sketch, colours, ...axes.y.domain()],
    settledBy(sketch, position),
    (pen, index) => {
      const thread = settled[index];
      const isPruned = thread.fate === "pruned";
      pen.globalCompositeOperation =
        thread.fate === "expanded" ? "source-over" : "destination-over";
      pen.strokeStyle = colourOf(thread, colours);
      pen.lineWidth = air === 1 ? 1.5 : 1 / size.density;
      pen.globalAlpha = Math.min(
        1,
        size.density * air * (thread.fate === "expanded" ? 1.8 : isClear(thread) ? 0.8 : 0.06),
      );
      segment(pen, axes, thread);
      pen.globalAlpha = 0.7;
      if (isPruned && isClear(thread) && index % crossEvery === 0)
        drawShape(pen, "pruned", ...axes.at(thread), 2 + 3 * air, colours.pruned);
    },
  );
  pen.setTransform(size.density, 0, 0, size.density, 0, 0);
  pen.clearRect(0, 0, size.width, size.height);
  pen.lineCap = pen.lineJoin = "round";
  pen.globalAlpha = duel ? 0.3 : 1;
  pen.drawImage(thicket, 0, 0, thicket.width / size.density, thicket.height / size.density);
  drawLeaders(pen, shot, axes, colours);
  drawGrid(pen, axes, size, colours);
}

/** The pruned thread that ends nearest a pixel, if any is near. */
export function crossAt(
  { sketch, position }: Shot,
  { at }: Axes,
  [x, y]: Point,
): Thread | undefined {
  const away = (thread: Thread) => Math.hypot(at(thread)[0] - x, at(thread)[1] - y);
  const settled = settledThreads(sketch).slice(0, settledBy(sketch, position));
  const nearest = least(
    settled.filter(({ fate }) => fate === "pruned"),
    away,
  );
  return nearest && away(nearest) < 14 ? nearest : undefined;
}

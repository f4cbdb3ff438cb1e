// Beside the station of a duel: each rival's fate, with what it paid and its fuel.
import type { Point } from "../geo/projection";
import { font, type Scene, write } from "../map";
import { toPoints } from "../map/drawing";
import { drawShape } from "../map/marks";
import type { Trial } from "../solver/recordings";
import { format, outcome } from "../state";
import { clearing } from "./clearing";
import { placeTags } from "./tag-places";

interface Rival {
  trial: Trial;
  fate: "expanded" | "pruned";
  /** Its road, in pixels. */
  course: Point[];
}

const TITLES = { expanded: "Kept", pruned: "Thrown away" };

const amountsOf = ({ cost, fuel }: Trial) => `paid ${format.money(cost)} · ${format.volume(fuel)}`;

export function drawTags(scene: Scene, station: Point, rivals: Rival[]): void {
  const { context, colours } = scene;
  const em = Math.max(12, Math.min(20, scene.width / 95));
  const [titleFont, amountsFont] = [font(700, em), font(550, 0.88 * em)];
  const widthOf = (text: string, inFont: string) => {
    context.font = inFont;
    return context.measureText(text).width;
  };
  const widths = rivals.map(({ trial }) => widthOf(amountsOf(trial), amountsFont));
  const width = Math.max(widthOf(TITLES.pruned, titleFont) + em, ...widths) + em;
  const height = 2.9 * em;
  const courses = rivals.map(({ course }) => course);
  const room = clearing.value ?? [0, 0, scene.width, scene.height];
  const pins = toPoints(scene, outcome.value?.waypoints ?? []);
  const places = placeTags(station, courses, { width, height }, room, pins);
  for (const [at, [x, y]] of places.entries()) {
    const { trial, fate } = rivals[at];
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, 0.5 * em);
    [context.fillStyle, context.strokeStyle, context.lineWidth] = [
      colours.surface,
      colours[fate],
      1.5,
    ];
    context.fill();
    context.stroke();
    const [left, top] = [x - widthOf(TITLES[fate], titleFont) / 2, y - 0.58 * em];
    write(scene, TITLES[fate], [x + 0.55 * em, top], colours[fate]);
    drawShape(context, fate, left - 0.15 * em, top, 0.36 * em, colours[fate]);
    context.font = amountsFont;
    write(scene, amountsOf(trial), [x, y + 0.65 * em], colours.text);
  }
}

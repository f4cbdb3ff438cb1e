import type { LatLon, Plan } from "#wasm";
import { isDiagram } from "../../geo/geometry";
import { mercator, nearestPoint, type Point } from "../../geo/projection";
import { format, markedStop, outcome, savings } from "../../state";
import { isOutdated } from "../../state/planning";
import { engine } from "../../state/roads";
import { disc, font, plate, strokeLine, toPoints, write } from "../drawing";
import type { MapLayer, Scene } from "../scene";
import { VERTEX_RADIUS } from "./diagram";

const ROUTE_WIDTH = 4.5;
const STOP_RADIUS = 11;
const STOP_ROOM = 1.7 * STOP_RADIUS;
/** Of more stops than this, none moves aside, and those that have no room show as dots. */
const MOST_NUMBERED = 20;
const PIN_ROOM = 20;

export function strokeRoute(scene: Scene, line: ArrayLike<number>, share = 1): void {
  strokeLine(scene, line, { colour: scene.colours.surface, width: 8, share });
  strokeLine(scene, line, { colour: scene.colours.cheapest, width: ROUTE_WIDTH, share });
}

/** Breaks a route of this width into dashes where it is a ferry or a train. */
export function dashCrossings(
  scene: Scene,
  { crossings = [] }: Plan,
  line: Float64Array,
  width: number,
): void {
  let rest = line;
  const cutAt = ({ lat, lon }: LatLon) =>
    2 * (nearestPoint(rest, mercator(lat, lon), Infinity) ?? 0);
  for (const { from, to } of crossings) {
    rest = rest.subarray(cutAt(from));
    const end = cutAt(to);
    const gaps = {
      colour: scene.colours.surface,
      width: width + 1,
      dash: [1.2 * width, 1.6 * width],
    };
    scene.context.lineCap = "butt";
    strokeLine(scene, rest.subarray(0, end + 2), gaps);
    scene.context.lineCap = "round";
    rest = rest.subarray(end);
  }
}

/** Where the stops' numbers stand. One that would hide under a pin or another number moves aside. */
export function stopSpots(scene: Scene): Point[] {
  const { stopPoints = [], waypoints = [] } = outcome.value ?? {};
  const shift = isDiagram(scene.map) ? VERTEX_RADIUS : 0;
  const pins = shift > 0 ? [] : toPoints(scene, waypoints);
  const spots: Point[] = [];
  const stops = toPoints(scene, stopPoints);
  for (const [x, y] of stops) {
    const spot: Point = [x + shift, y - shift];
    const pin = pins.find(
      ([pinX, pinY]) => Math.abs(pinX - x) < PIN_ROOM && pinY - y > -8 && pinY - y < 40,
    );
    if (pin) spot[0] = pin[0] + (x < pin[0] - 2 ? -PIN_ROOM : PIN_ROOM);
    const hidden =
      stops.length <= MOST_NUMBERED &&
      spots.findLast(([x, y]) => Math.hypot(x - spot[0], y - spot[1]) < STOP_ROOM);
    if (hidden) {
      const angle = Math.atan2(spot[1] - hidden[1], spot[0] - hidden[0]);
      spot[0] = hidden[0] + STOP_ROOM * Math.cos(angle);
      spot[1] = hidden[1] + STOP_ROOM * Math.sin(angle);
    }
    spots.push(spot);
  }
  return spots;
}

function drawGap(scene: Scene, line: Float64Array, km: number | undefined) {
  const { context, colours } = scene;
  strokeLine(scene, line, { colour: colours.surface, width: 9 });
  strokeLine(scene, line, { colour: colours.danger, width: 5, dash: [1, 9] });
  const ends = toPoints(scene, [...line.subarray(0, 2), ...line.subarray(-2)]);
  for (const end of ends)
    disc(scene, end, 6, { fill: colours.surface, stroke: colours.danger, width: 3 });
  if (km === undefined) return;
  scene.last(() => {
    const text = `${format.distance(km)} without a station`;
    const at: Point = [(ends[0][0] + ends[1][0]) / 2, Math.max(ends[0][1], ends[1][1]) + 24];
    context.font = font(600, 12);
    plate(scene, at, context.measureText(text).width + 18, 22);
    write(scene, text, at, colours.danger);
  });
}

export function drawStops(scene: Scene): void {
  const { context, colours } = scene;
  const marked = markedStop.value;
  const stops: [number, Point][] = [];
  const spots = stopSpots(scene);
  for (const [stop, at] of spots.entries()) {
    const isNear = ([, [x, y]]: [number, Point]) =>
      Math.hypot(x - at[0], y - at[1]) < 5 * STOP_RADIUS;
    if (spots.length <= MOST_NUMBERED || stop === marked || !stops.some(isNear))
      stops.push([stop, at]);
    else disc(scene, at, 4, { fill: colours.surface, stroke: colours.cheapest });
  }
  for (const [stop, at] of stops.sort(([a], [b]) => Number(a === marked) - Number(b === marked))) {
    const radius = stop === marked ? STOP_RADIUS + 4 : STOP_RADIUS;
    const fill = stop === marked ? colours.text : colours.cheapest;
    disc(scene, at, radius, { fill, stroke: colours.surface });
    context.font = font(700, radius + 1);
    write(scene, String(stop + 1), [at[0], at[1] + 0.5], colours.surface);
  }
}

/** The plan's route with its numbered stops, or the stretch that makes the trip impossible. */
export const routeLayer: MapLayer = {
  order: 10,
  draw(scene) {
    if (!outcome.value) return;
    const { answer, line } = outcome.value;
    if (answer.status === "optimal") {
      // It waits for an engine, or has outlasted one that failed.
      if (engine.value && isOutdated.value) scene.context.globalAlpha = 0.35;
      strokeRoute(scene, line);
      dashCrossings(scene, answer, line, ROUTE_WIDTH);
      scene.last(() => drawStops(scene));
    } else if (line.length > 0) {
      drawGap(scene, line, answer.gap?.km);
    }
  },
};

/** Rings on the trip's places, for maps that have no pins. A diagram names its own vertices. */
export const endsLayer: MapLayer = {
  order: 13,
  draw(scene) {
    if (isDiagram(scene.map)) return;
    const { text, surface } = scene.colours;
    for (const at of toPoints(scene, outcome.value?.waypoints ?? [])) {
      disc(scene, at, 7, { fill: text, stroke: surface });
      disc(scene, at, 2.5, { fill: surface });
    }
  },
};

/** The ordinary driver's route. */
export const shortestLayer: MapLayer = {
  order: 9,
  draw(scene) {
    const line = savings.value?.line;
    const width = isDiagram(scene.map) ? 4 : 2.25;
    if (line)
      strokeLine(scene, line, {
        colour: scene.colours.shortest,
        width,
        dash: [width, width * 2.4],
      });
  },
};

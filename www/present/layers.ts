// What each slide draws on the map, large enough for the back of a room.
import {
  disc,
  font,
  isDiagram,
  type MapLayer,
  routeLayer,
  type Scene,
  strokeLine,
  VERTEX_RADIUS,
  write,
} from "../map";
import { dashCrossings } from "../map/layers/route";
import { narrow, plan } from "../state";
import { timeline } from "../timeline";
import { searchLayer } from "../watch";
import { cheapestDrive, type Drive, ordinaryDrive, stateAt } from "./drive";
import { drawPriceTags, STOP_RADIUS } from "./price-tags";
import { sample } from "./sample";
import { progress, type Slide } from "./story";

/** Marks grow with the screen. */
const sizeOn = ({ width }: Scene) => (narrow.value ? 0.75 : Math.max(1, width / 1500));

function drawRoute(scene: Scene, drive: Drive | undefined, share: number) {
  if (!drive) return;
  const { colours } = scene;
  const size = sizeOn(scene);
  strokeLine(scene, drive.line, { colour: colours.surface, width: 10 * size, share });
  const stroke =
    drive === ordinaryDrive.value
      ? { colour: colours.shortest, width: 4 * size, dash: [5 * size, 9 * size] }
      : { colour: colours.cheapest, width: 6 * size };
  strokeLine(scene, drive.line, { ...stroke, share });
  if (!stroke.dash && share === 1) dashCrossings(scene, drive.plan, drive.line, stroke.width);
}

function drawStopsMade(scene: Scene, drive: Drive, share: number, colour: string) {
  const { context, colours } = scene;
  const size = sizeOn(scene);
  const { made } = stateAt(drive, share);
  // A diagram's stations have names and prices of their own.
  const shift = isDiagram(scene.map) ? VERTEX_RADIUS : 0;
  if (!shift) drawPriceTags(scene, drive, made.length, size);
  context.font = font(700, 16 * size);
  for (const [index, { at }] of made.entries()) {
    const [x, y] = [scene.x(at[0]) + shift, scene.y(at[1]) - shift];
    disc(scene, [x, y], STOP_RADIUS * size, { fill: colour, stroke: colours.surface });
    write(scene, String(index + 1), [x, y + 0.5], colours.surface);
  }
}

function drawDrive(scene: Scene, drive: Drive | undefined, colour: string) {
  if (!drive) return;
  const share = progress.value;
  drawRoute(scene, drive, share);
  scene.last(() => {
    drawStopsMade(scene, drive, share, colour);
    if (share === 1) return;
    const [x, y] = drive.pointAt(share);
    const car = { fill: scene.colours.surface, stroke: colour, width: 5 * sizeOn(scene) };
    disc(scene, [scene.x(x), scene.y(y)], 9 * sizeOn(scene), car);
  });
}

function drawSample(scene: Scene) {
  scene.context.globalAlpha = 0.5;
  for (const { line } of sample.value)
    strokeLine(scene, line, { colour: scene.colours.cheapest, width: 2 * sizeOn(scene) });
}

const layer = (draw: MapLayer["draw"]): MapLayer => ({ order: 10, draw });

const both = layer((scene) => {
  drawRoute(scene, ordinaryDrive.value, 1);
  drawRoute(scene, cheapestDrive.value, 1);
});

export const LAYERS: Record<Slide, MapLayer> = {
  // Without a plan, the route layer shows the stretch that no tank can cross.
  trip: layer((scene) => plan.value ?? routeLayer.draw(scene)),
  ordinary: layer((scene) => drawDrive(scene, ordinaryDrive.value, scene.colours.shortest)),
  search: searchLayer(() => timeline.replays.value[0], true),
  plan: layer((scene) => {
    scene.context.globalAlpha = 0.45;
    drawRoute(scene, ordinaryDrive.value, 1);
    scene.context.globalAlpha = 1;
    drawDrive(scene, cheapestDrive.value, scene.colours.cheapest);
  }),
  saving: both,
  total: layer(drawSample),
};

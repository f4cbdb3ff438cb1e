// Decides what part of the world the maps show.
import { effect, signal } from "@preact/signals";
import { isDiagram } from "../geo/geometry";
import { type Box, boxOf, latLonOf, type Point } from "../geo/projection";
import { map, outcome, reducedMotion, trip } from "../state";
import { frameRequests } from "../state/maps";
import type { MapView } from "./map-view";
import { scaleAt } from "./viewport";

/** Pixels to keep clear. One number stands for all four sides. */
export type Padding = number | { top?: number; right?: number; bottom?: number; left?: number };

const CLOSEST_ZOOM = 15;
const BUTTONS_ROOM = 68;
/** In world coordinates: about 30 km. */
const AROUND_A_STOP = 1e-3;

/** A smaller change in the size of the stage, such as the timeline opening, moves nothing. */
const RESIZE_PIXELS = 70;

/** Whether the main map still shows the trip as it was framed, and not what the user went to see. */
let onTrip = false;

export const mainView = signal<MapView | undefined>();
/** Further maps, shown side by side. */
export const otherViews = new Set<MapView>();

/** The part of a map that no panel covers, in the map's own pixels. */
export function clearArea(view: MapView): DOMRect {
  const container = view.leaflet.getContainer();
  const stage =
    view === mainView.peek() && document.querySelector(".stage")?.getBoundingClientRect();
  if (!stage || stage.width === 0 || stage.height === 0)
    return new DOMRect(0, 0, container.clientWidth, container.clientHeight);
  const whole = container.getBoundingClientRect();
  return new DOMRect(stage.x - whole.x, stage.y - whole.y, stage.width, stage.height);
}

export function frameBox(view: MapView, box: Box, padding?: Padding, animate = true): void {
  if (!box.every(Number.isFinite)) return;
  // Leaflet ignores a new view while it is still zooming to the last.
  if (view.zooming)
    return void view.leaflet.once("zoomend", () => frameBox(view, box, padding, false));
  view.leaflet.invalidateSize();
  const size = view.leaflet.getSize();
  const clear = clearArea(view);
  const usual = Math.min(80, Math.max(44, Math.min(clear.width, clear.height) / 7));
  const all = typeof padding === "number" ? padding : usual;
  // The main map has pins, which stand above their places, and buttons on its right.
  const isMain = view === mainView.peek();
  const {
    top = isMain ? all + 20 : all,
    right = isMain ? Math.max(all, BUTTONS_ROOM) : all,
    bottom = all,
    left = all,
  } = typeof padding === "object" ? padding : {};
  const squeeze = Math.min(
    1,
    (0.7 * clear.width) / (left + right),
    (0.7 * clear.height) / (top + bottom),
  );
  if (!(squeeze > 0)) return;
  view.leaflet.fitBounds([latLonOf([box[0], box[1]]), latLonOf([box[2], box[3]])], {
    paddingTopLeft: [clear.left + left * squeeze, clear.top + top * squeeze],
    paddingBottomRight: [
      size.x - clear.right + right * squeeze,
      size.y - clear.bottom + bottom * squeeze,
    ],
    maxZoom: CLOSEST_ZOOM,
    animate: animate && !reducedMotion.peek(),
  });
}

function frameAll(box: Box | undefined, padding?: Padding, animate = true) {
  for (const view of [mainView.peek(), ...otherViews]) {
    if (view && box) frameBox(view, box, padding, animate && view === mainView.peek());
  }
}

/** The whole of a small graph, and of any other map the trip. */
export function tripBox(): Box | undefined {
  const [shown, solved] = [map.peek(), outcome.peek()];
  if (!shown || !solved || isDiagram(shown) || solved.waypoints.length === 0) return shown?.box;
  return boxOf([...solved.line, ...solved.waypoints]);
}

export function leaveTrip(): void {
  onTrip = false;
}

/** Brings a flat list of world `x, y` into view. */
export function frameLine(line: ArrayLike<number>, padding?: Padding): void {
  leaveTrip();
  frameAll(boxOf(line), padding);
}

export function frameTrip(padding?: Padding, animate = true): void {
  onTrip = padding === undefined;
  frameAll(tripBox(), padding, animate);
}

export function noticeSteering({ leaflet }: MapView): void {
  for (const type of ["wheel", "dblclick", "touchmove", "keydown"]) {
    leaflet.getContainer().addEventListener(type, leaveTrip, { passive: true });
  }
  leaflet.on("dragstart", leaveTrip);
}

/** Keeps the trip framed while panels or the window change the size of the stage. */
export function watchStage(stage: HTMLElement | null) {
  if (!stage) return;
  let framedFor = new DOMRect();
  onTrip = true;
  const resizes = new ResizeObserver(() => {
    const now = stage.getBoundingClientRect();
    // A phone that is turned can leave the stage as large as it was, but somewhere else.
    const sides = ["left", "width", "height"] as const;
    const change = Math.max(...sides.map((side) => Math.abs(now[side] - framedFor[side])));
    if (!onTrip || change < RESIZE_PIXELS) return;
    framedFor = now;
    if (now.height >= 2 * RESIZE_PIXELS) frameTrip(undefined, false);
  });
  resizes.observe(stage);
  return () => resizes.disconnect();
}

/** Frames the trip as soon as it is planned. */
export function frameNextPlan(): void {
  frameRequests.value += 1;
}

/** Goes to a point, near enough to see the roads around it. */
export function visit([x, y]: Point): void {
  const view = mainView.peek();
  if (!view) return;
  const { width, height } = clearArea(view);
  // The user's own zoom stays, if it is closer.
  const reach = Math.min(
    AROUND_A_STOP,
    Math.min(width, height) / scaleAt(view.leaflet.getZoom()) / 2,
  );
  leaveTrip();
  frameBox(view, [x - reach, y - reach, x + reach, y + reach], {
    top: 1,
    right: 1,
    bottom: 1,
    left: 1,
  });
}

/** Pans just far enough to show a point. */
export function reveal(point: Point): void {
  const view = mainView.peek();
  if (!view) return;
  const [clear, size] = [clearArea(view), view.leaflet.getSize()];
  view.leaflet.panInside(latLonOf(point), {
    paddingTopLeft: [clear.left + 60, clear.top + 60],
    paddingBottomRight: [size.x - clear.right + 60, size.y - clear.bottom + 60],
    animate: !reducedMotion.peek(),
  });
}

export function followFrameRequests(): () => void {
  let served = 0;
  let framedMap = map.peek();
  return effect(() => {
    const [requests, shown] = [frameRequests.value, map.value];
    if (requests === served) return;
    const planned = outcome.value?.trip === trip.value;
    const sameMap = shown === framedMap;
    if (planned) [served, framedMap] = [requests, shown];
    // Until its first plan comes, a new map is shown whole. The panels settle first.
    if (planned || !sameMap) requestAnimationFrame(() => frameTrip(undefined, sameMap));
  });
}

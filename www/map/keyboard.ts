import type { Point } from "../geo/projection";
import { reducedMotion } from "../state";
import { clearArea, leaveTrip } from "./camera";
import type { MapView } from "./map-view";

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const ZOOMS: Record<string, number | undefined> = { "+": 1, "=": 1, "-": -1 };

function centreOf(view: MapView): Point {
  const { x, y, width, height } = clearArea(view);
  return [x + width / 2, y + height / 2];
}

export function zoomBy(view: MapView, levels: number): void {
  const { leaflet } = view;
  leaveTrip();
  const around = leaflet.containerPointToLatLng(centreOf(view));
  leaflet.setZoomAround(around, leaflet.getZoom() + levels, { animate: !reducedMotion.peek() });
}

/** A map that was reached by Tab takes the keys. After a click they stay the timeline's. */
export function listenToKeys(view: MapView): void {
  const container = view.leaflet.getContainer();
  const steer = (on: boolean) => container.classList.toggle("steered", on);
  container.addEventListener("focus", () => steer(container.matches(":focus-visible")));
  container.addEventListener("blur", () => steer(false));
  container.addEventListener("pointerdown", () => steer(false));
  container.addEventListener("keydown", (event) => {
    const steered = event.target === container && container.classList.contains("steered");
    if (!steered || event.ctrlKey || event.metaKey || event.altKey) return;
    const [direction, levels] = [ARROWS[event.key], ZOOMS[event.key]];
    const pixels = event.shiftKey ? 8 : 64;
    if (direction)
      view.leaflet.panBy([direction[0] * pixels, direction[1] * pixels], { animate: false });
    else if (levels) zoomBy(view, levels);
    else if (event.key === "Enter") view.click(centreOf(view));
    else return;
    event.preventDefault();
  });
}

// The start, via and goal markers, which can be dragged or moved with the arrow keys.
import { effect, type Signal, signal } from "@preact/signals";
import { DivIcon, Marker } from "leaflet";
import { Flag } from "lucide-preact";
import { render } from "preact";
import { latLonOf, mercator, nearestPoint, type Point, pointAt } from "../geo/projection";
import { dragging, type LoadedMap, map, notifyError, outcome, placesOf, trip } from "../state";
import { realRoads } from "../state/roads";
import { reveal } from "./camera";
import { ARROWS } from "./keyboard";
import type { MapView } from "./map-view";
import { isRoundTrip, mapService, placeAt, pointOf, setPlace } from "./places";
import { scaleAt } from "./viewport";

type Role = "start" | "via" | "goal";

const KEY_STEP_PIXELS = 14;

function Pin({ kind }: { kind: Role }) {
  return (
    <svg viewBox="0 0 32 42" aria-hidden="true">
      <path d="M16 40C13 33 2 26 2 16a14 14 0 0 1 28 0c0 10-11 17-14 24z" />
      {kind === "goal" ? (
        <Flag x={8.5} y={8.5} size={15} strokeWidth={2.6} />
      ) : (
        <circle cx="16" cy="16" r="4.5" />
      )}
    </svg>
  );
}

/** On a small graph the arrow keys hop from vertex to vertex. */
function nudge(shown: LoadedMap, [x, y]: Point, [dx, dy]: Point, distance: number): Point {
  if (!shown.ids) return [x + dx * distance, y + dy * distance];
  const ahead = Uint32Array.from(shown.ids.keys()).filter((vertex) => {
    const [toX, toY] = pointAt(shown.world, vertex);
    return (toX - x) * dx + (toY - y) * dy > 0.4 * Math.hypot(toX - x, toY - y) + 1e-12;
  });
  const next = nearestPoint(shown.world, [x, y], Infinity, ahead);
  return next === undefined ? [x, y] : pointAt(shown.world, next);
}

function makePin(view: MapView, role: Role, index: number): Marker {
  const html = document.createElement("div");
  render(<Pin kind={role} />, html);
  const icon = new DivIcon({
    html,
    className: `pin pin-${role}`,
    iconSize: [32, 42],
    iconAnchor: [16, 40],
  });
  const name = { start: "Start", via: `Via point ${index}`, goal: "Goal" }[role];
  const pin = new Marker([0, 0], {
    icon,
    draggable: true,
    autoPan: true,
    autoPanOnFocus: false,
    title: name,
  });
  const here = () => mercator(pin.getLatLng().lat, pin.getLatLng().lng);

  async function moveTo(point: Point) {
    const shown = map.peek();
    if (shown) setPlace(index, await placeAt(shown, point, index === 0));
  }
  let moving = Promise.resolve();
  pin.on("dragstart", () => {
    dragging.value = true;
  });
  pin.on("drag", () => {
    moving = moveTo(here()).catch(notifyError);
  });
  pin.on("dragend", async () => {
    // The last move is still part of the drag.
    await moving;
    dragging.value = false;
    // Under a panel it could not be picked up again.
    reveal(here());
  });
  pin.on("add", () => {
    const element = pin.getElement();
    element?.setAttribute("aria-label", `${name} marker. Drag it, or move it with the arrow keys.`);
    element?.addEventListener("keydown", (event) => {
      const [shown, direction] = [map.peek(), ARROWS[event.key]];
      if (!shown || !direction) return;
      event.preventDefault();
      // From where it was asked to be, or it would snap back to the same road for ever.
      const from = pointOf(shown, placesOf(trip.peek())[index]) ?? here();
      const pixels = KEY_STEP_PIXELS * (event.shiftKey ? 4 : 1);
      const next = nudge(shown, from, direction, pixels / scaleAt(view.leaflet.getZoom()));
      reveal(next);
      moveTo(next).catch(notifyError);
    });
  });
  return pin;
}

const townPoints = new WeakMap<LoadedMap, Map<string, Signal<Point | undefined>>>();

/** On real roads a plan can be long in coming, or fail, so a pin does not wait for one. */
function townPoint(shown: LoadedMap, place: string): Point | undefined {
  if (!realRoads.peek()) return undefined;
  const known = townPoints.get(shown) ?? new Map<string, Signal<Point | undefined>>();
  const point = known.get(place) ?? signal<Point>();
  if (!known.has(place)) {
    townPoints.set(shown, known.set(place, point));
    mapService.findTowns(place, 1).then(
      ([town]) => {
        point.value = town && mercator(town.lat, town.lon);
      },
      () => known.delete(place),
    );
  }
  return point.value;
}

/** Keeps a pin on each place of the trip, until the returned function is called. */
export function showPins(view: MapView): () => void {
  const pins = new Map<string, Marker>();
  return effect(() => {
    const [shown, current, solved] = [map.value, trip.value, outcome.value];
    if (dragging.value && document.querySelector(".pin.leaflet-drag-target")) return;
    const places = placesOf(current).slice(0, isRoundTrip(current) ? -1 : undefined);
    const solvedPlaces = solved?.waypoints.length ? placesOf(solved.trip) : [];
    const stale = new Set(pins.keys());
    for (const [index, place] of shown ? places.entries() : []) {
      const role = index === 0 ? "start" : index > current.via.length ? "goal" : "via";
      const key = `${role} ${index}`;
      const known = solvedPlaces.indexOf(place);
      const point =
        solved && known >= 0
          ? pointAt(solved.waypoints, known)
          : shown && (pointOf(shown, place) ?? townPoint(shown, place));
      if (solved || point) stale.delete(key);
      if (!point) continue;
      const pin = pins.get(key) ?? makePin(view, role, index);
      pins.set(key, pin.setLatLng(latLonOf(point)).addTo(view.leaflet));
    }
    for (const key of stale) {
      pins.get(key)?.remove();
      pins.delete(key);
    }
  });
}

// What opens on the map: a card for a clicked spot or station, and a tip for one under the pointer.
import { signal } from "@preact/signals";
import { minIndex } from "d3-array";
import { CircleDot, Flag, MapPin, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { latLonOf, type Point, pointAt } from "../geo/projection";
import { clearArea, mainView } from "../map/camera";
import { mapService, placeAt, setPlace } from "../map/places";
import { format, type LoadedMap, map, notifyError, outcome, trip } from "../state";
import { nameOf } from "../trip/place-names";
import { doubtsAbout } from "../trip/station-words";
import { addVia, changedPrice, setGoal } from "../trip/trip-edits";
import { Badge, Button, IconButton, useAsync } from "../ui";
import { StationEditor } from "./station-editor";
import { StationFacts } from "./station-facts";

export interface Spot {
  map: LoadedMap;
  world: Point;
  vertex: number | undefined;
}

export const clicked = signal<Spot | undefined>();
export const hovered = signal<number | undefined>();

const GAP = 16;

/** Stands above a point of the world, or below it, and within the uncovered part of the map. */
function Anchored({ at, children }: { at: Point; children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  const view = mainView.value;
  const viewport = view?.viewport.value;
  useLayoutEffect(() => {
    const element = box.current;
    if (!view || !viewport || !element) return;
    const place = () => {
      const clear = clearArea(view);
      const x = at[0] * viewport.scale - viewport.left - clear.x;
      const y = at[1] * viewport.scale - viewport.top - clear.y;
      const { offsetWidth: width, offsetHeight: height } = element;
      const left = Math.max(0, Math.min(x - width / 2, clear.width - width));
      const top = y > height + GAP ? y - height - GAP : y + GAP;
      element.style.translate = `${Math.round(left)}px ${Math.round(Math.max(0, Math.min(top, clear.height - height)))}px`;
    };
    place();
    const resizes = new ResizeObserver(place);
    resizes.observe(element);
    return () => resizes.disconnect();
  });
  return (
    <div ref={box} class="anchored">
      {children}
    </div>
  );
}

/** A new via point goes into the leg that it lengthens least. */
function bestLeg([x, y]: Point): number | undefined {
  const places = outcome.peek()?.waypoints;
  const legs = Array.from({ length: trip.peek().via.length + 1 }, (_, leg) => leg);
  if (places?.length !== 2 * legs.length + 2) return undefined;
  return minIndex(legs, (leg) => {
    const [[ax, ay], [bx, by]] = [pointAt(places, leg), pointAt(places, leg + 1)];
    return Math.hypot(ax - x, ay - y) + Math.hypot(bx - x, by - y) - Math.hypot(ax - bx, ay - by);
  });
}

function close() {
  if (document.activeElement?.closest(".place-card"))
    mainView.peek()?.leaflet.getContainer().focus();
  clicked.value = undefined;
}

function PlaceCard({ spot }: { spot: Spot }) {
  const card = useRef<HTMLElement>(null);
  const about = useAsync(async () => {
    const station = spot.vertex === undefined ? undefined : await mapService.vertex(spot.vertex);
    return {
      station,
      name: station?.name || (await nameOf(await placeAt(spot.map, spot.world, false))),
    };
  }, [spot]);
  useEffect(() => {
    card.current?.focus({ preventScroll: true });
    const press = ({ key }: KeyboardEvent) => key === "Escape" && close();
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [spot]);

  const use = (isStart: boolean, apply: (place: string) => void) => () => {
    close();
    placeAt(spot.map, spot.world, isStart).then(apply).catch(notifyError);
  };
  const station = about?.station;
  const [lat, lon] = latLonOf(spot.world);
  return (
    <section ref={card} class="place-card card stack" aria-label="Chosen place" tabIndex={-1}>
      <div class="section-title">
        <h2>{about?.name}</h2>
        <IconButton icon={X} small label="Close" onClick={close} />
      </div>
      {station?.price !== undefined && (
        <>
          {doubtsAbout(station).map((doubt) => (
            <Badge key={doubt} tone="warning">
              {doubt}
            </Badge>
          ))}
          <StationFacts station={{ ...station, lat, lon }} />
          <StationEditor key={station.id} id={station.id} price={station.price} />
        </>
      )}
      <div class="row">
        <Button small icon={CircleDot} onClick={use(true, (place) => setPlace(0, place))}>
          Start here
        </Button>
        <Button
          small
          icon={MapPin}
          onClick={use(false, (place) => addVia(place, bestLeg(spot.world)))}
        >
          Via
        </Button>
        <Button small icon={Flag} onClick={use(false, setGoal)}>
          Go here
        </Button>
      </div>
    </section>
  );
}

function StationTip({ vertex }: { vertex: number }) {
  const station = useAsync(() => mapService.vertex(vertex), [vertex]);
  if (station?.price === undefined) return null;
  const price = changedPrice(trip.value, station.id) ?? station.price;
  return (
    <p class="station-tip card figures">
      {station.name || `Station ${station.id}`}{" "}
      <b>{trip.value.avoid.includes(station.id) ? "avoided" : format.price(price)}</b>
    </p>
  );
}

export function MapCards() {
  const [shown, spot, vertex] = [map.value, clicked.value, hovered.value];
  useEffect(() => close, []);
  if (!shown) return null;
  if (spot?.map === shown) {
    return (
      <Anchored at={spot.world}>
        <PlaceCard spot={spot} />
      </Anchored>
    );
  }
  if (vertex === undefined || vertex >= shown.info.vertices) return null;
  return (
    <Anchored at={pointAt(shown.world, vertex)}>
      <StationTip vertex={vertex} />
    </Anchored>
  );
}

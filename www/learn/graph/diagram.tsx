// A small graph with the search's labels beside its stations.
import { least } from "d3-array";
import { CarFront } from "lucide-preact";
import { Fragment } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Point } from "../../geo/projection";
import { along } from "../../map/drawing";
import type { Snapshot } from "../../solver/inspect/snapshot";
import { type LoadedMap, selection, trip } from "../../state";
import { carsAt, driveTo, pair } from "../cars/state";
import { Chip, capsule } from "../label-marks";
import { selectStation, snapshot } from "../state/snapshot";
import type { Size } from "../use-size";
import { obstaclesOf, placeChips } from "./chip-blocks";
import { PriceControl } from "./controls";
import { drives } from "./drives";
import { type Layout, layOut, legibleSize, MOST_LABELLED, RADIUS } from "./layout";
import { Canvas, Drive, RoadFuel, RoadLine, StationDisc } from "./parts";
import { boxAround, type Sketch, sketchOf, type Vertex } from "./sketch";

/** Ties a block of chips to its station, since it may lie as near to another. */
function Tether({ from, chips }: { from: Point | undefined; chips: Point[] }) {
  if (!from) return null;
  const away = ([x, y]: Point) => Math.hypot(x - from[0], y - from[1]);
  const to = least(chips, away);
  const isUnderPriceTag = to && to[1] - from[1] > Math.abs(to[0] - from[0]) * 1.5;
  if (!to || isUnderPriceTag) return null;
  return <path class="tether" d={`M${along(from, to, RADIUS / away(to))}L${to}`} />;
}

/** Beside the two cars, the graph shows their labels and no others. */
function chipsOf({ chips }: Snapshot): Snapshot["chips"] {
  if (!pair.value) return chips;
  const { copy, own } = pair.value;
  const labels = [copy, own].flatMap((trail) => trail?.label ?? []);
  const none = { labels: [], total: 0 };
  return chips.map((_, at) => (at === own.label.vertexIndex ? { labels, total: 0 } : none));
}

function Chips({ now, sketch, layout }: { now: Snapshot; sketch: Sketch; layout: Layout }) {
  const obstacles = useMemo(() => obstaclesOf(layout), [layout]);
  const subject = now.subject?.label;
  const wishes = chipsOf(now).map((chips, vertex) => {
    const { id, price } = sketch.vertices[vertex];
    return { ...chips, id, hasPrice: price !== undefined };
  });
  const blocks = placeChips(wishes, [subject?.id, subject?.by], layout, obstacles);
  return (
    <g>
      {blocks.map(({ id, chips }) => (
        <Tether key={id} from={layout.points.get(id)} chips={chips.map(({ at }) => at)} />
      ))}
      {blocks.flatMap(({ id, chips, isFull }) =>
        chips.map(({ shows, at: [x, y] }) =>
          typeof shows === "string" ? (
            <text key={`more ${id}`} class="more" x={x} y={y} dy="0.35em">
              {shows}
            </text>
          ) : (
            <Chip
              key={shows.id}
              label={shows}
              x={x}
              y={y}
              isSubject={shows.id === subject?.id}
              isFull={isFull}
            />
          ),
        ),
      )}
    </g>
  );
}

/** The two cars, on the shoulder of their station. */
function Cars({ at: [x, y] }: { at: Point }) {
  const { copy, own } = pair.value ?? {};
  return (
    <g class="cars-marker" style={{ transform: `translate(${x}px, ${y - RADIUS - 12}px)` }}>
      <rect {...capsule(68, 30)} />
      {[copy, own].map((trail, at) => (
        <g key={at} data-status={trail?.label.status}>
          <CarFront x={-26 + 28 * at} y={-12} size={24} strokeWidth={2.25} aria-hidden="true" />
        </g>
      ))}
    </g>
  );
}

export function Diagram({ map, size }: { map: LoadedMap; size: Size }) {
  const room = useRef<HTMLDivElement>(null);
  const sketch = useMemo(() => sketchOf(map, trip.value), [map, trip.value]);
  const layout = useMemo(() => {
    const framed = { sketch, box: boxAround(sketch) };
    return layOut(sketch, framed, legibleSize(framed, size));
  }, [sketch, size]);
  const now = snapshot.value;
  const focus = carsAt.value ?? sketch.vertices[now?.station?.vertex ?? -1]?.id;
  const labelled = layout.roads.filter(
    ({ edge }) => layout.roads.length <= MOST_LABELLED || edge.from === focus || edge.to === focus,
  );
  const pointOf = (id: string | undefined): Point => layout.points.get(id ?? "") ?? [0, 0];
  const isOutgrown = layout.size.width * layout.zoom > size.width + 1;
  useLayoutEffect(() => {
    const [x, y] = pointOf(focus ?? trip.peek().from).map((at) => at * layout.zoom);
    room.current?.scrollTo(x - size.width / 2, y - size.height / 2);
  }, [focus, size]);
  const isForSale = ({ id, price }: Vertex) =>
    price !== undefined && !trip.value.avoid.includes(id);
  return (
    <div class={isOutgrown ? "graph-room outgrown" : "graph-room"} ref={room}>
      <Canvas layout={layout} name="Graph">
        {drives.value.map(({ kind, ids }) => (
          <Drive key={kind} kind={kind} ids={ids} layout={layout} />
        ))}
        {layout.roads.map((road, at) => (
          <RoadLine key={at} road={road} />
        ))}
        {labelled.map((road, at) => (
          <RoadFuel key={at} road={road} />
        ))}
        {sketch.vertices.map((vertex, at) => (
          <Fragment key={vertex.id}>
            <StationDisc
              vertex={vertex}
              at={pointOf(vertex.id)}
              trip={trip.value}
              isChosen={vertex.id === focus}
              hasOwnTag={isForSale(vertex)}
              aria-pressed={selection.value.vertex === at}
              onPress={() => (carsAt.value ? driveTo(vertex.id) : selectStation(at))}
            />
            {isForSale(vertex) && (
              <PriceControl
                map={map}
                vertex={at}
                id={vertex.id}
                price={vertex.price ?? 0}
                at={pointOf(vertex.id)}
              />
            )}
          </Fragment>
        ))}
        {now && !carsAt.value && <Chips now={now} sketch={sketch} layout={layout} />}
        {carsAt.value && <Cars at={pointOf(carsAt.value)} />}
      </Canvas>
    </div>
  );
}

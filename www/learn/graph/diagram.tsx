// A small graph with the search's labels beside its stations.
import { least } from "d3-array";
import { useMemo } from "preact/hooks";
import type { Point } from "../../geo/projection";
import { along } from "../../map/drawing";
import type { Snapshot } from "../../solver/inspect/snapshot";
import { format, type LoadedMap, selection, trip } from "../../state";
import { Chip, chipWidth } from "../label-marks";
import { selectStation, snapshot } from "../state/snapshot";
import { nameOf } from "../three-tests";
import type { Size } from "../use-size";
import { obstaclesOf, placeChips } from "./chip-blocks";
import { drives } from "./drives";
import { type Layout, layOut, MOST_LABELLED, RADIUS } from "./layout";
import { Canvas, Drive, RoadFuel, RoadLine, StationDisc } from "./parts";
import { boxAround, type Sketch, sketchOf } from "./sketch";

const moreOf = ({ labels, total }: Snapshot["chips"][number]) =>
  total > labels.length ? [`+${format.count(total - labels.length)}`] : [];

/** Ties a block of chips to its station, since it may lie as near to another. */
function Tether({ from, chips }: { from: Point | undefined; chips: Point[] }) {
  if (!from) return null;
  const away = ([x, y]: Point) => Math.hypot(x - from[0], y - from[1]);
  const to = least(chips, away);
  const isUnderPriceTag = to && to[1] - from[1] > Math.abs(to[0] - from[0]) * 1.5;
  if (!to || isUnderPriceTag) return null;
  return <path class="tether" d={`M${along(from, to, RADIUS / away(to))}L${to}`} />;
}

function Chips({ now, sketch, layout }: { now: Snapshot; sketch: Sketch; layout: Layout }) {
  const obstacles = useMemo(() => obstaclesOf(layout), [layout]);
  const wishes = now.chips.map((chips, vertex) => {
    const texts = [...chips.labels.map(nameOf), ...moreOf(chips)];
    const widest = Math.max(...texts.map(chipWidth));
    const { id, price } = sketch.vertices[vertex];
    return { id, count: texts.length, chipWidth: widest, hasPrice: price !== undefined };
  });
  const places = placeChips(wishes, layout, obstacles);
  return (
    <g>
      {wishes.map(({ id }, vertex) => (
        <Tether key={id} from={layout.points.get(id)} chips={places[vertex]} />
      ))}
      {now.chips.flatMap((chips, vertex) =>
        places[vertex].map(([x, y], at) => {
          const label = chips.labels[at];
          return label ? (
            <Chip
              key={label.id}
              label={label}
              x={x}
              y={y}
              isSubject={label.id === now.subject?.label.id}
            />
          ) : (
            <text key={`more ${vertex}`} class="more" x={x} y={y} dy="0.35em">
              {moreOf(chips)}
            </text>
          );
        }),
      )}
    </g>
  );
}

export function Diagram({ map, size }: { map: LoadedMap; size: Size }) {
  const sketch = useMemo(() => sketchOf(map, trip.value), [map, trip.value]);
  const layout = useMemo(
    () => layOut(sketch, { sketch, box: boxAround(sketch) }, size),
    [sketch, size],
  );
  const now = snapshot.value;
  const focus = sketch.vertices[now?.station?.vertex ?? -1]?.id;
  const labelled = layout.roads.filter(
    ({ edge }) => layout.roads.length <= MOST_LABELLED || edge.from === focus || edge.to === focus,
  );
  return (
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
        <StationDisc
          key={vertex.id}
          vertex={vertex}
          at={layout.points.get(vertex.id) ?? [0, 0]}
          trip={trip.value}
          isChosen={vertex.id === focus}
          aria-pressed={selection.value.vertex === at}
          onPress={() => selectStation(at)}
        />
      ))}
      {now && <Chips now={now} sketch={sketch} layout={layout} />}
    </Canvas>
  );
}

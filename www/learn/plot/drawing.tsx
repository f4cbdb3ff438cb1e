// The frontier plot itself.
import { ticks } from "d3-array";
import type { Point } from "../../geo/projection";
import type { Label } from "../../solver/inspect/labels";
import type { Snapshot } from "../../solver/inspect/snapshot";
import { format, map, measures } from "../../state";
import { stopsAllow, type Terms, topUp } from "../three-tests";
import { type Size, zoomFor } from "../use-size";
import { type Frame, frameOf, marksOf, shadeEdge } from "./layout";
import { Marker, type MarkerHandlers } from "./marker";
import { Primer } from "./primer";
import { shapeOf } from "./shapes";

/** In more room than this, the whole plot is magnified. */
const FULL_SIZE = { width: 560, height: 430 };

const through = (points: Point[]) => `M${points.join("L")}`;
const costTick = (cost: number) => format.money(cost).replace(/\.00$/, "");

function Axes({ frame, tank }: { frame: Frame; tank: number }) {
  const { left, right, top, bottom, x, y } = frame;
  const onRoads = map.value?.info.kind === "road";
  const { toShown, fromShown, symbol } = measures.value.volume;
  const most = onRoads ? toShown(tank) : tank;
  const count = Math.min((right - left) / (most < 100 ? 55 : 110), Math.max(most, 2));
  const fuelTicks = ticks(0, most, count).map((shown) => ({
    text: shown.toLocaleString("en", { maximumSignificantDigits: 6 }),
    at: x(onRoads ? fromShown(shown) : shown),
  }));
  return (
    <g class="axes">
      {frame.costTicks.map((cost) => (
        <g key={cost}>
          <path class="grid" d={`M${left} ${y(cost)}H${right}`} />
          <text class="end" x={left - 8} y={y(cost)} dy="0.35em">
            {costTick(cost)}
          </text>
        </g>
      ))}
      {frame.costTicks.length > 0 &&
        fuelTicks.map(({ text, at }) => (
          <g key={text}>
            <path class="grid" d={`M${at} ${top}V${bottom}`} />
            <text x={at} y={bottom} dy="1.25em">
              {text}
            </text>
          </g>
        ))}
      <path class="axis" d={`M${left} ${top}V${bottom}H${right}`} />
      <text class="axis-name start" x={16} y={top} dy="-0.65em">
        Cost so far
      </text>
      <text class="axis-name end" x={right} y={bottom} dy="2.5em">
        Fuel in the tank{onRoads && ` (${symbol})`}
      </text>
    </g>
  );
}

interface ShadeProps {
  edge: Point[];
  frame: Frame;
  label: Label;
  /** A shade is idle if its label stopped too often to dominate the newcomer. */
  part: "idle" | "plain" | "decisive";
}

function Shade({ edge, frame, label, part }: ShadeProps) {
  const [lastX] = edge[edge.length - 1];
  const area = `${through([...edge, [lastX, frame.top], [frame.left, frame.top]])}z`;
  return (
    <g class={`shade ${part}`} data-shade={label.id}>
      <path class="area" d={area} />
      <path class="edge" d={through(edge)} />
    </g>
  );
}

/** Drops from the newcomer to the axes, where its numbers stand. */
function Guides({ label, frame }: { label: Label; frame: Frame }) {
  const [x, y] = [frame.x(label.fuel), frame.y(label.cost)];
  return <path class="guide" d={`M${frame.left} ${y}H${x}V${frame.bottom}`} />;
}

/** Under priced dominance: the point that the dominator reaches by buying the missing fuel. */
function TopUp({ label, paid, frame }: { label: Label; paid: number; frame: Frame }) {
  return (
    <g class="top-up" transform={`translate(${frame.x(label.fuel)} ${frame.y(paid)})`}>
      <circle r="6" />
      <text class="start" x="10" y="24">
        {format.money(paid)}
      </text>
    </g>
  );
}

interface DrawingProps {
  size: Size;
  tank: number;
  station: Pick<NonNullable<Snapshot["station"]>, "frontier" | "others" | "firstCosts"> | undefined;
  /** The label under discussion, and the one that it is compared with. */
  subject: Label | undefined;
  rival: Label | undefined;
  terms: Terms;
  /** While a student is asked for the outcome, only the points are drawn. */
  hidesOutcome: boolean;
  /** What the markers do. Without it they are a picture. */
  handlersOf?: (label: Label, frame: Frame) => MarkerHandlers;
}

export function PlotDrawing(props: DrawingProps) {
  const { size, tank, station, subject, rival, terms, hidesOutcome, handlersOf } = props;
  const { frontier = [], others = [], firstCosts = [] } = station ?? {};
  const labels = [...frontier, ...others];
  // The axis stays still under a dragged label.
  const costs = [...firstCosts, ...labels.map(({ real, cost }) => real?.cost ?? cost)];
  const zoom = zoomFor(size, FULL_SIZE);
  const room = { width: size.width / zoom, height: size.height / zoom };
  const frame = frameOf(room, tank, costs, costTick);
  const marks = marksOf(labels, [subject?.id, rival?.id], frame);
  const dominator = subject?.by === undefined ? undefined : rival;
  const casts = ({ price, status }: Label) => price !== undefined && status !== "pruned";
  const shading = terms.rules.pruning && !hidesOutcome ? frontier.filter(casts) : [];
  const partOf = (label: Label) => {
    if (label.id === dominator?.id) return "decisive";
    return subject && !stopsAllow(label, subject, terms) ? "idle" : "plain";
  };
  const bought = subject && rival && !hidesOutcome && topUp(rival, subject, terms);
  const hasRoomForName = (label: Label) =>
    partOf(label) !== "idle" &&
    (shadeEdge(label, frame, tank, terms).at(-1)?.[0] ?? 0) > frame.left + 7 * frame.radius;
  const isCrowded = shading.length > 6;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a drawing cannot be a fieldset.
    <svg
      class={`drawing frontier-plot ${frame.radius < 16 ? "compact" : ""} ${isCrowded ? "crowded" : ""}`}
      role="group"
      aria-label="Frontier plot: cost against fuel"
      viewBox={`0 0 ${room.width} ${room.height}`}
      {...size}
    >
      <Axes frame={frame} tank={tank} />
      {shading.map((label) => (
        <Shade
          key={label.id}
          edge={shadeEdge(label, frame, tank, terms)}
          frame={frame}
          label={label}
          part={partOf(label)}
        />
      ))}
      {!station && <Primer frame={frame} />}
      {shading.some(hasRoomForName) && (
        <text class="shade-name start" x={frame.left + 10} y={frame.top} dy="1.4em">
          dominated
        </text>
      )}
      {subject && <Guides label={subject} frame={frame} />}
      {subject && bought && bought.gap > 0 && frame.y(bought.paid) > frame.top && (
        <TopUp label={subject} paid={bought.paid} frame={frame} />
      )}
      {marks.map(
        ({ label: { real, stops }, radius }) =>
          real && (
            <path
              key="real"
              class="real-place"
              d={shapeOf(stops, radius)}
              transform={`translate(${frame.x(real.fuel)} ${frame.y(real.cost)})`}
            />
          ),
      )}
      <g>
        {marks.map((mark) => (
          <Marker
            key={mark.label.id}
            mark={mark}
            isSubject={mark.label.id === subject?.id}
            handlers={handlersOf?.(mark.label, frame)}
          />
        ))}
      </g>
    </svg>
  );
}

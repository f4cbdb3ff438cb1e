// The roads and stations of a diagram, which the search and the editor both draw.
import "./graph.css";
import type { ComponentChildren, SVGAttributes } from "preact";
import type { Point } from "../../geo/projection";
import { priceShape, priceShare } from "../../map/marks";
import { format, map, type PageTrip } from "../../state";
import { DrawnButton, type DrawnButtonProps } from "../drawn-button";
import { capsule } from "../label-marks";
import { bodyOf, type Layout, RADIUS, type Road } from "./layout";
import type { Vertex } from "./sketch";

const PRICE_MARKS = {
  cheap: "M-5.5-4h11L0 5.5z",
  mid: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  dear: "M-5.5 4h11L0-5.5z",
};

type Handlers = Omit<DrawnButtonProps, "name">;

const curveOf = ({ ends: [from, control, to] }: Road) => `M${from}Q${control} ${to}`;

export function Canvas(
  props: {
    layout: Layout;
    name: string;
    children: ComponentChildren;
  } & SVGAttributes<SVGSVGElement>,
) {
  const { layout, name, children, ...rest } = props;
  const { width, height } = layout.size;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a drawing cannot be a fieldset.
    <svg
      class="drawing diagram-drawing"
      role="group"
      aria-label={name}
      width={width * layout.zoom}
      height={height * layout.zoom}
      viewBox={`0 0 ${width} ${height}`}
      {...rest}
    >
      {children}
    </svg>
  );
}

/** How far a station's outline is from its centre, in a direction. */
function outlineOf(id: string, radians: number): number {
  const [flat, sin, cos] = [bodyOf(id).across - RADIUS, Math.sin(radians), Math.cos(radians)].map(
    Math.abs,
  );
  const leavesByAnEnd = RADIUS * cos >= flat * sin;
  return leavesByAnEnd ? flat * cos + Math.sqrt(RADIUS ** 2 - (flat * sin) ** 2) : RADIUS / sin;
}

export function RoadLine({ road }: { road: Road }) {
  const [, control, to] = road.ends;
  const radians = Math.atan2(to[1] - control[1], to[0] - control[0]);
  const degrees = (radians * 180) / Math.PI;
  // From below, an arrow must stop short of the price tag.
  const tip = outlineOf(road.edge.to, radians) + (Math.abs(degrees + 90) < 58 ? 20 : 3);
  return (
    <g class="road">
      <path class="line" d={curveOf(road)} />
      {!road.edge.twoWay && (
        <path
          class="arrow"
          d={`M${-tip} 0l-16-7.5v15z`}
          transform={`translate(${to}) rotate(${degrees})`}
        />
      )}
    </g>
  );
}

export function RoadFuel({
  road,
  isChosen,
  ...rest
}: { road: Road; isChosen?: boolean } & Handlers) {
  const { from, to, fuel } = road.edge;
  const text = format.volume(fuel);
  const width = 16 + 11 * text.length;
  return (
    <DrawnButton
      name={`Road from ${from} to ${to}, fuel ${text}`}
      class={`road-fuel ${isChosen ? "chosen" : ""}`}
      {...rest}
    >
      <path class="grip" d={curveOf(road)} />
      <rect
        x={road.middle[0] - width / 2}
        y={road.middle[1] - 13}
        width={width}
        height="26"
        rx="8"
      />
      <text x={road.middle[0]} y={road.middle[1]} dy="0.35em">
        {text}
      </text>
    </DrawnButton>
  );
}

/** A drive through these vertices, along the thriftiest road between each two. */
export function Drive({ ids, layout, kind }: { ids: string[]; layout: Layout; kind: string }) {
  const joins = ({ edge }: Road, from: string, to: string) =>
    (edge.from === from && edge.to === to) || (edge.twoWay && edge.from === to && edge.to === from);
  const curves = ids.slice(1).flatMap((to, at) => {
    const roads = layout.roads.filter((road) => joins(road, ids[at], to));
    return roads
      .sort((a, b) => a.edge.fuel - b.edge.fuel)
      .slice(0, 1)
      .map(curveOf);
  });
  return <path class={`drive ${kind}`} data-path={ids.join(" ")} d={curves.join("")} />;
}

interface TagProps extends SVGAttributes<SVGGElement> {
  /** None if the station is avoided. */
  price: number | undefined;
  /** The cheap, the usual and the dear price. */
  ramp?: readonly number[] | undefined;
  at: Point;
}

export function PriceTag({ price, ramp = map.value?.priceRamp, at: [x, y], ...rest }: TagProps) {
  const text = price === undefined ? "avoided" : format.barePrice(price);
  const shape = price === undefined ? undefined : priceShape(priceShare(price, ramp ?? []));
  const width = (shape ? 30 : 14) + (shape ? 10.5 : 8.5) * text.length;
  return (
    <g class="price-tag" transform={`translate(${x} ${y + RADIUS + 4})`} {...rest}>
      <rect {...capsule(width, 24)} />
      {shape && (
        <path class={shape} d={PRICE_MARKS[shape]} transform={`translate(${13 - width / 2})`} />
      )}
      <text class={shape ? "amount" : "word"} x={shape ? 8 : 0} dy="0.35em">
        {text}
      </text>
    </g>
  );
}

function roleIn({ from, to, via }: PageTrip, id: string): string | undefined {
  const roles = [id === from && "start", via.includes(id) && "via", id === to && "goal"];
  return roles.filter(Boolean).join(", ") || undefined;
}

function describeVertex({ id, price }: Vertex, trip: PageTrip): string {
  const what =
    price === undefined ? `Junction ${id}` : `Station ${id}, price ${format.price(price)}`;
  return [what, roleIn(trip, id)].filter(Boolean).join(", ");
}

interface StationProps extends Handlers {
  vertex: Vertex;
  at: Point;
  trip: PageTrip;
  isChosen: boolean;
  /** Whether its price is drawn apart from it, as a control of its own. */
  hasOwnTag?: boolean;
  ramp?: readonly number[];
}

export function StationDisc(props: StationProps) {
  const { vertex, at, trip, isChosen, hasOwnTag, ramp, ...rest } = props;
  const { id, price } = vertex;
  const { name, isLong, across } = bodyOf(id);
  const outline = (grown: number) => capsule(2 * across, 2 * RADIUS, grown);
  const role = roleIn(trip, id);
  const sells = price !== undefined && !trip.avoid.includes(id);
  return (
    <DrawnButton
      name={describeVertex(vertex, trip)}
      class={`station ${role ? "waypoint" : ""}`}
      transform={`translate(${at})`}
      {...rest}
    >
      <rect class={isChosen ? "halo on" : "halo"} {...outline(7)} />
      <rect class="body" {...outline(0)} />
      <text class={isLong ? "long" : ""} y={role ? 6 : -1} dy="0.35em">
        {name}
      </text>
      {role && (
        <text class="role" y="-7">
          {role.includes(",") ? "both" : role}
        </text>
      )}
      {price !== undefined && !hasOwnTag && (
        <PriceTag price={sells ? price : undefined} at={[0, 0]} ramp={ramp} />
      )}
    </DrawnButton>
  );
}

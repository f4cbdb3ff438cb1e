import { minIndex, sort, sum, ticks } from "d3-array";
import type { Plan } from "#wasm";
import { format, markedStop, measures, type PageTrip } from "../state";

const [WIDTH, HEIGHT] = [368, 104];
const MARGIN = { top: 20, right: 10, bottom: 18, left: 26 };
/** Numbers need this much room. Stops that are closer are dots. */
const NUMBER_ROOM = 17;

/** The first `km` of a plan, less what is crossed without driving. */
const drivenTo = (km: number, { crossings = [] }: Plan) =>
  km - sum(crossings, (crossing) => Math.max(0, Math.min(crossing.km, km - crossing.afterKm)));

/** The fuel in the tank over the distance driven. */
export function Gauge({ plan, trip }: { plan: Plan; trip: PageTrip }) {
  const { distance } = measures.value;
  const along = (place: { km?: number; burnt: number }) =>
    distance.toShown(place.km ?? place.burnt);
  const length = along(plan) || 1;
  const x = (driven: number) =>
    MARGIN.left + (driven / length) * (WIDTH - MARGIN.left - MARGIN.right);
  const floor = HEIGHT - MARGIN.bottom;
  const y = (fuel: number) => floor - (fuel / trip.tank) * (floor - MARGIN.top);
  const stops = plan.stops.map((stop) => ({
    x: x(along(stop)),
    low: y(stop.arrive),
    high: y(stop.arrive + stop.buy),
  }));
  // The level holds on a crossing, so it has a corner at each of that one's ends.
  const corners = (plan.crossings ?? []).flatMap(({ afterKm, km }) => [afterKm, afterKm + km]);
  const perKm = plan.burnt / (drivenTo(plan.km ?? 0, plan) || 1);
  const levelAt = (km: number) => {
    const bought = sum(plan.stops, (stop) => ((stop.km ?? 0) < km ? stop.buy : 0));
    return plan.startFuel + bought - perKm * drivenTo(km, plan);
  };
  const turns = [
    ...corners.map((km) => ({
      x: x(distance.toShown(km)),
      low: y(levelAt(km)),
      high: y(levelAt(km)),
    })),
    ...stops,
  ];
  const refills = sort(turns, (turn) => turn.x)
    .map((turn) => `L${turn.x} ${turn.low}V${turn.high}`)
    .join("");
  const level = `M${x(0)} ${y(plan.startFuel)}${refills}L${x(along(plan))} ${y(plan.endFuel)}`;
  const marks = ticks(0, length, 4);
  const crowded = stops.length * NUMBER_ROOM > WIDTH * 0.8;

  function point({ currentTarget, clientX }: PointerEvent & { currentTarget: SVGSVGElement }) {
    const box = currentTarget.getBoundingClientRect();
    const pointer = ((clientX - box.left) * WIDTH) / box.width;
    if (stops.length > 0) markedStop.value = minIndex(stops, (stop) => Math.abs(stop.x - pointer));
  }

  return (
    <svg
      class="chart gauge"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Fuel gauge: ${format.volume(plan.startFuel)} at the start, ${format.volume(plan.endFuel)} at the goal`}
      onPointerMove={point}
      onPointerLeave={() => {
        markedStop.value = undefined;
      }}
    >
      {[0, trip.tank].map((fuel) => (
        <g key={fuel}>
          <path class="grid" d={`M${x(0)} ${y(fuel)}H${x(length)}`} />
          <text x={MARGIN.left - 10} y={y(fuel) + 3.5} text-anchor="end">
            {fuel > 0 ? "F" : "E"}
          </text>
        </g>
      ))}
      {marks.map((mark) => (
        <text key={mark} x={x(mark)} y={HEIGHT - 3} text-anchor="middle">
          {format.number(mark, 3)}
          {mark === 0 && ` ${distance.symbol}`}
        </text>
      ))}
      <path class="area" d={`${level}V${floor}H${x(0)}z`} />
      {trip.reserve > 0 && <path class="reserve" d={`M${x(0)} ${y(trip.reserve)}H${x(length)}`} />}
      <path class="line" d={level} />
      {stops.map((stop, at) => {
        const marked = markedStop.value === at;
        const numbered = marked || !crowded;
        return (
          <g
            key={at}
            class={marked ? "stop marked" : "stop"}
            transform={`translate(${stop.x} ${stop.high - (numbered ? 9 : 0)})`}
          >
            <circle r={numbered ? 8 : 3} />
            {numbered && <text y="3.5">{at + 1}</text>}
          </g>
        );
      })}
    </svg>
  );
}

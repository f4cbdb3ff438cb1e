// One car: its gauge and its bill.
import { range, sum } from "d3-array";
import { CarFront } from "lucide-preact";
import type { Trail } from "../../solver/inspect/labels";
import { format } from "../../state";
import { nameOf } from "../three-tests";
import type { Car } from "./copying";

export interface Line {
  at: string;
  amount: number;
  price: number;
  /** Whether it is still to be bought. */
  isPlanned?: boolean;
}

const RADIUS = 50;
const MOST_TICKS = 12;

function Gauge({ fuel, tank }: { fuel: number; tank: number }) {
  const share = Math.min(1, fuel / tank);
  const arc = `M${-RADIUS} 0A${RADIUS} ${RADIUS} 0 0 1 ${RADIUS} 0`;
  const ticks = Number.isInteger(tank) && tank <= MOST_TICKS ? tank : 4;
  return (
    <svg class="car-gauge" viewBox="-60 -60 120 67" aria-hidden="true">
      <path class="track" d={arc} />
      <path class="level" d={arc} pathLength={1} style={{ strokeDashoffset: 1 - share }} />
      {range(1, ticks).map((tick) => (
        <path key={tick} class="tick" d="M-58 0h16" transform={`rotate(${(180 * tick) / ticks})`} />
      ))}
      <path
        class="needle"
        d="M0 3.5L-39 0L0-3.5a3.5 3.5 0 0 1 0 7z"
        style={{ transform: `rotate(${180 * share}deg)` }}
      />
    </svg>
  );
}

/** What a label bought on its way here, if that is all of its cost. */
function pastOf({ before, label }: Trail): Line[] | undefined {
  const next = [...before.slice(1), label];
  const lines = before.map(({ place, price = 0 }, at) => ({
    at: place,
    amount: next[at].bought,
    price,
  }));
  const total = sum(lines, ({ amount, price }) => amount * price);
  return Math.abs(total - label.cost) < 1e-6 ? lines : undefined;
}

interface CarProps {
  trail: Trail;
  /** What it does, in a word or two. */
  part: string | undefined;
  car: Car;
  tank: number;
  lines: Line[];
}

export function CarCard({ trail, part, car, tank, lines }: CarProps) {
  const { label } = trail;
  const past = pastOf(trail);
  const row = (kind: string) => (line: Line, at: number) => (
    <li key={`${kind} ${at}`} class={line.isPlanned ? "planned" : kind}>
      <span>
        <b>{line.at}</b>{" "}
        {line.amount > 0
          ? `buy ${format.volume(line.amount)} at ${format.barePrice(line.price)}`
          : "no stop"}
      </span>
      {format.money(line.amount * line.price)}
    </li>
  );
  return (
    <div class="car figures" data-status={label.status} data-testid={`car-${nameOf(label)}`}>
      <h3>
        <CarFront aria-hidden="true" />{" "}
        <span class="label-name" data-status={label.status}>
          {nameOf(label)}
        </span>{" "}
        <span class="muted">{part}</span>
      </h3>
      <div class="car-dashboard">
        <Gauge fuel={car.fuel} tank={tank} />
        <dl>
          <dt>Fuel</dt>
          <dd>{format.volume(car.fuel)}</dd>
          <dt>Stops</dt>
          <dd>{car.stops}</dd>
        </dl>
      </div>
      <ol class="car-bill" aria-label={`The bill of ${nameOf(label)}`}>
        {past?.map(row("past")) ?? (
          <li class="past">
            <span>So far</span>
            {format.money(label.cost)}
          </li>
        )}
        {lines.map(row("new"))}
      </ol>
      <p class="car-total">
        Paid <b>{format.money(car.cost)}</b>
      </p>
    </div>
  );
}

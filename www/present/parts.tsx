// The pieces that slides are made of.
import { Fuel } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { format, trip } from "../state";
import { AMOUNT, extrasOf, objectiveName } from "../trip/money";
import { type Drive, stateAt } from "./drive";
import { progress } from "./story";

interface FigureProps {
  /** The value at the end of the animation, which is all that a screen reader hears. */
  final: string;
  now: string;
  tone: string;
  /** What it is, in a word or two. */
  caption?: string;
}

/** A very large number. Its size depends on its final length, so that it never overflows. */
export function Figure({ final, now, tone, caption }: FigureProps) {
  return (
    <p class={`big-figure figures ${tone}`} style={{ "--letters": Math.max(7, final.length) }}>
      <span aria-hidden="true">{now}</span>
      <span class="visually-hidden final-figure" data-testid="figure">
        {final}
      </span>
      {caption && <small>{caption}</small>}
    </p>
  );
}

export function CountUp({
  money,
  tone,
  caption,
}: {
  money: number;
  tone: string;
  caption: string;
}) {
  // On its way to a whole number it shows no fractions.
  const step = Number.isInteger(money) ? 1 : 0.01;
  const now = progress.value < 1 ? Math.round((money * progress.value) / step) * step : money;
  return (
    <Figure final={format.money(money)} now={format.money(now)} tone={tone} caption={caption} />
  );
}

/** A driver's tank and all-in cost so far: two slides' figures differ by just the net saving. */
export function Meter({ drive, tone }: { drive: Drive; tone: string }) {
  const { paid, fuel, made } = stateAt(drive, progress.value);
  const { cost, objective, stops } = drive.plan;
  const [{ stopCost }, extras] = [trip.value, extrasOf(trip.value)];
  const forTheWay = objective - cost - stopCost * stops.length;
  const soFar = paid + stopCost * made.length + forTheWay * progress.value;
  return (
    <>
      <Figure
        final={format.money(objective)}
        now={format.money(progress.value < 1 ? soFar : objective)}
        tone={tone}
        caption={objectiveName(trip.value)}
      />
      <div class={`tank-meter ${tone}`} aria-hidden="true">
        <Fuel />
        <div class="story-bar">
          <div style={{ width: `${(100 * fuel) / trip.value.tank}%` }} />
        </div>
        <span class="figures">{format.plural(made.length, "stop")}</span>
      </div>
      <p class="story-note" style={{ visibility: progress.value < 1 ? "hidden" : undefined }}>
        {extras && `A ${AMOUNT.fuel} of ${format.money(cost)}, plus ${extras}`}
      </p>
    </>
  );
}

export function Fact({ name, children }: { name: ComponentChildren; children: ComponentChildren }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd class="figures">{children}</dd>
    </div>
  );
}

interface CostBarProps {
  name: string;
  money: number;
  /** The money that fills the bar. */
  most: number;
  tone: string;
}

export function CostBar({ name, money, most, tone }: CostBarProps) {
  return (
    <div class={`cost-bar ${tone}`}>
      <span>{name}</span>
      <b class="figures">{format.money(money)}</b>
      <div class="story-bar">
        <div style={{ width: `${(100 * money * progress.value) / (most || 1)}%` }} />
      </div>
    </div>
  );
}

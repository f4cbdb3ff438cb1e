// What the plan saves against an ordinary driver, net of every cost that the trip sets.
import "./saving.css";
import { useRef } from "preact/hooks";
import type { Savings } from "#wasm";
import { comparing, conditions, format, savings } from "../state";
import {
  AMOUNT,
  capitalised,
  detourOf,
  NOTHING,
  namedObjective,
  SAVED_BY,
  savingOf,
} from "../trip/money";
import { usualRoute } from "../trip/wording";

function headline({ net, percent }: ReturnType<typeof savingOf>): string {
  if (net < -NOTHING) return `${format.money(-net)} more, to keep to your stop limit`;
  if (net <= NOTHING) return "No saving on this trip";
  return `${capitalised(AMOUNT.net)} ${format.money(net)}${percent > 0 ? ` (${percent}%)` : ""}`;
}

const ordinaryDriver = ({ ordinary }: Savings) =>
  `Takes the ${usualRoute()} road and fills up when the tank runs low: ${format.plural(ordinary.stops.length, "stop")}, ${namedObjective(ordinary.objective, conditions.value)}`;

function Split({ of }: { of: Savings }) {
  const { split, net } = savingOf(of);
  if (!split || net <= NOTHING) return detourOf(of) ? <p>This plan: {detourOf(of)}.</p> : null;
  const parts = [
    [SAVED_BY.stops, split.stops],
    [SAVED_BY.road(of), split.road],
  ] as const;
  return (
    <dl class="saving-split figures">
      {parts
        .filter(([, money]) => money > NOTHING)
        .map(([name, money]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{format.money(money)}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Saving() {
  // The last comparison stays, greyed, until the new one comes, so that nothing jumps.
  const last = useRef<Savings>(undefined);
  if (!comparing.value) last.current = savings.value;
  if (!last.current) return comparing.value ? <div class="saving" /> : null;
  const amounts = savingOf(last.current);
  const tone = amounts.net > NOTHING && !comparing.value ? "tone-good" : "";
  return (
    <div class={`saving ${tone}`} data-testid="saving" aria-busy={comparing.value}>
      <p title={ordinaryDriver(last.current)}>
        <strong>{headline(amounts)}</strong> An ordinary driver pays{" "}
        {namedObjective(amounts.ordinary, conditions.value)}
      </p>
      <Split of={last.current} />
    </div>
  );
}

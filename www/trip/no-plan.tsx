import { WandSparkles } from "lucide-preact";
import type { Fix, Infeasible } from "#wasm";
import { frameLine } from "../map";
import { format, measures, outcome, updateTrip } from "../state";
import { Button, Callout } from "../ui";
import { messageOf } from "../worker/errors";
import { OBSTACLES } from "./wording";

/** Rounded up, so that the amount as shown is enough too. */
function atLeast(litres: number): string {
  const { toShown, symbol } = measures.value.volume;
  return symbol
    ? `${Math.ceil(toShown(litres) * 100 - 1e-6) / 100}\u00a0${symbol}`
    : format.volume(litres);
}

function fixText({ tank, fuel, stops }: Fix): string {
  const changes = [
    tank !== undefined && `use a tank of ${atLeast(tank)}`,
    fuel !== undefined && `start with ${atLeast(fuel)}`,
    stops !== undefined && `allow ${format.plural(stops, "stop")}`,
  ].filter((change) => change !== false);
  const text = new Intl.ListFormat("en").format(changes);
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const within = (name: string) => name.replace(/^Near /, "near ");

/** The solver's own sentence is in litres and km, so this one is made from its facts. */
export function explain({ reason, cause, gap, fix }: Infeasible): string {
  if (cause === "no-road") return "Move a marker, or choose another place.";
  if (cause === "too-few-stops" && fix?.stops !== undefined) {
    return `With this tank the trip needs at least ${format.plural(fix.stops, "stop")}. Buying fuel at the start counts as one.`;
  }
  if (!gap) return messageOf(reason);
  const reserve = outcome.value?.trip.reserve;
  const length = gap.km === undefined ? "" : `is ${format.distance(gap.km)} and `;
  const way = `way from ${within(gap.from)} to ${within(gap.to)} ${length}burns ${atLeast(gap.fuel)}`;
  const extra = reserve ? `, on top of your reserve of ${format.volume(reserve)}` : "";
  return cause === "gap"
    ? `Every route has a long stretch without a station. At best, the ${way}${extra}.`
    : `The ${way}${extra}.`;
}

/** The button goes with the problem, so the focus moves to the result around it. */
function apply(fix: Fix, button: HTMLElement) {
  button.closest<HTMLElement>(".summary")?.focus({ preventScroll: true });
  updateTrip(fix);
}

export function NoPlan({ why }: { why: Infeasible }) {
  const { fix, cause } = why;
  const line = outcome.value?.line;
  return (
    <div class="no-plan" data-testid="no-plan">
      <Callout tone="danger">
        <h2>{OBSTACLES[cause]}</h2>
        <p>{explain(why)}</p>
        {(fix || !!line?.length) && (
          <div class="row">
            {fix && (
              <Button
                variant="primary"
                icon={WandSparkles}
                data-testid="apply-fix"
                onClick={({ currentTarget }) => apply(fix, currentTarget)}
              >
                {fixText(fix)}
              </Button>
            )}
            {!!line?.length && <Button onClick={() => frameLine(line, 140)}>Show the gap</Button>}
          </div>
        )}
      </Callout>
    </div>
  );
}

import { WandSparkles } from "lucide-preact";
import type { Fix, Infeasible } from "#wasm";
import { frameLine } from "../map";
import {
  builtInSource,
  format,
  map,
  measures,
  notifyError,
  openMap,
  outcome,
  updateTrip,
} from "../state";
import { builtInUnder } from "../state/sources";
import { Button, Callout } from "../ui";
import { listed } from "../ui/locale";
import { messageOf } from "../worker/errors";
import { OBSTACLES } from "./wording";

/** Few real roads run this far without fuel, so a longer gap is one in the price list. */
const LONGEST_REAL_GAP_KM = 150;

const isUncovered = ({ gap }: Infeasible) =>
  map.value?.info.source?.kind === "real" && (gap?.km ?? 0) > LONGEST_REAL_GAP_KM;

export const obstacleOf = (why: Infeasible) =>
  isUncovered(why) ? "The prices do not cover this trip" : OBSTACLES[why.cause];

/** Rounded up, so that the amount as shown is enough too. */
function atLeast(litres: number): string {
  const { toShown, symbol } = measures.value.volume;
  return symbol
    ? `${format.number(Math.ceil(toShown(litres) * 100 - 1e-6) / 100, 2)}\u00a0${symbol}`
    : format.volume(litres);
}

function fixText({ tank, fuel, stops }: Fix): string {
  const changes = [
    tank !== undefined && `use a tank of ${atLeast(tank)}`,
    fuel !== undefined && `start with ${atLeast(fuel)}`,
    stops !== undefined && `allow ${format.plural(stops, "stop")}`,
  ].filter((change) => change !== false);
  const text = listed(changes);
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const within = (name: string) => name.replace(/^Near /, "near ");

/** The solver's own sentence is in litres and km, so this one is made from its facts. */
export function explain(why: Infeasible): string {
  const { reason, cause, gap, fix } = why;
  if (cause === "no-road") return "Move a marker, or choose another place.";
  if (cause === "too-few-stops" && fix?.stops !== undefined) {
    return `With this tank the trip needs at least ${format.plural(fix.stops, "stop")}. Buying fuel at the start counts as one.`;
  }
  if (!gap) return messageOf(reason);
  if (isUncovered(why)) {
    return `They have no station on the ${format.distance(gap.km ?? 0)} from ${within(gap.from)} to ${within(gap.to)}. Add a price list for that stretch, or choose other places.`;
  }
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
  const fix = isUncovered(why) && why.fix?.tank !== undefined ? undefined : why.fix;
  const roads = isUncovered(why) ? builtInUnder(map.value?.source.key ?? "") : undefined;
  const line = outcome.value?.line;
  return (
    <div class="no-plan" data-testid="no-plan">
      <Callout tone="danger">
        <h2>{obstacleOf(why)}</h2>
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
            {roads && (
              <Button onClick={() => openMap(builtInSource(roads.key)).catch(notifyError)}>
                Use simulated prices
              </Button>
            )}
          </div>
        )}
      </Callout>
    </div>
  );
}

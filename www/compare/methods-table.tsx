import { Check } from "lucide-preact";
import type { Method, Run } from "#wasm";
import { format, trip } from "../state";
import { capitalised, objectiveName } from "../trip/money";
import { ProgressBar } from "../ui";
import { comparison, comparisonTask, methodAtWork, mipTrip } from "./comparison";
import { ABOUT, METHODS, refusal } from "./methods";
import { duration } from "./numbers";
import { MethodMark } from "./plots/marks";

function Unfinished({ method, run }: { method: Method; run: Run | undefined }) {
  if (run?.status === "refused") return <>{refusal(run)}</>;
  if (run?.status === "time-limit") {
    const best = run.objective === undefined ? "no plan" : format.money(run.objective);
    return <>Stopped at the time limit with {best}. Nothing is proved.</>;
  }
  if (!comparisonTask.running.value) return <>Not run</>;
  return methodAtWork.value === method ? <ProgressBar label={`Running ${method}`} /> : <>Waiting</>;
}

/** On a log scale, since the times span many orders of magnitude. */
function barWidth(micros: number, runs: Run[]): string {
  const times = runs.flatMap((run) => run.micros || []);
  const [least, most] = [Math.min(...times) / 2, Math.max(...times)];
  return `${(100 * Math.log(micros / least)) / Math.log(most / least)}%`;
}

function about(method: Method): string {
  const { shortlist, stops } = (method === "mip" && mipTrip.value) || {};
  if (!shortlist) return ABOUT[method];
  const limit = stops === undefined ? "" : `, ${format.plural(stops, "stop")} at most`;
  return `HiGHS on ${format.plural(shortlist, "station")}${limit}`;
}

function Row({ method }: { method: Method }) {
  const { runs = [], summary } = comparison.value ?? {};
  const run = runs.find((run) => run.method === method);
  const agrees = summary?.checked === 1 && summary.disagreements.length === 0;
  return (
    <tr class={`method-${method}`} data-testid={`row-${method}`}>
      <th scope="row">
        <MethodMark method={method} /> {method}
        <span class="hint">{about(method)}</span>
      </th>
      {run?.status === "optimal" || run?.status === "infeasible" ? (
        <>
          <td>
            {run.objective === undefined ? "No plan" : format.money(run.objective)}
            {agrees && <Check size={14} class="agrees" aria-hidden="true" />}
          </td>
          <td>{run.states === undefined ? "–" : format.count(run.states)}</td>
          <td>
            {duration(run.micros ?? 0)}
            <span class="time-bar" style={{ width: barWidth(run.micros ?? 0, runs) }} />
          </td>
        </>
      ) : (
        <td colSpan={3} class="unfinished hint">
          <Unfinished method={method} run={run} />
        </td>
      )}
    </tr>
  );
}

export function MethodsTable() {
  return (
    <table class="table methods" aria-label="Methods">
      <thead>
        <tr>
          <th scope="col">Method</th>
          <th scope="col">{capitalised(objectiveName(trip.value))}</th>
          <th scope="col">States</th>
          <th scope="col">Time</th>
        </tr>
      </thead>
      <tbody>
        {METHODS.map((method) => (
          <Row key={method} method={method} />
        ))}
      </tbody>
    </table>
  );
}

// HiGHS blocks its thread until it is done, so it has a worker that can be ended at any time.
import { expose } from "comlink";
import loadHighs from "highs";
import runtimeUrl from "highs/runtime?url";
import type { Run } from "#wasm";
import { batchMillis } from "../solver/clock";

export type Solved = Omit<Run, "trip" | "method">;

const WARM_UP =
  "Minimize\n a: x + 2 y\nSubject To\n b: 3 x + 5 y >= 4\n c: x - y <= 0\nBinary\n x y\nEnd";

const loading = loadHighs({ locateFile: () => runtimeUrl });

async function solve(program: string, seconds: number): Promise<Solved> {
  const highs = await loading;
  // By default HiGHS calls a plan optimal when it is within 0.01% of the bound.
  const options = { output_flag: false, time_limit: seconds, mip_rel_gap: 0, mip_abs_gap: 0 };
  const [batch, started] = [batchMillis(), performance.now()];
  const { Status, ObjectiveValue: objective } = highs.solve(program, options);
  let repeats = 1;
  for (; performance.now() - started < batch; repeats++) highs.solve(program, options);
  const time = { micros: ((performance.now() - started) * 1000) / repeats, repeats };
  if (Status === "Optimal") return { status: "optimal", objective, ...time };
  // No cost is negative, so the program cannot be unbounded.
  if (Status === "Infeasible" || Status === "Primal infeasible or unbounded")
    return { status: "infeasible", ...time };
  if (Status !== "Time limit reached") throw new Error(`HiGHS ended with "${Status}"`);
  return { status: "time-limit", ...(Number.isFinite(objective) && { objective }), ...time };
}

/** Compiles the solver, so that the first real run is not charged for that. */
const load = async () => void (await solve(WARM_UP, 10));

const api = { load, solve };
export type HighsApi = typeof api;
expose(api);

// How near plans on a routing engine come to the optimum over all stations, and what they take.
// Usage, after `npm run wasm`: node benches/engine.mjs DATA [SEED] [TRIPS]
import { readFileSync } from "node:fs";
import init, { EngineSession, Planner } from "../npm/node.mjs";
import { startOsrm } from "../scripts/lib/osrm.mjs";
import { frenchTrips, readFrance } from "./engine/france.mjs";
import { optima } from "./engine/optimum.mjs";

const [data, seed = "1", count = "50"] = process.argv.slice(2);
if (!data) throw new Error("usage: node benches/engine.mjs DATA [SEED] [TRIPS]");

const COSTS = {
  "Fuel alone": { reserve: 0, stopCost: 0, timeCost: 0 },
  "Reserve, stops and time": { reserve: 5, stopCost: 2, timeCost: 15 },
};

await init();
const { roads, stations } = readFrance(data);
const { url, stop } = await startOsrm(roads, { tableSize: 5000 });
const map = Planner.fromPacked(readFileSync(new URL("../maps/world.refuel", import.meta.url)), {
  stations: stations.map((station, at) => ({ ...station, id: `s${at}`, name: "" })),
  currency: "EUR",
  source: { kind: "real", name: "French test stations" },
});

/**
 * The plan, its requests, and the processor time of all but the HTTP.
 * @param {EngineSession} session @param {import("../npm/node.mjs").Trip} trip
 */
async function measure(session, trip) {
  const taken = { millis: 0, requests: 0, tables: 0 };
  /** @template T @param {() => T} work */
  function timed(work) {
    const [before, result] = [process.cpuUsage(), work()];
    const { user, system } = process.cpuUsage(before);
    taken.millis += (user + system) / 1000;
    return result;
  }
  const next = () => timed(() => session.nextRequest());
  timed(() => session.begin(trip));
  for (let request = next(); request; request = next()) {
    const reply = await fetch(request.url, { headers: { connection: "close" } });
    const body = new Uint8Array(await reply.arrayBuffer());
    timed(() => session.accept(reply.status, body));
    taken.requests += 1;
    taken.tables += Number(request.kind === "table");
  }
  const planner = session.planner();
  const plan = timed(() => planner?.plan(trip));
  planner?.free();
  if (plan?.status !== "optimal") throw new Error(`no plan for ${JSON.stringify(trip)}`);
  return { ...taken, plan };
}

const trips = frenchTrips(stations, Number(count), Number(seed));
const best = await optima(url, stations, trips, Object.values(COSTS));
// Node compiles a module's hot code during its first use.
await measure(new EngineSession(map, { url }), trips[0]);

console.log(
  "| Costs | Mean gap | Worst gap | Cheaper | Two tables | Median time | Longest | Reused |",
);
console.log("|---|--:|--:|--:|--:|--:|--:|--:|");
for (const [kind, [name, costs]] of Object.entries(COSTS).entries()) {
  const [gaps, millis] = /** @type {number[][]} */ ([[], []]);
  let [second, reused] = [0, 0];
  for (const [at, trip] of trips.entries()) {
    const session = new EngineSession(map, { url });
    const { plan, ...taken } = await measure(session, { ...trip, ...costs });
    if (taken.requests > 6 || taken.tables > 2) throw new Error("too many requests");
    gaps.push((100 * (plan.objective - best[at][kind])) / plan.cost);
    millis.push(taken.millis);
    second += Number(taken.tables > 1);
    const larger = await measure(session, { ...trip, ...costs, tank: trip.tank + 10 });
    reused += Number(larger.tables === 0);
    session.free();
  }
  // A station farther off can beat the yardstick, which must not hide a gap elsewhere.
  const mean = gaps.reduce((sum, gap) => sum + Math.max(0, gap), 0) / gaps.length;
  const shares = [mean, Math.max(0, ...gaps)].map((gap) => `${gap.toFixed(2)}%`);
  const cheaper = gaps.filter((gap) => gap < -0.01).length;
  millis.sort((a, b) => a - b);
  const times = [millis[millis.length >> 1], Math.max(...millis)].map(
    (it) => `${it.toFixed(0)} ms`,
  );
  console.log(`| ${[name, ...shares, cheaper, second, ...times, reused].join(" | ")} |`);
}
stop();

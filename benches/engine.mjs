// How near plans on a routing engine come to the optimum over all stations, and what they take.
// Usage: node benches/engine.mjs DATA [REFUEL] [TRIPS] [SEED]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startOsrm } from "../scripts/lib/osrm.mjs";
import { optimum, wholeTable } from "./engine/optimum.mjs";

const [data, refuel = "target/release/refuel", count = "50", seed = "1"] = process.argv.slice(2);
if (!data) throw new Error("usage: node benches/engine.mjs DATA [REFUEL] [TRIPS] [SEED]");

const SHORTEST_TRIP_DEGREES = 5;
const COSTS = {
  "Fuel alone": { reserve: 0, stopCost: 0, timeCost: 0 },
  "The page's costs": { reserve: 5, stopCost: 2, timeCost: 15 },
};

const list = join(data, "prices/fr/france-test-stations.csv");
const stations = readFileSync(list, "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => row.split(",").map(Number))
  .map(([, lat, lon, price]) => ({ lat, lon, price }));

let state = Number(seed);
function random() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}

const trips = [];
while (trips.length < Number(count)) {
  const [from, to] = [0, 1].map(() => stations[Math.floor(random() * stations.length)]);
  const tank = 20 + Math.floor(random() * 41);
  if (Math.hypot(from.lat - to.lat, (from.lon - to.lon) * 0.68) < SHORTEST_TRIP_DEGREES) continue;
  trips.push({ ends: [from, to], vehicle: { tank, fuel: tank / 2, consumption: 7 } });
}

const roads = join(data, "osm/france-test-roads.osm.gz");
const { url, stop } = await startOsrm(roads, { tableSize: 5000 });
const scratch = mkdtempSync(join(tmpdir(), "refuel-"));
const queries = join(scratch, "trips.csv");
const rows = trips.map(({ ends, vehicle: { tank, fuel } }) =>
  [...ends.map(({ lat, lon }) => `"${lat},${lon}"`), tank, fuel].join(),
);
writeFileSync(queries, ["from,to,tank,fuel", ...rows].join("\n"));

const results = Object.entries(COSTS).map(([name, costs]) => {
  const options = {
    reserve: costs.reserve,
    "stop-cost": costs.stopCost,
    "time-cost": costs.timeCost,
  };
  const flags = Object.entries({ ...options, stations: list, engine: url, queries }).flatMap(
    ([flag, value]) => [`--${flag}`, String(value)],
  );
  const lines = execFileSync(refuel, ["plan", "europe", "--json", ...flags], { encoding: "utf8" });
  const plans = lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return { name, costs, plans, gaps: /** @type {number[]} */ ([]) };
});
for (const [at, { ends, vehicle }] of trips.entries()) {
  const table = await wholeTable(url, ends, stations);
  for (const { costs, plans, gaps } of results) {
    const best = optimum(table, { ...vehicle, ...costs });
    if (best < Infinity)
      gaps.push((100 * ((plans[at].objective ?? Infinity) - best)) / plans[at].cost);
  }
}
stop();
rmSync(scratch, { recursive: true });

console.log("| Costs | Trips | Mean gap | Worst gap | Two tables | Median time | Longest |");
console.log("|---|--:|--:|--:|--:|--:|--:|");
for (const { name, plans, gaps } of results) {
  // A station a little farther off can beat the yardstick, which must not hide a gap elsewhere.
  const mean = gaps.reduce((sum, gap) => sum + Math.max(0, gap), 0) / gaps.length;
  const millis = plans.map(({ stats }) => stats.micros / 1000).sort((a, b) => a - b);
  const second = plans.filter(({ considered }) => considered > 98).length;
  const shares = [mean, Math.max(...gaps)].map((gap) => `${gap.toFixed(3)}%`);
  const times = [millis[millis.length >> 1], Math.max(...millis)].map(
    (it) => `${it.toFixed(0)} ms`,
  );
  console.log(`| ${[name, gaps.length, ...shares, second, ...times].join(" | ")} |`);
}

// The best plan over every station near the routes, by a dynamic program that shares no code with
// the solver. As there, each stop fills up or buys just enough, and buys something.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../../scripts/lib/system.mjs";

/** @typedef {{lat: number, lon: number, price: number}} Station */
/** @typedef {{tank: number, fuel: number, consumption: number, reserve: number, stopCost: number, timeCost: number}} Vehicle */

const NEAR_METRES = 8000;
const METRES_PER_DEGREE = 111_195;

/** @param {string} url */
async function get(url) {
  // OSRM drops a connection that idles while the optimum is worked out.
  const reply = await (await fetch(url, { headers: { connection: "close" } })).json();
  if (reply.code !== "Ok") throw new Error(`${reply.code}: ${reply.message}`);
  return reply;
}

/** @param {{lat: number, lon: number}[]} points */
const written = (points) => points.map(({ lat, lon }) => `${lon},${lat}`).join(";");

/** @param {Station} station @param {number[][]} line As `[lon, lat]`. */
function isNear({ lat, lon }, line) {
  const squeeze = Math.cos((lat * Math.PI) / 180);
  return line.some((end, at) => {
    const [[ax, ay], [bx, by]] = [line[Math.max(0, at - 1)], end];
    if (Math.min(ay, by) > lat + 0.08 || Math.max(ay, by) < lat - 0.08) return false;
    const [x, y, dx, dy] = [(lon - ax) * squeeze, lat - ay, (bx - ax) * squeeze, by - ay];
    const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - share * dx, y - share * dy) * METRES_PER_DEGREE <= NEAR_METRES;
  });
}

/**
 * The engine's legs among the start, the goal and every station near its routes, in that order.
 * @param {string} engine @param {{lat: number, lon: number}[]} ends @param {Station[]} stations
 */
async function wholeTable(engine, ends, stations) {
  const options = "alternatives=3&overview=full&geometries=geojson";
  /** @type {{routes: {geometry: {coordinates: number[][]}}[]}} */
  const { routes } = await get(`${engine}/route/v1/driving/${written(ends)}?${options}`);
  const near = stations.filter((it) => routes.some((way) => isNear(it, way.geometry.coordinates)));
  const all = written([...ends, ...near]);
  /** @type {{distances: (number | null)[][], durations: (number | null)[][]}} */
  const { distances, durations } = await get(
    `${engine}/table/v1/driving/${all}?annotations=distance,duration`,
  );
  return { prices: [0, 0, ...near.map(({ price }) => price)], distances, durations };
}

/** The least objective. @param {Awaited<ReturnType<typeof wholeTable>>} table @param {Vehicle} vehicle */
function optimum({ prices, distances, durations }, vehicle) {
  const [START, GOAL] = [0, 1];
  const tank = vehicle.tank - vehicle.reserve;
  const legsFrom = distances.map((row, from) => {
    // One number holds a leg's metres and its end, because numbers sort much faster.
    const keys = new Float64Array(row.map((it, to) => Math.ceil(it ?? 1e9) * row.length + to));
    const legs = [];
    for (const key of keys.sort()) {
      const burnt = (Math.floor(key / row.length) * vehicle.consumption) / 1e5;
      if (burnt > tank) break;
      const to = key % row.length;
      const cost = ((durations[from][to] ?? 0) * vehicle.timeCost) / 3600;
      if (to !== START && to !== from) legs.push({ to, burnt, cost });
    }
    return legs;
  });
  /** @type {{fuel: number, cost: number}[][]} The arrivals at each place after as many stops. */
  let arrivals = prices.map(() => []);
  for (const { to, burnt, cost } of legsFrom[START]) {
    const fuel = vehicle.fuel - vehicle.reserve - burnt;
    if (fuel >= 0) arrivals[to].push({ fuel, cost });
  }
  const [bestEmpty, bestFull] = [0, 1].map(() => prices.map(() => Infinity));
  let best = Infinity;
  while (arrivals.some((here) => here.length > 0)) {
    for (const { cost } of arrivals[GOAL]) best = Math.min(best, cost);
    /** @type {typeof arrivals} */
    const next = prices.map(() => []);
    const empty = prices.map(() => Infinity);
    for (const [from, here] of arrivals.entries()) {
      if (from === GOAL || here.length === 0) continue;
      here.sort((a, b) => a.fuel - b.fuel);
      const price = prices[from];
      // What has been paid, as if the fuel in the tank were sold back here.
      const net = here.map(({ fuel, cost }) => cost + vehicle.stopCost - fuel * price);
      const full = Math.min(...net.filter((_, at) => here[at].fuel < tank)) + tank * price;
      const fills = full < bestFull[from];
      if (fills) bestFull[from] = full;
      let [below, least] = [0, Infinity];
      for (const { to, burnt, cost } of legsFrom[from]) {
        for (; below < here.length && here[below].fuel < burnt; below++) {
          least = Math.min(least, net[below]);
        }
        if (prices[to] <= price) empty[to] = Math.min(empty[to], least + burnt * price + cost);
        else if (fills) next[to].push({ fuel: tank - burnt, cost: full + cost });
      }
    }
    for (const [to, cost] of empty.entries()) {
      if (cost < bestEmpty[to]) next[to].push({ fuel: 0, cost });
      bestEmpty[to] = Math.min(bestEmpty[to], cost);
    }
    arrivals = next;
  }
  return best;
}

/**
 * For each trip, the least objective under each of the costs. That takes seconds, so it is kept.
 * @param {string} engine @param {Station[]} stations
 * @param {ReturnType<typeof import("./france.mjs").frenchTrips>} trips
 * @param {{reserve: number, stopCost: number, timeCost: number}[]} costs
 * @returns {Promise<number[][]>}
 */
export async function optima(engine, stations, trips, costs) {
  const setting = readFileSync(new URL(import.meta.url)) + JSON.stringify([stations, costs]);
  const all = [];
  for (const trip of trips) {
    const key = createHash("sha256").update(setting + JSON.stringify(trip));
    const file = join(cacheFolder, "optima", key.digest("hex").slice(0, 20));
    if (!existsSync(file)) {
      const table = await wholeTable(engine, [trip.from, trip.to], stations);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, JSON.stringify(costs.map((it) => optimum(table, { ...trip, ...it }))));
    }
    all.push(JSON.parse(readFileSync(file, "utf8")));
  }
  return all;
}

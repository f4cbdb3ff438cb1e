// The best plan over every station near the routes, by a dynamic program that shares no code with
// the solver. As there, each stop fills up or buys just enough, and buys something.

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
 * @param {string} engine @param {Station[]} ends @param {Station[]} stations
 */
export async function wholeTable(engine, ends, stations) {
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
export function optimum({ prices, distances, durations }, vehicle) {
  const [START, GOAL] = [0, 1];
  const tank = vehicle.tank - vehicle.reserve;
  const legsFrom = prices.map((_, from) =>
    prices
      .map((_, to) => ({
        to,
        burnt: (Math.ceil(distances[from][to] ?? Infinity) * vehicle.consumption) / 1e5,
        cost: ((durations[from][to] ?? 0) * vehicle.timeCost) / 3600,
      }))
      .filter(({ to, burnt }) => to !== START && to !== from && burnt <= tank)
      .sort((a, b) => a.burnt - b.burnt),
  );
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

// Makes a session's requests, and drives a plan on the engine's own legs.
import assert from "node:assert/strict";

/** OSRM drops idle connections without notice. */
const get = (url) => fetch(url, { headers: { connection: "close" } });

/** The planner for a trip, and the requests that it took, which must be within the budget. */
export async function prepare(session, trip, answerInstead = () => undefined) {
  const requests = [];
  session.begin(trip);
  for (let request = session.nextRequest(); request; request = session.nextRequest()) {
    const reply = answerInstead(request) ?? (await get(request.url));
    const body = Buffer.from(await reply.arrayBuffer());
    const cells = request.kind === "table" ? JSON.parse(body).distances?.flat().length : 0;
    assert.ok(cells <= 10_000 && request.url.length < 8000, request.url);
    requests.push(request.kind);
    session.accept(reply.status, body);
  }
  const tables = requests.filter((kind) => kind === "table").length;
  assert.ok(requests.length <= 6 && tables <= 2, requests.join());
  return { planner: session.planner(), requests, tables };
}

/** Asks the engine itself for the way through these points. */
export async function route(engine, points, options = "") {
  const places = points.map(({ lat, lon }) => `${lon},${lat}`).join(";");
  const query = `steps=true&overview=false&continue_straight=false${options}`;
  return (await (await get(`${engine}/route/v1/driving/${places}?${query}`)).json()).routes[0];
}

/** Fails unless the plan gets a vehicle through. The trip's places are points. */
export async function drive(engine, trip, plan, options) {
  const { tank, reserve = 0, arriveWith = 0, consumption = 7, via = [] } = trip;
  const stopsAfter = (passed) => plan.stops.filter((stop) => (stop.passed ?? 0) === passed);
  const points = [trip.from, ...via].flatMap((place, at) => [place, ...stopsAfter(at)]);
  const { legs, distance, duration } = await route(engine, [...points, trip.to], options);
  const about = JSON.stringify(trip);
  // A few metres, by which the engine's rounding varies.
  const SLACK = 0.002;
  let fuel = plan.startFuel;
  for (const [at, { steps }] of legs.entries()) {
    fuel += points[at].buy ?? 0;
    assert.ok(fuel <= tank + 10 * SLACK, `the tank overflows with ${fuel}: ${about}`);
    for (const step of steps)
      if (step.mode !== "ferry") fuel -= (step.distance * consumption) / 1e5;
    assert.ok(fuel >= reserve - SLACK, `leg ${at} ends with ${fuel}: ${about}`);
  }
  assert.ok(fuel >= arriveWith - SLACK, `arrives with ${fuel}: ${about}`);
  assert.ok(Math.abs(plan.km - distance / 1000) < 0.5, `${plan.km} km, not ${distance}: ${about}`);
  assert.ok(Math.abs(plan.minutes - duration / 60) < 1, `${plan.minutes} min: ${about}`);
}

// Plans on the real OSRM, through the npm module and through the command line.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { frenchTrips, readFrance } from "../../benches/engine/france.mjs";
import { startOsrm } from "../../scripts/lib/osrm.mjs";
import { targetFolder } from "../../scripts/lib/wasm.mjs";
import { startAustralia, TOWNS } from "../engine/australia.mjs";
import { drive, prepare, route } from "../engine/driver.mjs";
import { FAILURES, startRelay } from "../engine/relay.mjs";
import { EngineSession, Planner, PriceFiles, readFile } from "./refuel.mjs";

const australia = await startAustralia();
after(() => australia.stop());

const WORLD = readFile("maps/world.refuel");
const at = (town) => ({ lat: TOWNS[town][0], lon: TOWNS[town][1] });
/** Two bargains make more stops worth while than are needed. */
const BARGAINS = { s12: 1.3, s30: 1.1 };
const TRIP = { from: at("Melbourne"), to: at("Sydney"), tank: 30, fuel: 3, prices: BARGAINS };
const near = (a, b, slack) => assert.ok(Math.abs(a - b) <= slack, `${a} is not ${b}`);

function stationsOf(path) {
  const [bytes, lists] = [readFileSync(path), new PriceFiles()];
  const read = (start, length) => bytes.subarray(start, start + length);
  lists.add("prices.csv", { size: bytes.length, read, progress() {} }, false);
  return lists.importOnto(WORLD, {}).stations;
}

describe("the module", () => {
  const stations = stationsOf(australia.prices);
  const open = (server, list = stations) =>
    new EngineSession(Planner.fromPacked(WORLD, list), { url: australia.url, ...server });

  async function planned(changes, server = {}) {
    const trip = { ...TRIP, ...changes };
    const { planner } = await prepare(open(server), trip);
    const plan = planner.plan(trip);
    assert.equal(plan.status, "optimal", plan.reason);
    await drive(australia.url, trip, plan, server.exclude && `&exclude=${server.exclude}`);
    return plan;
  }

  test("each stop says what it adds to the way between its neighbours", async () => {
    const { stops } = await planned();
    const points = [TRIP.from, ...stops, TRIP.to];
    assert.ok(stops.length >= 2);
    for (const [number, stop] of stops.entries()) {
      const through = await route(australia.url, points.slice(number, number + 3));
      const past = await route(australia.url, [points[number], points[number + 2]]);
      near(stop.detourKm, (through.distance - past.distance) / 1000, 0.05);
      near(stop.detourMinutes, (through.duration - past.duration) / 60, 0.2);
    }
  });

  test("a ferry burns nothing, though it is longer than the range", async () => {
    const plan = await planned({ from: at("Albury"), to: at("Hobart"), tank: 15 });
    const [ferry, ...others] = plan.crossings;
    assert.deepEqual([ferry.name, Math.round(ferry.km), others], ["Strait ferry", 392, []]);
    near(plan.burnt, (plan.km - ferry.km) * 0.07, 0.01);
  });

  test("without tolls or motorways the plan takes the coast", async () => {
    const { minutes } = await planned({ timeCost: 15 });
    for (const exclude of ["toll", "motorway"])
      assert.ok((await planned({ timeCost: 15 }, { exclude })).minutes > 1.5 * minutes);
  });

  test("every option of a trip holds", async () => {
    const plain = await planned();
    const ids = (plan) => plan.stops.map(({ id }) => id);
    await planned({ fuel: 10, reserve: 6, arriveWith: 20, consumption: 11 });
    assert.equal((await planned({ stops: 2 })).stops.length, 2);
    assert.equal((await planned({ stopCost: 50 })).stops.length, 2);
    assert.ok(plain.stops.length > 2);

    const costed = await planned({ stopCost: 1, distanceCost: 0.5, timeCost: 30 });
    near(
      costed.objective,
      costed.cost + costed.stops.length + (costed.km + costed.minutes) / 2,
      0.01,
    );
    assert.ok((await planned({ timeCost: 3000 })).minutes < plain.minutes);

    const others = ids(await planned({ avoid: ids(plain) }));
    assert.ok(!others.some((id) => ids(plain).includes(id)));
    assert.ok(ids(await planned({ prices: { s23: 0.5 } })).includes("s23"));
    assert.ok((await planned({ via: [at("Eden")] })).km > plain.km + 50);
    near((await planned({ via: [TRIP.to], to: TRIP.from })).km, 2 * plain.km, 30);
    assert.equal((await planned({ shortlist: 10 })).cost, plain.cost);
    assert.deepEqual((await planned({ tank: 80, fuel: 80 })).stops, []);
  });

  test("a trip without a plan gets its cause, and a fix that works", async () => {
    const causes = { gap: { tank: 0.5, fuel: 0.5 }, "too-few-stops": { stops: 1 } };
    for (const [cause, changes] of Object.entries({ ...causes, "start-fuel": { fuel: 0.1 } })) {
      const trip = { ...TRIP, ...changes };
      const answer = (await prepare(open(), trip)).planner.plan(trip);
      assert.equal(answer.cause, cause);
      await planned({ ...changes, ...answer.fix });
    }
  });

  test("the saving is against the engine's own route, and more stops cost less", async () => {
    const { planner } = await prepare(open(), TRIP);
    const [plan, { ordinary, saving }] = [planner.plan(TRIP), planner.savings(TRIP)];
    const own = await route(australia.url, [TRIP.from, TRIP.to]);
    near(ordinary.km, own.distance / 1000, 4 * ordinary.stops.length);
    near(saving, ordinary.cost - plan.cost, 1e-6);
    assert.ok(saving > 0);

    const costs = planner.costByStops(TRIP).map(({ cost }) => cost);
    assert.ok(costs[0] > plan.cost && costs.at(-1) === plan.cost);
    assert.ok(costs.slice(1).every((cost, before) => cost <= costs[before]));
  });

  test("another tank, fuel or stop limit asks for no more than its own line", async () => {
    const session = open();
    // This passes more stations than a table holds.
    const first = { from: at("Sydney"), to: at("Hobart"), tank: 30, fuel: 10 };
    assert.equal((await prepare(session, first)).tables, 1);
    assert.deepEqual((await prepare(session, first)).requests, []);
    for (const changes of [{ tank: 45 }, { tank: 22 }, { fuel: 25 }, { stops: 2 }]) {
      const trip = { ...first, ...changes };
      const { planner, requests } = await prepare(session, trip);
      assert.ok(["", "check"].includes(requests.join()), requests.join());
      await drive(australia.url, trip, planner.plan(trip));
    }
  });

  test("a plan does without the scouting routes that a server refuses", async () => {
    const [session, trip] = [open(), { from: at("Sydney"), to: at("Hobart"), tank: 30 }];
    let refused = 0;
    const refuse = ({ url }) => {
      if (!url.includes("overview=full")) return undefined;
      refused += 1;
      return new Response('{"code":"TooBig"}', { status: 400 });
    };
    const { planner } = await prepare(session, trip, refuse);
    assert.equal(refused, 2);
    await drive(australia.url, trip, planner.plan(trip));
  });

  test("simulated stations are marked, and get no navigation link", async () => {
    for (const source of [stations.source, { kind: "simulated" }]) {
      const { planner } = await prepare(open({}, { ...stations, source }), TRIP);
      const [search, isReal] = [planner.search(TRIP), source.kind === "real"];
      search.finish();
      assert.equal(search.googleMapsLinks(false).length > 0, isReal);
      for (const text of ["gpx", "geojson", "csv"].map((format) => search.export(format)))
        assert.deepEqual([text.includes("google"), text.includes("Simulated")], [isReal, !isReal]);
    }
  });
});

describe("the command line", () => {
  const refuel = (...args) =>
    new Promise((done) =>
      execFile(join(targetFolder, "debug/refuel"), ["plan", ...args], (error, out, errors) =>
        done({ code: error?.code ?? 0, out, errors }),
      ),
    );
  const plan = (from, to, more = "", engine = australia.url) =>
    refuel(
      ...["world", "--stations", australia.prices, "--engine", engine, "--from", from, "--to", to],
      ...`--tank 30 ${more}`.trim().split(" "),
    );

  test("the table gives times, detours and crossings, and says what is left out", async () => {
    const { out } = await plan("Sydney", "Hobart", "--time-cost 15");
    assert.match(out, /^Total [\d.]+ AUD: \d stops, [\d.]+ km, \d+ h \d\d min$/m);
    assert.match(out, /Roadhouse .* km +\d+ h \d\d min +[\d.]+ km, \d+ min /);
    assert.match(out, /Strait ferry, 392\.0 km\. Its fare is not counted/);
    assert.match(out, /ordinary driver on the engine's own route pays/);
    assert.match(out, /exact among the \d+ stations considered/);
    assert.match(out, /Tolls are not priced, and a car's route ignores a truck's limits/);
  });

  test("exports carry the minutes", async () => {
    const [json, gpx, geojson, csv] = await Promise.all(
      ["--json", "--export gpx", "--export geojson", "--export csv"].map(
        async (format) => (await plan("Melbourne", "Sydney", format)).out,
      ),
    );
    const { minutes, stops } = JSON.parse(json);
    assert.ok(gpx.includes(`${Math.round(minutes)} min of driving`) && gpx.includes("<trkpt"));
    const [line, , first] = JSON.parse(geojson).features;
    near(line.properties.minutes, minutes, 0.051);
    near(first.properties.detourMinutes, stops[0].detourMinutes, 0.051);
    const [header, row] = csv.split("\n").map((text) => text.split(",").slice(-3));
    assert.deepEqual(header, ["minutes", "detour", "detour_minutes"]);
    const expected = [stops[0].minutes, stops[0].detourKm, stops[0].detourMinutes];
    for (const [column, cell] of row.entries()) near(Number(cell), expected[column], 0.051);
  });

  test("no route is an answer, and a place far from the roads an error", async () => {
    const apart = await plan("Melbourne", "Perth");
    assert.deepEqual([apart.code, /finds no route between/.test(apart.out)], [1, true]);
    const dry = await plan("Melbourne", "Hobart", "--exclude ferry");
    assert.deepEqual([dry.code, /no route without ferries/.test(dry.out)], [1, true]);
    const far = await plan("Melbourne", "Brisbane");
    assert.equal(far.code, 2);
    assert.match(far.errors, /the goal is 7\d\d km from the nearest road/);
  });

  test("what lies outside a built-in map is pointed to --engine", async () => {
    const trips = [
      ["europe", "--to", "Sydney"],
      ["europe", "--to", "-33.9,151.2"],
      ["europe", "--to", "Nice", "--stations", australia.prices],
      ["world", "--to", "Nice"],
    ];
    for (const trip of trips) {
      const { code, errors } = await refuel(...trip, "--from", "Paris", "--tank", "50");
      assert.deepEqual([code, errors.includes("--engine URL")], [2, true], errors);
    }
  });

  for (const [failure, [, message]] of Object.entries(FAILURES)) {
    test(`the failure ${failure} is named`, async (t) => {
      const relay = Object.assign(await startRelay(australia.url), { failure });
      t.after(relay.stop);
      const more = `--exclude toll --timeout ${failure === "silent" ? 1 : 20}`;
      const { code, out, errors } = await plan("Melbourne", "Sydney", more, relay.url);
      assert.deepEqual([code, out], [2, ""]);
      assert.match(errors, message);
      assert.match(errors, /Without --engine/);
    });
  }
});

const data = process.env.REFUEL_TEST_DATA;
const skip = !data && "REFUEL_TEST_DATA is not set";

test("50 long French trips can be driven on the engine's own legs", { skip }, async (t) => {
  const { roads, list, stations } = readFrance(data);
  const { url, stop } = await startOsrm(roads);
  t.after(stop);
  const session = new EngineSession(Planner.fromPacked(WORLD, stationsOf(list)), { url });

  await t.test("and one takes a shortcut that none of the engine's routes shows", async () => {
    const trip = { ...frenchTrips(stations, 9, 1)[8], reserve: 5, stopCost: 2, timeCost: 15 };
    const { km } = (await prepare(session, trip)).planner.plan(trip);
    // The shortest of its four has 803 km, and the optimum over the stations beside them 751.
    assert.ok(km < 770, `${km} km`);
  });

  await t.test("and one a road that only the table of runners-up shows", async () => {
    const trip = { ...frenchTrips(stations, 27, 5)[26], reserve: 5, stopCost: 2, timeCost: 15 };
    // The benchmark's optimum. The first table's best plan costs about a euro more.
    near((await prepare(session, trip)).planner.plan(trip).objective, 214.39, 0.1);
  });

  for (const [number, plain] of frenchTrips(stations, 50, 7).entries()) {
    const trip = number % 2 ? plain : { ...plain, reserve: 5, stopCost: 2, timeCost: 15 };
    const { planner } = await prepare(session, trip);
    const plan = planner.plan(trip);
    planner.free();
    assert.equal(plan.status, "optimal", JSON.stringify(trip));
    await drive(url, trip, plan);
  }
});

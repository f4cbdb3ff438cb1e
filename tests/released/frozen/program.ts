// Calls every released function and method, as a user of the package would.
import init, * as refuel from "refuel";
import { Experiment, Planner, PriceFiles, type Search } from "refuel";

/** The caller reads the files, so that this needs no types but the package's. */
type Read = (name: string) => Uint8Array;

function same<Value>(found: Value, expected: NoInfer<Value>): void {
  const [a, b] = [found, expected].map((value) => JSON.stringify(value));
  if (a !== b) throw new Error(`expected ${b}, found ${a}`);
}

function refusal(call: () => unknown): [string, refuel.ErrorKind] | undefined {
  try {
    call();
  } catch (error) {
    return [(error as refuel.RefuelError).name, (error as refuel.RefuelError).kind];
  }
}

const costOf = (answer: refuel.Answer) => (answer.status === "optimal" ? answer.cost : answer.cause);
const trip: refuel.Trip = { from: "A", to: "F", tank: 5, stops: 3 };

function plans(planner: Planner) {
  same(costOf(planner.plan(trip)), 18);
  for (const name of ["tuned", "rfa", "rfa-noh", "rfa-cached", "dp", "dp-naive", null] as const)
    same(costOf(planner.plan(trip, name)), 18);
  same(costOf(planner.plan({ ...trip, stops: 2 })), "too-few-stops");
  const options = { fuel: 2, reserve: 0.5, arriveWith: 1, stopCost: 1, distanceCost: 0.5 };
  const wishes = { tank: 7, via: ["B"], avoid: ["D"], prices: { C: 1 } };
  same(costOf(planner.plan({ ...trip, ...options, ...wishes })), 15.5);
  same(refusal(() => planner.plan({ ...trip, to: "nowhere" })), ["RefuelError", "unknown-place"]);
  same(refusal(() => planner.plan({ ...trip, tank: -1 })), ["RefuelError", "bad-trip"]);
  const savings = planner.savings(trip);
  same(savings && savings.ordinary.cost - savings.saving, 18);
  same(savings?.line instanceof Float64Array, true);
  same(planner.fewestStops(trip), 3);
  same(planner.costByStops(trip)[0]?.cost, 18);
  same(planner.integerProgram(trip).text.includes("Minimize"), true);
}

function describes(planner: Planner) {
  const floats: Float64Array[] = [planner.positions(), planner.edgeFuel(), planner.stationPrices()];
  const indexes: Uint32Array[] = [planner.edges(), planner.stationVertices()];
  const flags: Uint8Array[] = [planner.edgeClasses(), planner.edgeTwoWay()];
  same([...floats, ...indexes, ...flags].map(({ length }) => length), [12, 8, 6, 16, 6, 8, 8]);
  same([planner.info().kind, planner.info().vertices], ["graph", 6]);
  same([planner.vertexIndex("C"), planner.vertex(2)?.price], [2, 2]);
  const copy = Planner.fromGraph(planner.graph() ?? refuel.randomGraph(8, 1));
  same(costOf(copy.plan(trip)), 18);
  copy[Symbol.dispose]();
}

function searches(planner: Planner) {
  const search: Search = planner.search(trip, "rfa");
  same([search.step()?.type, search.openList().total, search.openList(1, 1).labels], ["generate", 1, []]);
  same([search.advance(2), search.position()], [2, 3]);
  const { done, events } = search.run(60_000);
  same([done, search.seek(events), search.eventColumns(0, events).kind.length], [true, events, events]);
  const id = search.event(events - 1)?.label.id ?? -1;
  same([search.label(id)?.status, search.ancestry(id).length], ["solved", 4]);
  same([[...search.children()], [...search.labelsAt(0)], search.frontier(0).length], [[0], [0], 1]);
  same([[...search.labelPath(id)], search.labelLine(id).length], [[0, 2, 4, 5], 8]);
  same([search.line().length, [...search.waypoints()]], [8, [2, 0, 2, 7]]);
  same([search.dominanceChecks().length % 2, typeof search.firstArrival()], [0, "number"]);
  same([costOf(search.finish()), search.stats().expanded > 0], [18, true]);

  const own = planner.search(trip, { ...refuel.rulesOf("rfa"), heuristic: "none" });
  same([costOf(own.finish()), own.fatalPrune(search)], [18, undefined]);
  const cancelled = planner.search(trip);
  cancelled.cancel();
  same(refusal(() => cancelled.finish()), ["RefuelError", "cancelled"]);
  for (const each of [search, own, cancelled]) each.free();
}

function experiments(planner: Planner) {
  same(refuel.randomGraph(8, 1).vertices.length, 8);
  same(Experiment.onRandomGraph(8, 2, 1).setting().trips.length, 2);
  same(Experiment.onMap(planner, trip, 2, 1).setting().seed, 1);
  const one = Experiment.onTrip(planner, trip);
  const runs: refuel.Run[] = [one.measure(0, "rfa", 0), one.measure(0, "dp", 0)];
  runs.push({ trip: 0, method: "mip", status: "optimal", objective: 18, repeats: 1 });
  same([refuel.summariseRuns(runs).disagreements, one.integerProgram(0).binaries > 0], [[], true]);
  same(refuel.resultsCsv([{ setting: one.setting(), runs }]).trim().split("\n").length, 4);
  one.free();
}

function towns(us: Planner) {
  const [denver] = us.findTowns("Denver", 1);
  same([us.nearestTown(denver.lat, denver.lon)?.name, us.towns().length > 1000], ["Denver", true]);
  const from = { lat: denver.lat, lon: denver.lon };
  same(us.plan({ from, to: "Chicago", tank: 50, consumption: 7 }).status, "optimal");
  same([refuel.unitTable().litres.l, refuel.unitTable().km.mi], [1, 1.609344]);
}

function files(read: Read) {
  function source(name: string): refuel.ByteSource {
    const bytes = read(name);
    return { size: bytes.length, read: (at, length) => bytes.slice(at, at + length), progress() {} };
  }
  const kinds = ["paper.csv", "roads.osm", "prices.csv"].map((name) => refuel.fileKind(name, source(name)));
  same(kinds, ["graph", "roads", "prices"]);
  same([Planner.open(read("paper.csv")).info().edges, Planner.open(read("roads.osm")).info().kind], [3, "road"]);
  same(refuel.packRoads("paper.csv", source("paper.csv"), false), undefined);
  const map = refuel.packRoads("roads.osm", source("roads.osm"), true) ?? new Uint8Array();
  same(refuel.simulateStations(map).source.kind, "simulated");
  same(refuel.priceTemplate().includes("latitude"), true);

  const lists = new PriceFiles();
  same(lists.add("prices.csv", source("prices.csv"), false), 1);
  lists.choose(0, { unit: "litre", currency: "EUR" });
  same(lists.previews({})[0]?.header[0], "name");
  const { stations, report, tallies } = lists.importOnto(map, { fuel: "diesel", keepOutliers: false });
  same([stations.stations.length, report.lists[0]?.used, tallies[0]?.kind], [3, 3, "no-price"]);
  lists.free();

  for (const roads of [map, read("roads.osm")]) {
    const drive = { from: "48,2", to: "48,3.5", tank: 6, fuel: 3 };
    const search = refuel.openWithStations(roads, stations).search(drive);
    search.finish();
    const units: refuel.Units = { volume: "us-gal", distance: "mi", consumption: "us-mpg" };
    for (const text of [search.export("gpx"), search.export("geojson", null), search.export("csv", units)])
      same(text.includes("Middle"), true);
    same(search.googleMapsLinks(false)[0]?.startsWith("https://www.google.com/maps/dir/"), true);
  }
}

export async function main(read: Read, readPackaged: Read): Promise<void> {
  const started: refuel.InitOutput = await init();
  same(started.memory instanceof WebAssembly.Memory, true);
  same(refuel.initSync({ module: readPackaged("refuel/refuel.wasm") as BufferSource }) === started, true);
  const figure = Planner.open(readPackaged("refuel/maps/figure-1.json"));
  for (const part of [plans, describes, searches, experiments]) part(figure);
  figure.free();
  towns(Planner.open(readPackaged("refuel/maps/us.refuel")));
  files(read);
}

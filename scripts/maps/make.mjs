// Makes the built-in maps in maps/ from published packages: `npm run maps`. It needs Python's pip.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeArc } from "../../www/map/painter/arcs.mjs";
import { root, run, say } from "../lib/system.mjs";
import { baseMap } from "./base.mjs";
import { writeCities } from "./cities.mjs";
import { cutRoads, roadList } from "./roads.mjs";
import { readHighways } from "./sources.mjs";
import { townsOf, worldTowns } from "./towns.mjs";

const CREDIT = "© OpenStreetMap contributors (ODbL), GeoNames (CC BY 4.0)";

const AREAS = {
  us: {
    name: "United States",
    box: { south: 24, west: -125.5, north: 49.1, east: -66 },
    currency: "USD",
    scope: "north-america",
    smallestTown: 1000,
    stations: 4000,
  },
  europe: {
    name: "Europe",
    box: { south: 34.5, west: -11, north: 71.5, east: 40.5 },
    currency: "EUR",
    scope: "europe",
    smallestTown: 3000,
    stations: 5000,
  },
};

const EARTH = { south: -90, west: -360, north: 90, east: 360 };

/** @param {string} key @param {object} map @param {{arcs: number[][][]}} base */
function write(key, map, base) {
  run("cargo", ["run", "--quiet", "--package", "refuel-pack-map", `maps/${key}.refuel`], {
    input: JSON.stringify(map),
    stdio: ["pipe", "inherit", "inherit"],
  });
  const arcs = base.arcs.map(writeArc);
  writeFileSync(join(root, `maps/${key}.base.json`), JSON.stringify({ ...base, arcs }));
}

const highways = readHighways();
/** @type {Parameters<typeof writeCities>[0]} */
const mapped = {};
for (const [key, { name, box, currency, scope, smallestTown, stations }] of Object.entries(AREAS)) {
  say(`making ${key}`);
  const towns = townsOf(currency, box);
  const network = cutRoads(highways, box, towns.isNear);
  const map = {
    name,
    credit: CREDIT,
    points: network.points,
    roads: roadList(network),
    towns: towns.along(network.points, smallestTown),
    stations,
  };
  write(key, map, baseMap(box, scope));
  mapped[key] = map.towns;
}
writeCities(mapped);

say("making world");
const bare = { name: "World", credit: "GeoNames (CC BY 4.0)", points: [], roads: [], stations: 0 };
write("world", { ...bare, towns: worldTowns(15_000) }, baseMap(EARTH, "world", 0.002));

// An invented road network and price list in Australia, small enough for OSRM to prepare at once.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startOsrm } from "../../scripts/lib/osrm.mjs";

export const TOWNS = {
  Melbourne: [-37.814, 144.963],
  Albury: [-36.075, 146.924],
  Goulburn: [-34.752, 149.721],
  Sydney: [-33.868, 151.207],
  Sale: [-38.111, 147.068],
  Eden: [-37.067, 149.9],
  Nowra: [-34.884, 150.6],
  Devonport: [-41.177, 146.351],
  Launceston: [-41.439, 147.135],
  Hobart: [-42.879, 147.329],
  Perth: [-31.952, 115.861],
  Bunbury: [-33.327, 115.641],
};

const ROADS = [
  ["Melbourne Albury Goulburn Sydney", { highway: "motorway", oneway: "no", toll: "yes" }],
  ["Melbourne Sale Eden Nowra Sydney", { highway: "primary" }],
  ["Melbourne Devonport", { route: "ferry", name: "Strait ferry", duration: "09:00" }],
  ["Devonport Launceston Hobart", { highway: "primary" }],
  ["Perth Bunbury", { highway: "primary" }],
];
const STEP_DEGREES = 0.05;

const nodes = new Map();
function nodeAt(point) {
  const key = point.map((angle) => angle.toFixed(5)).join();
  if (!nodes.has(key)) nodes.set(key, nodes.size + 1);
  return nodes.get(key);
}

function pointsOf(towns) {
  return towns.flatMap((to, at) => {
    if (at === 0) return [to];
    const from = towns[at - 1];
    const count = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / STEP_DEGREES);
    const point = (step) => from.map((angle, axis) => angle + ((to[axis] - angle) * step) / count);
    return Array.from({ length: count }, (_, step) => point(step + 1));
  });
}

const [ways, stations] = [[], []];
function addWay(points, tags) {
  const refs = points.map((point) => `<nd ref="${nodeAt(point)}"/>`);
  const keys = Object.entries(tags).map(([key, value]) => `<tag k="${key}" v="${value}"/>`);
  ways.push(`<way id="${ways.length + 1}">${refs.join("")}${keys.join("")}</way>`);
}

for (const [names, tags] of ROADS) {
  const points = pointsOf(names.split(" ").map((name) => TOWNS[name]));
  addWay(points, tags);
  for (const [lat, lon] of points.filter((_, at) => tags.highway && at % 2 === 1)) {
    const number = stations.length;
    const spur = [lat + 0.004 * (1 + (number % 4)), lon - 0.004];
    addWay([[lat, lon], spur], { highway: "tertiary" });
    const price = 1.7 + ((number * 37) % 29) / 100;
    stations.push([
      `s${number}`,
      `Roadhouse ${number}`,
      ...spur.map((it) => it.toFixed(5)),
      price.toFixed(3),
      "AUD",
    ]);
  }
}

export const PRICES = ["id,name,lat,lon,diesel,currency", ...stations].join("\n");

/** The real OSRM on these roads, and the price list as a file. */
export async function startAustralia() {
  const folder = mkdtempSync(join(tmpdir(), "refuel-"));
  const [roads, prices] = ["roads.osm", "roadhouses.csv"].map((name) => join(folder, name));
  const points = [...nodes].map(([key, id]) => {
    const [lat, lon] = key.split(",");
    return `<node id="${id}" lat="${lat}" lon="${lon}"/>`;
  });
  writeFileSync(roads, `<osm version="0.6">${points.join("\n")}${ways.join("\n")}</osm>`);
  writeFileSync(prices, PRICES);
  const { url, stop } = await startOsrm(roads);
  return {
    url,
    prices,
    stop() {
      stop();
      rmSync(folder, { recursive: true });
    },
  };
}

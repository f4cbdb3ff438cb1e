// The cities that someone may mean when a map has only a small namesake of theirs, or none.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../lib/system.mjs";
import { worldTowns } from "./towns.mjs";

/** @typedef {{name: string, region?: string, population: number}} Town */

const SMALLEST = 100_000;
/** Far from the built-in maps, a smaller city is listed only if a town on them has its name. */
const SMALLEST_FAR_AWAY = 1_000_000;
const NEIGHBOURS = ["Canada", "Mexico"];

/** @param {Record<string, Town[]>} maps The towns of each built-in road map. */
export function writeCities(maps) {
  const mapped = Object.entries(maps).flatMap(([map, towns]) =>
    towns.map((town) => ({ ...town, map })),
  );
  const names = new Set(mapped.map(({ name }) => name));
  const known = new Set(mapped.map(({ name, population }) => `${name} ${population}`));
  const others = worldTowns(SMALLEST)
    .filter(({ name, population }) => !known.has(`${name} ${population}`))
    .filter(
      ({ name, region = "", population }) =>
        population >= SMALLEST_FAR_AWAY || names.has(name) || NEIGHBOURS.includes(region),
    )
    .map((town) => ({ ...town, map: "" }));

  /** @type {Map<string, string[]>} */
  const lines = new Map();
  for (const { map, region, name, population } of [...mapped, ...others]) {
    const head = `${map}|${region}|`;
    const city = `${name} ${Math.round(population / 1000)}`;
    if (population >= SMALLEST) lines.set(head, [...(lines.get(head) ?? []), city]);
  }
  const text = [...lines].map(([head, cities]) => `${head}${cities.join(",")}\n`).sort();
  const header = "map|region|cities, with thousands of inhabitants. From GeoNames (CC BY 4.0).\n";
  writeFileSync(join(root, "src/gazetteer/cities.txt"), header + text.join(""));
}

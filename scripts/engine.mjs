// `npm run engine -- extract.osm.pbf`: a routing engine of one's own.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { startOsrm } from "./lib/osrm.mjs";
import { say, TaskError } from "./lib/system.mjs";

const USAGE = "usage: npm run engine -- EXTRACT.osm.pbf [--port 5000] [--table-size 500]";

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: "string", default: "5000" },
      "table-size": { type: "string", default: "500" },
    },
  });
  const [port, tableSize] = [Number(values.port), Number(values["table-size"])];
  const isSound =
    Number.isInteger(port) && port >= 0 && port < 65536 && Number.isInteger(tableSize);
  if (positionals.length !== 1 || !isSound) throw new TaskError(USAGE);
  // npm runs its scripts in the checkout, wherever it was called.
  return { extract: resolve(process.env.INIT_CWD ?? "", String(positionals[0])), port, tableSize };
}

try {
  const { extract, ...options } = readArguments();
  const { url } = await startOsrm(extract, options);
  console.log(`OSRM is serving at ${url}, with tables of up to ${options.tableSize} places.`);
  console.log(`Give that address to --engine, or to Real roads in the page. Ctrl+C stops it.`);
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
} catch (error) {
  say(error instanceof Error ? error.message : String(error));
  process.exitCode = 1;
}

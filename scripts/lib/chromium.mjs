import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDebian, PackageFolder } from "./debian.mjs";
import { cached, cacheFolder, findOnPath, runTool, say, TaskError } from "./system.mjs";

const DEBIAN_FOLDER = "debian-chromium-and-shell";
/** Chromium without its windows. Opening the page in it takes a third of the CPU time. */
const SHELL = "chromium-headless-shell";

/**
 * How Playwright starts the browser for tests, benchmarks and pictures.
 * @param {{whole?: boolean}} [needs] Only the whole browser can install an app.
 */
export function launchOptions({ whole = false } = {}) {
  const executablePath = findChromium(whole);
  return { executablePath, args: CHROMIUM_FLAGS, ...(whole && { channel: "chromium" }) };
}

export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  // No name resolves, so not even a worker's request can leave the machine.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** The browser's path, or `undefined` for Playwright's own. @param {boolean} whole */
function findChromium(whole) {
  const unpacked = join(cacheFolder, DEBIAN_FOLDER, whole ? "chromium" : SHELL);
  const onPath = ["chromium", "chromium-browser", "google-chrome"].map(findOnPath).find(Boolean);
  return process.env.REFUEL_CHROMIUM ?? (existsSync(unpacked) ? unpacked : onPath);
}

/** Fetches a Chromium: on Debian always, for its shell, and elsewhere if the machine has none. */
export function ensureChromium() {
  if (process.env.REFUEL_CHROMIUM) return;
  try {
    if (isDebian()) unpackFromDebian();
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    say(error.message);
  }
  if (!findChromium(true)) runTool("@playwright/test", "playwright", ["install", "chromium"]);
}

function unpackFromDebian() {
  cached(DEBIAN_FOLDER, (draft) => {
    say(`unpacking Debian's Chromium into ${cacheFolder} (once)`);
    const packages = new PackageFolder(draft);
    const programs = ["chromium", SHELL];
    packages.unpack([
      ...programs,
      "chromium-common",
      "fonts-dejavu-core",
      ...packages.missing(programs),
    ]);
    for (const name of programs)
      packages.writeLauncher(name, `exec "$here/usr/lib/chromium/${name}"`);
  });
}

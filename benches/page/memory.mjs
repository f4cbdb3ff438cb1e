import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/system.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const STATIONS = 25_000;
const REPLANS = 1000;
const REPORTED = [1, 10, 100, 250, 500, 750, 1000];

let seed = 1;
function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

/** Gives seeded points on Europe's roads, as `[lat, lon]`. */
async function roadPoints() {
  const { initSync, Planner } = await import("#wasm");
  initSync({ module: readFileSync(join(root, "pkg/refuel_bg.wasm")) });
  const positions = Planner.open(readFileSync(join(root, "maps/europe.refuel"))).positions();
  return () => {
    const at = 2 * Math.floor((random() * positions.length) / 2);
    return [positions[at], positions[at + 1]];
  };
}

/**
 * Playwright has no session with a worker, so this opens one through the page's.
 * @param {Page} page
 */
async function inspectSolver(page) {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send("Target.getTargets");
  const solver = targetInfos.find((target) => target.title === "solver");
  if (!solver) throw new Error(`no solver among ${targetInfos.map((target) => target.title)}`);
  const { sessionId } = await session.send("Target.attachToTarget", { targetId: solver.targetId });
  /** @param {string} method @param {object} [params] */
  async function send(method, params) {
    const reply = new Promise((resolve) =>
      session.once("Target.receivedMessageFromTarget", ({ message }) => resolve(message)),
    );
    const message = JSON.stringify({ id: 1, method, params });
    await session.send("Target.sendMessageToTarget", { sessionId, message });
    return JSON.parse(await reply).result;
  }
  return async () => {
    const prototype = await send("Runtime.evaluate", {
      expression: "WebAssembly.Memory.prototype",
    });
    // This collects garbage first.
    const { objects } = await send("Runtime.queryObjects", {
      prototypeObjectId: prototype.result.objectId,
    });
    const { result } = await send("Runtime.callFunctionOn", {
      objectId: objects.objectId,
      functionDeclaration: "function () { return this[0].buffer.byteLength }",
    });
    const { usedSize, backingStorageSize = 0 } = await send("Runtime.getHeapUsage");
    return {
      "WebAssembly, MB": (result.value / 1e6).toFixed(1),
      "JavaScript, MB": ((usedSize + backingStorageSize) / 1e6).toFixed(1),
    };
  };
}

/**
 * The solver's worker on Europe with 25,000 made-up stations, over many different trips.
 * @param {Page} page
 */
export async function memory(page) {
  const point = await roadPoints();
  const rows = Array.from({ length: STATIONS }, (_, id) => [
    id,
    ...point(),
    (1.5 + random() / 2).toFixed(3),
  ]);
  const buffer = Buffer.from(["id,lat,lon,price (EUR/l)", ...rows].join("\n"));
  // Drawing is not what is measured here, so there is little of it.
  await page.setViewportSize({ width: 800, height: 620 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("./#map=europe");
  await page.getByTestId("total-cost").waitFor();
  await page.getByRole("button", { name: /^Map:/ }).click();
  const choosing = page.waitForEvent("filechooser");
  await page
    .getByRole("button", { name: /^Open a file/ })
    .first()
    .click();
  await (await choosing).setFiles({ name: "made-up.csv", mimeType: "text/csv", buffer });
  await page.waitForURL((url) => !url.hash.includes("map=europe&"));
  await page.keyboard.press("Escape");

  // Between Portugal and Poland, so that nearly every trip has a road.
  const place = () => {
    for (;;) {
      const [lat, lon] = point();
      if (lat < 53 && lon < 24 && (lat < 49.5 || lon > 2))
        return `${lat.toFixed(5)},${lon.toFixed(5)}`;
    }
  };
  const read = await inspectSolver(page);
  const readings = [];
  let planned = 0;
  for (let replan = 1; replan <= REPLANS; replan++) {
    const field = page.getByLabel(replan % 2 ? "From" : "To", { exact: true });
    await field.fill(place());
    await field.press("Enter");
    await page.locator(".summary[aria-busy=false]").waitFor();
    planned += await page.getByTestId("total-cost").count();
    if (!REPORTED.includes(replan)) continue;
    readings.push({ "Re-plans": replan, "With a plan": planned, ...(await read()) });
    console.error(`${replan} of ${REPLANS} re-plans`);
  }
  return readings;
}

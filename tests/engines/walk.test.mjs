// Every view, a re-plan and file imports, on the built site in Firefox and in WebKit.
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { expect } from "@playwright/test";
import { serve } from "../../npm/serve.mjs";
import { isDebian } from "../../scripts/lib/debian.mjs";
import { otherBrowsers } from "../../scripts/lib/other-browsers.mjs";
import { root } from "../../scripts/lib/system.mjs";
import { PRICES, startAustralia } from "../engine/australia.mjs";
import { Planner, readFile } from "../node/refuel.mjs";
import { eventually, startFirefox, startWebKit } from "./browsers.mjs";
import { button, field, pageOf, testId } from "./page.mjs";

const TOTAL = testId("total-cost");
const tab = (name) => `//nav${button(name)}`;
const file = (name) => join(root, "tests/released/frozen/files", name);

const us = Planner.open(readFile("maps/us.refuel"));
const VEHICLE = { tank: 60, consumption: 8, fuel: 20, reserve: 0 };
const costTo = (to) => new RegExp(us.plan({ from: "Denver", to, ...VEHICLE }).cost.toFixed(2));

/** The browsers' way to every other host, which refuses them all. */
async function refusingProxy(t) {
  const refused = [];
  const server = createServer((request, response) => {
    refused.push(request.url);
    response.writeHead(403).end("refused");
  });
  server.on("connect", (_, socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  return { port: server.address().port, refused };
}

async function saveScreenshot(send, name) {
  const path = join(root, "test-results", `${name}.png`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, await send("TakeScreenshot", { full: false }), "base64");
  return path;
}

function watchForErrors() {
  window.errors = [];
  addEventListener("error", (event) => errors.push(event.message));
  addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
}

/** For each of the map's canvases, whether it shows more than one colour. */
function painted() {
  return [...document.querySelectorAll(".main-map canvas")].map((canvas) => {
    const copy = new OffscreenCanvas(200, 200).getContext("2d");
    copy.drawImage(canvas, 0, 0, 200, 200);
    return new Set(new Uint32Array(copy.getImageData(0, 0, 200, 200).data.buffer)).size > 1;
  });
}

function drop(name, text) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  const event = Object.assign(new Event("drop", { bubbles: true }), { dataTransfer });
  document.querySelector(".main-map").dispatchEvent(event);
}

const WALK = {
  async "plans, and draws land, stations and the route"(page) {
    await page.shows(TOTAL, costTo("Chicago"));
    await eventually(async () => {
      const canvases = await page.run(painted);
      assert.ok(canvases.filter(Boolean).length >= 3, `painted: ${canvases}`);
    });
  },
  async "Learn runs a search"(page) {
    await page.click(tab("Learn"));
    await page.shows('//input[@type="range"]/@max', /[1-9]/);
  },
  async "plans another trip afterwards"(page) {
    await page.click(tab("Plan"));
    await page.enter(field("To"), "Dallas");
    await page.shows(TOTAL, costTo("Dallas"));
  },
  async "Present opens and closes"(page) {
    await page.click(button("Present"));
    await page.shows('//*[@aria-label="Presentation"]//h1', /\w/);
    await page.click(button("Leave the presentation"));
  },
  async "the menu changes the map"(page) {
    await page.click('//button[starts-with(@aria-label, "Map: ")]');
    await page.click('//dialog//button[contains(., "Figure 1")]');
    await page.shows(TOTAL, /^18/);
  },
  async "Compare runs our methods and HiGHS"(page) {
    await page.click(tab("Compare"));
    await page.shows(testId("agreement"), /6 methods/);
    await page.click('//button[starts-with(normalize-space(), "Run all")]');
    for (const method of ["tuned", "dp", "mip"]) await page.shows(testId(`row-${method}`), /18/);
    await page.click(tab("Plan"));
  },
  async "imports a graph file"(page) {
    await page.run(drop, "paper.csv", readFileSync(file("paper.csv"), "utf8"));
    await page.shows('//button[starts-with(@aria-label, "Map: ")]', /paper/);
    await page.shows(TOTAL, /\d/);
  },
  async "imports a price list"(page) {
    await page.run(drop, "prices.csv", readFileSync(file("prices.csv"), "utf8"));
    await page.shows(testId("import-status"), /\d stations/);
  },
  async "plans on real roads"(page, t) {
    const australia = await startAustralia();
    t.after(australia.stop);
    await page.run(drop, "roadhouses.csv", PRICES);
    await page.click(button("Replace the prices"));
    await page.click(button("Use real roads…"));
    await page.click('//summary[.="Use other servers"]');
    await page.enter(field("Routing engine (OSRM)"), australia.url);
    await page.enter(field("Address search (Photon), or empty for none"), " ");
    await page.click(button("Agree and use real roads"));
    await page.enter(field("To"), "Hobart");
    await page.shows('//*[@aria-label="Result"]', /\smin.*Strait ferry/);
  },
};

async function showUntilDrawn(send, urls) {
  await send("SetWindowRect", { width: 1440, height: 1050 });
  for (const url of urls) await send("Navigate", { url });
  const page = pageOf(send);
  await page.run(watchForErrors);
  await page.run(() => {
    window.framesDrawn = 0;
    const count = () => ++window.framesDrawn < 10 && requestAnimationFrame(count);
    count();
  });
  await expect.poll(() => page.run(() => window.framesDrawn), { timeout: 20_000 }).toBe(10);
  return send;
}

/** On a busy machine WebKit can hang as it starts, or never draw a frame. Another is then opened. */
async function startDrawing(start, urls, triesLeft = 3) {
  try {
    return await showUntilDrawn(await start(), urls);
  } catch (error) {
    if (triesLeft === 1) throw error;
    console.error(`The browser is started again: ${error.message}`);
    return startDrawing(start, urls, triesLeft - 1);
  }
}

const skip = !isDebian() && "they are taken from Debian's packages";

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(name, { skip, timeout: 600_000 }, async (t) => {
    const site = await serve(join(root, "dist"), { port: 0, base: "/some/where/" });
    t.after(site.close);
    const proxy = await refusingProxy(t);
    // The site under another name is another host.
    const elsewhere = site.url.replace("127.0.0.1", "localhost");
    const trip = new URLSearchParams({ map: "us", from: "Denver", to: "Chicago", ...VEHICLE });
    const urls = [elsewhere, `${site.url}#${trip}&stop-cost=0`];
    const send = await startDrawing(() => start(t, otherBrowsers(), proxy.port), urls);
    assert.ok(proxy.refused.includes(elsewhere), "other hosts must be blocked");

    const page = pageOf(send);
    for (const [title, step] of Object.entries(WALK)) {
      let passed = false;
      await t.test(title, async (t) => {
        await step(page, t);
        assert.deepEqual(await page.run(() => window.errors), []);
        assert.equal(await page.text('//*[@role="alert"]'), "");
        passed = true;
      });
      // Each step starts from the one before.
      if (!passed) return t.diagnostic(`see ${await saveScreenshot(send, name)}`);
    }
  });
}

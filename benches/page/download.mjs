import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../../scripts/lib/system.mjs";

/**
 * The gzipped size of each file that the page and its workers ask for, until the first plan shows
 * with the land under it.
 * @param {import("@playwright/test").Page} page @param {string} link
 */
export async function firstPlanFiles(page, link) {
  /** @type {Set<string>} */
  const urls = new Set();
  page.context().on("request", (request) => urls.add(request.url()));
  const land = page.context().waitForEvent("request", (request) => /\.base\b/.test(request.url()));
  await page.goto(link);
  await Promise.all([land, page.getByTestId("total-cost").waitFor()]);
  const site = new URL(".", page.url()).href;
  return [...urls].map((url) => {
    const name = url.slice(site.length).replace(/#.*/, "") || "index.html";
    return { name, bytes: gzipSync(readFileSync(join(root, "dist", name))).length };
  });
}

/** @param {import("@playwright/test").Page} page */
export async function download(page) {
  const files = await firstPlanFiles(page, "./#map=us");
  const millis = await page.evaluate(() => Math.round(performance.now()));
  const kinds = [...new Set(files.map(({ name }) => extname(name))), ""];
  return kinds.map((kind) => {
    const sizes = files.filter(({ name }) => name.endsWith(kind)).map(({ bytes }) => bytes);
    return {
      "Before the first plan": kind || `All, shown after ${millis} ms`,
      "kB, gzip": Math.round(sizes.reduce((sum, size) => sum + size) / 1000),
    };
  });
}

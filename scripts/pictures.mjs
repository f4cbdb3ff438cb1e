// Records the README's pictures from the built page: `npm run pictures`, or with
// `-- screenshot` or `-- search` for one of them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { serve } from "../npm/serve.mjs";
import { launchOptions } from "./lib/chromium.mjs";
import { extraModules } from "./lib/modules.mjs";
import { root, say } from "./lib/system.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{png: Buffer, millis: number}} Frame */

const FRAMES_PER_CHAPTER = 7;
const FRAME_MILLIS = 170;
const load = extraModules(["sharp@0.34.4"]);
const sharp = load("sharp");

/** A picture of the page once it has stopped changing. @param {Page} page */
async function still(page) {
  let last = await page.screenshot();
  for (let tries = 0; tries < 30; tries++) {
    await page.waitForTimeout(250);
    const next = await page.screenshot();
    if (next.equals(last)) return next;
    last = next;
  }
  throw new Error("the page did not come to rest");
}

/** The search, chapter by chapter. Each ends on a picture that stays long enough to read. @param {Page} page */
async function recordSearch(page) {
  const scrubber = page.getByLabel("Position in the search");
  const chapter = page.getByTestId("chapter");
  await page.keyboard.press("ArrowRight");
  await page.getByLabel("Previous chapter").click();
  const ends = [0];
  for (let left = Number((await chapter.innerText()).split("/")[1]); left > 0; left--) {
    ends.push(Number(await scrubber.inputValue()));
    await page.getByLabel("Next chapter").click();
  }
  await page.mouse.move(0, 0);
  const frames = [];
  let duels = 0;
  for (let next = 1; next < ends.length; next++) {
    // One stop short of a chapter's end is sure to lie within it.
    const [from, to] = [ends[next - 1], ends[next] - 1];
    await scrubber.fill(String(to));
    await scrubber.blur();
    // The cars of a duel arrive early, and then nothing moves.
    const isDuel = await page.getByTestId("loser").isVisible();
    // One duel makes the point, and each costs two changes of the whole picture.
    if (isDuel && ++duels > 1) continue;
    const last = { png: await still(page), millis: isDuel ? 6000 : 2000 };
    for (let frame = 1; frame < FRAMES_PER_CHAPTER; frame++) {
      const share = ((isDuel ? 0.35 : 1) * frame) / FRAMES_PER_CHAPTER;
      await scrubber.fill(String(Math.round(from + share * (to - from))));
      await scrubber.blur();
      frames.push({ png: await still(page), millis: FRAME_MILLIS });
    }
    frames.push(last);
  }
  // The finished picture comes first too, for wherever only one frame is shown.
  return [{ ...frames[frames.length - 1], millis: 2500 }, ...frames];
}

/** @param {Frame[]} frames @returns {Promise<Buffer>} */
function animation(frames) {
  const pictures = frames.map(({ png }) => png);
  return sharp(pictures, { join: { animated: true } })
    .gif({ delay: frames.map(({ millis }) => millis), dither: 0, interFrameMaxError: 7 })
    .toBuffer();
}

/** @param {string} name @param {Buffer} bytes */
function save(name, bytes) {
  writeFileSync(join(root, "docs", name), bytes);
  say(`docs/${name}: ${Math.round(bytes.length / 1000)} kB`);
}

const asked = process.argv.slice(2);
if (asked.some((name) => name !== "screenshot" && name !== "search")) {
  say("the pictures are screenshot and search");
  process.exit(2);
}
const server = await serve(join(root, "dist"), { port: 0 });
const browser = await chromium.launch(launchOptions());
try {
  /** @param {number} width @param {number} height */
  const firstScreen = async (width, height) => {
    const page = await browser.newPage({
      viewport: { width, height },
      locale: "en-US",
      serviceWorkers: "block",
    });
    await page.goto(server.url);
    await page
      .getByTestId("saving")
      .getByText(/ordinary driver/)
      .waitFor();
    return page;
  };
  const isWanted = (/** @type {string} */ name) => asked.length === 0 || asked.includes(name);
  if (isWanted("screenshot")) {
    const screenshot = await still(await firstScreen(1440, 900));
    save("screenshot.png", await sharp(screenshot).png({ palette: true, dither: 0 }).toBuffer());
  }
  if (isWanted("search"))
    save("search.gif", await animation(await recordSearch(await firstScreen(1200, 720))));
} finally {
  await browser.close();
  server.close();
}

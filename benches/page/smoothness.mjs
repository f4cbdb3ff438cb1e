import { setTimeout } from "node:timers/promises";

/** @typedef {import("@playwright/test").Page} Page */

const SECONDS = 6;
/** So that every frame has a new position. */
const POINTER_MILLIS = 12;
const ROOM = { width: 1920, height: 1080 };
const LONG_TRIP = "./#map=us&from=Los Angeles&to=New York&tank=50&reserve=5&stop-cost=2";
/** Half the pixels by which each pin is dragged sideways. */
const PIN_SWINGS = { start: 70, goal: -70 };
/** The paper's search without its heuristic makes more than a million events of this. */
const HUGE_SEARCH = "./#map=us&from=Denver&to=Chicago&tank=50&stops=6&algorithm=rfa-noh";

/**
 * Holds the button at a point and swings the pointer about. Like a mouse, it does not wait for the page.
 * @param {Page} page @param {number} x @param {number} y @param {[number, number]} reach
 */
async function swing(page, x, y, [wide, high]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  // Playwright's own move runs a script in the page each time, to look for drag and drop.
  const browser = await page.context().newCDPSession(page);
  /** @param {number} x @param {number} y */
  const moveTo = (x, y) =>
    browser.send("Input.dispatchMouseEvent", {
      type: "mouseMoved",
      button: "left",
      buttons: 1,
      x,
      y,
    });
  const moves = [];
  for (const start = Date.now(); Date.now() - start < SECONDS * 1000; ) {
    const angle = (Date.now() - start) / 400;
    moves.push(moveTo(x + wide * (1 - Math.cos(angle)), y + high * Math.sin(angle)));
    await setTimeout(POINTER_MILLIS);
  }
  await Promise.all(moves);
  await browser.detach();
  await page.mouse.up();
}

/** @param {Page} page @param {string} selector */
async function boxOf(page, selector) {
  await page.locator(selector).hover();
  const box = await page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not on the page`);
  return box;
}

/** Runs in the page until the returned function is called. */
function watch() {
  const frames = [performance.now()];
  /** @type {number[]} */
  const tasks = [];
  const totalOnShow = () => document.querySelector("[data-testid=total-cost]")?.textContent;
  let [planned, plans, drawn, drawings] = [totalOnShow(), 0, totalOnShow(), 0];
  const changes = new MutationObserver(() => {
    plans += Number(planned !== totalOnShow());
    planned = totalOnShow();
  });
  changes.observe(document.body, { characterData: true, subtree: true });
  const observer = new PerformanceObserver((list) =>
    tasks.push(...list.getEntries().map((task) => task.duration)),
  );
  observer.observe({ type: "longtask" });
  const tick = () => {
    frames.push(performance.now());
    drawings += Number(drawn !== totalOnShow());
    drawn = totalOnShow();
    frame = requestAnimationFrame(tick);
  };
  let frame = requestAnimationFrame(tick);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    changes.disconnect();
    const seconds = (performance.now() - frames[0]) / 1000;
    return {
      frames: frames.length,
      "Tasks over 50 ms": tasks.length,
      "Frames a second": Math.round(frames.length / seconds),
      "New plans a second": (plans / seconds).toFixed(1),
      "Frames with one": (drawings / seconds).toFixed(1),
    };
  };
}

/**
 * Processor time in milliseconds: the most that one task of the page's main thread took, and what
 * it and the compositor took for a frame. Unlike the time on the clock, it hardly depends on what else
 * the machine is doing.
 * @param {Buffer} trace @param {number} frames
 */
function processorTime(trace, frames) {
  /** @type {{ name: string, tid: number, tdur?: number, args: { name?: string } }[]} */
  const events = JSON.parse(trace.toString()).traceEvents;
  /** @param {string} thread */
  function tasksOf(thread) {
    const ids = events.filter(({ args }) => args?.name === thread).map(({ tid }) => tid);
    const tasks = events.filter(({ name, tid }) => name.endsWith("RunTask") && ids.includes(tid));
    if (tasks.length === 0) throw new Error(`the trace has no task of ${thread}`);
    return tasks.map(({ tdur = 0 }) => tdur / 1000);
  }
  const [main, compositor] = ["CrRendererMain", "VizCompositorThread"].map(tasksOf);
  /** @param {number[]} tasks */
  const perFrame = (tasks) => (tasks.reduce((a, b) => a + b) / frames).toFixed(1);
  return {
    "Longest task, ms of CPU": Math.round(main.reduce((a, b) => Math.max(a, b))),
    "Main thread and compositor, ms of CPU a frame": `${perFrame(main)}, ${perFrame(compositor)}`,
  };
}

/**
 * The plans that a dragged pin gets, with no tracing to slow them. The floor is 40 a second.
 * @param {Page} page
 */
export async function drag(page) {
  const rows = [];
  for (const [end, wide] of Object.entries(PIN_SWINGS)) {
    await page.goto("about:blank");
    await page.goto(LONG_TRIP);
    await page.getByTestId("saving").waitFor();
    const { x, y } = await boxOf(page, `.pin-${end}`);
    const stop = await page.evaluateHandle(watch);
    await swing(page, x + 16, y + 20, [wide, 35]);
    const { frames: _, ...seen } = await stop.evaluate((finish) => finish());
    rows.push({ "Los Angeles to New York, dragging": `The ${end}`, ...seen });
  }
  return rows;
}

/**
 * Long tasks on the main thread, as the browser reports them, while the page is in use.
 * @param {Page} page
 */
export async function smoothness(page) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  /** @type {object[]} */
  const rows = [];
  /** @param {string} name @param {() => Promise<unknown>} act */
  async function measure(name, act) {
    await page.waitForTimeout(2000);
    await browser.startTracing(page, { categories: ["toplevel"] });
    const stop = await page.evaluateHandle(watch);
    await act();
    const { frames, ...seen } = await stop.evaluate((finish) => finish());
    rows.push({ While: name, ...processorTime(await browser.stopTracing(), frames), ...seen });
  }
  async function record() {
    await page.getByTestId("saving").waitFor();
    await page.getByRole("button", { name: "Step forward" }).click();
    await page.getByTestId("chapter").waitFor();
  }
  async function play() {
    await page.getByRole("button", { name: "Play", exact: true }).click();
    await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  }
  async function scrub() {
    const { x, y, width } = await boxOf(page, ".scrubber .slider");
    await swing(page, x + 10, y + 12, [width / 2 - 10, 0]);
  }

  const usual = page.viewportSize() ?? ROOM;
  await page.setViewportSize(ROOM);
  await page.goto(LONG_TRIP);
  await record();
  await measure("Playing Los Angeles to New York to its end, at 1920x1080", play);
  await measure("Scrubbing it", scrub);
  await page.getByRole("button", { name: "Back to the plan" }).click();
  await page.setViewportSize(usual);
  await page.getByRole("button", { name: "Show the whole trip" }).click();
  for (const [end, wide] of Object.entries(PIN_SWINGS)) {
    const { x, y } = await boxOf(page, `.pin-${end}`);
    await measure(`Dragging its ${end}`, () => swing(page, x + 16, y + 20, [wide, 35]));
  }
  await measure("Panning the United States", () => swing(page, 700, 250, [150, 100]));
  await measure("Zooming in and out", async () => {
    for (let notch = 0; notch < 16; notch++) {
      await page.mouse.wheel(0, notch < 8 ? -120 : 120);
      await page.waitForTimeout(350);
    }
  });

  await page.goto("about:blank");
  await page.goto(HUGE_SEARCH);
  await record();
  await measure("Playing a search without the heuristic", play);
  const events = (await page.getByTestId("timeline-position").innerText()).split(" of ")[1];
  await measure(`Scrubbing its ${events} events`, scrub);
  return rows;
}

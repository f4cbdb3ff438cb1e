import { expect, test } from "./harness";
import {
  button,
  centreOf,
  drop,
  enter,
  expectLink,
  FIGURE_1,
  field,
  linkOf,
  open,
  solver,
  stopRows,
  total,
  unfold,
} from "./page-parts";

test.use({ reducedMotion: "no-preference" });

const POINT = /^\d+\.\d+,-\d+\.\d+$/;

test("the first screen is a solved trip across several states", async ({ page }) => {
  await open(page, "./");
  await expect(total(page)).toHaveText(/^\$\d+\.\d\d$/);
  await expect(total(page)).toBeInViewport();
  await expect(page.getByText("Simulated prices", { exact: true })).toBeInViewport();
  await expect(stopRows(page).first()).toBeInViewport();
  const names = await page.locator(".stop-name").allTextContents();
  expect(new Set(names.map((name) => name.split(", ").at(-1))).size).toBeGreaterThan(3);

  const coloursPainted = () =>
    page.locator(".leaflet-ground-pane canvas").evaluate((ground) => {
      const pen = new OffscreenCanvas(ground.width, ground.height).getContext("2d");
      pen.drawImage(ground, 0, 0);
      return new Set(
        new Uint32Array(pen.getImageData(0, 0, ground.width, ground.height).data.buffer),
      ).size;
    });
  await expect.poll(coloursPainted).toBeGreaterThan(50);
});

test("a link opens its finished plan, and so does the next one in the same tab", async ({
  page,
}) => {
  await open(page, FIGURE_1);
  await expect(total(page)).toHaveText("18");
  await expect(page.locator(".stop-name")).toHaveText(["Station A", "Station C", "Station E"]);
  await expect(page.getByTestId("saving")).toContainText("pays 28");
  await page.goto("./#map=figure-2&from=o&to=t&tank=6&stops=2");
  await expect(total(page)).toHaveText("15");
  await page.goBack();
  await expect(total(page)).toHaveText("18");
});

test("clicks place the start, the goal and a via point", async ({ page }) => {
  await open(page, "./");
  for (const [x, y, choice, key] of [
    [900, 380, "Start here", "from"],
    [1250, 620, "Go here", "to"],
    [1000, 640, "Via", "via"],
  ]) {
    const before = await total(page).textContent();
    await page.mouse.click(x, y);
    await button(page, choice).click();
    await expectLink(page, key, POINT);
    await expect(total(page)).not.toHaveText(before);
  }
  const pin = await page.locator(".pin-goal").boundingBox();
  expect(Math.hypot(pin.x + 16 - 1250, pin.y + 40 - 620)).toBeLessThan(20);

  const cost = await total(page).textContent();
  await page.reload();
  await expect(total(page)).toHaveText(cost);
});

test("the plan follows a marker that is still being dragged", async ({ page }) => {
  await open(page, "./");
  const { x, y } = await centreOf(page.locator(".pin-goal"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (const moved of [120, 240]) {
    const before = await total(page).textContent();
    await page.mouse.move(x - moved, y + moved / 2, { steps: 5 });
    await expect(total(page)).not.toHaveText(before);
  }
  // Held still, it gets its details too.
  await expect(page.getByTestId("saving")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator(".answer-outdated")).toHaveCount(0);
  await expect(field(page, "To")).toHaveValue(/, [A-Z]/);

  const key = await centreOf(page.getByText("Cheapest", { exact: true }));
  await page.mouse.move(key.x, key.y, { steps: 5 });
  await page.mouse.up();
  await expectLink(page, "to", POINT);
  // The map moves it out from under the key.
  await page.locator(".pin-goal").click({ trial: true });
});

test("on a graph a dragged marker lands on a vertex", async ({ page }) => {
  await open(page, FIGURE_1);
  const [start, goal] = [
    await centreOf(page.locator(".pin-start")),
    await centreOf(page.locator(".pin-goal")),
  ];
  const unit = (goal.x - start.x) / 7;
  await page.mouse.move(goal.x, goal.y);
  await page.mouse.down();
  await page.mouse.move(goal.x - 2 * unit, goal.y + 2 * unit, { steps: 4 });
  await page.mouse.up();
  await expect(field(page, "To")).toHaveValue("E");
  await expect(total(page)).toHaveText("14");
});

test("the tank and the stop limit change the plan", async ({ page }) => {
  await open(page, FIGURE_1);
  await enter(page, "Stop limit", "2");
  await expect(page.getByTestId("no-plan")).toContainText("stop limit is too low");
  await field(page, "Tank slider").fill("7");
  await expect(field(page, "Tank")).toHaveValue("7");
  await expect(total(page)).toHaveText("18");
  await expect(stopRows(page)).toHaveCount(2);
  await enter(page, "Stop limit", "");
  await expectLink(page, "stops", null);
  await enter(page, "Start fuel", "2,5");
  await expect(total(page)).toHaveText("13");
});

test("a long search shows progress, and the next change cancels it", async ({ page }) => {
  await open(page, "./");
  await expect(page.getByRole("button", { name: /^At most/ }).first()).toBeAttached();
  // Every slice of work ends at once and the next waits to be resumed, as on a very slow machine.
  await (await solver(page)).evaluate(() => {
    let clock = 0;
    performance.now = () => (clock += 100);
    self.held = [];
    // A plan's first pause comes before any work, and only lets a newer trip overtake it.
    let pauses = 0;
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (...message) {
      if (message[0] === null && self.held && pauses++ > 0)
        self.held.push(() => post.apply(this, message));
      else post.apply(this, message);
    };
  });
  await enter(page, "To", "New York");
  await expect(page.getByText(/labels so far|Working back/)).toBeVisible();
  await enter(page, "To", "San Diego");
  await expectLink(page, "to", "San Diego, California");
  await (await solver(page)).evaluate(() => {
    for (const resume of self.held) resume();
    self.held = undefined;
  });
  await expect(page.locator(".facts")).toContainText(/ 1\d\d\smi/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a trip within Britain works, and one across the sea says that no road joins the two", async ({
  page,
}) => {
  await open(page, "./#map=europe&from=London&to=Edinburgh&tank=40");
  await expect(total(page)).toContainText("€");
  await enter(page, "To", "35.34,25.13");
  await expect(page.getByTestId("no-plan")).toContainText("No road joins");
});

test("a graph without coordinates is laid out and gets a trip", async ({ page }) => {
  await open(page, FIGURE_1);
  const vertices = [..."abcd"].map((id, at) => ({ id, price: 4 - at }));
  const edges = [..."abc"].map((from, at) => ({ from, to: "bcd"[at], fuel: at + 1 }));
  await drop(page, "line.json", JSON.stringify({ version: 1, vertices, edges }));
  await expect(total(page)).toHaveText("16");
  await expect(page.locator(".pin-start")).toBeInViewport();
  await expect(page.locator(".pin-goal")).toBeInViewport();
});

const BAD_ENTRIES = [
  ["To", "Atlantis", /Atlantis/],
  ["Tank", "-3", /Tank must be more than 0/],
  ["Tank", "lots", /Tank must be a number/],
  ["Tank", "1e30", /Tank cannot be more than/],
  ["Start fuel", "9", /fuel.*tank/i],
  ["Reserve", "6", /reserve/i],
];

test("a bad entry is refused with its cause, and the trip stays", async ({ page }) => {
  await open(page, FIGURE_1);
  await expectLink(page, "v", "1");
  await unfold(page);
  for (const [name, text, cause] of BAD_ENTRIES) {
    await test.step(`"${text}" for ${name}`, async () => {
      const [link, entry] = [linkOf(page).toString(), await field(page, name).inputValue()];
      await enter(page, name, text);
      await expect(page.getByRole("alert")).toContainText(cause);
      await expect(total(page)).toHaveText("18");
      await expect.poll(() => linkOf(page).toString()).toBe(link);
      await enter(page, name, entry);
      await expect(page.getByRole("alert")).toHaveCount(0);
    });
  }
});

import { readFileSync } from "node:fs";
import { expect, test } from "./harness";
import {
  button,
  drop,
  enter,
  expectLink,
  FIGURE_1,
  field,
  open,
  solver,
  total,
  unfold,
} from "./page-parts";

const frozen = (name: string) =>
  JSON.parse(readFileSync(new URL(`frozen/${name}`, import.meta.url), "utf8"));

const DEATHS = {
  "dies without a word": () => void setTimeout(() => self.close()),
  "traps, as when it runs out of memory": () => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  },
};

for (const [name, death] of Object.entries(DEATHS)) {
  test(`a worker that ${name} restarts with the map and trip intact`, async ({ page }) => {
    await open(page, FIGURE_1);
    const vertices = [{ id: "s", price: 3 }, { id: "t" }];
    await drop(
      page,
      "mine.json",
      JSON.stringify({ version: 1, vertices, edges: [{ from: "s", to: "t", fuel: 4 }] }),
    );
    await expect(total(page)).toHaveText("12");
    await (await solver(page)).evaluate(death);
    await enter(page, "Start fuel", "1");
    await expect(page.getByText("was restarted")).toBeVisible();
    await expect(total(page)).toHaveText("9");
    await button(page, "Skip to the end").click();
    await expect(page.getByTestId("timeline-position")).toHaveText(/^(\d+) of \1$/);
  });
}

const DAMAGED_LINKS = [
  ["map=figure-2&from=o&to=t&tank=abc", /tank is "abc"/i],
  ["map=figure-2&from=o&to=t&tank=-6", /negative/],
  ["map=figure-2&from=o&to=t&tank=6&stops=1.5", /whole number/],
  ["map=figure-2&from=o&to=nowhere&tank=6", /nowhere/],
  ["map=figure-2&from=o&to=t&tank=6&fuel=7", /fuel.*tank/i],
  ["map=figure-2&from=o&to=t&tank=6&v=2", /version 2/],
  ["map=mars", /no map called "mars"/],
];

test("a damaged link names its fault and changes nothing", async ({ page }) => {
  await open(page, FIGURE_1);
  for (const [fragment, cause] of DAMAGED_LINKS) {
    await test.step(fragment, async () => {
      await page.goto(`./#${fragment}`);
      await expect(page.getByRole("alert")).toContainText(cause);
      await expectLink(page, "map", "figure-1");
      await enter(page, "Start fuel", "1");
      await expect(total(page)).toHaveText("16");
      await expect(page.getByRole("alert")).toHaveCount(0);
      await enter(page, "Start fuel", "0");
      await expect(total(page)).toHaveText("18");
    });
  }
});

test("a damaged link in a new tab still ends on a plan", async ({ page }) => {
  await page.goto("./#map=figure-2&from=o&to=%E0%A4&tank=6");
  await expect(page.getByRole("alert")).toContainText("This link cannot be opened");
  await expect(total(page)).toHaveText("15");
});

const STORAGE_FAULTS = {
  blocked: () => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  },
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("quota", "QuotaExceededError");
    };
  },
};

for (const [name, fault] of Object.entries(STORAGE_FAULTS)) {
  test(`${name} storage is said to be so, and planning goes on`, async ({ page }) => {
    await page.addInitScript(fault);
    await open(page, FIGURE_1);
    await button(page, "Use the dark theme").click();
    await expect(page.getByText(`storage is ${name}`)).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    await enter(page, "Start fuel", "1");
    await expect(total(page)).toHaveText("16");
  });
}

test("a browser without WebAssembly is told so, and its link is left alone", async ({ page }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto(FIGURE_1);
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
  expect(page.url()).toContain(FIGURE_1.slice(2));
});

test("markup in a file or a link stays text", async ({ page }) => {
  const markup = `<img src=x class=planted onerror="throw 1">`;
  await page.goto(`./#map=figure-1&from=${encodeURIComponent(markup)}&to=F&tank=5`);
  await expect(page.getByRole("alert")).toContainText("<img src=x");
  const vertices = [{ id: markup, price: 1 }, { id: `${markup}2` }];
  const edges = [{ from: markup, to: `${markup}2`, fuel: 7 }];
  await drop(
    page,
    "<b class=planted>.json",
    JSON.stringify({ version: 1, name: markup, vertices, edges }),
  );
  await expect(total(page)).toHaveText("7");
  await expect(page.locator(".stop-name")).toContainText(markup);
  await page.locator(".pin-start").hover();
  const pin = await page.locator(".pin-start").boundingBox();
  await page.mouse.click(pin.x + 16, pin.y + 62);
  await expect(page.getByRole("region", { name: "Chosen place" })).toContainText(markup);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".planted")).toHaveCount(0);
});

for (const { link, cost } of frozen("links-v1.json")) {
  test(`the frozen link ${link} still costs ${cost}`, async ({ page }) => {
    await page.goto(`./${link}`);
    await expect(total(page)).toHaveText(cost);
  });
}

const store = (entries) => {
  for (const [key, text] of Object.entries(entries)) localStorage.setItem(key, text);
};

test("frozen stored state still restores the vehicle, units and theme", async ({ page }) => {
  await page.addInitScript(store, frozen("stored-v1.json"));
  await open(page, "./");
  await unfold(page);
  await expect(field(page, "Tank")).toHaveValue("11");
  await expect(field(page, "Consumption")).toHaveValue("12.5");
  await expectLink(page, "reserve", "4");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("stored state that is damaged or newer is passed over", async ({ page }) => {
  await page.addInitScript(store, {
    "refuel.vehicle": '{"version":1,"value":{"tank":-5}}',
    "refuel.units": '{"version":1,"val',
    "refuel.theme": '{"version":2,"value":"dark"}',
  });
  await open(page, "./");
  await expect(button(page, "Vehicle: Small car")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

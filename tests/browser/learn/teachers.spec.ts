import { readFileSync } from "node:fs";
import { DOMParser } from "@xmldom/xmldom";
import { expect, expectAccessible, test } from "../harness";
import { button, expectLink, field, linkOf } from "../page-parts";
import {
  expectPart,
  expectStep,
  openGraph,
  openPart,
  PARTS,
  pane,
  saved,
  sentence,
  toggle,
  unfold,
} from "./parts";

const FROZEN = JSON.parse(
  readFileSync(new URL("../frozen/learn-v1.json", import.meta.url), "utf8"),
);

test("a link restores the rules, the step, the selection and the views", async ({
  page,
  context,
}) => {
  await openGraph(page, "top-up");
  await unfold(page, "Break the rule");
  await toggle(page, /^Fuel test/).uncheck();
  await button(page, "Jump to the prune").click();
  await button(page, "Search tree").click();
  await pane(page, "plot")
    .getByRole("button", { name: /^L4 at M/ })
    .click();
  await expectLink(page, "label", "4");

  const student = await context.newPage();
  await student.goto(page.url());
  await expect(sentence(student)).toContainText("L4 is pruned by L2");
  await expect(student.getByTestId("trail-L4")).toBeVisible();
  await expect(pane(student, "tree")).toBeVisible();
  await expect(toggle(student, /^Fuel test/)).not.toBeChecked();
});

test("other views drop the keys, and coming back finds the same step", async ({ page }) => {
  await openGraph(page, "top-up", { rules: "priced", step: 8 });
  await button(page, "Plan").click();
  await expectLink(page, "rules", null);
  expect(linkOf(page).has("step")).toBe(false);
  await button(page, "Learn").click();
  await expectStep(page, 8);
  await expectLink(page, "rules", "priced");
});

test("links and a stored edit of version 1 still open", async ({ page }) => {
  await page.addInitScript((stored) => {
    for (const [key, value] of Object.entries(stored))
      localStorage.setItem(key, JSON.stringify(value));
  }, FROZEN.stored);
  for (const { link, shows } of FROZEN.links) {
    await page.goto(`./#${link}`);
    for (const text of shows) await expect(page.locator("main")).toContainText(text);
  }
  await page.getByRole("button", { name: /^Map:/ }).click();
  await page.getByRole("button", { name: /^Your graph/ }).click();
  await expect(page.getByRole("button", { name: "Station Zoë, price 1.5" })).toBeVisible();
});

test("a damaged link names the cause, and keeps the map", async ({ page }) => {
  await openGraph(page, "top-up");
  const whole = new URLSearchParams(FROZEN.links[0].link).get("map");
  for (const [link, message] of [
    [`map=${whole.slice(0, -40)}`, "The graph in it is damaged or cut short"],
    ["map=graph:2:abc", "version 2, from a newer Refuel"],
    ["map=lesson-none", 'No lesson has a graph called "lesson-none"'],
    ["map=lesson-top-up&rules=no-brakes", 'rules has "no-brakes"'],
    ["map=lesson-top-up&step=-3", 'step is "-3"'],
    ["map=lesson-top-up&exam=soon", 'exam is "soon"'],
    ["map=lesson-top-up&hide=tree", 'hide has "tree"'],
    ["map=lesson-top-up&lesson=knitting", 'There is no lesson called "knitting"'],
  ]) {
    await page.goto(`./#${link}&view=learn`);
    await expect(page.getByText(message)).toBeVisible();
    await expect(page.getByRole("button", { name: "Map: A top-up on the way" })).toBeVisible();
  }
});

test("the embed code shows the same step without header or panel", async ({ page, context }) => {
  await openGraph(page, "three-ways", { step: 10 });
  await unfold(page, "For teachers");
  await button(page, "Embed").click();
  await toggle(page, /With the side panel/).uncheck();
  const code = await field(page, "Embed code").inputValue();

  const course = await context.newPage();
  const address = new URL("course.html", page.url()).href;
  await course.route(address, (route) =>
    route.fulfill({ contentType: "text/html", body: `<div style="width: 640px">${code}</div>` }),
  );
  await course.goto(address);
  const frame = course.frameLocator("iframe");
  await expect(frame.getByTestId("sentence")).toContainText("L5 is pruned by L2");
  await frame.getByRole("button", { name: "Frontier" }).click();
  await expect(frame.getByTestId("pane-plot")).toBeInViewport({ ratio: 1 });
  expect((await course.locator("iframe").boundingBox()).width).toBe(640);
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  await expect(frame.getByText("Break the rule")).toBeHidden();
});

test("the picture saves as SVG and as PNG", async ({ page }) => {
  await openGraph(page, "three-ways", { step: 10 });
  await unfold(page, "For teachers");
  const text = String(await saved(page, "Save as SVG"));
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  const words = Array.from(svg.getElementsByTagName("text"), (it) => it.textContent);
  expect(words).toEqual(
    expect.arrayContaining(["is pruned by", "Frontier of M", "L5", "goal", "16 ≤ 24"]),
  );
  expect(text).not.toContain("var(--");

  const png = await saved(page, "Save as PNG");
  const colours = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(bytes), (it) => it.charCodeAt(0))]),
    );
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const pixels = new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer);
    return { width: image.width, hasPrunedRed: pixels.includes(0xff4535dc) };
  }, png.toString("base64"));
  expect(colours).toEqual({ width: 2 * Number(svg.getAttribute("width")), hasPrunedRed: true });
});

test("Present shows a lesson on the whole screen, for a clicker", async ({ page }) => {
  await openPart(page, "three-tests", 2);
  const at = PARTS.findIndex(({ id, index }) => id === "three-tests" && index === 1);
  await button(page, "Present").click();
  await expect(page.getByRole("navigation")).toBeHidden();
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(true);
  for (const [key, by] of [
    ["ArrowRight", 1],
    ["PageDown", 2],
    ["ArrowLeft", 1],
  ]) {
    await page.keyboard.press(key);
    await expectPart(page, PARTS[at + by]);
  }
  await page.keyboard.press("Shift+ArrowLeft");
  await expectStep(page, PARTS[at + 1].step - 1);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("heading", { name: /Lesson 4 of 7/ })).toBeVisible();
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(false);
});

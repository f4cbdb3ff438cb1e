import type { Page } from "@playwright/test";
import { expect, test } from "../harness";
import { button, expectLink, total } from "../page-parts";
import {
  expectPart,
  LESSONS,
  lessonGraph,
  lessonText,
  openGraph,
  openPart,
  PARTS,
  pane,
  printed,
  sentence,
  settingOf,
  solve,
  toggle,
  unfold,
} from "./parts";

/**
 * Presses an arrow key until each of some steps is on show, and reads the views as a student does:
 * each marker against the axes' numbers, and the shades over it. In the page, that is far quicker.
 */
function readSteps(page: Page, key: string, steps: number[]) {
  return page.evaluate(
    async ([key, steps]) => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      const sentence = () => document.querySelector("[data-testid=sentence]");
      function axis(selector, attribute) {
        const [[a, from], [b, to]] = all(`.frontier-plot .axes g ${selector}`).map((it) => [
          +it.getAttribute(attribute),
          +it.textContent,
        ]);
        return (pixel) =>
          Math.round((from + ((pixel - a) / (b - a)) * (to - from)) * 1000) / 1000 + 0;
      }
      function readMarker(marker) {
        const [x, y] = marker.getAttribute("transform").slice(10, -1).split(",").map(Number);
        const isOver = (shade) => shade.firstChild.isPointInFill(new DOMPoint(x - 0.5, y - 0.5));
        return {
          id: +marker.dataset.label,
          status: marker.dataset.status,
          cost: axis("text.end", "y")(y),
          fuel: axis("text:not(.end)", "x")(x),
          stops: +marker.dataset.stops,
          shadedBy: all(".frontier-plot .shade:not(.idle)")
            .filter(isOver)
            .map((shade) => +shade.dataset.shade),
        };
      }
      const readings = [];
      for (const step of steps) {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        do await new Promise((resolve) => setTimeout(resolve));
        while (sentence().dataset.step !== String(step));
        readings.push({
          sentence: sentence().textContent,
          title: document.querySelector("[data-testid=pane-plot] h2").textContent,
          markers: all(".frontier-plot .marker").map(readMarker),
          panes: all(".pane").map((pane) => pane.textContent),
        });
      }
      return readings;
    },
    [key, steps],
  );
}

function sentenceFor({ type, label, by }, search, namesParent = true): string | RegExp {
  const { id, vertex, cost, fuel, stops, f, parent } = label;
  if (type === "generate") {
    const opening = parent === null || !namesParent ? "" : `L${parent} .*`;
    return new RegExp(
      `^${opening}L${id} .*${vertex},? with cost ${cost}, fuel ${fuel} and ${stops}\\sstop`,
    );
  }
  if (type === "expand") return new RegExp(`^L${id} is expanded at ${vertex}: .*\\b${f}\\)`);
  if (type === "solve") return `L${id} is the answer: it is at the goal for ${cost},`;
  if (by === undefined) return `L${id} is pruned at ${vertex}`;
  const rival = search.label(by);
  // The dominator's amount comes first, as on the card.
  const sums = [
    [rival.cost, cost],
    [rival.fuel, fuel],
    [rival.stops, stops],
  ]
    .map(([first, second]) => `(?=.*\\(${first}\\s.\\s${second}\\))`)
    .join("");
  const gap = fuel - rival.fuel;
  const priced = `.*\\(${rival.cost}\\s\\+\\s${gap * rival.price}\\s≤\\s${cost}\\)`;
  return new RegExp(`^L${id} is pruned by L${by}(${sums}|${priced})`);
}

function expectAgreement({ sentence, title, markers }, { search, trace }, step: number) {
  search.seek(step);
  const event = trace[step - 1];
  expect(sentence).toMatch(sentenceFor(event, search));
  expect(title).toContain(`Frontier of ${event.label.vertex}`);

  const brief = ({ id, status, cost, fuel, stops }) => ({ id, status, cost, fuel, stops });
  const here = [...search.labelsAt(search.label(event.label.id).vertexIndex)];
  expect(markers.map(brief).sort((a, b) => a.id - b.id)).toEqual(
    here.map((id) => brief(search.label(id))),
  );
  const { shadedBy } = markers.find(({ id }) => id === event.label.id);
  if (event.by !== undefined) expect(shadedBy).toContain(event.by);
  if (event.type === "expand") expect(shadedBy.filter((id) => id !== event.label.id)).toEqual([]);
}

/** Each term, and the words on the screen that would use it. */
const TERMS = {
  "cost test": /(cost|fuel|stops) test/i,
  dominates: /dominat/i,
  prunes: /prune/i,
  copy: /\bcop(y|ies)\b/i,
  expand: /expan/i,
  "open list": /open list|waiting/i,
  f: /\b[fgh]\b/,
  heuristic: /heuristic/i,
  frontier: /frontier/i,
  "the paper": /paper/i,
  tuned: /tuned/i,
  "priced dominance": /priced/i,
};

test("a student goes from the front page through every lesson, and back to the trip", async ({
  page,
}) => {
  await page.goto("./#map=europe&from=Paris&to=Lyon");
  await expect(total(page)).toBeVisible();
  const cost = await total(page).textContent();
  await button(page, "Learn").click();
  await expectPart(page, PARTS[0]);
  await button(page, "Plan").click();
  await button(page, "How dominance pruning works").click();
  let taught = "";
  for (const part of PARTS) {
    const { title, text, rules, step, claims } = part;
    await expectPart(page, part);
    await expect(page.getByRole("heading", { name: title })).toBeVisible();
    const { trace, search } = solve(settingOf(part), rules);
    taught += text;
    await expect(sentence(page)).toContainText(
      sentenceFor(trace[step - 1], search, taught.includes("**expand**")),
    );
    if (claims.loses)
      await expect(page.getByTestId("lost-optimum")).toContainText("This prune loses");

    const onScreen = await page.locator("main").innerText();
    const early = Object.entries(TERMS).filter(
      ([term, use]) => !taught.includes(`**${term}**`) && use.test(onScreen),
    );
    expect(early, `used before it is defined, in: ${onScreen}`).toEqual([]);
    await page.getByRole("button", { name: /^Next( lesson)?$/ }).click();
  }
  await expect(page.getByRole("list", { name: "Proof" }).getByRole("listitem")).toHaveCount(5);
  expect(await printed(page, "Print")).toEqual({
    pages: 1,
    text: expect.stringMatching(/Definition.*Glossary.*doi:/),
  });

  await button(page, "Search your own trip").click();
  await expect(page.getByTestId("search-note")).toContainText("replayed among 100 chosen stations");
  await button(page, "Plan").click();
  await expect(total(page)).toHaveText(cost);
});

const settings = PARTS.map((it) => `${it.graph} ${it.rules ?? ""}`);

test("sentence and plot agree with the trace, forward and back", async ({ page }) => {
  for (const setting of new Set(settings)) {
    await test.step(setting, async () => {
      const [graph, rules] = setting.split(" ");
      const solved = solve(lessonGraph(graph), rules ? rules.split(",") : []);
      const steps = solved.trace.map((_, at) => at + 1);
      await openGraph(page, graph, { rules, show: "code,open,tree" });
      await expect(page.getByTestId("timeline-position")).toHaveText(`0 of ${steps.length}`);
      const forward = await readSteps(page, "ArrowRight", steps);
      for (const step of steps) expectAgreement(forward[step - 1], solved, step);
      const back = await readSteps(page, "ArrowLeft", steps.slice(0, -1).reverse());
      expect(back.reverse()).toEqual(forward.slice(0, -1));
    });
  }
});

test("a link may name a lesson alone, and another map ends it", async ({ page }) => {
  await page.goto("./#view=learn&lesson=three-tests&part=3");
  await expect(sentence(page)).toContainText("L5 is pruned by L2");
  await page.getByRole("button", { name: /^Map:/ }).click();
  await page.getByRole("button", { name: /^Figure 2/ }).click();
  await expect(page.getByTestId("lesson-text")).toBeHidden();
  await expectLink(page, "lesson", null);
});

test("every link to a part of the first lessons opens a part", async ({ page }) => {
  const released = {
    "cheapest-is-not-shortest": 4,
    "fill-up-or-just-enough": 4,
    "one-number-is-not-enough": 4,
    "three-tests": 5,
    "without-each-test": 4,
    "what-the-heuristic-saves": 4,
    "pricing-the-fuel-gap": 4,
  };
  await openGraph(page, "top-up");
  for (const [id, count] of Object.entries(released)) {
    for (let number = 1; number <= count; number++) {
      const part =
        PARTS.find(({ formerly }) => formerly?.includes(`${id} ${number}`)) ??
        PARTS.findLast((it) => it.id === id && it.index < number);
      await page.goto(`./#view=learn&lesson=${id}&part=${number}`);
      await expectPart(page, part);
    }
  }
  // As the address bar had it, with the graph and the step.
  await page.goto(
    "./#map=lesson-wrong-way&from=S&to=G&tank=5&view=learn&lesson=what-the-heuristic-saves&part=2&rules=no-heuristic&step=24&show=tree&hide=plot&v=1",
  );
  await expectPart(page, LESSONS[2].parts[3]);
});

test("a part's text gives way when a rule is broken, and comes back with the rule", async ({
  page,
}) => {
  await openPart(page, "three-tests", 3);
  await unfold(page, "Break the rule");
  await toggle(page, /^Pruning/).uncheck();
  await expect(lessonText(page)).toContainText("You have changed the rules");
  await expect(sentence(page)).toContainText("L5 reaches M");
  await button(page, "Restore the lesson").click();
  await expectPart(page, LESSONS[3].parts[2]);
});

test("a clicker turns the pages across lessons, and closing one brings the plot back", async ({
  page,
}) => {
  await openPart(page, LESSONS[0].id, 3);
  for (const [key, at] of [
    ["PageDown", 3],
    ["PageUp", 2],
    ["PageUp", 1],
  ]) {
    await page.keyboard.press(key);
    await expectPart(page, PARTS[at]);
  }
  await button(page, "Explore this graph freely").click();
  await expect(pane(page, "plot")).toBeVisible();
  await expectLink(page, "lesson", null);
});

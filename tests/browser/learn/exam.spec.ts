import { makeExam } from "../../../www/solver/inspect/exam";
import { expect, expectAccessible, test } from "../harness";
import { button, enter, expectLink, field, PHONE } from "../page-parts";
import { openPart, printed, saved, sentence, unfold } from "./parts";

const SEED = 42;

test.use({ viewport: { width: 1366, height: 768 } });

test("a student sits the homework, reviews the mistakes and saves the result", async ({
  page,
  context,
}) => {
  const exam = makeExam(SEED);
  const wrong = [
    exam.findIndex(({ reason }) => reason === "dominated"),
    exam.findIndex(({ kind }) => kind === "buy"),
  ].sort((a, b) => a - b);
  const card = page.getByTestId("question");
  await page.goto(`./#view=learn&exam=${SEED}`);
  for (const [at, { prompt, rules, choices, answer, why }] of exam.entries()) {
    await expect(card).toContainText(prompt);
    await expect(card).toContainText(rules.join(" "));
    const choice = choices[(answer + Number(wrong.includes(at))) % choices.length];
    await page.getByRole("radio", { name: choice, exact: true }).check();
    await expect(
      page.locator("main").locator(".shade, .top-up, [data-result], [data-status=pruned]"),
    ).toHaveCount(0);
    await expect(page.locator("main")).not.toContainText(why);
    const next = page.getByRole("button", { name: /^(Next|Hand in and mark)$/ });
    await expect(next).toBeInViewport({ ratio: 1 });
    if (at === 7) {
      await button(page, "Hand in").click();
      await expect(page.getByRole("dialog")).toContainText("8 questions unanswered");
      await button(page, "Go on answering").click();
      await expect(card).toContainText(exam[8].prompt);
      await button(page, "Back").click();
      await expectLink(page, "question", "8");
      await expectAccessible(page);
      await expectLink(page, "answers", /^[a-e]{8}-/);
      await page.reload();
    }
    await next.click();
  }
  await expect(page.getByTestId("exam-score")).toHaveText("14 of 16 right");
  await expect(card).toContainText(wrong.map((at) => exam[at].why));
  await expect(card.getByRole("img", { name: "Wrong", exact: true })).toHaveCount(2);
  await expect(card).toHaveCount(2);
  await unfold(page, "For teachers");
  await expect(button(page, "Set an exam")).toBeVisible();
  await expect(button(page, "Copy link")).toHaveCount(0);
  await expectAccessible(page);

  const opening = context.waitForEvent("page");
  await card
    .filter({ hasText: "Rules. Plain" })
    .getByRole("link", { name: "See it in the search" })
    .click();
  await expect(sentence(await opening)).toContainText("is pruned by");

  await field(page, "Your name, for the saved result").fill("Zoë <b>");
  const result = String(await saved(page, "Save result"));
  expect(result).toContain("Name: Zoë <b>\nScore: 14 of 16 right");
  const teacher = await context.newPage();
  await teacher.goto(result.match(/Review: (.*)/)[1]);
  await expect(teacher.getByTestId("exam-score")).toHaveText("14 of 16 right");
});

test("a teacher gets a link, a worksheet without answers, and its key", async ({ page }) => {
  await openPart(page, "three-tests", 1);
  await unfold(page, "For teachers");
  await button(page, "Set an exam").click();
  await enter(page, "Seed", String(SEED));
  await expect(field(page, "Homework link")).toHaveValue(new RegExp(`#view=learn&exam=${SEED}$`));
  const worksheet = await printed(page, "Print the worksheet");
  const key = await printed(page, "Print the key");
  for (const { prompt, why } of makeExam(SEED)) {
    expect([worksheet.text.includes(prompt), worksheet.text.includes(why)]).toEqual([true, false]);
    expect(key.text).toContain(why);
  }
  expect(worksheet.pages).toBeLessThanOrEqual(3);
  expect(key.pages).toBeLessThanOrEqual(2);
});

test("on a phone, the way on stays in view, and a blank exam can be handed in", async ({
  page,
}) => {
  await page.setViewportSize(PHONE.viewport);
  await page.goto(`./#view=learn&exam=${SEED}&question=2`);
  await expect(button(page, "Next")).toBeInViewport({ ratio: 1 });
  await button(page, "Hand in").click();
  await button(page, "Hand in anyway").click();
  await expect(page.getByTestId("exam-score")).toHaveText("0 of 16 right");
  await expect(page.getByRole("img", { name: "Skipped", exact: true })).toHaveCount(16);
  await expect(page.getByRole("button", { name: /^Question \d+, skipped$/ })).toHaveCount(16);
});

test("damaged answers count as none, and another map ends the exam", async ({ page }) => {
  await page.goto(`./#map=figure-1&view=learn&exam=${SEED}&answers=zz<>e&question=99&marked=1`);
  await expect(page.getByTestId("exam-score")).toHaveText("0 of 16 right");
  await page.getByRole("button", { name: /^Map:/ }).click();
  await page.getByRole("button", { name: /^Figure 2/ }).click();
  await expectLink(page, "exam", null);
  await expect(sentence(page)).toBeVisible();
});

// A page in a browser that speaks WebDriver. Each action waits until it can be done.
import { expect } from "@playwright/test";
import { eventually } from "./browsers.mjs";

export const testId = (id) => `//*[@data-testid="${id}"]`;
export const button = (name) => `//button[normalize-space()="${name}" or @aria-label="${name}"]`;
export const field = (name) => `//input[@aria-label="${name}" or @id=//label[.="${name}"]/@for]`;

const [SELECT_ALL, ENTER] = ["\uE009a\uE000", "\uE007"];

export function pageOf(send) {
  const run = (code, ...args) =>
    send("ExecuteScript", { script: `return (${code})(...arguments)`, args });
  const act = (command, path, parameters) =>
    eventually(async () => {
      const [id] = Object.values(await send("FindElement", { using: "xpath", value: path }));
      await send(command, { id, ...parameters });
    });
  const text = (path) =>
    run((path) => document.evaluate(`string(${path})`, document).stringValue, path);
  return {
    run,
    text,
    click: (path) => act("ElementClick", path),
    async enter(path, value) {
      for (const text of [SELECT_ALL, value, ENTER]) await act("ElementSendKeys", path, { text });
    },
    shows: (path, pattern) =>
      eventually(async () => expect(await text(path), path).toMatch(pattern)),
  };
}

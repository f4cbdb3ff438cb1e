// Versions of browser storage, on a stand-in for it.
import { expect, test } from "@playwright/test";
import { notices } from "../../www/state/notices";
import { stored } from "../../www/state/stored";

const items = new Map<string, string>();
const put = (version, value) => items.set("refuel.car", JSON.stringify({ version, value }));
const held = () => JSON.parse(items.get("refuel.car"));

/** Version 1 was the tank alone, version 2 named it, and version 3 added a reserve. */
const car = () =>
  stored("car", 3, ({ tank, reserve }) => tank > reserve, [
    (tank) => ({ tank: tank.valueOf() }),
    (older) => ({ ...older, reserve: Number((older.tank / 10).toFixed()) }),
  ]);

test.beforeEach(() => {
  items.clear();
  const value = { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) };
  Object.defineProperty(globalThis, "localStorage", { value, configurable: true });
});
test.afterEach(() => Reflect.deleteProperty(globalThis, "localStorage"));

test("every older version is migrated, and saved as the newest once it changes", () => {
  for (const [at, value] of [50, { tank: 50 }, { tank: 50, reserve: 5 }].entries()) {
    put(at + 1, value);
    const state = car();
    expect(state.value).toEqual({ tank: 50, reserve: 5 });
    expect(held().version).toBe(at + 1);
    state.value = { tank: 60, reserve: 5 };
    expect(held()).toEqual({ version: 3, value: { tank: 60, reserve: 5 } });
  }
});

test("a damaged value of any version reads as none, and can be replaced", () => {
  const damaged = ["", "null", '{"version":1', '{"version":"9"}', '{"version":1,"value":-1}'];
  for (const text of [...damaged, '{"version":1,"value":{"valueOf":0}}']) {
    items.set("refuel.car", text);
    const state = car();
    expect(state.value, text).toBeUndefined();
    state.value = { tank: 60, reserve: 5 };
    expect(held().version, text).toBe(3);
  }
});

test("a newer version is kept, even one that another tab wrote meanwhile", () => {
  const earlier = car();
  put(4, "from the future");
  for (const state of [earlier, car()]) {
    expect(state.value).toBeUndefined();
    state.value = { tank: 60, reserve: 5 };
    expect(held()).toEqual({ version: 4, value: "from the future" });
  }
  expect(notices.value.map(({ text }) => text)).toEqual([expect.stringContaining("newer version")]);
});

test("a version cannot be raised without a migration", () => {
  expect(() => stored("car", 2, () => true)).toThrow("needs a migration");
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "../../scripts/layers/check.mjs";

test("an import against the order is found, however it is written", () => {
  for (const [path, text, fault] of [
    ["units.rs", "use crate::advice::reason;", "units may not import from advice"],
    ["network/a.rs", "let a = super::super::maps::towns;", "network may not import from maps"],
    ["dp/mod.rs", "use super::planner::Planner;", "dp may not import from planner"],
    ["reach/a.rs", "use crate::Planner;", "import Planner from the module that defines it"],
    ["state/a.ts", 'import type { A } from "../plan/view";', "state may not import from plan"],
    ["learn/a/b.ts", 'await import("../../plan/view");', "learn may not import from plan"],
    ["novel/a.ts", "", "novel has no place in scripts/layers/order.mjs"],
  ]) {
    assert.deepEqual(faultsOf(path, text), [fault]);
  }
});

test("imports along the order, and links in comments, pass", () => {
  assert.deepEqual(faultsOf("reach/a.rs", "/// [`crate::Planner`]\nuse crate::model::Trip;"), []);
  assert.deepEqual(faultsOf("plan/a.ts", 'import { trip } from "../state";'), []);
});

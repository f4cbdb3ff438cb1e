import { firstPlanFiles } from "../../benches/page/download.mjs";
import { builtProfile } from "../../scripts/lib/wasm.mjs";
import { expect, test } from "./harness";

test("the first plan takes under 1.3 MB gzipped, and none of the file readers", async ({
  page,
}) => {
  test.skip(builtProfile() !== "wasm", "only the release build is split");
  const files = await firstPlanFiles(page, "./#map=us");
  const modules = files.filter(({ name }) => name.endsWith(".wasm"));
  expect(modules).toEqual([expect.objectContaining({ name: expect.stringContaining("solver") })]);
  const advice = "If the solver grew by much, see READERS in scripts/lib/solver-module.mjs";
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  expect(total, `${advice}\n${JSON.stringify(files)}`).toBeLessThan(1_300_000);
});

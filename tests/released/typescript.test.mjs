// Compiles and runs the frozen TypeScript in a project of its own that has the package installed.
// REFUEL_PACKAGE names another built checkout to try, such as that of the release.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root, runTool } from "../../scripts/lib/system.mjs";

test("programs written against the release compile and run", async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "refuel-released-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  cpSync(join(root, "tests/released/frozen"), cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(process.env.REFUEL_PACKAGE ?? root, join(cwd, "node_modules/refuel"), "junction");

  const options = ["--strict", "--module", "nodenext", "--target", "es2022"];
  runTool("typescript", "tsc", [...options, "types.ts", "program.ts"], { cwd });
  const program = join(cwd, "program.js");
  const { main } = await import(pathToFileURL(program));
  await main(
    (name) => readFileSync(join(cwd, "files", name)),
    (name) => readFileSync(createRequire(program).resolve(name)),
  );
});

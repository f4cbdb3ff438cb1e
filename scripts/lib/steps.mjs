import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { constants, setPriority, tmpdir } from "node:os";
import { join } from "node:path";
import { root, say, TaskError } from "./system.mjs";

/** @typedef {[title: string, work: () => unknown]} Step */

/** Runs steps in order, saying which of how many each is. @param {Step[]} steps */
export async function runSteps(steps) {
  for (const [at, [title, work]] of steps.entries()) {
    say(steps.length > 1 ? `step ${at + 1} of ${steps.length}: ${title}` : title);
    await work();
  }
}

/**
 * Starts another task on whatever CPU time this one leaves over.
 * @param {string} task
 * @returns {() => Promise<void>} Waits for it, shows what it printed, and throws if it failed.
 */
export function alongside(task) {
  // A file, since nothing would empty a pipe while this process waits for a command.
  const folder = mkdtempSync(join(tmpdir(), "refuel-"));
  const log = openSync(join(folder, "log"), "w");
  const script = join(root, "scripts/task.mjs");
  const child = spawn(process.execPath, [script, task], { stdio: ["ignore", log, log] });
  closeSync(log);
  if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  const ended = once(child, "exit");
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return async () => {
    const [status] = await ended;
    process.stderr.write(readFileSync(join(folder, "log")));
    if (status !== 0) throw new TaskError(`${task} failed`);
  };
}

/** Runs all of these in turn, even after one fails. @param {(() => unknown)[]} parts */
export async function all(...parts) {
  const failures = [];
  for (const part of parts) {
    try {
      await part();
    } catch (error) {
      if (!(error instanceof TaskError)) throw error;
      failures.push(error.message);
    }
  }
  if (failures.length > 0) throw new TaskError(failures.join("\n"));
}

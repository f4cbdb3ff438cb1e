import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Downloads and finished builds, shared by all of a user's checkouts. */
export const cacheFolder =
  process.env.REFUEL_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "refuel");

/** A failure that its message explains, so that no stack is printed. */
export class TaskError extends Error {}

/**
 * Progress goes to standard error, since `npm pack` prints its result on standard output.
 * @param {string} message
 */
export function say(message) {
  console.error(`refuel: ${message}`);
}

/** @param {string} command @param {string[]} args @param {Options} options */
function spawn(command, args, options) {
  return spawnSync(command, args, {
    cwd: root,
    maxBuffer: 1 << 30,
    // On Windows npm is a batch file, which only a shell can start.
    shell: process.platform === "win32" && ["npm", "npx"].includes(command),
    ...options,
    env: { ...process.env, ...options.env },
  });
}

/**
 * Runs a command in plain sight, and throws if it fails.
 * @param {string} command @param {string[]} args @param {Options} [options]
 */
export function run(command, args, options = {}) {
  const { status, error } = spawn(command, args, { stdio: "inherit", ...options });
  if (status !== 0) {
    throw new TaskError(
      `${[command, ...args].join(" ")} failed${error ? `: ${error.message}` : ""}`,
    );
  }
}

/**
 * What a command prints, or `undefined` if it is missing, fails or times out.
 * @param {string} command @param {string[]} args @param {Options} [options]
 */
export function output(command, args, options = {}) {
  const { status, stdout } = spawn(command, args, options);
  return status === 0 ? stdout.toString().trim() : undefined;
}

/**
 * Runs a command from an installed npm package.
 * @param {string} name @param {string} command @param {string[]} args @param {Options} [options]
 */
export function runTool(name, command, args, options = {}) {
  run(process.execPath, [toolScript(name, command), ...args], options);
}

/**
 * What such a command prints if it fails, and nothing if it does not.
 * @param {string} name @param {string} command @param {string[]} args
 */
export function toolComplaints(name, command, args) {
  const { status, stdout, stderr } = spawn(
    process.execPath,
    [toolScript(name, command), ...args],
    {},
  );
  return status === 0 ? "" : `${stdout}${stderr}` || `${command} failed`;
}

/** @param {string} name @param {string} command */
function toolScript(name, command) {
  const folder = join(root, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return join(folder, bin[command]);
}

/** @param {string} command */
export function findOnPath(command) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, command)).find((path) => existsSync(path));
}

/**
 * A digest of the names and contents of files and folders in the checkout.
 * @param {string[]} paths @param {string} [salt]
 */
export function digest(paths, salt = "") {
  const hash = createHash("sha256").update(salt);
  /** @param {string} path */
  const add = (path) => {
    const full = join(root, path);
    if (statSync(full).isDirectory()) {
      for (const name of readdirSync(full).sort()) add(`${path}/${name}`);
    } else {
      hash.update(`\0${path}\0`).update(readFileSync(full));
    }
  };
  for (const path of paths) add(path);
  return hash.digest("hex").slice(0, 20);
}

/** @param {string} path @param {string} text */
export function fileHolds(path, text) {
  return existsSync(path) && readFileSync(path, "utf8") === text;
}

/**
 * A folder of the cache, filled on first use. It appears whole or not at all, so neither an
 * interrupted run nor a second checkout at work can leave half of one behind.
 * @param {string} name @param {(folder: string) => void} fill
 */
export function cached(name, fill) {
  const folder = join(cacheFolder, name);
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(join(cacheFolder, "draft-"));
  try {
    fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

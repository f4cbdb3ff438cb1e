import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath, output, run, TaskError } from "./system.mjs";

export const TRIPLET = process.arch === "arm64" ? "aarch64-linux-gnu" : "x86_64-linux-gnu";

/** Its relatives have apt too, but not its browsers. */
export const isDebian = () =>
  hasApt() &&
  existsSync("/etc/os-release") &&
  /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

export const hasApt = () => ["apt-get", "apt-cache", "dpkg"].every(findOnPath);

/** Fetches Debian packages into a folder, without root and without changing the system. */
export class PackageFolder {
  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
    this.scratch = join(folder, "apt");
    for (const name of ["lists/partial", "cache", "downloads"]) {
      mkdirSync(join(this.scratch, name), { recursive: true });
    }
    this.options = [
      `-oDir::State::Lists=${join(this.scratch, "lists")}`,
      `-oDir::Cache=${join(this.scratch, "cache")}`,
      "-oDebug::NoLocking=1",
      "-oAPT::Sandbox::User=root",
    ];
    run("apt-get", [...this.options, "-qq", "update"]);
  }

  /** What a package depends on directly. @param {string} name */
  dependencies(name) {
    const listing = output("apt-cache", [...this.options, "depends", name], {
      env: { LC_ALL: "C" },
    });
    if (!listing) throw new TaskError(`this system's package sources do not offer ${name}`);
    return [...listing.matchAll(/Depends: ([^<\s]+)/g)].map((match) => String(match[1]));
  }

  /** These packages and all that they need, less what the system has. @param {string[]} names */
  missing(names) {
    const install = ["--simulate", "--no-install-recommends", "install", ...names];
    const plan = output("apt-get", [...this.options, ...install], { env: { LC_ALL: "C" } });
    if (!plan)
      throw new TaskError(`this system's package sources do not offer ${names.join(", ")}`);
    return [...plan.matchAll(/^Inst (\S+)/gm)].map((match) => String(match[1]));
  }

  /** Unpacks these packages, which ends the folder's use of apt. @param {string[]} names */
  unpack(names) {
    const downloads = join(this.scratch, "downloads");
    run("apt-get", [...this.options, "-qq", "download", ...new Set(names)], { cwd: downloads });
    for (const file of readdirSync(downloads))
      run("dpkg", ["-x", join(downloads, file), this.folder]);
    rmSync(this.scratch, { recursive: true });
  }

  /**
   * Writes a script that runs a command with the libraries and fonts unpacked here.
   * @param {string} name @param {string} command May use `$here`, and gets the script's arguments.
   */
  writeLauncher(name, command) {
    const folders = [
      `usr/lib/${TRIPLET}`,
      `usr/lib/${TRIPLET}/pulseaudio`,
      `lib/${TRIPLET}`,
      "usr/lib",
    ];
    const lines = [
      "#!/bin/sh",
      'here=$(dirname "$0")',
      `export LD_LIBRARY_PATH="${folders.map((folder) => `$here/${folder}`).join(":")}"`,
      'export FONTCONFIG_FILE="$here/fonts.conf"',
      `${command} "$@"\n`,
    ];
    writeFileSync(join(this.folder, name), lines.join("\n"), { mode: 0o755 });
    const fonts =
      '<dir prefix="relative">usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>';
    writeFileSync(join(this.folder, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>\n`);
  }
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { hasApt, PackageFolder } from "./debian.mjs";
import { cached, cacheFolder, output, say, TaskError } from "./system.mjs";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_FOLDER = "debian-rust";
const RUSTUP_PATIENCE_MS = 60_000;

/**
 * What cargo needs in order to compile for WebAssembly.
 * @typedef {{args: string[], env: Record<string, string>, subfolder: string}} Compiler
 */

/** Finds or sets up a compiler for WebAssembly. @returns {Compiler} */
export function wasmCompiler() {
  const sysroot = output("rustc", ["--print", "sysroot"]);
  if (!sysroot)
    throw new TaskError("Rust is needed, and rustc is not on the PATH: see https://rustup.rs");
  const hasTarget = () => existsSync(join(sysroot, "lib/rustlib", TARGET, "lib"));
  if (!hasTarget() && !existsSync(join(cacheFolder, DEBIAN_FOLDER))) {
    say(`adding the ${TARGET} target with rustup`);
    output("rustup", ["target", "add", TARGET], { timeout: RUSTUP_PATIENCE_MS });
  }
  return hasTarget() ? { args: [], env: {}, subfolder: "" } : debianCompiler();
}

/** The WebAssembly linker that comes with Rust. */
export const linker = () =>
  join(output("rustc", ["--print", "target-libdir"]) ?? "", "../bin/rust-lld");

/**
 * Debian's compiler comes with the standard library's source, which cargo can build for any target.
 * @returns {Compiler}
 */
function debianCompiler() {
  const folder = cached(DEBIAN_FOLDER, (draft) => {
    if (!hasApt()) throw new TaskError(`\`rustup target add ${TARGET}\` failed: run it to see why`);
    say(`rustup could not add it; unpacking Debian's compiler into ${cacheFolder} (850 MB, once)`);
    const packages = new PackageFolder(draft);
    const std = packages
      .dependencies("libstd-rust-web-dev")
      .filter((name) => name.startsWith("libstd"));
    const libraries = std.flatMap((name) => packages.dependencies(name));
    const llvm = libraries.filter((name) => name.startsWith("libllvm"));
    packages.unpack([
      "rustc-web",
      "rust-web-src",
      "libstd-rust-web-dev",
      ...std,
      ...packages.missing(llvm),
    ]);
    packages.writeLauncher("rustc", 'exec "$here/usr/bin/rustc"');
  });
  return {
    args: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: join(folder, "rustc"),
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker(),
    },
    // In one folder, the two compilers would keep rebuilding each other's macros.
    subfolder: DEBIAN_FOLDER,
  };
}

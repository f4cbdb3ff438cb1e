import { type Signal, signal } from "@preact/signals";
import { notify } from "./notices";

/** Turns the value of one version into that of the next. It may throw on a damaged one. */
type Migration = (older: never) => unknown;

const warned = new Set<string>();

function warnNotRemembered(cause: string) {
  if (warned.has(cause)) return;
  warned.add(cause);
  notify(
    `${cause}, so your settings will not be remembered. ` +
      "The page's address still holds the whole trip.",
    "warning",
  );
}

function read(key: string): { version: number; value?: unknown } {
  try {
    const found = JSON.parse(localStorage.getItem(key) ?? "");
    if (Number.isInteger(found.version)) return found;
  } catch {}
  return { version: 0 };
}

function write(key: string, version: number, value: unknown) {
  // Asked each time, since a newer page may be open in another tab.
  if (read(key).version > version) {
    return warnNotRemembered("This browser holds the settings of a newer version of Refuel");
  }
  try {
    localStorage.setItem(key, JSON.stringify({ version, value }));
  } catch (error) {
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    warnNotRemembered(`This browser's storage is ${full ? "full" : "blocked"}`);
  }
}

/**
 * A value that survives a reload. One of an older version is migrated. One that is damaged reads
 * as none, and so does one of a newer version, which is never overwritten.
 *
 * @param migrations One for each earlier version, from version 1 on.
 */
export function stored<Value>(
  name: string,
  version: number,
  isValid: (value: unknown) => boolean,
  migrations: readonly Migration[] = [],
): Signal<Value | undefined> {
  if (migrations.length !== version - 1) {
    throw new Error(`version ${version} of "${name}" needs a migration from each earlier one`);
  }
  const key = `refuel.${name}`;

  function current(): Value | undefined {
    const found = read(key);
    if (found.version < 1 || found.version > version || found.value == null) return undefined;
    try {
      const steps = migrations.slice(found.version - 1);
      const value = steps.reduce<unknown>((older, step) => step(older as never), found.value);
      return isValid(value) ? (value as Value) : undefined;
    } catch {
      return undefined;
    }
  }

  const state = signal(current());
  let written = state.peek();
  state.subscribe((value) => {
    if (value !== written) write(key, version, value);
    written = value;
  });
  return state;
}

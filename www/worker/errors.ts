import { transferHandlers } from "comlink";
import type { ErrorKind } from "#wasm";

/** The solver's kinds of error, a worker that died, and a server that gave no usable reply. */
export type FailureKind = ErrorKind | "crashed" | "server";

export const failure = (kind: FailureKind, message: string): Error =>
  Object.assign(new Error(message), { name: "RefuelError", kind });

export const cancellation = () => failure("cancelled", "The request was cancelled.");

export const kindOf = (error: unknown): FailureKind | undefined =>
  (error as { kind?: FailureKind } | undefined)?.kind;

export const isCancelled = (error: unknown) => kindOf(error) === "cancelled";

/** The message as a sentence. The solver writes its own to follow "error: ". */
export function messageOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");
}

/** Comlink passes on only an error's name and message. Call this on both sides to keep the rest. */
export function keepErrorFields(): void {
  const standard = transferHandlers.get("throw");
  if (!standard) return;
  transferHandlers.set("throw", {
    canHandle: standard.canHandle,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      const error = value instanceof Error ? value : new Error(String(value));
      return [{ ...error, name: error.name, message: error.message, stack: error.stack }, []];
    },
    deserialize(fields) {
      throw Object.assign(new Error(), fields);
    },
  });
}

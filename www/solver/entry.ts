// The solver's worker. It runs the functions that services.ts lists.
import { expose } from "comlink";
import init from "#wasm";
import { cancellation, failure, keepErrorFields } from "../worker/errors";
import { isTicket, type Job, type Progress } from "../worker/job";
import { services } from "./services";

type Service = Record<string, (...args: unknown[]) => unknown>;

const ready = init();
// A failure is reported by the first call.
ready.catch(() => {});

const running = new Map<number, { cancelled: boolean }>();
let report: (jobId: number, progress: Progress) => void = () => {};

/** Lets waiting messages in, without the 4 ms that nested timers cost. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

function startJob(id: number): Job {
  const state = { cancelled: false };
  running.set(id, state);
  return {
    async breathe(progress) {
      if (progress) report(id, progress);
      await nextTask();
      if (state.cancelled) throw cancellation();
    },
  };
}

const api = {
  /** Holds a lock for as long as it lives, so that the page learns of even a silent death. */
  greet(lock: string, onProgress: typeof report): Promise<boolean> {
    report = onProgress;
    return new Promise((resolve) => {
      const hold = () => new Promise(() => resolve(true));
      const held = navigator.locks?.request(lock, hold) ?? Promise.reject();
      held.catch(() => resolve(false));
    });
  },

  cancel(jobId: number) {
    const state = running.get(jobId);
    if (state) state.cancelled = true;
  },

  async call(group: keyof typeof services, name: string, ...args: unknown[]): Promise<unknown> {
    const values = args.map((arg) => (isTicket(arg) ? startJob(arg.jobId) : arg));
    try {
      await ready.catch((error) => {
        throw failure(
          "unsupported",
          `This browser could not start the WebAssembly solver: ${error}`,
        );
      });
      return await (services[group] as object as Service)[name](...values);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) throw failure("crashed", error.message);
      throw error;
    } finally {
      for (const { jobId } of args.filter(isTicket)) running.delete(jobId);
    }
  },
};

export type WorkerApi = typeof api;

keepErrorFields();
expose(api);

// The page's end of the solver's worker.
import { proxy, type Remote, wrap } from "comlink";
import { cancellation, failure, keepErrorFields, kindOf } from "../worker/errors";
import type { Job, Progress } from "../worker/job";
import { PageJob } from "../worker/page-job";
import type { WorkerApi } from "./entry";
import type { services } from "./services";

type Group = keyof typeof services;

type Service<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Reply
    ? (...args: Args) => Promise<Awaited<Reply>>
    : never;
};

interface Connection {
  worker: Worker;
  remote: Remote<WorkerApi>;
  /** Rejects each call that has no reply yet. */
  waiting: Set<(error: Error) => void>;
}

let connection: Connection | undefined;
let afterRestart: (crashed: boolean) => Promise<void> = async () => {};
const jobs = new Map<number, Job>();

keepErrorFields();

function connect(): Connection {
  const worker = new Worker(new URL("./entry.ts", import.meta.url), {
    type: "module",
    name: "solver",
  });
  const opened: Connection = { worker, remote: wrap(worker), waiting: new Set() };
  const died = () => void (connection === opened && replace(true));
  worker.addEventListener("error", died);

  const lock = `refuel-solver-${Math.random()}`;
  const report = (id: number, progress: Progress) => void jobs.get(id)?.breathe(progress);
  opened.remote.greet(lock, proxy(report)).then((held) => {
    if (held) navigator.locks.request(lock, died).catch(() => {});
  });
  return opened;
}

function replace(crashed: boolean): Promise<void> {
  const old = connection;
  connection = undefined;
  old?.worker.terminate();
  const error = crashed ? failure("crashed", "The solver stopped unexpectedly.") : cancellation();
  for (const reject of old?.waiting ?? []) reject(error);
  return afterRestart(crashed);
}

/** Ends whatever the worker is doing, and resolves when a new one has the map again. */
export const restartWorker = () => replace(false);

export function onRestart(reopen: typeof afterRestart): void {
  afterRestart = reopen;
}

/** Starts the worker before the first call needs it. */
export function startWorker(): Connection {
  connection ??= connect();
  return connection;
}

async function call(group: Group, name: string, args: unknown[]): Promise<unknown> {
  const job = args.find((arg) => arg instanceof PageJob);
  if (job?.cancelled) throw cancellation();
  const used = startWorker();
  const { remote, waiting } = used;
  const sent = args.map((arg) => (job && arg === job ? { jobId: job.id } : arg));
  if (job) {
    jobs.set(job.id, job);
    job.onCancel = () => void remote.cancel(job.id);
  }
  try {
    return await new Promise((resolve, reject) => {
      waiting.add(reject);
      const reply = remote.call(group, name, ...sent);
      reply.finally(() => waiting.delete(reject)).then(resolve, reject);
    });
  } catch (error) {
    if (kindOf(error) === "crashed" && connection === used) void replace(true);
    throw error;
  } finally {
    if (job) jobs.delete(job.id);
  }
}

/** The functions of one group in services.ts, run in the worker. */
export function service<Name extends Group>(group: Name) {
  return new Proxy({} as Service<(typeof services)[Name]>, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(group, name, args),
  });
}

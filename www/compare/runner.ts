// Takes methods through the trips of an experiment, one run at a time.
import { signal } from "@preact/signals";
import type { Method, Results, Run, Summary, Trip } from "#wasm";
import { restartWorker, service } from "../solver/client";
import type * as CompareService from "../solver/experiments";
import { notifyError } from "../state";
import { isCancelled, kindOf } from "../worker/errors";
import { solveWithHighs } from "./highs";

export const remote = service("experiments");

/** A run cannot be interrupted. One that outlives its cancellation by this much loses its worker. */
const PATIENCE_MILLIS = 1000;
const REPORT_EVERY_MILLIS = 300;

/** The time limit of HiGHS. */
export const mipSeconds = signal(20);

export interface Measured extends Results {
  summary: Summary;
}

export interface Listener {
  onRun(method: Method, trip: number): void;
  onResults(measured: Measured): void;
}

async function unlessStuck<Reply>(call: Promise<Reply>, stop: AbortSignal): Promise<Reply> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const losePatience = () => {
    timer = setTimeout(restartWorker, PATIENCE_MILLIS);
  };
  stop.addEventListener("abort", losePatience);
  try {
    return await call;
  } finally {
    stop.removeEventListener("abort", losePatience);
    clearTimeout(timer);
  }
}

async function runMip(write: () => Promise<string>, trip: number, stop: AbortSignal): Promise<Run> {
  try {
    const program = await write();
    return { trip, method: "mip", ...(await solveWithHighs(program, mipSeconds.peek(), stop)) };
  } catch (error) {
    if (stop.aborted || isCancelled(error) || kindOf(error) === "crashed") throw error;
    const reason = error instanceof Error ? error.message : String(error);
    return { trip, method: "mip", status: "refused", repeats: 0, reason };
  }
}

/** What `mip` gets, where it cannot take all that the others do. */
interface MipShare {
  /** Only this many of the first trips. */
  trips?: number;
  /** A smaller problem with the same optimum, in place of a single trip. */
  instead?: Trip | undefined;
}

export async function measureAll(
  subject: CompareService.Subject,
  methods: readonly Method[],
  stop: AbortSignal,
  listener: Listener,
  { trips: mipTrips = Infinity, instead }: MipShare = {},
): Promise<void> {
  const id = String(Math.random());
  try {
    stop.throwIfAborted();
    const setting = await unlessStuck(remote.open(id, subject), stop);
    const runs: Run[] = [];
    const turns = setting.trips
      .flatMap((_, trip) => methods.map((method) => ({ trip, method })))
      .filter(({ trip, method }) => method !== "mip" || trip < mipTrips);
    let reported = -Infinity;
    for (const { trip, method } of turns) {
      stop.throwIfAborted();
      listener.onRun(method, trip);
      runs.push(
        await (method === "mip"
          ? runMip(
              () => (instead ? remote.programOf(instead) : remote.program(id, trip)),
              trip,
              stop,
            )
          : unlessStuck(remote.measure(id, trip, method), stop)),
      );
      const isDue = performance.now() - reported > REPORT_EVERY_MILLIS;
      if (!isDue && setting.trips.length > 1 && runs.length < turns.length) continue;
      const summary = await remote.summarise(runs);
      stop.throwIfAborted();
      listener.onResults({ setting, runs: [...runs], summary });
      reported = performance.now();
    }
  } finally {
    remote.close(id).catch(() => {});
  }
}

/** Work of which only the newest runs. */
export class Task {
  readonly running = signal(false);
  private current: AbortController | undefined;

  async start(work: (stop: AbortSignal) => Promise<void>): Promise<void> {
    this.current?.abort();
    const own = new AbortController();
    this.current = own;
    this.running.value = true;
    try {
      await work(own.signal);
    } catch (error) {
      if (!own.signal.aborted && !isCancelled(error)) notifyError(error);
    } finally {
      if (this.current === own) this.running.value = false;
    }
  }

  readonly cancel = (): void => {
    this.current?.abort();
    this.running.value = false;
  };
}

import { isCancelled } from "./errors";
import type { Progress } from "./job";
import { PageJob } from "./page-job";

/** After a slower request than this, a second one would go stale while it waited. */
const QUICK_MILLIS = 100;

/** Runs one request at a time. Of those that wait, only the newest is ever run. */
export class Lane {
  private newest: PageJob | undefined;
  private readonly running = new Map<PageJob, { since: number; ended: Promise<unknown> }>();
  private lastMillis = Infinity;

  /**
   * A newer request cancels the running one once that is `graceMillis` old. With some grace,
   * a stream of requests such as a drag still gets answers on the way.
   */
  constructor(private readonly graceMillis = 0) {}

  /**
   * Resolves to `undefined` if the request is cancelled or overtaken. One that `mayQueue` is sent
   * behind a quick one, so that the worker never waits for the page.
   */
  async run<Result>(
    work: (job: PageJob) => Promise<Result>,
    onProgress?: (progress: Progress) => void,
    mayQueue = false,
  ): Promise<Result | undefined> {
    const job = new PageJob(onProgress);
    this.newest = job;
    this.hurry();
    const room = mayQueue && this.lastMillis < QUICK_MILLIS ? 2 : 1;
    await Promise.resolve();
    while (this.running.size >= room && this.newest === job)
      await Promise.race([...this.running.values()].map(({ ended }) => ended));
    if (this.newest !== job) return undefined;
    const [since, result] = [performance.now(), resultOf(job, work)];
    const end = () => {
      this.running.delete(job);
      this.lastMillis = performance.now() - since;
    };
    this.running.set(job, { since, ended: result.then(end, end) });
    return result;
  }

  cancel(): void {
    this.newest = undefined;
    for (const job of this.running.keys()) job.cancel();
  }

  private hurry() {
    for (const [job, { since }] of this.running) {
      const left = since + this.graceMillis - performance.now();
      if (left > 0) setTimeout(() => this.running.has(job) && job.cancel(), left);
      else job.cancel();
    }
  }
}

async function resultOf<Result>(job: PageJob, work: (job: PageJob) => Promise<Result>) {
  try {
    const result = await work(job);
    return job.cancelled ? undefined : result;
  } catch (error) {
    if (job.cancelled || isCancelled(error)) return undefined;
    throw error;
  }
}

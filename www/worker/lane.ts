import { isCancelled } from "./errors";
import type { Progress } from "./job";
import { PageJob } from "./page-job";

/** Runs one request at a time. Of those that wait, only the newest is ever run. */
export class Lane {
  private newest: PageJob | undefined;
  private readonly running = new Map<PageJob, { since: number; ended: Promise<unknown> }>();

  /**
   * A newer request cancels the running one once that is `graceMillis` old. With some grace,
   * a stream of requests such as a drag still gets answers on the way.
   */
  constructor(private readonly graceMillis = 0) {}

  /**
   * Resolves to `undefined` if the request is cancelled or overtaken. With `atOnce` it does not
   * wait its turn here, for a worker that passes over stale requests itself.
   */
  async run<Result>(
    work: (job: PageJob) => Promise<Result>,
    onProgress?: (progress: Progress) => void,
    atOnce = false,
  ): Promise<Result | undefined> {
    const job = new PageJob(onProgress);
    this.newest = job;
    this.hurry();
    await Promise.all(atOnce ? [] : [...this.running.values()].map(({ ended }) => ended));
    if (this.newest !== job) return undefined;
    const result = resultOf(job, work);
    const end = () => this.running.delete(job);
    this.running.set(job, { since: performance.now(), ended: result.then(end, end) });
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

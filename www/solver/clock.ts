const TICKS_PER_BATCH = 20;

let batch: number | undefined;

/** Waits for the clock to move. */
function nextTick(): number {
  const before = performance.now();
  for (;;) {
    const now = performance.now();
    if (now > before) return now - before;
  }
}

/** How long to repeat a short run. Browsers round their clocks, to as much as a millisecond. */
export function batchMillis(): number {
  batch ??= Math.max(2, TICKS_PER_BATCH * Math.min(1, nextTick(), nextTick(), nextTick()));
  return batch;
}

import { signal, useComputed } from "@preact/signals";
import { format, narrow } from "../state";
import { EventKind, type Replay } from "./replay";
import type { Script } from "./script";
import { timeline, whenLoaded } from "./timeline";

const MOST_SAMPLED = 200_000;
/** A told search is scrubbed by time, so that its halts have room on the slider. */
const STOPS_PER_SECOND = 20;
const TICK_SLOTS = { wide: 200, narrow: 60 };

/** Whether the slider is being pulled along. */
export const scrubbing = signal(false);

function noteScrubbing({ type, buttons }: PointerEvent) {
  scrubbing.value = type === "pointermove" && buttons > 0;
}

/** An SVG path with a tick for each prune. Where they crowd, its height shows how many there are. */
function pruneTicks(replays: Replay[], length: number, script: Script): string {
  const most = TICK_SLOTS[narrow.value ? "narrow" : "wide"];
  const slots = script.chapters.length > 0 ? most : Math.min(length, most);
  const endOf = (slot: number) => script.positionAt((script.seconds * slot) / slots);
  // A sample tells how tall a crowded tick is. Its stride is odd, since events often come in pairs.
  const stride = Math.ceil(length / MOST_SAMPLED) | 1;
  const prunes = Array.from({ length: slots }, (_, slot) => {
    let count = 0;
    for (let event = endOf(slot), end = endOf(slot + 1); event < end; event += stride) {
      for (const { kind } of replays) count += Number(kind[event] === EventKind.prune);
    }
    return count;
  });
  const tallest = Math.max(...prunes);
  const tick = (count: number, slot: number) =>
    count > 0
      ? `M${((slot + 1) / slots).toFixed(4)} 1v${-(0.25 + (0.75 * count) / tallest).toFixed(2)}`
      : "";
  return prunes.map(tick).join("");
}

function Ticks() {
  const path = useComputed(() =>
    pruneTicks(timeline.replays.value, timeline.length.value, timeline.script.value),
  );
  return (
    <svg class="scrubber-ticks" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
      <path d={path.value} />
    </svg>
  );
}

function Thumb() {
  const [position, length] = [timeline.position.value, timeline.length.value];
  const text = `${format.count(position)} of ${format.count(length)}`;
  const { seconds, chapters } = timeline.script.value;
  const isTold = chapters.length > 0;
  // Until the search is recorded its length is unknown, so the slider gives a share of it.
  const max = isTold ? Math.round(seconds * STOPS_PER_SECOND) : length || 1000;
  const value = isTold ? Math.round((max * timeline.moment.value) / seconds) : position;
  const seek = (to: number) =>
    whenLoaded(() => {
      const script = timeline.script.peek();
      // The very start would close the picture under the user's hand.
      if (script.chapters.length > 0)
        timeline.seekMoment((Math.max(to, 0.1) / max) * script.seconds);
      else timeline.seek((to / max) * timeline.length.peek());
    });
  return (
    <>
      <input
        type="range"
        class="slider"
        aria-label="Position in the search"
        aria-valuetext={`Event ${text}`}
        max={max}
        value={value}
        style={{ "--filled": `calc(9px + ${value / max} * (100% - 18px))` }}
        onPointerMove={noteScrubbing}
        onPointerUp={noteScrubbing}
        onPointerCancel={noteScrubbing}
        onPointerLeave={noteScrubbing}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
      <span
        class="hint figures"
        data-testid="timeline-position"
        style={{ minWidth: `${2 * format.count(length).length + 3}ch` }}
      >
        {timeline.loading.value ? (timeline.progress.value ?? "Searching…") : length > 0 && text}
      </span>
    </>
  );
}

export function Scrubber() {
  return (
    <div class="scrubber">
      <Ticks />
      <Thumb />
    </div>
  );
}

import "./timeline.css";
import { useComputed } from "@preact/signals";
import {
  ArrowRight,
  Pause,
  Play,
  RotateCcw,
  SkipForward,
  StepBack,
  StepForward,
  X,
} from "lucide-preact";
import { useEffect } from "preact/hooks";
import { format, narrow, view } from "../state";
import { Button, Glyph, IconButton, Select } from "../ui";
import { EventKind } from "./replay";
import { Scrubber } from "./scrubber";
import { SearchSelect } from "./search-select";
import { timeline, whenLoaded } from "./timeline";

const SPEEDS = [0.01, 0.1, 0.25, 0.5, 1, 2, 4].map((value) => ({ value, label: `${value}×` }));
/** Where these have the focus, the keys are theirs. */
const TAKES_ARROWS =
  "input, select, textarea, dialog, [popover], [role=slider], [role=listbox], [role=tree]";
const TAKES_SPACE =
  "button, a, summary, [role=button], input:not([type=range]), select, textarea, dialog";

const toggle = () => (timeline.playing.peek() ? timeline.pause() : void timeline.play());
const step = (events: number) => whenLoaded(() => timeline.step(events));

function pressKey(event: KeyboardEvent) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const within = (selector: string) =>
    event.target instanceof Element && event.target.closest(selector);
  const direction = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (event.key === " " && !within(TAKES_SPACE)) toggle();
  else if (direction && !within(TAKES_ARROWS)) step(direction * (event.shiftKey ? 10 : 1));
  else return;
  event.preventDefault();
}

function Jump({ of, kind, label }: { of: "expanded" | "pruned"; kind: number; label: string }) {
  const replays = timeline.replays.value;
  return (
    <Button
      variant="quiet"
      small
      icon={ArrowRight}
      disabled={replays.length > 0 && !replays.some((replay) => replay.kind.includes(kind))}
      aria-label={label}
      title={label}
      onClick={() => whenLoaded(() => timeline.jumpTo(kind))}
    >
      <Glyph of={of} /> <span>{label}</span>
    </Button>
  );
}

function Counter({ of, name }: { of: "waiting" | "expanded" | "pruned"; name: string }) {
  const text = useComputed(() => {
    const [replay] = timeline.replays.value;
    return format.count(replay?.tallyAt(timeline.position.value)[of] ?? 0);
  });
  return (
    <span class="counter">
      <Glyph of={of} />
      <b data-testid={`${of}-count`}>{text}</b> {name}
    </span>
  );
}

/** Before the search is played, the Plan view shows the finished plan. */
const watching = () => view.value !== "plan" || timeline.playing.value || timeline.moment.value > 0;

export function TimelineBar() {
  useEffect(() => {
    addEventListener("keydown", pressKey);
    return () => removeEventListener("keydown", pressKey);
  }, []);
  const active = useComputed(watching).value;
  const [playing, ended] = [timeline.playing.value, timeline.ended.value];
  const counted = view.value !== "plan" && timeline.replays.value.length < 2;
  return (
    <section class={`timeline card ${active ? "" : "resting"}`} aria-label="Timeline of the search">
      <div class="timeline-controls">
        <Button
          variant={active || !narrow.value ? "primary" : "plain"}
          class={`timeline-play ${active ? "icon-only" : ""}`}
          icon={playing ? Pause : ended ? RotateCcw : Play}
          aria-label={active ? (playing ? "Pause" : "Play") : undefined}
          title="Play or pause (space)"
          onClick={toggle}
        >
          {!active && "Watch the search"}
        </Button>
        {!active && !narrow.value && (
          <div class="timeline-search">
            <SearchSelect hideLabel />
          </div>
        )}
        {active && <IconButton icon={StepBack} label="Step back" onClick={() => step(-1)} />}
        <IconButton icon={StepForward} label="Step forward" onClick={() => step(1)} />
        <IconButton
          icon={SkipForward}
          label="Skip to the end"
          onClick={() => whenLoaded(() => timeline.seek(Infinity))}
        />
        <div class="timeline-jumps">
          <Jump of="expanded" kind={EventKind.expand} label="Next expansion" />
          <Jump of="pruned" kind={EventKind.prune} label="Next prune" />
        </div>
        <div class="timeline-counters figures">
          {counted && <Counter of="waiting" name="waiting" />}
          {counted && <Counter of="expanded" name="expanded" />}
          {counted && <Counter of="pruned" name="pruned" />}
        </div>

        {active && (
          <Select
            label="Speed"
            hideLabel
            value={timeline.speed.value}
            options={SPEEDS}
            onChange={(speed) => {
              timeline.speed.value = speed;
            }}
          />
        )}
        {active && view.value === "plan" && (
          <Button
            class="timeline-leave"
            icon={X}
            aria-label="Back to the plan"
            onClick={timeline.clear}
          >
            <span>Back to the plan</span>
          </Button>
        )}
      </div>
      <Scrubber />
    </section>
  );
}

import { Hand, Undo2 } from "lucide-preact";
import { timeline } from "../timeline";
import { Button } from "../ui";
import type { Screen } from "./lessons";
import { isArriving } from "./state/bookmark";
import { departure, openScreen } from "./state/lesson";
import { replay } from "./state/search";

const DEPARTURES = {
  rules: "You have changed the rules, so this is no longer the lesson's search.",
  label: "You have moved a label. The solver judges it there, as if it had really arrived so.",
  trip: "You have changed the trip, and the search has run again.",
};

/** A part's text, for as long as it is true of the search on show. */
export function LessonText({ screen }: { screen: Screen }) {
  const { text, task, step } = screen.part;
  const left = departure.value;
  const hasMovedOn = !!replay.value && !isArriving() && timeline.position.value !== step;
  return (
    <div class="lesson-words">
      <p
        class={left ? "lesson-text muted" : "lesson-text"}
        data-testid="lesson-text"
        aria-live="polite"
      >
        {left
          ? DEPARTURES[left]
          : text.split("**").map((piece, at) => (at % 2 ? <b key={at}>{piece}</b> : piece))}
      </p>
      {task && left !== "rules" && (
        <p class="lesson-task">
          <Hand aria-hidden="true" /> {task}
        </p>
      )}
      {(left || hasMovedOn) && left !== "label" && (
        <Button icon={Undo2} onClick={() => openScreen(screen)}>
          {left ? "Restore the lesson" : "Back to the lesson's step"}
        </Button>
      )}
    </div>
  );
}

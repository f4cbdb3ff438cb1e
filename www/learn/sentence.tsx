import { ArrowRight, Crosshair, GraduationCap, SkipForward } from "lucide-preact";
import { pruningRules } from "../solver/inspect/rule-changes";
import { format, trip } from "../state";
import { timeline } from "../timeline";
import { namedObjective } from "../trip/money";
import { Badge, Button } from "../ui";
import { draft } from "./editor/draft";
import { LabelButton } from "./label-marks";
import { COURSE } from "./lessons";
import { epilogue, sentence } from "./narration";
import { Quiz } from "./quiz";
import { SearchNote } from "./search-note";
import { goTo } from "./state/bookmark";
import { breakpointHit } from "./state/breakpoints";
import { openScreen, screen } from "./state/lesson";
import { checkCount, nextQuestion } from "./state/predict";
import { replay, rules, verdict } from "./state/search";
import { keys, predicting } from "./state/settings";
import { snapshot } from "./state/snapshot";
import { terms } from "./state/terms";
import type { Phrase } from "./wording";

export function Words({ phrase }: { phrase: Phrase }) {
  return (
    <>
      {phrase.map((part, at) =>
        typeof part === "string" ? part : <LabelButton key={at} label={part} />,
      )}
    </>
  );
}

/** Says that a broken rule has lost the optimum, from the start and wherever the panel is. */
function Loss() {
  const [loss, found] = [verdict.value?.loss, replay.value?.answer];
  if (!loss || draft.value) return null;
  const { position, optimum } = loss;
  const result = found?.status === "optimal" ? format.money(found.objective) : "no plan";
  const best = terms.value?.hasOtherCosts
    ? namedObjective(optimum.objective, trip.value)
    : format.money(optimum.objective);
  const isHere = position === timeline.position.value;
  return (
    <div class="learn-note tone-danger" data-testid="lost-optimum">
      <span>
        <b>{isHere ? "This prune loses the optimum." : "These rules lose the optimum."}</b> The
        search finds {result} instead of {best}.
      </span>
      {position !== undefined && (
        <Button
          small
          icon={isHere ? SkipForward : Crosshair}
          onClick={() => goTo({ step: isHere ? Infinity : position })}
        >
          {isHere ? "Show both plans" : "Jump to the prune"}
        </Button>
      )}
    </div>
  );
}

function Invitation() {
  if (predicting.value) {
    return checkCount.value === 0 ? null : (
      <Button variant="primary" icon={ArrowRight} onClick={nextQuestion}>
        First check
      </Button>
    );
  }
  if (screen.value || keys.panel.value === "0") return null;
  return (
    <Button variant="primary" icon={GraduationCap} onClick={() => openScreen(COURSE[0])}>
      Start the lessons
    </Button>
  );
}

export function Sentence() {
  const shown = snapshot.value;
  const isIdle = shown?.query.position === 0 && !draft.value;
  return (
    <section class="learn-sentence card" aria-label="What just happened">
      <div class="learn-sentence-line">
        <p
          data-testid="sentence"
          data-step={shown?.query.position}
          aria-live={timeline.playing.value ? "off" : "polite"}
          aria-atomic="true"
        >
          <Words phrase={sentence.value} />
        </p>
        {breakpointHit.value && <Badge tone="warning">Breakpoint: {breakpointHit.value}</Badge>}
        {!draft.value && <Quiz />}
        {isIdle && <Invitation />}
      </div>
      {predicting.value && rules.value && (
        <p class="learn-note search-note tone-info" data-testid="rules">
          {pruningRules(rules.value, trip.value.stops).join(" ")}
        </p>
      )}
      {!draft.value && <SearchNote />}
      <Loss />
      {epilogue.value && (
        <p class="learn-note tone-warning" role="status">
          {epilogue.value}
        </p>
      )}
    </section>
  );
}

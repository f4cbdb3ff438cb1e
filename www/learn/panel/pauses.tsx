import { RotateCcw } from "lucide-preact";
import { format, notifyError } from "../../state";
import { Button, Disclosure, Switch } from "../../ui";
import { watched, watchStation } from "../state/breakpoints";
import { checkCount, nextQuestion, score, startAgain } from "../state/predict";
import { landmarks } from "../state/search";
import { breakpoints, keys, predicting } from "../state/settings";
import { snapshot } from "../state/snapshot";

function Predict() {
  const { right, asked } = score.value;
  const tally = asked > 0 ? `${right} of ${asked} right` : "Keep or prune?";
  const turn = (on: boolean) => {
    keys.predict.value = on ? "1" : undefined;
    if (on && checkCount.peek() > 0) {
      startAgain();
      nextQuestion();
    }
  };
  return (
    <Disclosure title="Predict" summary={tally} open={predicting.peek()}>
      <Switch
        label="Ask me before each check"
        hint="The search waits until you say keep or prune"
        checked={predicting.value}
        onChange={turn}
      />
      {predicting.value && landmarks.value && (
        <div class="section-title">
          <p class="muted">
            {checkCount.value > 0
              ? `This search has ${format.plural(checkCount.value, "check")}.`
              : "No label meets a frontier in this search. The exam has checks of every kind."}
          </p>
          {checkCount.value > 0 && (
            <Button small icon={RotateCcw} onClick={() => turn(true)}>
              Start again
            </Button>
          )}
        </div>
      )}
    </Disclosure>
  );
}

function Breakpoints() {
  const station = watched.value ?? snapshot.value?.station;
  const count = breakpoints.chosen.value.length + (watched.value ? 1 : 0);
  return (
    <Disclosure title="Breakpoints" summary={count > 0 ? `${count} set` : "Where playing stops"}>
      <Switch
        label="On a prune"
        checked={breakpoints.has("prune")}
        onChange={(on) => breakpoints.turn("prune", on)}
      />
      <Switch
        label={station ? `At station ${station.name}` : "At a station"}
        hint={watched.value ? undefined : "Click a station to choose it"}
        checked={!!watched.value}
        disabled={!station}
        onChange={(on) => watchStation(on ? station?.vertex : undefined).catch(notifyError)}
      />
      <Switch
        label="At the first label that reaches the goal"
        checked={breakpoints.has("goal")}
        onChange={(on) => breakpoints.turn("goal", on)}
      />
    </Disclosure>
  );
}

export function PausesSection() {
  return (
    <>
      <Predict />
      <Breakpoints />
    </>
  );
}

// Says why the plan on show is not, or not yet, the one on real roads.
import { outcome, planning, view } from "../state";
import {
  cancelEngine,
  engineTrouble,
  isOutdated,
  planAgain,
  planProgress,
} from "../state/planning";
import { choosingServers, engine, isRoadless, needsConsent, realRoads } from "../state/roads";
import { askForRealRoads, leaveRealRoads } from "../trip/trip-edits";
import { Button, Callout, Section } from "../ui";

function Consent() {
  const why = isRoadless.value
    ? "This map has no roads of its own, so a plan needs real roads from a routing server."
    : outcome.value
      ? "This trip asks for real roads. Until you agree to them, its plan is on the built-in ones."
      : "This trip leaves the built-in roads, so a plan needs real roads from a routing server.";
  return (
    <Callout>
      <p>{why}</p>
      <div class="row">
        <Button variant="primary" onClick={askForRealRoads}>
          Use real roads…
        </Button>
      </div>
    </Callout>
  );
}

function whatStays(): string | undefined {
  const last = outcome.value;
  if (!last) return undefined;
  if (!isOutdated.value) return "The plan below is the best found so far.";
  return "The greyed plan is from before your last change.";
}

/** On a phone the open form would hide it. */
const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: "nearest" });

function Trouble({ cause }: { cause: string }) {
  return (
    <div ref={reveal} role="alert" data-testid="engine-trouble">
      <Callout tone="danger">
        <p>
          {cause} {whatStays()}
        </p>
        <div class="row">
          <Button small onClick={planAgain}>
            Try again
          </Button>
          {!isRoadless.value && (
            <Button small onClick={leaveRealRoads}>
              Use the built-in roads
            </Button>
          )}
          <Button
            small
            onClick={() => {
              choosingServers.value = true;
            }}
          >
            Servers
          </Button>
        </div>
      </Callout>
    </div>
  );
}

function Asking({ doing }: { doing: string }) {
  const isDraft = outcome.value && !isOutdated.value;
  return (
    <div class="engine-progress figures" role="status">
      <span>
        {isDraft && "A first plan; a better one may follow. "}
        {doing}
      </span>
      <Button small onClick={cancelEngine}>
        Cancel
      </Button>
    </div>
  );
}

export function EngineStatus() {
  const [trouble, doing] = [engineTrouble.value, planProgress.value?.text];
  if (engine.value && planning.value && doing) return <Asking doing={doing} />;
  if (trouble === undefined && !needsConsent.value) return null;
  return (
    <Section class="engine-status">
      {trouble === undefined ? <Consent /> : <Trouble cause={trouble} />}
    </Section>
  );
}

/** For the views that study the map's own graph. */
export function OwnRoadsNote() {
  if (!realRoads.value || ["plan", "present"].includes(view.value)) return null;
  return (
    <Section>
      <Callout>
        {isRoadless.value
          ? "This view searches a map's own roads, and this map has none. Choose another map."
          : "This view searches the built-in roads, so its amounts differ from those on real roads."}
      </Callout>
    </Section>
  );
}

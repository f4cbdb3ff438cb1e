import "./plot.css";
import { PinOff, Undo2 } from "lucide-preact";
import type { Label } from "../../solver/inspect/labels";
import type { Station } from "../../solver/inspect/station";
import { format, trip } from "../../state";
import { Button } from "../../ui";
import { LabelButton, selects } from "../label-marks";
import { isGuessing } from "../narration";
import { Pane } from "../pane";
import { dragged, putBack } from "../state/moves";
import { followTheSearch, isPinned, snapshot } from "../state/snapshot";
import { terms } from "../state/terms";
import { rivalOf, type Terms } from "../three-tests";
import { useSize } from "../use-size";
import { PlotDrawing } from "./drawing";
import type { Frame } from "./layout";
import { movable } from "./moving";
import { shapeOf } from "./shapes";
import { Tests } from "./tests";

function Key({ station }: { station: Station | undefined }) {
  const labels = station ? [...station.frontier, ...station.others] : [];
  const counts = [...new Set(labels.map(({ stops }) => stops))].sort((a, b) => a - b).slice(0, 7);
  return (
    <p class="frontier-key">
      {counts.length > 0 && "Stops:"}
      {counts.map((stops) => (
        <span key={stops}>
          <svg width="18" height="18" viewBox="-9 -9 18 18" aria-hidden="true">
            <path d={shapeOf(stops, 5.5)} />
          </svg>
          {stops}
        </span>
      ))}
      {station && station.total > labels.length && (
        <span>
          ({labels.length} of {format.count(station.total)} labels)
        </span>
      )}
    </p>
  );
}

function remark(station: Station | undefined, subject: Label | undefined, { rules }: Terms) {
  if (!station) return "How to read it: each partial trip that reaches a station is a point.";
  if (station.total === 0) return "No label has come here yet.";
  if (!rules.pruning) return "Pruning is off, so no label shades another.";
  if (station.price === undefined) return "These labels end the trip, so only their cost counts.";
  if (station.frontier.length === 0)
    return "The frontier is empty. A label casts its shade once it is expanded.";
  return subject
    ? "No earlier label here could dominate this one."
    : "A label in a shade is pruned, unless it stopped less often than the shade's owner.";
}

export function PlotPane() {
  const [box, size] = useSize();
  const [now, under] = [snapshot.value, terms.value];
  const station = now?.station;
  const subject =
    now?.subject?.label.vertexIndex === station?.vertex ? now?.subject?.label : undefined;
  const rival = subject && under && rivalOf(subject, station, under);
  const onlyWaits = rival?.status === "waiting" && !under?.rules.waitingLabelsPrune;
  const handlersOf = (label: Label, frame: Frame) => ({
    ...selects(label),
    ...(station && !isGuessing.value && movable(label, subject, station, frame)),
  });
  const details = [
    station?.price !== undefined && `price ${format.price(station.price)}`,
    station?.leg !== undefined && `leg ${station.leg + 1}`,
  ];
  const title = (
    <>
      {station ? `Frontier of ${station.name}` : "Frontier"}{" "}
      <span class="muted">{details.filter(Boolean).join(", ")}</span>
    </>
  );
  const unpin = dragged.value ? (
    <Button small icon={Undo2} onClick={putBack}>
      Put it back
    </Button>
  ) : (
    isPinned.value && (
      <Button small variant="quiet" icon={PinOff} onClick={followTheSearch}>
        Follow the search
      </Button>
    )
  );
  return (
    <Pane name="plot" title={title} aside={unpin}>
      <div class="pane-drawing" ref={box}>
        {size && under && (
          <PlotDrawing
            size={size}
            station={station}
            subject={subject}
            rival={rival}
            terms={under}
            tank={trip.value.tank}
            hidesOutcome={isGuessing.value}
            handlersOf={handlersOf}
          />
        )}
        <Key station={station} />
      </div>
      <div class="plot-footer">
        {subject && rival && under ? (
          <>
            <p>
              {isGuessing.value ? (
                "Does any label"
              ) : (
                <>
                  Does <LabelButton label={rival} />
                </>
              )}{" "}
              dominate <LabelButton label={subject} />?
              {onlyWaits && !isGuessing.value && " Yes, but it still waits."}
            </p>
            <Tests rival={rival} label={subject} terms={under} />
          </>
        ) : (
          <p class="muted">{under && remark(station, subject, under)}</p>
        )}
      </div>
    </Pane>
  );
}

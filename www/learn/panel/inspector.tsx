// The selected label: its partial trip, its purchases and its fate, beside its dominator's.
import { X } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Label, Trail } from "../../solver/inspect/labels";
import type { Snapshot } from "../../solver/inspect/snapshot";
import { format, selection, trip } from "../../state";
import { AMOUNT, extrasOf } from "../../trip/money";
import { Button, IconButton, Section } from "../../ui";
import { LabelButton } from "../label-marks";
import { Tests } from "../plot/tests";
import { Words } from "../sentence";
import { goTo } from "../state/bookmark";
import { screen } from "../state/lesson";
import { dragged } from "../state/moves";
import { predicting } from "../state/settings";
import { followTheSearch, snapshot } from "../state/snapshot";
import { terms } from "../state/terms";
import { nameOf } from "../three-tests";
import { filledUp, whyPruned } from "../wording";

function Purchase({ at, next }: { at: Label; next: Label }) {
  return (
    <span class="hint">
      {filledUp(next, at) ? "Fill up" : "Just enough"}: {format.volume(next.bought)} ×{" "}
      {format.price(at.price ?? 0)}
    </span>
  );
}

function Column({ trail: { label, before } }: { trail: Trail }) {
  const line = [...before, label];
  const facts = {
    Cost: format.money(label.cost),
    Fuel: format.volume(label.fuel),
    Stops: label.stops,
    f: format.money(label.f),
  };
  return (
    <div class="inspector-column figures" data-testid={`trail-${nameOf(label)}`}>
      <h3>
        <LabelButton label={label} /> <span class="muted">{label.status}</span>
      </h3>
      <dl>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <ol aria-label={`The partial trip of ${nameOf(label)}`}>
        {line.map((stop, at) => (
          <li key={stop.id}>
            <LabelButton label={stop} /> {stop.place}
            {at < before.length && <Purchase at={stop} next={line[at + 1]} />}
          </li>
        ))}
      </ol>
    </div>
  );
}

function Fate({ label, now }: { label: Label; now: Snapshot }) {
  const jump = (event: number, what: string) => (
    <Button small onClick={() => goTo({ step: event + 1, label: label.id })}>
      {what} at step {format.count(event + 1)}
    </Button>
  );
  const { status, closedAt } = (predicting.value ? undefined : now.finally) ?? label;
  const ending = { expanded: "Expanded", pruned: "Pruned", solved: "The answer", waiting: "" }[
    status
  ];
  return (
    <div class="row">
      {jump(label.generatedAt, "Made")}
      {closedAt !== undefined && jump(closedAt, ending)}
      {closedAt === undefined && !predicting.value && <span class="muted">Never taken</span>}
    </div>
  );
}

export function Inspector() {
  const heading = useRef<HTMLDivElement>(null);
  const [id, now, under] = [selection.value.label, snapshot.value, terms.value];
  const subject = now?.subject?.label.id === id ? now?.subject : undefined;
  useLayoutEffect(() => {
    if (!screen.peek()) heading.current?.parentElement?.scrollIntoView({ block: "nearest" });
  }, [subject?.label.id]);
  if (id === undefined || !now || !under || dragged.value) return null;
  const dominator = subject && now.dominator;
  return (
    <Section class="inspector">
      <div class="section-title" ref={heading}>
        <h2>
          {nameOf({ id })}
          {subject && ` at ${subject.label.place}`}
        </h2>
        <IconButton icon={X} small label="Close the label" onClick={followTheSearch} />
      </div>
      {!subject && now.query.label === id && (
        <p class="muted">It has not been made at this step.</p>
      )}
      {subject && (
        <>
          {dominator && <Tests rival={dominator.label} label={subject.label} terms={under} />}
          {subject.label.status === "pruned" && (
            <p>
              <Words phrase={whyPruned(subject.label, dominator?.label, under)} />
            </p>
          )}
          <Fate label={subject.label} now={now} />
          <div class={dominator && "columns"}>
            {dominator && <Column trail={dominator} />}
            <Column trail={subject} />
          </div>
          {under.hasOtherCosts && (
            <p class="hint">
              Cost is the {AMOUNT.allIn}: the {AMOUNT.fuel}, with {extrasOf(trip.value)}.
            </p>
          )}
        </>
      )}
    </Section>
  );
}

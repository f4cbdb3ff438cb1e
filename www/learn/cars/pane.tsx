// Why a prune is safe: the student drives the loser, and its dominator copies it.
import "./cars.css";
import { ArrowRight, RotateCcw, Trophy } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { format, notifyError } from "../../state";
import { Button, IconButton, Slider } from "../../ui";
import { stepFor } from "../dragging";
import { Pane } from "../pane";
import { Tests } from "../plot/tests";
import { isTaught } from "../state/lesson";
import { terms } from "../state/terms";
import { nameOf } from "../three-tests";
import { CarCard } from "./car";
import { buying, type Drive, placeOf, priceAt, roadsOn, roomIn, type World } from "./copying";
import {
  amount,
  drive,
  driveBestFinish,
  driveTo,
  pair,
  showsCars,
  startOver,
  world,
} from "./state";

interface Journey {
  on: World;
  now: Drive;
  names: [copy: string, own: string];
}

function Result({ on, now, names: [copy, own] }: Journey) {
  const [copied, chosen] = now.cars;
  const [theirs, ours] = now.cars.map(({ cost }) => format.money(cost));
  const isOverLimit = copied.stops > (on.trip.stops ?? Infinity);
  const wins = placeOf(now) === on.trip.to && (chosen.cost < copied.cost || isOverLimit);
  const text =
    placeOf(now) !== on.trip.to
      ? `${own} is stuck at ${placeOf(now)}.`
      : isOverLimit
        ? `${own} wins: its copy breaks the stop limit.`
        : wins
          ? `${own} wins: it pays ${ours}, and ${copy} pays ${theirs}.`
          : `${own} does not win: it pays ${ours}, and ${copy} pays ${theirs}.`;
  return (
    <div class={`cars-result tone-${wins ? "good" : "info"}`}>
      <p role="status">{text}</p>
      <Button icon={RotateCcw} onClick={startOver}>
        Try again
      </Button>
    </div>
  );
}

function Wheel({ on, now, names: [, own] }: Journey) {
  const [at, room] = [placeOf(now), roomIn(on, now)];
  const step = stepFor(on.trip.tank, [room, ...on.edges.map(({ fuel }) => fuel)]);
  return (
    <>
      <div class="cars-purchase figures">
        <span>
          {room > 0 ? (
            <>
              {own} buys <b>{format.volume(amount.value)}</b> at {at}
            </>
          ) : (
            `${own} ${priceAt(on, at) === undefined ? "finds no fuel" : "can buy no more"} at ${at}`
          )}
        </span>
        {room > 0 && (
          <Slider
            label="Fuel to buy"
            value={amount.value}
            min={0}
            max={room}
            step={step}
            onChange={(chosen) => {
              amount.value = chosen;
            }}
          />
        )}
      </div>
      <div class="row">
        {roadsOn(on, now).map(({ to, needs }) => (
          <Button key={to} variant="primary" icon={ArrowRight} onClick={() => driveTo(to)}>
            {needs > amount.value ? `Buy ${format.volume(needs)}, drive` : "Drive"} to {to}
          </Button>
        ))}
      </div>
    </>
  );
}

function Controls(journey: Journey) {
  const box = useRef<HTMLDivElement>(null);
  // Each road replaces the buttons, and the keyboard should stay with them.
  const hadFocus = box.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus && document.activeElement === document.body) {
      box.current?.querySelector<HTMLElement>("input, button")?.focus();
    }
  });
  const canGoOn = roadsOn(journey.on, journey.now).length > 0;
  return (
    <div class="cars-controls" ref={box}>
      {canGoOn ? <Wheel {...journey} /> : <Result {...journey} />}
    </div>
  );
}

export function CarsPane() {
  useLayoutEffect(() => {
    showsCars.value = true;
    return () => {
      showsCars.value = false;
    };
  }, []);
  const [on, both, now, under] = [world.value, pair.value, drive.value, terms.value];
  if (!on || !both || !under) {
    return (
      <Pane name="cars" title="Two cars">
        <p class="cars-remark muted">
          {on
            ? "Choose a label that has a rival at its station, such as a pruned one."
            : "The cars drive on a small graph, on a trip with no via points and no fuel on arrival."}
        </p>
      </Pane>
    );
  }
  const { own, copy } = both;
  const mayDrive = !!now && isTaught("copy");
  const shown = now && amount.value > 0 ? buying(on, now, amount.value) : now;
  const card = (trail: typeof own, which: 0 | 1) => (
    <CarCard
      trail={trail}
      part={mayDrive ? ["copies", "you drive"][which] : undefined}
      car={shown?.cars[which] ?? trail.label}
      tank={on.trip.tank}
      lines={(shown?.purchases ?? []).map(({ at, price, bought }, index) => ({
        at,
        price,
        amount: bought[which],
        isPlanned: index >= (now?.purchases.length ?? 0),
      }))}
    />
  );
  const tools = mayDrive && (
    <div class="row">
      <Button small icon={Trophy} onClick={() => driveBestFinish().catch(notifyError)}>
        Best finish
      </Button>
      <IconButton small icon={RotateCcw} label="Back to the station" onClick={startOver} />
    </div>
  );
  const title = `${copy ? "Two cars" : "One car"} at ${now ? placeOf(now) : own.label.place}`;
  // The copy has bought any gap in fuel by the time that it has moved.
  const plain = { ...under, rules: { ...under.rules, pricedDominance: false } };
  const [copied, chosen] = shown?.cars ?? [];
  return (
    <Pane name="cars" title={title} aside={tools}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may have to be scrolled by keyboard. */}
      <div class={`cars pane-scroll ${mayDrive ? "" : "parked"}`} tabIndex={0}>
        <div class="cars-pair">
          {copy && card(copy, 0)}
          {card(own, 1)}
        </div>
        {copied && chosen && isTaught("dominates") && (
          <Tests rival={copied} label={chosen} terms={shown?.purchases.length ? plain : under} />
        )}
        {mayDrive && copy && (
          <Controls on={on} now={now} names={[nameOf(copy.label), nameOf(own.label)]} />
        )}
      </div>
    </Pane>
  );
}

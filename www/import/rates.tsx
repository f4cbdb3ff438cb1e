// Asks what the currencies of several lists are worth in one of them.
import { useRef, useState } from "preact/hooks";
import { Button, Callout, Dialog, NumberField, Select } from "../ui";
import { listed } from "../ui/locale";
import { ask } from "./ask";
import type { Rates } from "./recipe";
import type { Task } from "./task";

interface Question {
  currencies: string[];
  rates: Rates | undefined;
  /** Whether the new lists may take the place of those on show. */
  mayReplace: boolean;
  /** What was wrong with the last answer. */
  problem: string | undefined;
}

/** All currencies but that of the plan need a rate. */
export const lacksRate = (currencies: string[], rates: Rates = {}) =>
  currencies.length > 1 && currencies.filter((code) => !rates[code]).length !== 1;

interface Props extends Question {
  onDone(rates: Rates | undefined): void;
  onClose(): void;
}

function RatesDialog({ currencies, rates = {}, mayReplace, problem, onDone, onClose }: Props) {
  const [common, setCommon] = useState(currencies.find((code) => !rates[code]) ?? currencies[0]);
  const others = currencies.filter((code) => code !== common);
  const [shown, setShown] = useState(rates);
  // A field reports its number when it is left, which is in the very click that submits it.
  const latest = useRef(rates);
  // It stays until the next try: its going would move the button from under that click.
  const [complaint, setComplaint] = useState(problem);
  function change(next: Rates) {
    latest.current = next;
    setShown(next);
  }
  function submit() {
    const lacking = others.find((code) => !latest.current[code]);
    if (lacking) setComplaint(`Say what 1 ${lacking} is in ${common}.`);
    else onDone(Object.fromEntries(others.map((code) => [code, latest.current[code]])));
  }
  return (
    <Dialog title="Exchange rate" onClose={onClose}>
      <p class="import-text">
        The prices are in {listed(currencies)}. To compare them, give the rate of your card or bank.
      </p>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears Enter in its fields. */}
      <div
        class="import-fields"
        onKeyDown={({ key, target }) =>
          key === "Enter" && target instanceof HTMLInputElement && submit()
        }
      >
        <Select
          label="Plan in"
          value={common}
          options={currencies.map((code) => ({ value: code, label: code }))}
          onChange={(code) => {
            setCommon(code);
            change({});
          }}
        />
        {others.map((code) => (
          <NumberField
            key={`${code} ${common}`}
            label={`1 ${code} is`}
            unit={common}
            positive
            digits={6}
            step={0.01}
            value={shown[code]}
            onChange={(rate) => change({ ...latest.current, [code]: rate })}
          />
        ))}
      </div>
      <div role="status">{complaint && <Callout tone="warning">{complaint}</Callout>}</div>
      <div class="row import-actions">
        <Button variant="quiet" onClick={onClose}>
          Cancel
        </Button>
        {mayReplace && <Button onClick={() => onDone(undefined)}>Replace the prices</Button>}
        <Button variant="primary" onClick={submit}>
          Use this rate
        </Button>
      </div>
    </Dialog>
  );
}

/** Resolves to nothing if the user would rather replace the prices on show. */
export const askRates = (task: Task, question: Question) =>
  ask<Rates | undefined>(task, (onDone, onClose) => (
    <RatesDialog key={question.problem} {...{ ...question, onDone, onClose }} />
  ));

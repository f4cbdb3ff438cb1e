import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { LOCALE, typedNumber } from "./locale";
import { parseNumber } from "./parse-number";

const TYPING_PAUSE_MILLIS = 700;

export interface NumberFieldProps {
  label: string;
  value: number | undefined;
  onChange(value: number): void;
  /** Allows an empty field, and is called when it is emptied. */
  onClear?: (() => void) | undefined;
  /** Default: 0. */
  min?: number;
  /** Default: a billion. */
  max?: number;
  /** What `max` stands for, in the message that refuses more. */
  maxName?: string;
  /** Refuses zero. */
  positive?: boolean;
  integer?: boolean;
  /** What the arrow keys add. Default: 1. */
  step?: number;
  /** The most decimals shown. Default: 2. */
  digits?: number;
  unit?: string | undefined;
  placeholder?: string;
  hint?: string | undefined;
  hideLabel?: boolean;
  class?: string;
  /** Stands between the label and the box. */
  children?: ComponentChildren;
}

function complaint(value: number, props: NumberFieldProps): string | undefined {
  const { label, min = 0, max = 1e9 } = props;
  if (Number.isNaN(value)) return `${label} must be a number.`;
  if (props.positive && value <= 0) return `${label} must be more than 0.`;
  const named = (limit: number) =>
    `${limit.toLocaleString(LOCALE, { maximumSignificantDigits: 4 })}${props.unit ? `\u00a0${props.unit}` : ""}`;
  if (value < min)
    return `${label} cannot be ${min === 0 ? "negative" : `less than ${named(min)}`}.`;
  if (value > max) return `${label} cannot be more than ${props.maxName ?? named(max)}.`;
  if (props.integer && !Number.isInteger(value)) return `${label} must be a whole number.`;
  return undefined;
}

/** Takes a decimal comma. Reports only valid numbers: on Enter, on leaving, or after a pause. */
export function NumberField(props: NumberFieldProps) {
  const { label, value, unit, hint, step = 1, digits = 2 } = props;
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const pause = useRef(0);
  /** What the field itself last reported, as it will be shown. */
  const reported = useRef<string>(undefined);
  const shown = value === undefined ? "" : typedNumber(value, digits);

  useEffect(() => () => clearTimeout(pause.current), []);
  useEffect(() => {
    if (document.activeElement === input.current && shown === reported.current) return;
    clearTimeout(pause.current);
    setDraft(undefined);
    setError(undefined);
  }, [shown, unit]);
  // A refused amount is taken after all once there is room for it, as when the tank has grown.
  const limits = useRef({ unit, max: props.max });
  useEffect(() => {
    if (error && limits.current.unit === unit && limits.current.max !== props.max) finish();
    limits.current = { unit, max: props.max };
  }, [unit, props.max]);

  const isCleared = (text: string) => text.trim() === "" && props.onClear !== undefined;
  const problemWith = (text: string) =>
    isCleared(text) ? undefined : complaint(parseNumber(text), props);

  function commit(text: string): boolean {
    clearTimeout(pause.current);
    const problem = problemWith(text);
    setError(problem);
    if (problem) return false;
    reported.current = isCleared(text) ? "" : typedNumber(parseNumber(text), digits);
    if (isCleared(text)) props.onClear?.();
    else props.onChange(parseNumber(text));
    return true;
  }

  function finish() {
    if (draft !== undefined && commit(draft)) setDraft(undefined);
  }

  function type(text: string) {
    setDraft(text);
    if (!problemWith(text)) setError(undefined);
    clearTimeout(pause.current);
    if (text.trim() !== "") pause.current = setTimeout(() => commit(text), TYPING_PAUSE_MILLIS);
  }

  function press(event: KeyboardEvent) {
    if (event.key === "Enter") finish();
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const next = Number(((value ?? 0) + direction * step).toFixed(digits));
    if (!complaint(next, props) && commit(typedNumber(next, digits))) setDraft(undefined);
  }

  return (
    <div class={`field ${props.class ?? ""}`}>
      <label for={id} class={props.hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      {props.children}
      <div class={error ? "input invalid" : "input"}>
        <input
          id={id}
          ref={input}
          type="text"
          inputMode={props.integer ? "numeric" : "decimal"}
          autocomplete="off"
          value={draft ?? shown}
          placeholder={props.placeholder}
          aria-invalid={error !== undefined}
          aria-describedby={`${id}-unit ${id}-note`}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={finish}
          onKeyDown={press}
        />
        {unit && (
          <span id={`${id}-unit`} class="unit">
            {unit}
          </span>
        )}
      </div>
      {(error ?? hint) && (
        <p
          id={`${id}-note`}
          class={error ? "field-error" : "hint"}
          role={error ? "alert" : undefined}
        >
          {error ?? hint}
        </p>
      )}
    </div>
  );
}

import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Namesake } from "#wasm";
import { coordinatesOf } from "../map/places";
import { makeRoomToType, showMapAgain } from "../shell/sheet-handle";
import { map, view } from "../state";
import { sheet } from "../state/appearance";
import { engine, geocoder } from "../state/roads";
import { Button, useAsync } from "../ui";
import { messageOf } from "../worker/errors";
import { findAddresses, rememberAddress, useAddresses } from "./addresses";
import { goToCity, NamesakeNote, OpenItsMap, whereToFind } from "./namesakes";
import { nameOf, objectionTo, type Suggestion, suggest } from "./place-names";
import { askForRealRoads } from "./trip-edits";

interface PlaceFieldProps {
  label: string;
  /** Empty for a new field, which takes the focus. */
  place: string;
  /** The end of the trip that it becomes on another map. Default: the goal. */
  end?: "from" | "to";
  onChoose(place: string): void;
  /** Is called when the field is left, or Escape is pressed, with nothing typed. */
  onLeave?(): void;
}

/** What has been typed and is not yet in the trip, with the reason if it cannot be. */
interface Draft {
  text: string;
  objection?: string;
  elsewhere?: Namesake;
}

function placeholder(): string {
  if (map.value?.info.kind === "graph") return "A vertex";
  if (geocoder.value) return "A town, an address or a postcode";
  return map.value?.towns.names.length ? "A town, or latitude, longitude" : "Latitude, longitude";
}

function useName(place: string): string {
  const named = useAsync(async () => ({ place, name: await nameOf(place) }), [place, map.value]);
  // While a marker is dragged, the last name stands until the next one comes.
  const stands = named && (named.place === place || [place, named.place].every(coordinatesOf));
  return stands ? named.name : place;
}

/** Takes a town, a vertex or coordinates, and suggests matches while one is typed. */
export function PlaceField({ label, place, end = "to", onChoose, onLeave }: PlaceFieldProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, showDraft] = useState<Draft>();
  // Enter and leaving the field can both come before the next render, and only one may count.
  const pending = useRef<Draft>(undefined);
  const [active, setActive] = useState(0);
  /** What was typed for the place, if the field chose among its meanings. */
  const [guessed, setGuessed] = useState<{ text: string; place: string }>();
  const name = useName(place);
  const text = draft?.objection ? "" : (draft?.text.trim() ?? "");
  const found = useAsync(async () => ({ text, suggestions: await suggest(text) }), [text]);
  const addresses = useAddresses(text);
  const suggestions: Suggestion[] = text ? [...(found?.suggestions ?? []), ...addresses] : [];
  const offersAddresses = !engine.value && view.value === "plan" && map.value?.info.kind === "road";

  function setDraft(next: Draft | undefined) {
    pending.current = next;
    showDraft(next);
  }

  useLayoutEffect(() => {
    if (place === "") input.current?.focus();
    if (pending.current?.objection) setDraft(undefined);
  }, [place, map.value]);

  // What was no town may be an address, now that they can be searched.
  useLayoutEffect(() => {
    if (!geocoder.value || !pending.current?.objection) return;
    setDraft({ text: pending.current.text });
    // The dialog that asked gives the focus back first.
    requestAnimationFrame(() => input.current?.focus());
  }, [geocoder.value]);

  function choose(chosen: string) {
    setDraft(undefined);
    onChoose(chosen);
    if (sheet.value && input.current?.matches(":focus")) showMapAgain(input.current);
  }

  /** Merely leaving the field never changes the map. */
  function take({ place: chosen, elsewhere, label }: Suggestion, mayChangeMap: boolean) {
    if (label) rememberAddress(chosen, label);
    if (!elsewhere) return choose(chosen);
    if (elsewhere.map && mayChangeMap) {
      setDraft(undefined);
      return goToCity(elsewhere, end);
    }
    const objection = `${chosen} is ${whereToFind(elsewhere)}.`;
    setDraft({ text: pending.current?.text ?? chosen, objection, elsewhere });
  }

  async function accept(byEnter: boolean) {
    const typed = pending.current;
    const sought = typed?.text.trim();
    if (!typed || !sought) return cancel();
    if (typed.objection) return;
    // Enter can come before the suggestions do.
    const towns = found?.text === sought ? found.suggestions : await suggest(sought);
    let match: Suggestion | undefined = [...towns, ...addresses][active] ?? towns[0];
    let objection: string | undefined;
    try {
      match ??= (await findAddresses(sought))[0];
      objection = match ? undefined : await objectionTo(sought);
    } catch (error) {
      objection = messageOf(error);
    }
    if (pending.current !== typed) return;
    if (objection) return setDraft({ text: typed.text, objection });
    setGuessed(
      match && !match.label && active === 0 ? { text: sought, place: match.place } : undefined,
    );
    take(match ?? { name: sought, detail: "", place: sought }, byEnter);
  }

  function cancel() {
    setDraft(undefined);
    onLeave?.();
  }

  function press(event: KeyboardEvent) {
    const move = { ArrowDown: 1, ArrowUp: suggestions.length - 1 }[event.key];
    if (event.isComposing) return;
    if (event.key === "Enter") void accept(true);
    else if (event.key === "Escape") cancel();
    else if (move !== undefined && suggestions.length > 0)
      setActive((active + move) % suggestions.length);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div class={`input place-field ${draft?.objection ? "invalid" : ""}`}>
        <input
          ref={input}
          type="text"
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={suggestions.length > 0}
          aria-controls={id}
          aria-activedescendant={suggestions[active] && `${id}-${active}`}
          aria-invalid={draft?.objection !== undefined}
          aria-describedby={`${id}-note`}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          enterkeyhint="search"
          placeholder={placeholder()}
          value={draft?.text ?? name}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
            if (sheet.value) makeRoomToType(currentTarget);
          }}
          onInput={(event) => {
            setDraft({ text: event.currentTarget.value });
            setActive(0);
          }}
          onKeyDown={press}
          onBlur={() => accept(false)}
        />
        <div
          id={id}
          class="suggestions"
          role="listbox"
          aria-label={`Matches for ${label}`}
          hidden={!suggestions.length}
        >
          {suggestions.map((suggestion, at) => (
            // biome-ignore lint/a11y/useFocusableInteractive: the focus stays in the field.
            <div
              key={at}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              onMouseDown={(event) => {
                event.preventDefault();
                setGuessed(undefined);
                take(suggestion, true);
              }}
            >
              {suggestion.name} <span class="muted">{suggestion.detail}</span>
            </div>
          ))}
        </div>
      </div>
      {draft?.objection && (
        <div id={`${id}-note`} class="place-note field-error" role="alert">
          <p>{draft.objection}</p>
          {draft.elsewhere && <OpenItsMap city={draft.elsewhere} end={end} />}
          {!draft.elsewhere && offersAddresses && (
            <Button small onClick={askForRealRoads}>
              Search addresses
            </Button>
          )}
        </div>
      )}
      {!draft?.objection && (
        <NamesakeNote given={guessed?.place === place ? guessed.text : place} end={end} />
      )}
    </>
  );
}

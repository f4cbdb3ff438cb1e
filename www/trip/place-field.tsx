import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { makeRoomToType, showMapAgain } from "../shell/sheet-handle";
import { map, narrow } from "../state";
import { useAsync } from "../ui";
import { nameOf, suggest } from "./place-names";

interface PlaceFieldProps {
  label: string;
  /** Empty for a new field, which takes the focus. */
  place: string;
  onChoose(place: string): void;
  onLeave?(): void;
}

function placeholder(): string {
  if (map.value?.info.kind === "graph") return "A vertex";
  return map.value?.towns.names.length ? "A town, or latitude, longitude" : "Latitude, longitude";
}

/** Takes a town, a vertex or coordinates, and suggests matches while one is typed. */
export function PlaceField({ label, place, onChoose, onLeave }: PlaceFieldProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  const [active, setActive] = useState(0);
  const named = useAsync(async () => ({ place, name: await nameOf(place) }), [place]);
  const text = draft?.trim() ?? "";
  const found = useAsync(async () => ({ text, suggestions: await suggest(text) }), [text]);
  const suggestions = (text && found?.suggestions) || [];

  useLayoutEffect(() => {
    if (place === "") input.current?.focus();
  }, []);

  function choose(chosen: string) {
    setDraft(undefined);
    onChoose(chosen);
    if (narrow.value && input.current?.matches(":focus")) showMapAgain(input.current);
  }

  async function accept() {
    if (text === "") return setDraft(undefined);
    // Enter can come before the suggestions do.
    const current = found?.text === text ? suggestions : await suggest(text).catch(() => []);
    choose((current[active] ?? current[0])?.place ?? text);
  }

  function press(event: KeyboardEvent) {
    const move = { ArrowDown: 1, ArrowUp: suggestions.length - 1 }[event.key];
    if (event.key === "Enter") void accept();
    else if (event.key === "Escape") setDraft(undefined);
    else if (move !== undefined && suggestions.length > 0)
      setActive((active + move) % suggestions.length);
    else return;
    event.preventDefault();
  }

  return (
    <div class="input place-field">
      <input
        ref={input}
        type="text"
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={suggestions.length > 0}
        aria-controls={id}
        aria-activedescendant={suggestions[active] && `${id}-${active}`}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="search"
        placeholder={placeholder()}
        value={
          draft ?? (named?.place === place || named?.name.startsWith("Near") ? named.name : place)
        }
        onFocus={({ currentTarget }) => {
          currentTarget.select();
          if (narrow.value) makeRoomToType(currentTarget);
        }}
        onInput={(event) => {
          setDraft(event.currentTarget.value);
          setActive(0);
        }}
        onKeyDown={press}
        onBlur={() => accept().then(onLeave)}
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
            key={suggestion.place}
            id={`${id}-${at}`}
            role="option"
            aria-selected={at === active}
            onMouseDown={(event) => {
              event.preventDefault();
              choose(suggestion.place);
            }}
          >
            {suggestion.name} <span class="muted">{suggestion.detail}</span>
          </div>
        ))}
      </div>
    </div>
  );
}

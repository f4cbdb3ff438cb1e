import { format, isOnEngine, view } from "../state";
import { Select } from "../ui";
import {
  algorithm,
  chooseSearch,
  isLargeMap,
  SEARCHES,
  type SearchName,
  shortlist,
  USUAL_SHORTLIST,
} from "./choice";
import { timeline } from "./timeline";

const NAMES: Record<SearchName, string> = {
  rfa: "Plain search",
  "rfa-noh": "No heuristic",
  tuned: "Tuned search",
};

function optionFor(name: SearchName, among?: number) {
  const scope = among ? format.plural(among, "station") : "whole map";
  return {
    value: among ? `${name} ${among}` : name,
    label: isLargeMap.value ? `${NAMES[name]}, ${scope}` : NAMES[name],
    choose: () => switchTo(name, among),
  };
}

/** A search that is being told gives way to the new one, from its start. */
function switchTo(name: SearchName, among: number | undefined) {
  const wasTold = view.peek() === "plan" && (timeline.playing.peek() || timeline.moment.peek() > 0);
  chooseSearch(name, among);
  if (wasTold) void timeline.play();
}

export function SearchSelect({ hideLabel = false }) {
  const either = isLargeMap.value ? [shortlist.value ?? USUAL_SHORTLIST, undefined] : [undefined];
  const scopes = isOnEngine.value ? [shortlist.value] : either;
  const options = scopes.flatMap((among) => SEARCHES.map((name) => optionFor(name, among)));
  return (
    <Select
      label="Search to watch"
      hideLabel={hideLabel}
      value={optionFor(algorithm.value, shortlist.value).value}
      options={options}
      onChange={(chosen) => options.find(({ value }) => value === chosen)?.choose()}
    />
  );
}

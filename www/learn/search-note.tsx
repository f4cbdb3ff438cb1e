// On a large map: which search this is, and the way to the others.
import { format } from "../state";
import { chooseSearch, isLargeMap, shortlist, USUAL_SHORTLIST } from "../timeline";
import { Button } from "../ui";
import { base } from "./state/settings";

export function SearchNote() {
  if (!isLargeMap.value) return null;
  const [among, isTuned] = [shortlist.value, base.value === "tuned"];
  const name = isTuned ? "The tuned search" : "The paper's search";
  return (
    <div class="learn-note search-note tone-info" data-testid="search-note">
      <span>
        {among
          ? `${name}, replayed among ${format.count(among)} chosen stations that include the best stops.`
          : `${name}, on the whole map.`}
      </span>
      <Button small onClick={() => chooseSearch(base.peek(), among ? undefined : USUAL_SHORTLIST)}>
        {among ? "Whole map" : `${USUAL_SHORTLIST} stations`}
      </Button>
      <Button
        small
        onClick={() =>
          isTuned ? chooseSearch("rfa", USUAL_SHORTLIST) : chooseSearch("tuned", undefined)
        }
      >
        {isTuned ? "Plain search" : "Tuned search"}
      </Button>
    </div>
  );
}

// The real search, told as in Plan but large enough for a room.
import { Pause, Play } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { settled } from "../state";
import { algorithm, SearchSelect, searchedTrip, timeline } from "../timeline";
import { IconButton } from "../ui";
import { Chapters, Clearing, DuelCard, duelOnShow, Key, Race, scopeNote, useWords } from "../watch";
import { showings } from "./story";

/** Records the search while the earlier slides are on show. */
export function useStorySearch(): void {
  const [planned, asked, name] = [settled.value, searchedTrip.value, algorithm.value];
  useEffect(() => {
    if (planned?.answer.status === "optimal") void timeline.load();
  }, [planned, asked, name]);
}

export function SearchStage() {
  return (
    <div class="search-stage">
      <Clearing />
      <Race />
    </div>
  );
}

export function SearchSlide() {
  const [headline, sentence] = useWords();
  const [duel, playing] = [duelOnShow.value, timeline.playing.value];
  useEffect(() => {
    void timeline.play();
    return () => timeline.seek(0);
  }, [showings.value, searchedTrip.value, algorithm.value]);
  return (
    <>
      <h2 data-testid="caption">{headline}</h2>
      <p aria-live="polite">{sentence}</p>
      {duel ? <DuelCard duel={duel} /> : <Key />}
      <p class="story-note">{scopeNote()}</p>
      <div class="search-controls">
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? "Pause the search" : "Play the search"}
          onClick={playing ? timeline.pause : timeline.play}
        />
        <Chapters />
        <SearchSelect hideLabel />
      </div>
    </>
  );
}

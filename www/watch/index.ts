export { Chapters, Key, turnChapter, useWords } from "./caption";
export { DuelCard } from "./duel-card";
export { searchLayer } from "./layer";
export { usePageMark } from "./page-mark";
export { Race } from "./race";
export { duelOnShow } from "./shot";
export { Clearing, scopeNote, WatchStage } from "./stage";

// The lessons are data. tests/browser/learn/claims.spec.ts holds their claims against the solver.
import type { GraphFile } from "#wasm";
import type { Change } from "../../solver/inspect/rule-changes";
import type { ViewName } from "../state/views";

export interface LessonGraph {
  graph: GraphFile;
  trip: { from: string; to: string; tank: number; stops?: number };
}

/** What a part's text says that the solver does. */
interface Claims {
  /** The latest event, such as "prune L5 by L2". */
  event?: string;
  /** Station, cost, fuel and stops, by the label's name. */
  labels?: Record<string, [string, number, number, number]>;
  f?: Record<string, number>;
  /** The plan that these rules find. */
  cost?: number;
  /** The plan under the normal rules. */
  best?: number;
  path?: string;
  /** The labels made under these rules and under the normal ones, or else without a heuristic. */
  made?: [own: number, other: number];
  /** The cost of the optimum, which these rules lose by the latest event. */
  loses?: number;
  /** What the dominator would have paid in all after buying the fuel that it lacks. */
  toppedUp?: number;
  /** The labels in the open list. */
  waiting?: string[];
  /** Two labels, of which the first dominates the second. */
  dominates?: string;
  /** What the copy and the latest event's label pay in all, when that takes its best finish. */
  bills?: [copy: number, own: number];
}

export interface Part {
  /** `**Double stars**` mark a term where it is defined. The page keeps it off the screen until then. */
  text: string;
  /** What to try. It stays when the student changes a price, so it states no amounts. */
  task?: string;
  /** A file in graphs/. */
  graph: string;
  /** The position in the search. */
  step: number;
  rules?: Change[];
  /** Prices in place of the graph's own. */
  prices?: Record<string, number>;
  station?: string;
  /** Whether the two cars have driven the best finish already. */
  finish?: boolean;
  /** Where there is room for one view only, it is the first. */
  show: ViewName[];
  /** The parts of earlier lessons whose links lead here, such as "what-the-heuristic-saves 2". */
  formerly?: string[];
  claims: Claims;
}

export interface Lesson {
  id: string;
  title: string;
  parts: Part[];
}

const GRAPHS = import.meta.glob<LessonGraph>("./graphs/*.json", { eager: true, import: "default" });

/** In the order of their file names. */
export const LESSONS = Object.values(
  import.meta.glob<Lesson>("./*.json", { eager: true, import: "default" }),
);

export const lessonGraph = (name: string): LessonGraph | undefined =>
  GRAPHS[`./graphs/${name}.json`];

export const COURSE_TITLE = "How dominance pruning works";

/** Every part of every lesson, in order. */
export const COURSE = LESSONS.flatMap((lesson) =>
  lesson.parts.map((part, index) => ({ lesson, part, index })),
);

export type Screen = (typeof COURSE)[number];

/** Where a link leads. A part beyond either end of its lesson is the nearest one. */
export function screenOf(id: string | undefined, number: number): Screen | undefined {
  const isNamed = ({ lesson, index, part }: Screen, at: number) =>
    (lesson.id === id && index + 1 === at) || part.formerly?.includes(`${id} ${at}`);
  for (let at = Math.min(Math.max(number, 1), COURSE.length); at > 0; at--) {
    const found = COURSE.find((screen) => isNamed(screen, at));
    if (found) return found;
  }
  return undefined;
}

// In the worker: answers the Learn view's questions about a recorded search.
import { rulesOf } from "#wasm";
import { planner } from "../session";
import { placeName } from "./labels";

export { makeExam } from "./exam";
export { takeSnapshot } from "./snapshot";
export { judge, landmarks } from "./verdict";
export { bestFinish, stepOfAlike } from "./what-if";

export const baseRules = () => ({
  rfa: rulesOf("rfa"),
  "rfa-noh": rulesOf("rfa-noh"),
  tuned: rulesOf("tuned"),
});

export function findStation(id: string) {
  const vertex = planner().vertexIndex(id);
  return vertex === undefined ? undefined : { vertex, name: placeName(vertex) };
}

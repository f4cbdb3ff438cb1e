import { useLayoutEffect, useRef } from "preact/hooks";
import type { Method } from "../solver/recordings";
import { type PauseRule, pauseRules, wanted } from "./timeline";

/** While the component is mounted, the timeline plays these searches of the current trip. */
export function useSearches(methods: readonly Method[]): void {
  useLayoutEffect(() => {
    wanted.value = methods;
    return () => {
      if (wanted.peek() === methods) wanted.value = undefined;
    };
  }, [JSON.stringify(methods)]);
}

/** While the component is mounted, playing and stepping forward stop where the rule says. */
export function usePause(rule: PauseRule): void {
  const latest = useRef(rule);
  latest.current = rule;
  useLayoutEffect(() => {
    const ask: PauseRule = (from, to) => latest.current(from, to);
    pauseRules.add(ask);
    return () => void pauseRules.delete(ask);
  }, []);
}

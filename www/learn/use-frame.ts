import { useLayoutEffect } from "preact/hooks";

/** Tells the style sheet how the page's frame must change around the stage. */
export function useFrame(changes: Record<string, boolean>): void {
  const names = Object.keys(changes)
    .filter((name) => changes[name])
    .join(" ");
  useLayoutEffect(() => {
    document.documentElement.dataset.learn = names;
    return () => {
      delete document.documentElement.dataset.learn;
    };
  }, [names]);
}

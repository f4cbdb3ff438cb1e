import { useLayoutEffect } from "preact/hooks";

/** Sets `data-NAME` on the page while the component is mounted, for styles that reach beyond it. */
export function usePageMark(name: string, value: string): void {
  useLayoutEffect(() => {
    document.documentElement.dataset[name] = value;
    return () => void delete document.documentElement.dataset[name];
  }, [name, value]);
}

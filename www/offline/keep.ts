import { useEffect } from "preact/hooks";
import { notify, outcome } from "../state";

const LONGEST_WAIT_FOR_A_PLAN_MILLIS = 20_000;

/** Whether the kept page loads other code than this tab runs. */
async function isOutdated(): Promise<boolean> {
  const entry = document.querySelector("script[type=module]")?.getAttribute("src");
  const kept = await fetch("index.html");
  return kept.ok && !(await kept.text()).includes(entry ?? "");
}

async function keepForOffline(): Promise<void> {
  navigator.serviceWorker.addEventListener("controllerchange", async () => {
    if (await isOutdated().catch(() => false)) {
      notify("There is a new version of Refuel. Reload to use it: your trip is kept.", "warning");
    }
  });
  const registration = await navigator.serviceWorker.register("service-worker.js");
  // An installed app can stay open for weeks without a reload.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

let started = false;

/** Fetching the rest of the site waits for the first plan, so as not to slow it. */
export function KeepForOffline() {
  const planned = outcome.value !== undefined;
  useEffect(() => {
    if (!import.meta.env.PROD) return;
    // Where service workers are missing or blocked, the page works as long as there is a network.
    const start = () => {
      if (!started) keepForOffline().catch(() => {});
      started = true;
    };
    const timer = setTimeout(start, planned ? 0 : LONGEST_WAIT_FOR_A_PLAN_MILLIS);
    return () => clearTimeout(timer);
  }, [planned]);
  return null;
}

// The search on show in Plan. The first plan does not need its code, which comes when it is played.
import { computed, effect, signal } from "@preact/signals";
import { notify } from "../state";
import { timeline } from "../timeline";

async function load() {
  const { searchLayer, WatchStage } = await import("../watch");
  return { Stage: WatchStage, layer: searchLayer(() => timeline.replays.value[0], true) };
}

const code = signal<Awaited<ReturnType<typeof load>>>();
const isAskedFor = computed(() => timeline.playing.value || timeline.moment.value > 0);

effect(() => {
  if (code.value || !isAskedFor.value) return;
  load().then(
    (loaded) => {
      code.value ??= loaded;
    },
    () => {
      timeline.clear();
      notify("The search could not be loaded. Check the connection and reload the page.", "danger");
    },
  );
});

export const watching = computed(() => (isAskedFor.value ? code.value : undefined));

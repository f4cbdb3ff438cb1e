import { expect, test } from "@playwright/test";
import { serve } from "../../npm/serve.mjs";
import { get } from "../../www/solver/http";
import { readLink, writeLink } from "../../www/state/link-format";
import { startRelay } from "../engine/relay.mjs";

test("a server that is silent, or gone, is told from one that is stopped", async () => {
  const files = await serve("maps", { port: 0 });
  const relay = await startRelay(files.url);
  relay.failure = "silent";
  await expect(get(relay.url, "it", undefined, 50)).rejects.toThrow(/^it timed out/);
  const stop = new AbortController();
  const stopped = get(relay.url, "it", stop);
  stop.abort();
  await expect(stopped).rejects.toMatchObject({ kind: "cancelled" });
  await expect.poll(() => relay.requests.length).toBeGreaterThan(0);
  relay.stop();
  await expect(get(relay.url, "it")).rejects.toThrow(/^it could not be reached/);
  files.close();
});

test("a link keeps the choices for real roads, and refuses others by name", () => {
  const trip = { from: "A", to: "B", tank: 5, via: [], avoid: [], prices: {} };
  for (const roads of [undefined, {}, { timeCost: 0 }, { timeCost: 12.5, exclude: "ferry" }]) {
    expect(readLink(writeLink("us", { ...trip, roads }, new Map())).trip.roads).toEqual(roads);
  }
  expect(() => readLink("roads=http://127.0.0.1")).toThrow(/can only be "real"/);
  expect(() => readLink("roads=real&exclude=hills")).toThrow(/exclude is "hills"/);
  expect(() => readLink("roads=real&time-cost=-1")).toThrow(/time-cost is -1/);
});

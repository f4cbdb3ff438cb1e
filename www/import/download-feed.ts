import type { Feed } from "./feeds";
import type { Task } from "./task";

/** How long a feed may stay silent, before its reply or within it. */
const PATIENCE_SECONDS = 45;
/** A whole country is about 12 MB. */
const MOST_BYTES = 256e6;

class FeedError extends Error {}

function refusal({ status }: Response): string {
  if (status === 429) return "The service is getting too many requests (429). Wait a minute.";
  if (status >= 500) return `The service has a problem of its own (${status}). Try again later.`;
  return `The service refused the request (${status}).`;
}

/** The whole reply of the first host that gives one. Otherwise the first failure is thrown. */
export async function downloadFeed(feed: Feed, task: Task): Promise<Blob> {
  const failures: unknown[] = [];
  for (const url of feed.urls) {
    try {
      return await downloadFrom(url, feed, task);
    } catch (error) {
      task.signal.throwIfAborted();
      failures.push(error);
    }
  }
  throw failures[0];
}

async function downloadFrom(url: string, feed: Feed, task: Task): Promise<Blob> {
  const silence = new AbortController();
  const { signal } = silence;
  task.signal.addEventListener("abort", () => silence.abort(), { signal });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let [timer, bytes, answered] = [0, 0, false];
  function heard(share?: number) {
    clearTimeout(timer);
    timer = window.setTimeout(() => silence.abort(), PATIENCE_SECONDS * 1000);
    const size = bytes > 0 ? `, ${(bytes / 1e6).toFixed(1)} MB` : "";
    task.show(`Downloading ${feed.adjective} prices${size}`, share);
  }

  try {
    heard();
    const headers = { accept: "application/json" };
    const reply = await fetch(url, { signal, headers, cache: "no-store", credentials: "omit" });
    answered = true;
    if (!reply.ok) throw new FeedError(refusal(reply));
    // A compressed reply states its compressed length, which the bytes then outgrow.
    const length = Number(reply.headers.get("content-length"));
    const reader = reply.body?.getReader();
    for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
      chunks.push(next.value);
      bytes += next.value.length;
      if (bytes > MOST_BYTES) throw new FeedError("The reply is far too long for a price list.");
      heard(bytes <= length ? bytes / length : undefined);
    }
  } catch (error) {
    if (error instanceof FeedError) throw error;
    if (signal.aborted) {
      throw new Error(`The service timed out: it sent nothing for ${PATIENCE_SECONDS} seconds.`);
    }
    throw new Error(
      answered
        ? "The connection broke before the reply was complete."
        : "The service could not be reached. Check the connection.",
    );
  } finally {
    clearTimeout(timer);
    silence.abort();
  }
  if (bytes === 0) throw new Error("The service sent an empty reply.");
  const content = new Blob(chunks);
  if (/<html|<!doctype html/i.test(await content.slice(0, 500).text())) {
    throw new Error("The service sent a web page, not a price list.");
  }
  return content;
}

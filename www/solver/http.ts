// The worker's requests to servers that the user has agreed to. They are made here because the
// page's content security policy could not allow an address that is a setting without allowing all.
import { cancellation, failure } from "../worker/errors";

const TIMEOUT_MILLIS = 30_000;

export interface HttpReply {
  status: number;
  body: Uint8Array;
}

/** `server` names it in errors. A reply of any status is no error. */
export async function get(
  url: string,
  server: string,
  stop = new AbortController(),
  timeoutMillis = TIMEOUT_MILLIS,
): Promise<HttpReply> {
  let trouble = `${server} could not be reached: check the connection and its address`;
  const timer = setTimeout(() => stop.abort("late"), timeoutMillis);
  try {
    const reply = await fetch(url, { signal: stop.signal, credentials: "omit" });
    trouble = `${server}'s reply was cut off`;
    return { status: reply.status, body: new Uint8Array(await reply.arrayBuffer()) };
  } catch {
    if (stop.signal.reason === "late")
      trouble = `${server} timed out: no reply in ${timeoutMillis / 1000} seconds`;
    else if (stop.signal.aborted) throw cancellation();
    throw failure("server", trouble);
  } finally {
    clearTimeout(timer);
  }
}

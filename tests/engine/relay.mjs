// A server on loopback that passes requests on to an engine, notes them, and can fail on purpose.
import { once } from "node:events";
import { createServer } from "node:http";

const CORS = { "access-control-allow-origin": "*" };
const send = (response, status, body) => response.writeHead(status, CORS).end(body);

/** Each is given the response to write and the engine's true reply, with what the user is told. */
export const FAILURES = {
  429: [(response) => send(response, 429, "<html>Slow down</html>"), /too many requests/],
  500: [(response) => send(response, 500, ""), /failed \(HTTP 500\)/],
  404: [(response) => send(response, 404, "<html>Not here</html>"), /HTTP 404: check its address/],
  html: [(response) => send(response, 200, "<!doctype html><p>Sign in"), /a web page/],
  short: [(response, { body }) => send(response, 200, body.slice(0, 200)), /cut off/],
  dropped: [
    (response, { body }) => {
      response.writeHead(200, { ...CORS, "content-length": body.length });
      response.write(body.slice(0, 200), () => response.destroy());
    },
    /cut off/,
  ],
  nulls: [
    (response, { body }) => {
      const reply = JSON.parse(body);
      reply.distances &&= reply.distances.map((row) => row.map(() => null));
      send(response, 200, JSON.stringify(reply));
    },
    /no distance \(null\)/,
  ],
  classless: [
    (response) => send(response, 400, '{"code":"InvalidValue","message":"Exclude flag"}'),
    /cannot avoid tolls/,
  ],
  silent: [() => {}, /timed out/],
};

export async function startRelay(engine) {
  const relay = { requests: [], failure: undefined };
  const server = createServer(async (request, response) => {
    relay.requests.push(request.url);
    const reply = await fetch(engine + request.url, { headers: { connection: "close" } });
    const body = await reply.text();
    if (relay.failure) FAILURES[relay.failure][0](response, { body });
    else send(response, reply.status, body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(relay, {
    url: `http://127.0.0.1:${server.address().port}`,
    tables: () => relay.requests.filter((path) => path.startsWith("/table")),
    stop: () => server.close().closeAllConnections(),
  });
}

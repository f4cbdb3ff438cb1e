// Starts Firefox or WebKit, and gives `send(command, parameters)` for WebDriver's commands.
// Playwright drives only its own builds of them, which cannot be downloaded everywhere.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";

const PATIENCE_MILLIS = 90_000;

export const eventually = (check) =>
  expect(check).toPass({ timeout: PATIENCE_MILLIS, intervals: [100, 250] });

/** Runs programs in a home folder of their own. All are ended, with their helpers, after the test. */
function sandbox(t) {
  const home = mkdtempSync(join(tmpdir(), "refuel-browser-"));
  const children = [];
  t.after(async () => {
    for (const child of children.filter(({ exitCode }) => exitCode === null).reverse()) {
      process.kill(-child.pid);
      await once(child, "exit");
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  function start(program, args, more = {}) {
    const env = {
      HOME: home,
      PATH: process.env.PATH,
      LANG: "C.UTF-8",
      TZ: "America/Los_Angeles",
      ...more,
    };
    children.push(
      spawn(program, args, { env, detached: true, stdio: ["ignore", "ignore", "ignore", "pipe"] }),
    );
    return children.at(-1);
  }
  return { home, start };
}

const proxyAt = (port) => ({
  proxyType: "manual",
  httpProxy: `127.0.0.1:${port}`,
  sslProxy: `127.0.0.1:${port}`,
  noProxy: ["127.0.0.1"],
});

/** Firefox takes WebDriver's commands over a plain socket, each as `length:json`. */
function marionette(socket) {
  const waiting = new Map();
  let [unread, lastId] = [Buffer.alloc(0), 0];
  socket.on("data", (piece) => {
    unread = Buffer.concat([unread, piece]);
    for (let start = unread.indexOf(":") + 1; start > 0; start = unread.indexOf(":") + 1) {
      const end = start + Number(unread.subarray(0, start - 1));
      if (unread.length < end) return;
      const { 1: id, 2: error, 3: reply } = JSON.parse(unread.subarray(start, end));
      unread = unread.subarray(end);
      waiting.get(id)?.(error, reply);
    }
  });
  socket.on("error", () => {});
  return (command, parameters) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, (error, reply) =>
        error ? reject(new Error(`${command}: ${error.message}`)) : resolve(reply?.value),
      );
      const text = JSON.stringify([0, lastId, `WebDriver:${command}`, parameters]);
      socket.write(`${Buffer.byteLength(text)}:${text}`);
    });
}

export async function startFirefox(t, programs, proxyPort) {
  const { home, start } = sandbox(t);
  const settings = {
    "marionette.port": 0,
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": proxyPort,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": proxyPort,
    "network.proxy.no_proxies_on": "127.0.0.1",
    "network.proxy.allow_hijacking_localhost": true,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
    "network.dns.forceResolve": "127.0.0.1",
  };
  const lines = Object.entries(settings).map(
    (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
  );
  writeFileSync(join(home, "user.js"), lines.join("\n"));
  start(programs("firefox"), ["--headless", "--marionette", "--no-remote", "--profile", home]);
  let socket;
  await eventually(async () => {
    socket = connect(Number(readFileSync(join(home, "MarionetteActivePort"))), "127.0.0.1");
    await once(socket, "connect");
  });
  t.after(() => socket.destroy());
  const send = marionette(socket);
  await send("NewSession", {});
  return send;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startWebKit(t, programs, proxyPort) {
  const { start } = sandbox(t);
  const screen = ["-displayfd", "3", "-screen", "0", "1600x1200x24", "-nolisten", "tcp"];
  const [display] = await once(start(programs("display"), screen).stdio[3], "data");
  const port = await freePort();
  start(programs("webkitDriver"), [`--port=${port}`], {
    DISPLAY: `:${Number(display)}`,
    NO_AT_BRIDGE: "1",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  });
  async function request(path, body) {
    const init = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}/${path}`, {
        ...init,
        signal: AbortSignal.timeout(PATIENCE_MILLIS),
      })
    ).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await eventually(() => request("status"));
  const browser = { binary: programs("webkit"), args: ["--automation"] };
  const alwaysMatch = { proxy: proxyAt(proxyPort), "webkitgtk:browserOptions": browser };
  const { sessionId } = await request("session", { capabilities: { alwaysMatch } });
  return (command, { id, ...parameters }) => {
    const path = {
      Navigate: "url",
      SetWindowRect: "window/rect",
      ExecuteScript: "execute/sync",
      TakeScreenshot: "screenshot",
      FindElement: "element",
      ElementClick: `element/${id}/click`,
      ElementSendKeys: `element/${id}/value`,
    }[command];
    return request(`session/${sessionId}/${path}`, path === "screenshot" ? undefined : parameters);
  };
}

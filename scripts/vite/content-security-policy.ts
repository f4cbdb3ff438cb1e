import type { Plugin } from "vite";
import { FEEDS } from "../../www/import/feeds.ts";

const STREET_TILES = "https://tile.openstreetmap.org";
const PRICE_FEEDS = FEEDS.flatMap(({ urls }) => urls.map((url) => new URL(url).origin));

/** Puts the policy in the built page itself, since a static host sends no headers of ours. */
export function contentSecurityPolicy(): Plugin {
  const tileUrl = process.env.VITE_TILE_URL ?? STREET_TILES;
  const tileHost = new URL(tileUrl.replace("{s}", "subdomain")).origin.replace(
    "//subdomain.",
    "//*.",
  );
  const policy = [
    "default-src 'none'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "worker-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    `img-src 'self' data: blob: ${tileHost}`,
    `connect-src 'self' ${PRICE_FEEDS.join(" ")}`,
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  return {
    name: "content-security-policy",
    apply: "build",
    transformIndexHtml: () => [
      {
        tag: "meta",
        attrs: { "http-equiv": "Content-Security-Policy", content: policy },
        injectTo: "head-prepend",
      },
    ],
  };
}

// In the worker: looks up addresses and postcodes on a Photon server.
import { failure } from "../worker/errors";
import { get } from "./http";

const MOST_ADDRESSES = 5;
/** Photon refuses a language that it has no names in. */
const LANGUAGES = ["de", "en", "fr"];

export interface Address {
  name: string;
  /** Its postcode, town and country. */
  detail: string;
  /** What a field shows once it is chosen. */
  label: string;
  place: string;
}

interface Feature {
  geometry?: { coordinates?: unknown[] };
  properties?: Record<string, unknown>;
}

function addressOf(feature: Feature | null): Address[] {
  const [lon, lat] = Array.from(feature?.geometry?.coordinates ?? [], Number);
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) return [];
  const words = (...keys: string[]) =>
    keys
      .map((key) => feature?.properties?.[key])
      .filter((value) => typeof value === "string")
      .join(" ");
  const parts = [
    words("name"),
    words("housenumber", "street"),
    words("postcode", "city"),
    words("state"),
    words("country"),
  ];
  const [name, ...rest] = new Set(parts.filter(Boolean));
  if (!name) return [];
  const town = words("city") || words("country");
  const label = town && !name.includes(town) ? `${name}, ${town}` : name;
  const place = [lat, lon].map((degrees) => Number(degrees.toFixed(5))).join();
  return [{ name, detail: rest.join(", "), label, place }];
}

function featuresOf(body: Uint8Array): (Feature | null)[] {
  try {
    const { features } = JSON.parse(new TextDecoder().decode(body));
    if (Array.isArray(features)) return features;
  } catch {}
  throw failure("server", "the address search sent no list of places: check its address");
}

/** Those `near` a latitude and longitude come first. */
export async function find(server: string, text: string, locale: string, near?: number[]) {
  const query = new URLSearchParams({ q: text, limit: String(MOST_ADDRESSES) });
  const language = LANGUAGES.find((known) => locale.startsWith(known));
  if (language) query.set("lang", language);
  for (const [axis, degrees] of near?.entries() ?? [])
    query.set(axis === 0 ? "lat" : "lon", degrees.toFixed(1));
  const { status, body } = await get(`${server}/api?${query}`, "the address search");
  if (status === 429) throw failure("server", "the address search has had too many requests");
  if (status !== 200) throw failure("server", `the address search failed (HTTP ${status})`);
  const found = featuresOf(body).flatMap(addressOf);
  return [...new Map(found.map((address) => [address.name + address.detail, address])).values()];
}

// The ways to take a plan along, in one row above its stops.
import { Download, ExternalLink, Fuel, Navigation, Printer } from "lucide-preact";
import { raiseSheet } from "../shell/sheet-handle";
import { service } from "../solver/client";
import { map, notifyError, plan, reducedMotion, settled, units } from "../state";
import { stopName } from "../trip/wording";
import { Button, download, IconButton, Menu, MenuItem, useAsync } from "../ui";
import { avoiding, isNavigable, navigationLinks } from "./navigation";

const remote = service("plans");

/** Without it, Excel reads the names in another encoding. */
const BYTE_ORDER_MARK = "\ufeff";

const FORMATS = [
  { format: "gpx", label: "GPX", hint: "For a satnav", type: "application/gpx+xml", geo: true },
  {
    format: "geojson",
    label: "GeoJSON",
    hint: "For mapping tools",
    type: "application/geo+json",
    geo: true,
  },
  {
    format: "csv",
    label: "CSV",
    hint: "The stops, for a spreadsheet",
    type: "text/csv",
    geo: false,
  },
] as const;

async function save({ format, type }: (typeof FORMATS)[number]) {
  const text = await remote.exportPlan(format, units.peek());
  download(`refuel-plan.${format}`, format === "csv" ? BYTE_ORDER_MARK + text : text, type);
}

function Navigate() {
  const solved = settled.value;
  // Google takes fewer waypoints in a phone's browser.
  const mobile = /Mobi|Android|iPad/.test(navigator.userAgent);
  const parts = useAsync(() => solved && remote.googleMapsLinks(mobile), [solved]) ?? [];
  const first = plan.value?.stops[0];
  return (
    <Menu button={{ variant: "primary", icon: Navigation, children: "Navigate" }}>
      {first && (
        <>
          <p class="hint menu-note">To the first stop, {stopName(first)}</p>
          {navigationLinks(first).map(({ app, href }) => (
            <MenuItem key={app} icon={Navigation} href={href} label={app} />
          ))}
          {avoiding().google && (
            <p class="hint menu-note">In Apple Maps, set what to avoid yourself.</p>
          )}
          <hr />
        </>
      )}
      <p class="hint menu-note">The whole trip. Google picks its own roads between the stops.</p>
      {parts.map((href, at) => (
        <MenuItem
          key={href}
          icon={ExternalLink}
          href={href + avoiding().google}
          label={`Open ${parts.length > 1 ? `part ${at + 1} of ${parts.length} ` : ""}in Google Maps`}
        />
      ))}
    </Menu>
  );
}

function goToPrices() {
  const section = document.getElementById("prices");
  raiseSheet(true);
  section?.focus({ preventScroll: true });
  section?.scrollIntoView({ block: "center", behavior: reducedMotion.peek() ? "auto" : "smooth" });
}

export function Exports() {
  const shown = map.value;
  if (!plan.value || !shown) return null;
  const onEarth = shown.projection === "mercator";
  return (
    <fieldset class="exports" aria-label="Take it along">
      {isNavigable(shown) && <Navigate />}
      {plan.value.simulated && (
        <Button icon={Fuel} title="Only real stations can be navigated to" onClick={goToPrices}>
          Get real prices
        </Button>
      )}
      <Menu button={{ icon: Download, children: "Download" }}>
        {FORMATS.filter(({ geo }) => onEarth || !geo).map((file) => (
          <MenuItem
            key={file.format}
            label={file.label}
            hint={file.hint}
            onClick={() => save(file).catch(notifyError)}
          />
        ))}
      </Menu>
      <IconButton variant="plain" icon={Printer} label="Print" onClick={() => print()} />
    </fieldset>
  );
}

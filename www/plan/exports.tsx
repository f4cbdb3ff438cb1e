import { Download, ExternalLink, Link, Navigation, Printer } from "lucide-preact";
import { copyLink } from "../shell/share";
import { service } from "../solver/client";
import { map, notifyError, plan, settled, units } from "../state";
import { Button, download, Menu, MenuItem, Section, useAsync } from "../ui";
import { printPlan } from "./print";

const remote = service("plans");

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
  download(`refuel-plan.${format}`, await remote.exportPlan(format, units.peek()), type);
}

function GoogleMaps() {
  const solved = settled.value;
  // Google takes fewer waypoints in a phone's browser.
  const mobile = /Mobi|Android|iPad/.test(navigator.userAgent);
  const links = useAsync(() => solved && remote.googleMapsLinks(mobile), [solved]) ?? [];
  return (
    <Menu button={{ icon: Navigation, children: "Google Maps" }}>
      {links.map((href, at) => (
        <MenuItem
          key={href}
          icon={ExternalLink}
          href={href}
          label={
            links.length > 1 ? `Open part ${at + 1} of ${links.length}` : "Open in Google Maps"
          }
        />
      ))}
      <p class="hint menu-note">
        Google picks its own roads between the stops.
        {plan.value?.simulated && " These prices are simulated, and the stations may not exist."}
      </p>
    </Menu>
  );
}

export function Exports() {
  if (!plan.value) return null;
  const onEarth = map.value?.projection === "mercator";
  return (
    <Section title="Take it along">
      <div class="exports">
        <Button icon={Link} onClick={copyLink}>
          Copy link
        </Button>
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
        <Button icon={Printer} onClick={() => printPlan().catch(notifyError)}>
          Print
        </Button>
        {onEarth && <GoogleMaps />}
      </div>
    </Section>
  );
}

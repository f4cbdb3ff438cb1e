import {
  ChartColumn,
  ChevronDown,
  GraduationCap,
  Map as MapIcon,
  Moon,
  Presentation,
  Route,
  Share2,
  Sun,
  Waypoints,
} from "lucide-preact";
import { ImportMenu } from "../import";
import { LastEdit } from "../learn/own-maps";
import { copyLink } from "../shell/share";
import { builtInSource, map, notifyError, openMap, showView, theme, view } from "../state";
import { chosenTheme } from "../state/appearance";
import { BUILT_IN } from "../state/sources";
import { Button, IconButton, Menu, MenuItem } from "../ui";
import { viewModule } from "./views";

const TABS = [
  { name: "plan", label: "Plan", Icon: Route },
  { name: "learn", label: "Learn", Icon: GraduationCap },
  { name: "compare", label: "Compare", Icon: ChartColumn },
] as const;

function MapPicker() {
  const source = map.value?.source;
  const title = source?.title ?? "Map";
  const children = (
    <>
      <span>{title}</span>
      <ChevronDown size={15} aria-hidden="true" />
    </>
  );
  return (
    <Menu button={{ icon: MapIcon, class: "map-picker", "aria-label": `Map: ${title}`, children }}>
      {BUILT_IN.map(({ key, title, about }) => (
        <MenuItem
          key={key}
          icon={key.startsWith("figure") ? Waypoints : MapIcon}
          label={title}
          hint={about}
          current={key === source?.key}
          onClick={() => openMap(builtInSource(key)).catch(notifyError)}
        />
      ))}
      <ImportMenu />
      <LastEdit />
    </Menu>
  );
}

export function Header() {
  const other = theme.value === "dark" ? "light" : "dark";
  return (
    <header class="header">
      <h1>
        <img src="./icon.svg" alt="" width="26" height="26" />
        <span>Refuel</span>
      </h1>
      <nav class="tabs" aria-label="Views">
        {TABS.map(({ name, label, Icon }) => (
          <button
            key={name}
            type="button"
            aria-current={view.value === name ? "page" : undefined}
            onClick={() => showView(name)}
          >
            <Icon size={16} aria-hidden="true" />
            {label}
          </button>
        ))}
      </nav>
      <MapPicker />
      <IconButton
        icon={other === "dark" ? Moon : Sun}
        class="theme-switch"
        label={`Use the ${other} theme`}
        onClick={() => {
          chosenTheme.value = other;
        }}
      />
      <Button variant="quiet" icon={Share2} aria-label="Share" onClick={copyLink}>
        <span>Share</span>
      </Button>
      <Button
        icon={Presentation}
        aria-label="Present"
        onClick={() => {
          if (!viewModule.peek()?.present?.()) view.value = "present";
        }}
      >
        <span>Present</span>
      </Button>
    </header>
  );
}

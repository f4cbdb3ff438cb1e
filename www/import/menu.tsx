// The map picker's entries for files and feeds.
import { FileDown, FolderOpen, History, RadioTower, Trash2 } from "lucide-preact";
import { map } from "../state";
import { MenuItem } from "../ui";
import { act, chooseFiles } from "./act";
import { FEEDS } from "./feeds";
import { recents } from "./state";

export function ImportMenu() {
  const saved = recents.value ?? [];
  return (
    <>
      {saved.map(({ key, title, hint }) => (
        <MenuItem
          key={key}
          icon={History}
          label={title}
          hint={hint}
          current={key === map.value?.source.key}
          onClick={() => act(({ openRecent }) => openRecent(key))}
        />
      ))}
      <hr />
      <MenuItem
        icon={FolderOpen}
        label="Open a file…"
        hint="A price list, street map or graph. Or drop it anywhere"
        onClick={chooseFiles}
      />
      {FEEDS.map((feed) => (
        <MenuItem
          key={feed.part}
          icon={RadioTower}
          label={`Live prices: ${feed.country}`}
          hint={`From ${new URL(feed.urls[0]).hostname}`}
          onClick={() => act(({ loadFeed }) => loadFeed(feed))}
        />
      ))}
      <MenuItem
        icon={FileDown}
        label="Save a price list template"
        onClick={() => act(({ saveTemplate }) => saveTemplate())}
      />
      {saved.length > 0 && (
        <MenuItem
          icon={Trash2}
          label="Forget saved files"
          onClick={() => act(({ forget }) => forget())}
        />
      )}
    </>
  );
}

// Firefox, and WebKitGTK as the nearest thing to Safari, with a display for it.
import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDebian, PackageFolder, TRIPLET } from "./debian.mjs";
import { cached, cacheFolder, say, TaskError } from "./system.mjs";

const WEBKIT_FOLDER = `usr/lib/${TRIPLET}/webkit2gtk-4.1`;
const WEBKIT_LIBRARY = `usr/lib/${TRIPLET}/libwebkit2gtk-4.1.so.0`;
const NAMED = ["firefox-esr", "webkit2gtk-driver", "xvfb"];
/** Unpacked even if the system has them, since the programs above will look for them here. */
const BESIDE_THEM = ["libwebkit2gtk-4.1-0", "x11-xkb-utils", "xkb-data", "fonts-dejavu-core"];

const COMMANDS = {
  firefox: "usr/lib/firefox-esr/firefox-esr",
  webkitDriver: "usr/bin/WebKitWebDriver",
  webkit: `${WEBKIT_FOLDER}/MiniBrowser`,
  display: 'usr/bin/Xvfb -xkbdir "$here/usr/share/X11/xkb"',
};

/** Unpacks them on first use. @returns {(command: keyof typeof COMMANDS) => string} */
export function otherBrowsers() {
  const folder = cached("debian-firefox-webkit", (draft) => {
    if (!isDebian()) throw new TaskError("Firefox and WebKit are taken from Debian's packages");
    say(`unpacking Debian's Firefox and WebKit into ${cacheFolder} (once)`);
    const packages = new PackageFolder(draft);
    packages.unpack([...NAMED, ...BESIDE_THEM, ...packages.missing(NAMED)]);
    makeRelative(join(draft, WEBKIT_LIBRARY), `/${WEBKIT_FOLDER}`);
    makeRelative(join(draft, "usr/bin/Xvfb"), "/usr/bin\0");
    for (const [name, command] of Object.entries(COMMANDS))
      packages.writeLauncher(name, `cd "$here" && exec ${command}`);
  });
  return (command) => join(folder, command);
}

/**
 * These programs start their helpers from a folder that is compiled in. A relative path of the
 * same length lets them run from anywhere, without root.
 * @param {string} program @param {string} path
 */
function makeRelative(program, path) {
  const file = realpathSync(program);
  const bytes = readFileSync(file);
  for (let at = bytes.indexOf(path); at >= 0; at = bytes.indexOf(path, at + 1))
    bytes.write("usr/", at);
  writeFileSync(file, bytes);
}

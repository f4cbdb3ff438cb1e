// A base map is TopoJSON with each arc as text, which gzip packs a fifth better than arrays.
// A number is zigzag-coded and written from its lowest digit up, with other letters for its last.
const BASE = 45;
const LAST_DIGITS = 35;
const OTHER_DIGITS = LAST_DIGITS + BASE;

/** @param {number[][]} arc Pairs of whole numbers. */
export function writeArc(arc) {
  let text = "";
  for (const number of arc.flat()) {
    let rest = (number << 1) ^ (number >> 31);
    for (; rest >= BASE; rest = Math.floor(rest / BASE))
      text += String.fromCharCode(OTHER_DIGITS + (rest % BASE));
    text += String.fromCharCode(LAST_DIGITS + rest);
  }
  return text;
}

/** @param {string} text */
export function readArc(text) {
  /** @type {number[][]} */
  const arc = [];
  let [zigzag, place] = [0, 1];
  for (const letter of text) {
    const code = letter.charCodeAt(0);
    zigzag += ((code - LAST_DIGITS) % BASE) * place;
    place *= BASE;
    if (code >= OTHER_DIGITS) continue;
    const number = (zigzag >>> 1) ^ -(zigzag & 1);
    if (arc.at(-1)?.length === 1) arc[arc.length - 1].push(number);
    else arc.push([number]);
    [zigzag, place] = [0, 1];
  }
  return arc;
}

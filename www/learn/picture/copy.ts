// Copies a part of the page into SVG that needs no style sheet.

const SVG = "http://www.w3.org/2000/svg";
const CONTROLS = ".button, .learn-quiz";
/** Image pixels for each pixel of the page. */
export const DENSITY = 2;
const STYLES = (
  "fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap " +
  "stroke-linejoin opacity paint-order font-size font-weight text-anchor"
).split(" ");

export function element(name: string, attributes: Record<string, string | number>, text?: string) {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  if (text) made.textContent = text;
  return made;
}

/** A copy of a drawing that needs no style sheet. */
function standalone(drawing: Element): Element {
  const copy = drawing.cloneNode(true) as Element;
  const originals = drawing.querySelectorAll("*");
  for (const [at, part] of [...copy.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(originals[at]);
    for (const name of ["class", "role", "tabindex", "aria-pressed"]) part.removeAttribute(name);
    if (part.tagName === "g") continue;
    for (const name of STYLES) part.setAttribute(name, style.getPropertyValue(name));
  }
  return copy;
}

function mapImage(shown: Element): Element {
  const box = shown.getBoundingClientRect();
  const picture = Object.assign(document.createElement("canvas"), {
    width: box.width * DENSITY,
    height: box.height * DENSITY,
  });
  const pen = picture.getContext("2d");
  if (!pen) throw new Error("This browser cannot make a picture of the map.");
  pen.scale(DENSITY, DENSITY);
  pen.fillStyle = getComputedStyle(shown).backgroundColor;
  pen.fillRect(0, 0, box.width, box.height);
  const depth = (sheet: Element) => Number(getComputedStyle(sheet.parentElement ?? sheet).zIndex);
  for (const sheet of [...shown.querySelectorAll("canvas")].sort((a, b) => depth(a) - depth(b))) {
    const { x, y, width, height } = sheet.getBoundingClientRect();
    pen.globalAlpha = Number(getComputedStyle(sheet).opacity);
    if (sheet.width > 0) pen.drawImage(sheet, x - box.x, y - box.y, width, height);
  }
  return element("image", { href: picture.toDataURL(), width: box.width, height: box.height });
}

/** The lines into which the browser has broken a run of text, each with its place on the screen. */
function linesOf(node: Node): { box: DOMRect; text: string }[] {
  const text = node.textContent ?? "";
  const range = document.createRange();
  const lines: { box: DOMRect; from: number; to: number }[] = [];
  for (const { 0: word, index } of text.matchAll(/[^ ]+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const [box, last] = [range.getClientRects()[0], lines.at(-1)];
    if (box && box.y === last?.box.y) {
      last.box.width = box.right - last.box.x;
      last.to = index + word.length;
    } else if (box)
      lines.push({ box: DOMRect.fromRect(box), from: index, to: index + word.length });
  }
  return lines.map(({ box, from, to }) => ({ box, text: text.slice(from, to) }));
}

function textOf(node: Node, { color, fontSize, fontWeight, fontFamily }: CSSStyleDeclaration) {
  const font = { "font-size": fontSize, "font-weight": fontWeight, "font-family": fontFamily };
  return linesOf(node).map(({ box, text }) => {
    const place = { x: box.x, y: box.y + box.height * 0.8, textLength: box.width };
    return element(
      "text",
      { ...place, lengthAdjust: "spacingAndGlyphs", fill: color, ...font },
      text,
    );
  });
}

/** A part of the page as SVG: its ground, its text and its drawings, where they are on the screen. */
export function copyOf(part: Element): Element[] {
  const style = getComputedStyle(part);
  if (part.matches(CONTROLS) || style.display === "none" || style.visibility === "hidden")
    return [];
  const { x, y, width, height } = part.getBoundingClientRect();
  if (part.matches("svg, .map")) {
    const placed = element("g", { transform: `translate(${x} ${y})` });
    const copy = part.matches("svg") ? standalone(part) : mapImage(part);
    // The style sheet may have given it its size.
    copy.setAttribute("width", String(width));
    copy.setAttribute("height", String(height));
    placed.append(copy);
    return [placed];
  }
  const inside = [...part.childNodes].flatMap((child) =>
    child instanceof Element ? copyOf(child) : textOf(child, style),
  );
  const box = { x, y, width, height };
  if (style.backgroundColor !== "rgba(0, 0, 0, 0)") {
    const rx = Math.min(Number.parseFloat(style.borderTopLeftRadius), height / 2);
    const stroke = part.matches(".label-name") ? style.getPropertyValue("--status") : "none";
    inside.unshift(
      element("rect", { ...box, rx, fill: style.backgroundColor, stroke, "stroke-width": 2 }),
    );
  }
  if (style.overflow === "visible") return inside;
  const window = element("svg", { ...box, viewBox: `${x} ${y} ${width} ${height}` });
  window.append(...inside);
  return [window];
}

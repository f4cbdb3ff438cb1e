// The features that a text uses, each as its place in MDN's data.

/** @typedef {{path: string[], at: number}} Use */

/** Where one of these is missing the page looks plainer, and works the same. */
const POLISH =
  /^(@page|overflow-anchor|text-wrap|scrollbar-.*|cursor|resize|accent-color|-webkit-.*|-moz-.*)$/;

/** @param {string} text @param {RegExp} pattern */
const names = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** @param {string} prelude What stands before a brace. */
function inPrelude(prelude) {
  const rule = prelude.match(/^@([\w-]+)/)?.[1];
  if (!rule) return names(prelude, /:([a-z][\w-]*)/g).map((name) => ["selectors", name]);
  if (POLISH.test(`@${rule}`)) return [];
  const queries = names(prelude, /\(([a-z-]+)/g).map((name) => ["at-rules", rule, name]);
  return [["at-rules", rule], ...queries];
}

/** @param {string} declaration */
function inDeclaration(declaration) {
  const [, property, value] = declaration.match(/^([\w-]+)\s*:(.*)/s) ?? [];
  if (!property || POLISH.test(property)) return [];
  const words = names(value, /(?<![\w-])([a-z][\w-]*)/g);
  return [
    ["properties", property],
    ...words.map((word) => ["properties", property, word]),
    ...names(value, /([\w-]+)\(/g).flatMap((name) => [
      ["types", name],
      ["types", "color", name],
    ]),
    ...names(value, /(\w+)\(from /g).map((name) => ["types", "color", name, "relative_syntax"]),
    ...names(value, /\d([a-z]+)\b/g).map((unit) => ["types", "length", unit]),
  ];
}

/** What a style sheet uses outside `@supports`. @param {string} sheet @returns {Use[]} */
export function cssFeatures(sheet) {
  const bare = sheet.replace(/\/\*.*?\*\/|"[^"]*"/gs, (text) => " ".repeat(text.length));
  /** @type {string[]} */
  const open = [];
  return [...bare.matchAll(/([^{};]*)([{};])/g)].flatMap(({ 0: whole, 1: text, 2: end, index }) => {
    if (end === "{") open.push(text.trim());
    const isGuarded = open.some((prelude) => prelude.startsWith("@supports"));
    if (end === "}") open.pop();
    const paths = isGuarded ? [] : (end === "{" ? inPrelude : inDeclaration)(text.trim());
    return paths.map((path) => ({ path: ["css", ...path], at: index + whole.search(/\S/) }));
  });
}

/** @type {[RegExp, (match: string[]) => string[][]][]} */
const IN_SCRIPTS = [
  [/\bIntl\.(\w+)/g, ([, name]) => [["javascript", "builtins", "Intl", name]]],
  [/\bSymbol\.(\w+)/g, ([, name]) => [["javascript", "builtins", "Symbol", name]]],
  [/(?<![\w<])<([a-z]+)[\s>]/g, ([, tag]) => [["html", "elements", tag]]],
  [
    /\s([a-zA-Z]+)=["{]/g,
    ([, name]) => [
      ["html", "global_attributes", name.toLowerCase()],
      ["html", "elements", "button", name.toLowerCase()],
    ],
  ],
];

/** Hints for an on-screen keyboard, which a browser without them ignores. */
const HINTS = /^(autocapitalize|autocorrect|enterkeyhint|inputmode|spellcheck|title)$/;

/** What a script uses that its types do not show. @param {string} script @returns {Use[]} */
export const scriptFeatures = (script) =>
  IN_SCRIPTS.flatMap(([pattern, pathsOf]) =>
    [...script.matchAll(pattern)].flatMap((match) =>
      pathsOf(match).map((path) => ({ path, at: match.index + 1 })),
    ),
  ).filter(({ path }) => !HINTS.test(path[2]));

//! Names and labels, reduced to what does not depend on how they were typed.

use encoding_rs::WINDOWS_1252;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::vocabulary::WORDS;
use crate::formats::text::parse_number;

/// Nothing this long is a heading or a label.
const LONGEST_NAME: usize = 120;

/// The words of a text, in lower case and without accents. `fuelPrice` is two words.
pub(super) fn words(text: &str) -> Vec<String> {
    let text = unescaped(text);
    let text = mend_encoding(&text).unwrap_or(text);
    let mut spaced = String::new();
    let mut letters = text.nfkd().filter(|&c| !is_combining_mark(c)).take(LONGEST_NAME).peekable();
    while let Some(letter) = letters.next() {
        for lower in letter.to_lowercase() {
            match lower {
                'ß' => spaced.push_str("ss"),
                'æ' => spaced.push_str("ae"),
                'ø' => spaced.push('o'),
                'ł' => spaced.push('l'),
                'ð' | 'đ' => spaced.push('d'),
                _ => spaced.push(lower),
            }
        }
        if letter.is_lowercase() && letters.peek().is_some_and(|next| next.is_uppercase()) {
            spaced.push(' ');
        }
    }
    let words = spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_owned).collect()
}

/// A name with the characters that XML writes as `_x0020_` put back.
pub(super) fn unescaped(name: &str) -> String {
    let mut parts = name.split("_x");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let code =
            part.get(..5).and_then(|code| u32::from_str_radix(code.strip_suffix('_')?, 16).ok());
        match code.and_then(char::from_u32) {
            Some(character) => plain.extend([&character.to_string(), &part[5..]]),
            None => plain.extend(["_x", part]),
        }
    }
    plain
}

/// Undoes what a program in the wrong encoding does to an accent: `gasÃ³leo`, or `gas\u{fffd}leo`.
fn mend_encoding(text: &str) -> Option<String> {
    if text.is_ascii() {
        return None;
    }
    // The accent in the names that matter, Spain's `gasóleo` and `Rótulo`, is always this one.
    let text = text.replace('\u{fffd}', "ó");
    let (bytes, _, is_foreign) = WINDOWS_1252.encode(&text);
    let mended = str::from_utf8(&bytes).ok().filter(|_| !is_foreign).map(str::to_owned);
    mended.or(Some(text))
}

/// The words of a text, run together.
pub(super) fn key(text: &str) -> String {
    words(text).concat()
}

/// What a cell says, if it says yes or no.
pub(super) fn truth(cell: &str) -> Option<bool> {
    if let Some(number) = parse_number(cell) {
        return Some(number != 0.0);
    }
    let word = key(cell);
    if WORDS.has("yes", &word) { Some(true) } else { WORDS.has("no", &word).then_some(false) }
}

pub(super) fn is_blank(cell: &str) -> bool {
    !cell.contains(char::is_alphanumeric) || (cell.len() < 9 && WORDS.has("blank", &key(cell)))
}

/// A cell as it is shown: on one line, and without the case of `CHâTEAU`.
pub(super) fn tidy(cell: &str) -> String {
    let parts = cell.split(|c: char| c.is_whitespace() || c.is_control());
    let text = format!("{:.200}", Vec::from_iter(parts.filter(|part| !part.is_empty())).join(" "));
    let is_half_raised = text.contains(|c: char| c.is_lowercase() && !"ßºª".contains(c))
        && text.contains(|c: char| c.is_ascii_uppercase());
    if is_half_raised { without_shouting(&text) } else { text }
}

/// A name that is all in capitals, with one for each word.
pub(super) fn without_shouting(name: &str) -> String {
    if name.contains(|c: char| c.is_ascii_lowercase()) {
        return name.to_owned();
    }
    let words = name.split_inclusive(|c: char| !c.is_alphanumeric());
    let capitalised = words.map(|word| {
        let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
        first.to_uppercase() + &rest.to_lowercase()
    });
    capitalised.collect()
}

/// Names as "a, b and c".
pub(super) fn listed(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let names: Vec<String> = names.into_iter().map(|name| name.as_ref().to_owned()).collect();
    match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{:.300} and {last}", rest.join(", ")),
        _ => names.concat(),
    }
}

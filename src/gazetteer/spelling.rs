//! The many ways to type one town's name.

use std::sync::LazyLock;

use super::accents::without_accents;

const ABBREVIATIONS: [(&str, &str); 5] =
    [("st", "saint"), ("sankt", "saint"), ("ste", "sainte"), ("ft", "fort"), ("mt", "mount")];

/// What follows these only tells namesakes apart, and people leave it out.
const QUALIFIERS: [&str; 8] =
    [" am ", " an der ", " im ", " in ", " upon ", " de la ", " nell'", " ("];

/// One city a line: the name on the built-in maps, then its other names.
static OTHER_NAMES: LazyLock<Vec<Vec<String>>> = LazyLock::new(|| {
    let lines = include_str!("other_names.txt").lines();
    lines.map(|line| line.split(',').map(fold).collect()).collect()
});

/// Lower case, without accents, and with one space wherever words are parted.
pub(super) fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    let mut push = |letter: char| match letter {
        '\'' | '’' | '‘' | 'ʼ' | '.' => {}
        'ß' => folded.push_str("ss"),
        'æ' => folded.push_str("ae"),
        'œ' => folded.push_str("oe"),
        'þ' => folded.push_str("th"),
        'ø' => folded.push('o'),
        'ł' => folded.push('l'),
        'đ' | 'ð' => folded.push('d'),
        'ħ' => folded.push('h'),
        'ı' => folded.push('i'),
        _ if letter.is_alphanumeric() => folded.push(letter),
        _ if folded.is_empty() || folded.ends_with(' ') => {}
        _ => folded.push(' '),
    };
    if text.is_ascii() {
        text.chars().for_each(|letter| push(letter.to_ascii_lowercase()));
    } else {
        without_accents(text).chars().flat_map(char::to_lowercase).for_each(push);
    }
    folded.truncate(folded.trim_end().len());
    folded
}

/// A folded name with "st", "ft" and "mt" written in full.
pub(super) fn spelled_out(name: &str) -> String {
    name.split(' ').map(|word| in_full(word).unwrap_or(word)).collect::<Vec<_>>().join(" ")
}

fn in_full(word: &str) -> Option<&'static str> {
    ABBREVIATIONS.iter().find(|(short, _)| *short == word).map(|(_, full)| *full)
}

/// The folded forms that count as a town's whole name.
pub(super) fn spellings(name: &str) -> impl Iterator<Item = String> {
    let folded = fold(name);
    let abbreviated = folded.split(' ').any(|word| in_full(word).is_some());
    let in_full = abbreviated.then(|| spelled_out(&folded));
    let two_letter_vowels = (!name.is_ascii()).then(|| {
        let pairs = [('ä', "ae"), ('ö', "oe"), ('ü', "ue"), ('ø', "oe"), ('å', "aa")];
        fold(&pairs.iter().fold(name.to_lowercase(), |name, &(one, two)| name.replace(one, two)))
    });
    let qualifier = name
        .match_indices(' ')
        .map(|(at, _)| at)
        .find(|&at| QUALIFIERS.iter().any(|qualifier| name[at..].starts_with(qualifier)));
    let short = qualifier.map(|at| fold(&name[..at]));
    [Some(folded), in_full, two_letter_vowels, short].into_iter().flatten()
}

/// The map's names of cities with another name that begins with `typed`, and if it is all of it.
pub(super) fn other_names(typed: &str) -> impl Iterator<Item = (bool, String)> {
    OTHER_NAMES.iter().filter_map(move |names| {
        let (on_map, others) = names.split_first()?;
        let begun = others.iter().filter(|name| name.starts_with(typed));
        begun.map(|name| name == typed).max().map(|whole| (whole, on_map.clone()))
    })
}

//! Letters without their accents. JavaScript has Unicode's tables already, and the crate's own
//! would be a sixth of the module that the page starts with.

/// The text decomposed as in Unicode's form KD, less its combining marks.
#[cfg(not(all(target_family = "wasm", feature = "wasm")))]
pub(super) fn without_accents(text: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    use unicode_normalization::char::is_combining_mark;
    text.nfkd().filter(|&letter| !is_combining_mark(letter)).collect()
}

/// The text decomposed as in Unicode's form KD, less its combining marks.
#[cfg(all(target_family = "wasm", feature = "wasm"))]
pub(super) fn without_accents(text: &str) -> String {
    use js_sys::{JsString, RegExp};
    thread_local! {
        // A call into JavaScript is slow, and a map's towns use few letters.
        static KNOWN: std::cell::RefCell<rustc_hash::FxHashMap<char, String>> = Default::default();
    }
    let ask = |letter: &char| {
        let decomposed = JsString::from(*letter).normalize("NFKD");
        decomposed.replace_by_pattern(&RegExp::new(r"\p{M}", "gu"), "").into()
    };
    let mut plain = String::with_capacity(text.len());
    KNOWN.with_borrow_mut(|known| {
        for letter in text.chars() {
            if letter.is_ascii() {
                plain.push(letter);
            } else {
                plain.push_str(known.entry(letter).or_insert_with_key(ask));
            }
        }
    });
    plain
}

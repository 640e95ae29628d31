//! Spaces, lines and numbers, as people and spreadsheets write them.

use super::report::{Parsed, cite, refuse, within};
use crate::limits;

/// Includes the invisible characters that come along with text copied from a page.
pub(super) fn is_space(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{200e}' | '\u{2060}' | '\u{feff}')
}

pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// The empty slice just after `text`, to point at something that is missing.
pub(super) fn end_of(text: &str) -> &str {
    &text[text.len()..]
}

/// The lines that hold something, trimmed.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines().map(trim).filter(|line| words(line).next().is_some())
}

/// Splits at spaces and semicolons; at commas only if there are neither, since `3,0` is a number.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> + Clone {
    let divides = |letter| is_space(letter) || letter == ';';
    let at_commas = !line.contains(divides);
    line.split(move |letter| divides(letter) || (at_commas && letter == ','))
        .map(|word| word.trim_matches([',', '"']))
        .filter(|word| !word.is_empty())
}

/// Whether `word` is meant as a number, whole or not.
pub(super) fn is_numeric(word: &str) -> bool {
    let unsigned = word.trim_start_matches(['+', '-', '−']);
    unsigned.starts_with(|first: char| first.is_ascii_digit())
        && unsigned.chars().all(|letter| matches!(letter, '0'..='9' | '.' | ','))
}

/// Reads `12`, `12.0` or `12,0`. A number too large for `u32` becomes its largest value.
pub(super) fn whole(word: &str, what: &str, at: &str) -> Parsed<u32> {
    if word.is_empty() {
        refuse!(at, "The {what} is missing.");
    }
    if !is_numeric(word) {
        refuse!(at, "The {what} must be a whole number in plain digits, not {}.", cite(word));
    }
    let unsigned = word.trim_start_matches('+');
    if unsigned.starts_with(['-', '−']) {
        refuse!(at, "The {what} {} is negative. It must be 0 or more.", cite(word));
    }
    let (digits, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
    let may_be_thousands = fraction.len() == 3 && digits.len() <= 3 && !digits.starts_with('0');
    if may_be_thousands || fraction.contains(['.', ',']) {
        let mark = "may have a thousands separator or a decimal mark";
        refuse!(at, "The {what} {} {mark}. Write it with digits only.", cite(word));
    }
    if fraction.bytes().any(|digit| digit != b'0') {
        let advice = if what == "duration" { " Use a smaller unit of time." } else { "" };
        refuse!(at, "The {what} {} is not a whole number.{advice}", cite(word));
    }
    Ok(digits.parse().unwrap_or(u32::MAX))
}

/// A whole number that counts or numbers something.
pub(super) fn count(word: &str, what: &str) -> Parsed<usize> {
    Ok(whole(word, what, word)? as usize)
}

pub(super) fn duration(word: &str, at: &str) -> Parsed<u32> {
    let duration = whole(word, "duration", at)?;
    within(duration as usize, limits::DURATION as usize, "for a duration", at)?;
    Ok(duration)
}

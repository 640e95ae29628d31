//! JSON as text: recognizing it, its spaces, its nesting and its syntax errors.

use std::borrow::Cow;

use crate::format::report::{Fault, Parsed, within};
use crate::format::text::{end_of, is_space, lines};
use crate::limits;

/// Comments are passed over here, so that they are refused as faults of JSON.
pub(in crate::format) fn recognizes(text: &str) -> bool {
    let first = lines(text).find(|line| !line.starts_with("//") && !line.starts_with("/*"));
    first.is_some_and(|line| line.starts_with(['{', '[']))
}

fn outside_strings(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut in_string, mut escaped) = (false, false);
    text.char_indices().filter(move |&(_, letter)| {
        in_string ^= letter == '"' && !escaped;
        escaped = in_string && letter == '\\' && !escaped;
        !in_string
    })
}

/// JSON that is copied from a page is often indented with no-break spaces.
pub(in crate::format) fn with_plain_spaces(text: Cow<str>) -> Cow<str> {
    if text.is_ascii() || !recognizes(&text) {
        return text;
    }
    let (mut plain, mut copied) = (String::with_capacity(text.len()), 0);
    for (offset, odd) in outside_strings(&text).filter(|&(_, it)| is_space(it) && !it.is_ascii()) {
        plain.extend([&text[copied..offset], " "]);
        copied = offset + odd.len_utf8();
    }
    (plain + &text[copied..]).into()
}

pub(super) fn check_nesting(text: &str) -> Parsed<()> {
    let mut depth = 0_usize;
    for (offset, letter) in outside_strings(text) {
        match letter {
            '[' | '{' => {
                depth += 1;
                within(depth, limits::NESTING, "levels of nesting", &text[offset..])?;
            }
            ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

pub(super) fn syntax(text: &str, error: &serde_json::Error) -> Fault {
    if error.is_eof() {
        return Fault::new(
            end_of(text.trim_end()),
            "The JSON ends too early. Is a ], } or \" missing?",
        );
    }
    let line_start: usize =
        text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let (before, at) =
        text.split_at(text.floor_char_boundary((line_start + error.column()).saturating_sub(1)));
    let full = error.to_string();
    let cause = match at.chars().next() {
        Some(']' | '}') if before.trim_end().ends_with(',') => "a comma after the last item",
        Some('/' | '#') => "it cannot have comments",
        Some('\'' | '“' | '”') => "its quotes must be straight and double",
        _ => full.split(" at line ").next().unwrap_or_default(),
    };
    Fault::new(at, format!("This is not valid JSON: {cause}."))
}

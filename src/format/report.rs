//! What a reader tells the user: the fault that stops it, or notes on what it dropped or assumed.
//!
//! Readers name a place by a slice of the text. Lines are counted only when one is reported.

use crate::error::{Place, grouped};

/// Why a file was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Line {line}, column {column}: {message}")]
pub struct ReadError {
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    pub message: String,
}

impl ReadError {
    /// A fault of the whole file.
    pub(crate) fn at_start(message: impl Into<String>) -> Self {
        Self { line: 1, column: 1, message: message.into() }
    }
}

/// The address at which a slice of the text starts.
#[derive(Clone, Copy, Debug)]
struct Address(usize);

impl Address {
    fn of(slice: &str) -> Self {
        Self(slice.as_ptr().addr())
    }

    fn line_and_column(self, text: &str) -> (usize, usize) {
        let before = text.get(..self.0.wrapping_sub(Self::of(text).0)).unwrap_or_default();
        let line_start = before.rfind('\n').map_or(0, |end| end + 1);
        let line = before.bytes().filter(|&byte| byte == b'\n').count();
        (line + 1, before[line_start..].chars().count() + 1)
    }
}

/// A [`ReadError`] whose line is not counted yet.
#[derive(Debug)]
pub(super) struct Fault {
    at: Address,
    message: String,
    /// The text is sound up to here, and only too large.
    pub is_past_limit: bool,
}

pub(super) type Parsed<T> = Result<T, Fault>;

impl Fault {
    pub fn new(at: &str, message: impl Into<String>) -> Self {
        Self { at: Address::of(at), message: message.into(), is_past_limit: false }
    }

    /// Names the part of the problem too, for those who cannot see the text.
    pub fn inside(self, place: Place) -> Self {
        Self { message: format!("{place}{}", self.message), ..self }
    }

    pub fn locate(self, text: &str) -> ReadError {
        let (line, column) = self.at.line_and_column(text);
        ReadError { line, column, message: self.message }
    }
}

/// Returns a [`Fault`] at a slice of the text, with a formatted message.
macro_rules! refuse {
    ($at:expr, $($message:tt)+) => {
        return Err($crate::format::report::Fault::new($at, format!($($message)+)))
    };
}
pub(super) use refuse;

/// Each kind of note once, however often it applies.
#[derive(Default)]
pub(super) struct Notes(Vec<Note>);

struct Note {
    message: &'static str,
    first: Address,
    count: usize,
    subjects: Vec<String>,
}

impl Notes {
    pub fn add(&mut self, at: &str, message: &'static str) {
        self.entry(at, message).count += 1;
    }

    /// Adds to the list of things that follows the message.
    pub fn add_about(&mut self, at: &str, message: &'static str, subject: &str) {
        self.entry(at, message).subjects.push(cite(subject));
    }

    fn entry(&mut self, at: &str, message: &'static str) -> &mut Note {
        let known = self.0.iter().position(|note| note.message == message);
        let index = known.unwrap_or_else(|| {
            self.0.push(Note { message, first: Address::of(at), count: 0, subjects: Vec::new() });
            self.0.len() - 1
        });
        &mut self.0[index]
    }

    pub fn locate(self, text: &str) -> impl Iterator<Item = String> {
        self.0.into_iter().map(|Note { message, first, count, subjects }| {
            let (line, _) = first.line_and_column(text);
            match count {
                0 => format!("Line {line}: {message} {}.", subjects.join(", ")),
                1 => format!("Line {line}: {message}"),
                _ => format!("Line {line}, the first of {count} places: {message}"),
            }
        })
    }
}

/// The user's text in quotes, cut short enough for a message.
pub(super) fn cite(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("“{}…”", &text[..cut]),
        None => format!("“{text}”"),
    }
}

/// The message for a file past one of the limits.
pub(super) fn past_limit(limit: usize, things: &str) -> String {
    format!("This is past the limit of {} {things}.", grouped(limit as u64))
}

/// Refuses a count that is past its limit.
pub(super) fn within(count: usize, limit: usize, things: &str, at: &str) -> Parsed<()> {
    if count <= limit {
        return Ok(());
    }
    Err(Fault { is_past_limit: true, ..Fault::new(at, past_limit(limit, things)) })
}

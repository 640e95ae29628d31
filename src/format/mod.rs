//! Reading and writing problems, one module for each file format.

mod decode;
mod dimacs;
mod draft;
mod jobshop;
mod json;
mod report;
mod taillard;
mod text;

use serde::Serialize;
use tsify::Tsify;

pub use report::ReadError;
use report::{Notes, Parsed, refuse};

use crate::problem::Problem;

/// What a file holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Reading {
    /// One or more.
    pub problems: Vec<Problem>,
    /// What was dropped or assumed, in sentences for the user.
    pub notes: Vec<String>,
}

/// Reads a file of any supported format, which is recognized by its content, in linear time.
/// A problem that has no name, in a format other than our own, is named after the file.
///
/// ```
/// let reading = chromashop::format::read(b"2 2\n0 3 1 2\n1 4 0 1\n", Some("small.txt")).unwrap();
/// assert_eq!(reading.problems.len(), 1);
///
/// let error = chromashop::format::read(b"2 2\n0 3 1 2\n1 4 0 1.5\n", None).unwrap_err();
/// assert_eq!((error.line, error.column), (3, 7));
/// ```
pub fn read(bytes: &[u8], file_name: Option<&str>) -> Result<Reading, ReadError> {
    let (text, encoding_note) = decode::decode(bytes)?;
    let mut notes = Notes::default();
    let problems = recognize(&text, file_name.unwrap_or_default(), &mut notes)
        .map_err(|fault| fault.locate(&text))?;
    Ok(Reading { problems, notes: encoding_note.into_iter().chain(notes.locate(&text)).collect() })
}

/// Reads one problem from JSON text that is already in memory, so has no limit on its size.
pub fn read_json(text: &str) -> Result<Problem, ReadError> {
    json::Node::parse(text)
        .and_then(|root| json::problem(root, &mut Notes::default()))
        .map_err(|fault| fault.locate(text))
}

fn recognize(text: &str, file_name: &str, notes: &mut Notes) -> Parsed<Vec<Problem>> {
    if text::trim(text).starts_with(['{', '[']) {
        return json::read(text::trim(text), notes);
    }
    let base_name = file_name.rsplit(['/', '\\']).next().unwrap_or_default();
    let (stem, extension) = base_name.rsplit_once('.').unwrap_or((base_name, ""));
    let has_line = |recognizes: fn(&str) -> bool| text::lines(text).take(1000).any(recognizes);
    let mut problems = if has_line(dimacs::recognizes) {
        vec![dimacs::read(text, notes)?]
    } else if has_line(taillard::recognizes) {
        taillard::read(text, notes)?
    } else if has_line(jobshop::recognizes) {
        jobshop::read(text, extension.eq_ignore_ascii_case("fjs"), notes)?
    } else {
        refuse!(text, "The file is empty, or in no known format.");
    };
    name_after_file(&mut problems, stem);
    Ok(problems)
}

fn name_after_file(problems: &mut [Problem], stem: &str) {
    let several = problems.len() > 1;
    for (number, problem) in (1..).zip(problems) {
        let name = match problem {
            Problem::Shop(shop) => &mut shop.name,
            Problem::Graph(graph) => &mut graph.name,
        };
        if name.is_none() && !stem.is_empty() {
            *name = Some(if several { format!("{stem} {number}") } else { stem.to_owned() });
        }
    }
}

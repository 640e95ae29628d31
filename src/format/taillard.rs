//! Taillard's layouts. A job shop has a matrix of times and one of machines, with a row for each
//! job. A flow shop has only times, with a row for each machine. A file may hold many instances.

use std::iter::Peekable;

use super::draft::{Collection, ShopDraft, on_numbered_machine};
use super::jobshop::{self, Numbering, content, size};
use super::report::{Notes, Parsed, refuse, within};
use super::text::{duration, end_of, is_numeric, words};
use crate::limits;
use crate::problem::Problem;

/// Whether the line is the label of the times.
pub(super) fn recognizes(line: &str) -> bool {
    is_label(line, &["times", "processingtimes"])
}

fn is_label(line: &str, labels: &[&str]) -> bool {
    let letters = line.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase());
    labels.iter().any(|label| letters.clone().eq(label.chars()))
}

pub(super) fn read(text: &str, notes: &mut Notes) -> Parsed<Vec<Problem>> {
    let mut lines = content(text).peekable();
    let mut collection = Collection::default();
    while let Some(header) = lines.find(|line| jobshop::recognizes(line)) {
        let (jobs, machines) = size(header)?;
        within(jobs.saturating_mul(machines), limits::OPERATIONS, "operations", header)?;
        if jobs == 0 || machines == 0 || lines.next_if(|line| recognizes(line)).is_none() {
            refuse!(
                header,
                "Expected the numbers of jobs and machines, and then the line “Times”."
            );
        }
        let times = rows(&mut lines, header)?;
        let routes = lines.next_if(|line| is_label(line, &["machines"]));
        let mut shop = ShopDraft::default();
        let (times, routes) = match routes {
            Some(label) => (
                matrix(&times, (jobs, "job"), (machines, "machine"), header)?,
                Some(matrix(
                    &rows(&mut lines, label)?,
                    (jobs, "job"),
                    (machines, "machine"),
                    label,
                )?),
            ),
            None => (matrix(&times, (machines, "machine"), (jobs, "job"), header)?, None),
        };
        let routes = routes
            .map(|words| (Numbering::of(words.iter().copied(), machines, header, notes), words));
        if routes.is_none() {
            notes.add(header, FLOW_SHOP);
        }
        for job in 0..jobs {
            shop.add_job(None, header)?;
            for step in 0..machines {
                let cell = job * machines + step;
                let (machine, time) = match &routes {
                    Some((numbering, words)) => (numbering.number(words[cell])?, times[cell]),
                    None => (step + 1, times[step * jobs + job]),
                };
                let operation = on_numbered_machine(machine, duration(time, time)?);
                shop.add_operation(operation, time, notes)?;
            }
        }
        collection.add(shop.finish()?, header)?;
    }
    if collection.problems.is_empty() {
        refuse!(text, "The line with the numbers of jobs and machines is missing.");
    }
    Ok(collection.problems)
}

const FLOW_SHOP: &str = "Read as a flow shop, with a row for each machine. Jobs may pass one \
    another here; the bounds in the file assume that they do not.";

/// The lines up to the next one of text.
fn rows<'a>(lines: &mut Peekable<impl Iterator<Item = &'a str>>, at: &str) -> Parsed<Vec<&'a str>> {
    let is_row = |line: &&str| words(line).take(2).any(is_numeric);
    let rows = std::iter::from_fn(|| lines.next_if(is_row));
    let rows: Vec<_> = rows.take(limits::OPERATIONS + 1).collect();
    within(rows.len(), limits::OPERATIONS, "operations", at)?;
    Ok(rows)
}

/// The cells, row by row, of a matrix that must have this height and width.
fn matrix<'a>(
    rows: &[&'a str],
    (height, row_thing): (usize, &str),
    (width, column_thing): (usize, &str),
    label: &str,
) -> Parsed<Vec<&'a str>> {
    if rows.len() != height {
        let (at, found) = (rows.get(height).unwrap_or(&label), rows.len());
        refuse!(at, "The header asks for {height} rows, one for each {row_thing}, not {found}.");
    }
    for row in rows {
        let found = words(row).count();
        if found != width {
            let at = words(row).nth(width).unwrap_or(end_of(row));
            refuse!(at, "A row needs {width} numbers, one for each {column_thing}, not {found}.");
        }
    }
    Ok(rows.iter().flat_map(|row| words(row)).collect())
}

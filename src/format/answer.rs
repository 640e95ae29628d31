//! Reading a student's coloring or schedule. Whether it is right is for the checkers to say.

use std::collections::HashMap;

use serde::Serialize;
use tsify::Tsify;

use super::decode::decode;
use super::json::{Node, unquote};
use super::report::{Parsed, ReadError, cite, refuse, within};
use super::table::{SCHEDULE_COLUMNS, Table, read_schedule};
use super::text::{end_of, is_numeric, is_space, lines, moment, trim, whole};
use crate::graph::{Color, numbered_name};
use crate::limits;
use crate::problem::Problem;
use crate::shop::Piece;

/// A proposed solution.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(untagged)]
pub enum Answer {
    /// One color for each vertex, in vertex order.
    Colors {
        colors: Vec<Color>,
    },
    Pieces {
        pieces: Vec<Piece>,
    },
}

/// Reads a list of colors, pairs of vertex and color, a schedule table, or any of these or a
/// solver's result as JSON.
pub fn read_answer(problem: &Problem, bytes: &[u8]) -> Result<Answer, ReadError> {
    let (text, _) = decode(bytes)?;
    recognize(problem, &text).map_err(|fault| fault.locate(&text))
}

fn recognize(problem: &Problem, text: &str) -> Parsed<Answer> {
    let answer = if trim(text).starts_with(['{', '[']) {
        from_json(problem, Node::parse(trim(text))?)?
    } else if let (Problem::Shop(shop), Some(table)) =
        (problem, Table::find(text, SCHEDULE_COLUMNS))
    {
        Answer::Pieces { pieces: read_schedule(shop, table)? }
    } else {
        Answer::Colors { colors: from_text(problem, text)? }
    };
    if let (Problem::Graph(_), Answer::Pieces { .. }) = (problem, &answer) {
        refuse!(
            text,
            "This is a schedule, but the problem is a graph. Give a color for each vertex."
        );
    }
    Ok(answer)
}

fn from_json(problem: &Problem, root: Node) -> Parsed<Answer> {
    if root.is_list() {
        return from_list(problem, root);
    }
    let (mut pieces, mut colors, mut is_result) = (None, None, false);
    root.entries("answer", &mut |key, value| {
        let holds_some = value.0.contains(|digit: char| digit.is_ascii_digit());
        match &*key.string("key")? {
            "pieces" if value.is_list() && holds_some => pieces = Some(value),
            "colors" if value.is_list() || value.is_object() => colors = Some(value),
            "status" => is_result = value.0.starts_with('"'),
            _ => {}
        }
        Ok(())
    })?;
    let named = match pieces.or(colors) {
        Some(list) if list.is_list() => return from_list(problem, list),
        None if is_result => refuse!(root.0, "This result holds neither “pieces” nor “colors”."),
        found => found.unwrap_or(root),
    };
    let mut pairs = Pairs::new(problem, root.0)?;
    named.entries("colors", &mut |key, value| {
        pairs.set(&key.string("vertex")?, value.whole("color")?, key.0)
    })?;
    Ok(Answer::Colors { colors: pairs.finish(root.0)? })
}

/// A list of pieces, of `[vertex, color]` pairs or of colors.
fn from_list(problem: &Problem, list: Node) -> Parsed<Answer> {
    let first = list.0[1..].trim_start();
    if first.starts_with('{') {
        let mut pieces = Vec::new();
        list.each("pieces", |node| piece(node).map(|piece| pieces.push(piece)))?;
        return Ok(Answer::Pieces { pieces });
    }
    let mut colors = Vec::new();
    if first.starts_with('[') {
        let mut pairs = Pairs::new(problem, list.0)?;
        list.each("colors", |pair| {
            let [name, color] = pair.pair("pair of vertex and color")?;
            pairs.set(&name.string("vertex")?, color.whole("color")?, name.0)
        })?;
        colors = pairs.finish(list.0)?;
    } else {
        list.each("colors", |node| push_color(&mut colors, node.whole("color")?, node.0))?;
    }
    Ok(Answer::Colors { colors })
}

fn piece(node: Node) -> Parsed<Piece> {
    let [job, operation, start, end] =
        node.fields("piece", ["job", "operation", "start", "end"])?;
    let time =
        |key, value| node.needs(key, value).and_then(|time| moment(&time.digits(), key, time.0));
    Ok(Piece {
        job: node.needs("job", job)?.whole("job")? as usize,
        operation: node.needs("operation", operation)?.whole("operation")? as usize,
        start: time("start", start)?,
        end: time("end", end)?,
    })
}

fn push_color(colors: &mut Vec<Color>, color: Color, at: &str) -> Parsed<()> {
    colors.push(color);
    within(colors.len(), limits::VERTICES, "vertices", at)
}

fn divides(letter: char) -> bool {
    is_space(letter) || matches!(letter, ',' | ';' | ':' | '=')
}

fn from_text(problem: &Problem, text: &str) -> Parsed<Vec<Color>> {
    let mut rows = lines(text).filter(|line| !line.starts_with('#')).peekable();
    rows.next_if(|heading| {
        !heading
            .trim_end_matches(|c| divides(c) || c == '"')
            .ends_with(|c: char| c.is_ascii_digit())
    });
    if rows.peek().is_none() {
        refuse!(text, "The answer is empty: it holds no colors and no schedule.");
    }
    fn words(row: &str) -> impl Iterator<Item = &str> + Clone {
        row.split(divides).map(|word| word.trim_matches('"')).filter(|word| !word.is_empty())
    }
    let mut pairs = Pairs::new(problem, text)?;
    let all = rows.clone().flat_map(words);
    // Vertices may be called 1, 2, 3, so numbers alone can be pairs too.
    let are_pairs = all.clone().count() != pairs.colors.len()
        && rows.clone().all(|row| {
            words(row).count() == 2
                && words(row).next().is_some_and(|name| pairs.indices.contains_key(name))
        });
    if !are_pairs && all.clone().all(is_numeric) {
        let mut colors = Vec::new();
        for word in all {
            push_color(&mut colors, whole(word, "color", word)?, word)?;
        }
        return Ok(colors);
    }
    for row in rows {
        let row = row.trim_end_matches(divides);
        let is_one_pair =
            pairs.indices.contains_key(&split_pair(row).0) || !row.contains([':', '=']);
        for pair in row.split(|letter| !is_one_pair && matches!(letter, ',' | ';')) {
            let (name, color) = split_pair(trim(pair));
            pairs.set(&name, whole(color, "color", color)?, trim(pair))?;
        }
    }
    pairs.finish(end_of(text.trim_end()))
}

/// The color is the last word, and the name all before it.
fn split_pair(pair: &str) -> (String, &str) {
    let (name, color) = pair.rsplit_once(divides).unwrap_or((pair, end_of(pair)));
    let name = name.trim_end_matches(divides);
    let in_quotes = name.strip_prefix('"').and_then(|name| name.strip_suffix('"'));
    let name = match (unquote(name), in_quotes) {
        (Some((json, length)), _) if length == name.len() => json,
        (_, Some(csv)) => csv.replace("\"\"", "\""),
        _ => name.to_owned(),
    };
    (name, color.trim_matches('"'))
}

/// Colors that are given by the vertices' names, in any order.
struct Pairs {
    indices: HashMap<String, usize>,
    colors: Vec<Option<Color>>,
}

impl Pairs {
    fn new(problem: &Problem, at: &str) -> Parsed<Self> {
        let names = match problem {
            Problem::Graph(graph) => graph.vertices.clone(),
            Problem::Shop(shop) => {
                let durations = shop.operations().map(|(_, operation)| operation.duration as usize);
                let units = durations.fold(0, usize::saturating_add);
                within(units, limits::VERTICES, "vertices for a coloring. Give a schedule", at)?;
                (0..units).map(numbered_name).collect()
            }
        };
        Ok(Self { colors: vec![None; names.len()], indices: names.into_iter().zip(0..).collect() })
    }

    fn set(&mut self, name: &str, color: Color, at: &str) -> Parsed<()> {
        let Some(&vertex) = self.indices.get(name) else {
            refuse!(at, "There is no vertex {}.", cite(name));
        };
        if self.colors[vertex].replace(color).is_some() {
            refuse!(at, "The vertex {} is given a color twice.", cite(name));
        }
        Ok(())
    }

    fn finish(self, at: &str) -> Parsed<Vec<Color>> {
        let uncolored = self.indices.iter().filter(|(_, vertex)| self.colors[**vertex].is_none());
        match uncolored.min_by_key(|(_, vertex)| **vertex) {
            Some((name, _)) => refuse!(at, "The vertex {} has no color.", cite(name)),
            None => Ok(self.colors.into_iter().flatten().collect()),
        }
    }
}

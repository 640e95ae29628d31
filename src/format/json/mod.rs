//! JSON: our own format and JobShopLib's, one problem or a collection.

mod jobshoplib;
mod node;
mod own;

pub(super) use node::Node;

use super::report::{Notes, Parsed, refuse};
use crate::problem::Problem;

/// Reads one problem, a list of them, or an object that holds them by name.
pub(super) fn read(text: &str, notes: &mut Notes) -> Parsed<Vec<Problem>> {
    let root = Node::parse(text)?;
    let mut problems = Vec::new();
    let mut add = |node| problem(node, notes).map(|problem| problems.push(problem));
    let mut by_name = root.is_object();
    if by_name {
        root.entries("file", &mut |_, value| {
            by_name &= value.is_object();
            Ok(())
        })?;
    }
    if root.is_list() {
        root.each("problems", add)?;
    } else if by_name {
        root.entries("file", &mut |_, value| add(value))?;
    } else {
        add(root)?;
    }
    if problems.is_empty() {
        refuse!(root.0, "This JSON is empty: it holds no problem.");
    }
    Ok(problems)
}

pub(super) fn problem(root: Node, notes: &mut Notes) -> Parsed<Problem> {
    let mut reader: Option<fn(Node, &mut Notes) -> Parsed<Problem>> = None;
    // The version comes first, since a newer format may have keys that this one refuses.
    root.entries("problem", &mut |key, value| {
        match &*key.string("key")? {
            "version" => own::check_version(value)?,
            "jobs" | "relations" => _ = reader.get_or_insert(own::shop),
            "vertices" | "arcs" | "edges" | "coloring" => _ = reader.get_or_insert(own::graph),
            "duration_matrix" | "machines_matrix" => _ = reader.get_or_insert(jobshoplib::read),
            _ => {}
        }
        Ok(())
    })?;
    match reader {
        Some(reader) => reader(root, notes),
        None => refuse!(root.0, "A problem needs the key “jobs” (a shop) or “vertices” (a graph)."),
    }
}

fn name(node: Option<Node>) -> Parsed<Option<String>> {
    node.map(|node| Ok(node.string("name")?.into_owned())).transpose()
}

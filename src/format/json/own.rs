//! Reading our own JSON, version 1.

use super::{Node, name};
use crate::format::draft::{GraphDraft, Link, ShopDraft, VERSION};
use crate::format::report::{Notes, Parsed, cite, refuse};
use crate::format::text::duration;
use crate::problem::Problem;
use crate::shop::{Operation, Relation, UnitRef};

pub(super) fn check_version(version: Node) -> Parsed<()> {
    match version.whole("version")? {
        VERSION => Ok(()),
        0 => refuse!(version.0, "There is no format version 0. The first is {VERSION}."),
        newer => refuse!(
            version.0,
            "This file has format version {newer}, and this Chromashop reads version {VERSION}. \
             Open it in a newer one."
        ),
    }
}

const NO_VERSION: &str = "The key “version” is missing. Version 1 was assumed.";

pub(super) fn shop(root: Node, notes: &mut Notes) -> Parsed<Problem> {
    let [version, title, jobs, relations] =
        root.fields("shop", ["version", "name", "jobs", "relations"])?;
    if version.is_none() {
        notes.add(root.0, NO_VERSION);
    }
    let mut shop = ShopDraft::default();
    shop.name = name(title)?;
    root.needs("jobs", jobs)?.each("jobs", |node| {
        let [title, operations] = node.fields("job", ["name", "operations"])?;
        let job = shop.add_job(name(title)?, node.0)?;
        let operations = node.needs("operations", operations)?;
        operations
            .each("operations", |node| shop.add_operation(job, operation(node)?, node.0, notes))
    })?;
    if let Some(relations) = relations {
        relations.each("relations", |node| {
            let relation = relation(node, &shop)?;
            shop.relations.push(relation);
            Ok(())
        })?;
    }
    Ok(shop.finish())
}

fn operation(node: Node) -> Parsed<Operation> {
    let [machines, time, preemptible, setup] =
        node.fields("operation", ["machines", "duration", "preemptible", "setup"])?;
    let time = node.needs("duration", time)?;
    let mut operation = Operation::new(Vec::new(), duration(&time.digits(), time.0)?);
    node.needs("machines", machines)?.each("machines", |machine| {
        operation.machines.push(machine.string("machine")?.into_owned());
        Ok(())
    })?;
    operation.preemptible = preemptible.map_or(Ok(true), |flag| flag.boolean("preemptible"))?;
    operation.setup = setup.map_or(Ok(false), |flag| flag.boolean("setup"))?;
    Ok(operation)
}

fn relation(node: Node, shop: &ShopDraft) -> Parsed<Relation> {
    let [kind, ..] = node.fields("relation", ["kind", "from", "to", "units"])?;
    let kind = node.needs("kind", kind)?;
    let ends = || -> Parsed<_> {
        let [_, from, to] = node.fields("relation", ["kind", "from", "to"])?;
        Ok((unit(node.needs("from", from)?, shop)?, unit(node.needs("to", to)?, shop)?))
    };
    match &*kind.string("kind")? {
        "finish-start" => ends().map(|(from, to)| Relation::FinishStart { from, to }),
        "start-start" => ends().map(|(from, to)| Relation::StartStart { from, to }),
        "together" => {
            let [_, list] = node.fields("relation", ["kind", "units"])?;
            let mut units = Vec::new();
            node.needs("units", list)?
                .each("units", |node| unit(node, shop).map(|u| units.push(u)))?;
            Ok(Relation::Together { units })
        }
        other => refuse!(
            kind.0,
            "A relation is finish-start, start-start or together, not {}.",
            cite(other)
        ),
    }
}

fn unit(node: Node, shop: &ShopDraft) -> Parsed<UnitRef> {
    let [job, operation, unit] = node.fields("reference", ["job", "operation", "unit"])?;
    let unit = UnitRef {
        job: node.needs("job", job)?.whole("job")? as usize,
        operation: node.needs("operation", operation)?.whole("operation")? as usize,
        unit: unit.map(|unit| unit.whole("unit")).transpose()?,
    };
    shop.check_reference(unit, node.0)
}

pub(super) fn graph(root: Node, notes: &mut Notes) -> Parsed<Problem> {
    let [version, title, coloring, vertices, arcs, edges] =
        root.fields("graph", ["version", "name", "coloring", "vertices", "arcs", "edges"])?;
    if version.is_none() {
        notes.add(root.0, NO_VERSION);
    }
    let mut graph = GraphDraft::default();
    graph.name = name(title)?;
    if let Some(coloring) = coloring {
        graph.set_coloring(&coloring.string("coloring")?, coloring.0)?;
    }
    root.needs("vertices", vertices)?.each("vertices", |node| {
        let name = node.string("vertex")?;
        if graph.find(&name).is_some() {
            refuse!(node.0, "The vertex {} is listed twice. Rename or remove one.", cite(&name));
        }
        graph.vertex(&name, node.0).map(drop)
    })?;
    for (list, link, what) in [(arcs, Link::Arc, "arcs"), (edges, Link::Edge, "edges")] {
        let Some(list) = list else { continue };
        list.each(what, |pair| {
            let [from, to] = ends(pair, &graph)?;
            graph.link(link, from, to, pair.0)
        })?;
    }
    Ok(graph.finish())
}

fn ends(pair: Node, graph: &GraphDraft) -> Parsed<[u32; 2]> {
    let (mut ends, mut count) = ([0; 2], 0);
    pair.each("pair of vertices", |node| {
        let name = node.string("vertex")?;
        let Some(vertex) = graph.find(&name) else {
            refuse!(node.0, "There is no vertex {}. Add it to “vertices”.", cite(&name));
        };
        ends[count % 2] = vertex;
        count += 1;
        Ok(())
    })?;
    if count != 2 {
        refuse!(pair.0, "An arc or edge has 2 ends, not {count}.");
    }
    Ok(ends)
}

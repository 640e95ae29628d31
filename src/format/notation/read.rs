//! Reading the notation.

use foldhash::{HashMap, HashMapExt};

use super::scan::{Name, Scanner};
use super::{default_label, keyword_like};
use crate::format::draft::{GraphDraft, ShopDraft, count_machine};
use crate::format::report::{Notes, Parsed, cite, refuse, within};
use crate::format::text::{count, duration, whole};
use crate::graph::Vertex;
use crate::limits;
use crate::problem::Problem;
use crate::shop::{Operation, Relation, UnitRef};

/// A text with no statement is an empty shop.
pub(in crate::format) fn read(text: &str, notes: &mut Notes) -> Parsed<Problem> {
    let mut reader = Reader {
        scan: Scanner::new(text),
        notes,
        is_graph: None,
        name: None,
        shop: ShopDraft::default(),
        graph: GraphDraft::default(),
        labels: HashMap::new(),
        relations: Vec::new(),
        held_machines: 0,
        related_units: 0,
    };
    while reader.scan.next_statement() {
        reader.statement()?;
        reader.end_statement()?;
    }
    if reader.is_graph == Some(true) {
        reader.graph.name = reader.name;
        return reader.graph.finish();
    }
    reader.related_units = 0;
    for (kind, scan) in std::mem::take(&mut reader.relations) {
        reader.scan = scan;
        reader.relation(kind)?;
    }
    reader.shop.name = reader.name;
    reader.shop.finish()
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    FinishStart,
    StartStart,
    Together,
}

struct Reader<'a, 'n> {
    scan: Scanner<'a>,
    notes: &'n mut Notes,
    is_graph: Option<bool>,
    name: Option<String>,
    shop: ShopDraft<'a>,
    graph: GraphDraft,
    /// The number of the job with each label, or `None` if several have it.
    labels: HashMap<String, Option<usize>>,
    /// They are read last, since they may name jobs further down.
    relations: Vec<(Kind, Scanner<'a>)>,
    held_machines: usize,
    related_units: usize,
}

impl<'a> Reader<'a, '_> {
    fn statement(&mut self) -> Parsed<()> {
        let start = self.scan;
        let label = self.scan.label("a job such as “J1: M1 3, M2 4” or an arc such as “a -> b”")?;
        if !self.scan.eat(":") {
            self.scan = start;
            return self.chains();
        }
        let keyword = if label.quoted { "" } else { &label.text };
        if keyword != "name" {
            self.settle(matches!(keyword, "coloring" | "vertices"), label.at)?;
        }
        match keyword {
            "name" if self.name.is_some() => refuse!(label.at, "The name is given twice."),
            "name" if self.scan.at_statement_end() => {}
            "name" => self.name = Some(self.scan.title()?.into_owned()),
            "coloring" => {
                let kind = self.scan.name("weak or strict")?;
                self.graph.set_coloring(&kind.text, kind.at)?;
            }
            "vertices" => self.list(|reader| reader.vertex().map(drop))?,
            "finish-start" => self.put_off(Kind::FinishStart)?,
            "start-start" => self.put_off(Kind::StartStart)?,
            "together" => self.put_off(Kind::Together)?,
            _ => self.job(label)?,
        }
        Ok(())
    }

    fn end_statement(&self) -> Parsed<()> {
        if self.scan.at_statement_end() {
            Ok(())
        } else {
            Err(self.scan.0.expected("the end of the line"))
        }
    }

    /// The first statement decides between shop and graph.
    fn settle(&mut self, is_graph: bool, at: &str) -> Parsed<()> {
        match (*self.is_graph.get_or_insert(is_graph), is_graph) {
            (true, false) => refuse!(
                at,
                "The lines above state a graph, which has no jobs. Its labels are “name:”, \
                 “coloring:” and “vertices:”."
            ),
            (false, true) => refuse!(
                at,
                "The lines above state a shop, which has no arcs or vertices of its own. Use a \
                 relation such as “finish-start: J1.2 -> J2.1”."
            ),
            _ => Ok(()),
        }
    }

    /// Reads items up to the end of the statement. Commas between them are optional.
    fn list(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<()>) -> Parsed<()> {
        while !self.scan.at_statement_end() {
            item(self)?;
            self.scan.eat(",");
        }
        Ok(())
    }

    fn vertex(&mut self) -> Parsed<Vertex> {
        let name = self.scan.name("a vertex (in quotes, if it is not one word)")?;
        self.graph.vertex(&name.text, name.at)
    }

    fn chains(&mut self) -> Parsed<()> {
        self.list(|reader| {
            let at = reader.scan.0.rest;
            let mut from = reader.vertex()?;
            let mut next = reader.scan.link();
            if next.is_none() {
                return Err(reader.scan.0.expected(match reader.is_graph {
                    Some(true) => "->, -- or => (lone vertices go after “vertices:”)",
                    Some(false) => "“:” after the job's name",
                    None => "“:” after a job's name, or -> or -- after a vertex",
                }));
            }
            reader.settle(true, at)?;
            while let Some(links) = next {
                let to = reader.vertex()?;
                links.iter().try_for_each(|&link| reader.graph.link(link, from, to, at))?;
                (from, next) = (to, reader.scan.link());
            }
            Ok(())
        })
    }

    fn job(&mut self, label: Name) -> Parsed<()> {
        if let Some(keyword) = keyword_like(&label.text).filter(|_| !label.quoted) {
            refuse!(label.at, "Write “{keyword}:”, or put this job's name in quotes.");
        }
        let number = self.shop.job_count() + 1;
        let is_named = label.quoted || label.text != default_label(number);
        self.shop.add_job(is_named.then(|| label.text.to_string()), label.at)?;
        let known = self.labels.entry(label.text.into_owned());
        known.and_modify(|known| *known = None).or_insert(Some(number));
        self.list(|reader| {
            let at = reader.scan.0.rest;
            let operation = reader.operation()?;
            reader.shop.add_operation(operation, at, reader.notes)
        })
    }

    fn operation(&mut self) -> Parsed<Operation> {
        let mut machines = Vec::new();
        while machines.is_empty() || self.scan.eat("+") {
            let machine = self.scan.name("a machine, as in “M1 3”")?;
            count_machine(&mut self.held_machines, machine.at)?;
            machines.push(machine.text.into_owned());
        }
        if machines == [""] {
            machines.clear();
        }
        let before = self.scan.0;
        let mut operation = match self.scan.number(true) {
            "" => return Err(before.expected("a duration after the machine, as in “M1 3”")),
            number => Operation::new(machines, duration(number, number)?),
        };
        operation.preemptible = !self.scan.eat("!");
        operation.setup = self.scan.eat_word("setup") || self.scan.eat_word("set-up");
        operation.preemptible &= !self.scan.eat("!");
        Ok(operation)
    }

    fn put_off(&mut self, kind: Kind) -> Parsed<()> {
        self.relations.push((kind, self.scan));
        self.references(kind, |_, _, _| Ok(1)).map(drop)
    }

    fn relation(&mut self, kind: Kind) -> Parsed<()> {
        let at = self.scan.0.rest;
        let units = self.references(kind, |reader, label, at| match reader.labels.get(label) {
            Some(&Some(number)) => Ok(number),
            Some(None) => {
                refuse!(at, "Several jobs are called {}. Give its number, as in @2.1.", cite(label))
            }
            None => refuse!(at, "There is no job {}.", cite(label)),
        })?;
        if kind == Kind::Together {
            self.shop.add_relation(Relation::Together { units }, at);
            return Ok(());
        }
        for (&from, &to) in units.iter().zip(&units[1..]) {
            let relation = match kind {
                Kind::FinishStart => Relation::FinishStart { from, to },
                _ => Relation::StartStart { from, to },
            };
            self.shop.add_relation(relation, at);
        }
        Ok(())
    }

    /// Two or more references, with commas between them for *together* and arrows otherwise.
    fn references(
        &mut self,
        kind: Kind,
        find_job: fn(&Self, &str, &str) -> Parsed<usize>,
    ) -> Parsed<Vec<UnitRef>> {
        let signs: &[&str] = if kind == Kind::Together { &[","] } else { &["->", "→"] };
        let mut units = Vec::new();
        while units.is_empty() || signs.iter().any(|sign| self.scan.eat(sign)) {
            self.related_units += 1;
            within(
                self.related_units,
                limits::RELATED_UNITS,
                "units in all of a shop's relations",
                self.scan.0.rest,
            )?;
            let job = if self.scan.eat("@") {
                count(self.scan.number(false), "job's number")?
            } else {
                let label = self.scan.label("job.operation or job.operation.unit, as in J1.2")?;
                find_job(self, &label.text, label.at)?
            };
            if !self.scan.eat(".") {
                return Err(self.scan.0.expected("a dot and an operation's number, as in J1.2"));
            }
            let operation = count(self.scan.number(false), "operation's number")?;
            let unit = self.scan.eat(".").then(|| self.scan.number(false));
            let unit = unit.map(|number| whole(number, "unit's number", number)).transpose()?;
            units.push(UnitRef { job, operation, unit });
        }
        if units.len() < 2 {
            return Err(self.scan.0.expected(&format!("“{}” and a second unit", signs[0])));
        }
        Ok(units)
    }
}

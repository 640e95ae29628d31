//! Breadth-first search for the short walks that are shown as witnesses.

use std::collections::VecDeque;

use foldhash::HashMap;

/// A walk with the fewest steps, both ends included. Takes time only for the states it visits.
pub(crate) fn shortest_walk<Next: Iterator<Item = usize>>(
    from: usize,
    to: usize,
    next: impl Fn(usize) -> Next,
) -> Option<Vec<usize>> {
    let mut parents = HashMap::from_iter([(from, from)]);
    let mut queue = VecDeque::from([from]);
    while !parents.contains_key(&to) {
        let state = queue.pop_front()?;
        for successor in next(state) {
            parents.entry(successor).or_insert_with(|| {
                queue.push_back(successor);
                state
            });
        }
    }
    let back = std::iter::successors(Some(to), |&state| (state != from).then(|| parents[&state]));
    let mut walk: Vec<_> = back.collect();
    walk.reverse();
    Some(walk)
}

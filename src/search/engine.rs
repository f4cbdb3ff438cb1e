//! The open list and the frontiers: which label is taken next, and which are thrown away.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::event::{EventKind, PruneReason};
use super::frontier::{Dominance, Frontiers};
use super::guide::{Guide, GuideMemory};
use super::horizon::Horizon;
use super::label::{Node, State, visits};
use crate::model::amount::{FAR, Fuel, Money};
use crate::model::{Error, Heuristic, Result, Rules, Stats};
use crate::network::graph::NONE;
use crate::problem::{MOST_MONEY, Problem, Step, Visit};

/// The most labels that any search keeps, whatever its rules say.
pub(super) const MOST_LABELS: u32 = 1 << 28;

/// The order of the open list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Promise {
    pub f: Money,
    /// Twice the least stops of a plan through the label, so that the first plan found has the
    /// fewest. A label that ends the trip may add one, to let its equals arrive first.
    pub rank: u32,
}

impl Promise {
    pub(super) fn new(f: Money, stops: u32) -> Self {
        Self { f, rank: stops.saturating_mul(2) }
    }
}

/// Whoever follows a search.
pub(crate) trait Listener {
    /// Whether labels that are pruned at once get a number and are kept.
    const KEEPS_ALL: bool;
    fn generated(&mut self, _place: u32, _promise: Promise) {}
    fn happened(&mut self, _kind: EventKind, _id: u32) {}
    fn pruned(&mut self, _id: u32, _reason: PruneReason, _by: u32) {}
    fn guide_done(&mut self, _problem: &Problem, _guide: &Guide) {}
}

/// Nobody listens, and the calls compile to nothing.
pub(crate) struct Silent;

impl Listener for Silent {
    const KEEPS_ALL: bool = false;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Progress {
    NotStarted,
    Running,
    Solved(u32),
    Exhausted,
}

pub(crate) struct Engine<L> {
    pub problem: Problem,
    pub stats: Stats,
    pub(super) rules: Rules,
    pub(super) listener: L,
    pub(super) nodes: Vec<Node>,
    pub(super) progress: Progress,
    /// The cost and the stops of the best complete plan seen.
    pub(super) best: (Money, u32),
    /// While it grows. No label is made or taken meanwhile.
    guide: Option<Box<Guide>>,
    pub(super) horizon: Option<Box<Horizon>>,
    /// Successors are being made a second time, so those that fail were reported before.
    pub(super) repeating: bool,
    /// What a stop buys where the refuelling rule would have it buy nothing, or 0 to make no stop.
    pub(super) top_up: Fuel,
    pub(super) steps: Vec<Step>,
    /// A [`Promise`] and its label.
    open: BinaryHeap<Reverse<(Money, u32, u32)>>,
    frontiers: Frontiers,
    beaten: Vec<(u32, PruneReason)>,
    memory: GuideMemory,
}

impl<L: Listener> Engine<L> {
    pub fn new(problem: Problem, rules: Rules, memory: &GuideMemory, listener: L) -> Self {
        Self {
            stats: Stats::default(),
            rules: Rules { label_limit: rules.label_limit.min(MOST_LABELS), ..rules },
            listener,
            nodes: Vec::with_capacity(64),
            progress: Progress::NotStarted,
            best: (Money::MAX, u32::MAX),
            guide: None,
            horizon: None,
            repeating: false,
            top_up: 0,
            steps: Vec::new(),
            open: BinaryHeap::with_capacity(64),
            frontiers: Frontiers::new(problem.goal() as usize + 1),
            beaten: Vec::new(),
            memory: memory.clone(),
            problem,
        }
    }

    pub fn is_done(&self) -> bool {
        matches!(self.progress, Progress::Solved(_) | Progress::Exhausted)
    }

    pub fn run(&mut self) -> Result<()> {
        while !self.is_done() {
            self.step()?;
        }
        Ok(())
    }

    /// The stops of the optimal plan, once it is found.
    pub fn solution(&self) -> Option<Vec<Visit>> {
        let Progress::Solved(id) = self.progress else { return None };
        Some(visits(&self.problem, &self.nodes, id))
    }

    /// Lets the guide grow a little, or else takes one label from the open list and deals with it.
    pub fn step(&mut self) -> Result<()> {
        if self.nodes.len() > self.rules.label_limit as usize {
            let limit = self.rules.label_limit;
            return Err(Error::too_large(format!(
                "the search was stopped at its limit of {limit} labels"
            )));
        }
        if self.progress == Progress::NotStarted {
            self.start();
        } else if let Some(guide) = self.guide.take() {
            self.grow(guide)?;
        } else if let Some(mut guide) = self.spent_guide() {
            guide.run_again(&self.problem);
            self.guide = Some(Box::new(guide));
        } else if let Some(Reverse((f, _, id))) = self.open.pop() {
            if f >= MOST_MONEY {
                return Err(Problem::too_much_money());
            }
            self.take(id);
        } else if self.allow_top_ups() {
            self.go_again();
        } else {
            self.end(Progress::Exhausted);
        }
        Ok(())
    }

    /// Frees what only a running search needs.
    pub fn release(&mut self) {
        self.open = BinaryHeap::new();
        (self.guide, self.horizon) = (None, None);
    }

    fn start(&mut self) {
        if self.problem.course.rest(0) >= FAR {
            return self.end(Progress::Exhausted);
        }
        self.progress = Progress::Running;
        let Rules { heuristic, pruning, bounds, .. } = self.rules;
        if heuristic == Heuristic::PricesAhead
            && pruning
            && bounds
            && !self.problem.atlas.is_small()
        {
            self.guide = Some(Box::new(Guide::new(&self.problem, &self.memory)));
        } else {
            self.make_roots();
        }
    }

    fn grow(&mut self, mut guide: Box<Guide>) -> Result<()> {
        if !guide.grow(&self.problem)? {
            self.guide = Some(guide);
            return Ok(());
        }
        self.listener.guide_done(&self.problem, &guide);
        self.horizon = Horizon::new(*guide).map(Box::new);
        match self.horizon {
            Some(_) if self.nodes.is_empty() => self.make_roots(),
            Some(_) => self.go_again(),
            None => self.end(Progress::Exhausted),
        }
        Ok(())
    }

    /// The guide, if the labels within its horizon hold no plan or are too many.
    #[inline]
    fn spent_guide(&mut self) -> Option<Guide> {
        let least_f = || self.open.peek().map(|Reverse((f, ..))| *f);
        let spent = self.horizon.take_if(|it| it.is_spent(least_f()));
        spent.map(|horizon| horizon.guide)
    }

    fn end(&mut self, progress: Progress) {
        self.progress = progress;
        self.release();
    }

    fn take(&mut self, id: u32) {
        let node = self.nodes[id as usize];
        match node.state {
            State::Dominated | State::Expanded => return,
            State::Again => return self.expand(id, EventKind::Revisit),
            State::Waiting => {}
        }
        if node.place == self.problem.goal() {
            self.listener.happened(EventKind::Solve, id);
            return self.end(Progress::Solved(id));
        }
        let joins_now = !self.rules.waiting_labels_prune;
        if let Some((by, reason)) = joins_now.then(|| self.dominator(&node)).flatten() {
            return self.prune(id, reason, by);
        }
        if self.problem.stop_limit.is_some_and(|limit| node.stops >= limit) {
            return self.prune(id, PruneReason::StopLimit, NONE);
        }
        if joins_now {
            self.join_frontier(id);
        }
        self.stats.expanded += 1;
        self.expand(id, EventKind::Expand);
    }

    fn expand(&mut self, id: u32, kind: EventKind) {
        self.nodes[id as usize].state = State::Expanded;
        self.listener.happened(kind, id);
        self.repeating = kind == EventKind::Revisit;
        self.make_successors(id);
    }

    /// The expanded labels make their successors once more.
    fn go_again(&mut self) {
        for (node, id) in
            self.nodes.iter_mut().zip(0..).filter(|(node, _)| node.state == State::Expanded)
        {
            node.state = State::Again;
            self.open.push(Reverse((0, node.stops, id)));
        }
        self.repeating = true;
        self.make_roots();
    }

    /// On a routing engine's table, the only way on may lead through a stop that needs no fuel.
    fn allow_top_ups(&mut self) -> bool {
        let problem = &self.problem;
        let is_allowed = |stops| problem.stop_limit.is_none_or(|limit| stops <= limit);
        let helps = self.top_up == 0
            && problem.table().is_some()
            && problem.fewest_stops().from_start.is_some_and(is_allowed);
        if helps {
            self.top_up = (problem.tank / 100).max(1);
        }
        helps
    }

    /// Puts a new label in the open list, unless it is dominated.
    pub(super) fn admit(&mut self, node: Node, promise: Promise) {
        let Promise { f, rank } = promise;
        if let Some((by, reason)) = self.dominator(&node) {
            return self.reject(node, f, reason, by);
        }
        let id = self.keep(node, promise);
        self.open.push(Reverse((f, rank, id)));
        if node.place == self.problem.goal() {
            self.best = self.best.min((f, node.stops));
        }
        if self.rules.waiting_labels_prune {
            self.join_frontier(id);
        }
    }

    /// Counts a label that is pruned as soon as it is made.
    #[inline]
    pub(super) fn reject(&mut self, node: Node, f: Money, reason: PruneReason, by: u32) {
        if self.repeating {
            return;
        }
        if L::KEEPS_ALL {
            let id = self.keep(node, Promise::new(f, node.stops));
            self.prune(id, reason, by);
        } else {
            self.stats.generated += 1;
            self.stats.pruned += 1;
        }
    }

    fn keep(&mut self, node: Node, promise: Promise) -> u32 {
        self.stats.generated += 1;
        self.listener.generated(node.place, promise);
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    fn prune(&mut self, id: u32, reason: PruneReason, by: u32) {
        self.stats.pruned += 1;
        self.nodes[id as usize].state = State::Dominated;
        self.listener.pruned(id, reason, by);
    }

    #[inline]
    fn dominator(&self, node: &Node) -> Option<(u32, PruneReason)> {
        self.frontiers
            .dominator(node, &dominance(&self.problem, &self.rules, &self.nodes, node.place))
    }

    fn join_frontier(&mut self, id: u32) {
        if !self.rules.pruning {
            return;
        }
        let dominance =
            dominance(&self.problem, &self.rules, &self.nodes, self.nodes[id as usize].place);
        self.frontiers.insert(id, &dominance, &mut self.beaten);
        while let Some((loser, reason)) = self.beaten.pop() {
            match self.nodes[loser as usize].state {
                State::Waiting => self.prune(loser, reason, id),
                _ => self.nodes[loser as usize].state = State::Dominated,
            }
        }
    }
}

#[inline]
fn dominance<'a>(
    problem: &'a Problem,
    rules: &'a Rules,
    nodes: &'a [Node],
    place: u32,
) -> Dominance<'a> {
    let price = if place == problem.goal() { 0 } else { problem.price(place) };
    Dominance {
        rules,
        nodes,
        has_stop_limit: problem.stop_limit.is_some(),
        price,
        targets: problem.purchase_targets(place),
    }
}

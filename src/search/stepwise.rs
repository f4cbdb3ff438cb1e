use super::engine::Engine;
use super::event::TraceEvent;
use super::guide::GuideMemory;
use super::history::History;
use crate::advice;
use crate::clock::Stopwatch;
use crate::model::{Answer, Error, ErrorKind, Result, Rules, Stats};
use crate::network::MapInfo;
use crate::problem::Problem;

/// A search that can be followed event by event, forward and backward.
///
/// It runs only as far as it is asked to, and remembers what it did. Its *position* is the number
/// of events that have happened; labels, frontiers and the open list are shown as they were then.
///
/// ```
/// use refuel::{EventKind, Planner, Rules, Trip, formats::graph_json};
///
/// let planner = Planner::new(graph_json::read(include_str!("../../maps/figure-1.json"))?);
/// let mut search = planner.search(&Trip::new("A", "F", 5.0), Rules::PAPER)?;
/// assert_eq!(search.next().map(|event| event.kind), Some(EventKind::Generate));
/// assert_eq!(search.open_list(0, 10).labels[0].label.vertex, "A");
/// assert_eq!(search.finish()?.plan().map(|plan| plan.cost), Some(18.0));
/// # Ok::<(), refuel::Error>(())
/// ```
pub struct Search {
    pub(super) engine: Engine<History>,
    pub(super) position: usize,
    failure: Option<Error>,
    answer: Option<Answer>,
}

impl Search {
    pub(crate) fn new(
        problem: Problem,
        rules: Rules,
        memory: &GuideMemory,
        since: Stopwatch,
    ) -> Self {
        let history = History::new(problem.goal() as usize + 1);
        let mut engine = Engine::new(problem, rules, memory, history);
        engine.stats.micros = since.micros();
        Self { engine, position: 0, failure: None, answer: None }
    }

    /// The number of events that have happened.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The number of events worked out so far, which may lie ahead of the position.
    pub fn recorded(&self) -> usize {
        self.engine.listener.len()
    }

    /// The work done so far, wherever the position is.
    pub fn stats(&self) -> Stats {
        self.engine.stats
    }

    /// Whether no further events will be worked out.
    pub fn is_done(&self) -> bool {
        self.engine.is_done() || self.failure.is_some()
    }

    /// Why the search ended early: it was cancelled, or reached its limit on labels.
    pub fn failure(&self) -> Option<&Error> {
        self.failure.as_ref()
    }

    /// Moves on by up to `count` events, and tells how many there were.
    pub fn advance(&mut self, count: usize) -> usize {
        let before = self.position;
        self.seek(before.saturating_add(count)) - before
    }

    /// Moves to a position, or to the end if that comes first, and tells where it stands.
    pub fn seek(&mut self, position: usize) -> usize {
        self.work_while(|search, _| search.recorded() < position);
        self.position = position.min(self.recorded());
        self.position
    }

    /// Works ahead for about this long without moving the position, and tells whether it is done.
    pub fn run_for(&mut self, millis: f64) -> bool {
        const STEPS_PER_LOOK: u32 = 8;
        let mut steps = 0;
        self.work_while(|_, watch| {
            steps += 1;
            steps % STEPS_PER_LOOK != 0 || watch.micros() < millis * 1000.0
        });
        self.is_done()
    }

    /// Moves to the end, and gives the plan or the reason that there is none.
    pub fn finish(&mut self) -> Result<Answer> {
        self.seek(usize::MAX);
        self.answer().cloned()
    }

    /// Like [`Self::finish`], without moving the position.
    pub fn answer(&mut self) -> Result<&Answer> {
        self.work_while(|_, _| true);
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        let Self { engine, answer, .. } = self;
        Ok(answer.get_or_insert_with(|| {
            advice::answer(&engine.problem, engine.solution(), engine.stats, Stopwatch::start())
        }))
    }

    /// The map that it runs on.
    pub fn map_info(&self) -> MapInfo {
        self.engine.problem.atlas.map.info()
    }

    /// The start, the via points and the goal where they snapped to, like [`Plan::line`](crate::Plan::line).
    pub fn waypoints(&self) -> Vec<[f64; 2]> {
        self.engine.problem.waypoints()
    }

    /// Ends an unfinished search. What it has recorded can still be read.
    pub fn cancel(&mut self) {
        if !self.is_done() {
            self.fail(Error::new(ErrorKind::Cancelled, "the search was cancelled"));
        }
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn problem(&self) -> &Problem {
        &self.engine.problem
    }

    fn fail(&mut self, failure: Error) {
        self.failure = Some(failure);
        self.engine.release();
    }

    fn work_while(&mut self, mut wanted: impl FnMut(&Self, Stopwatch) -> bool) {
        let (watch, mut worked) = (Stopwatch::start(), false);
        while !self.is_done() && wanted(self, watch) {
            worked = true;
            if let Err(failure) = self.engine.step() {
                self.fail(failure);
            }
        }
        if worked {
            self.engine.stats.micros += watch.micros();
        }
    }
}

/// The events from the position on. If they end early, [`Search::failure`] says why.
impl Iterator for Search {
    type Item = TraceEvent;

    fn next(&mut self) -> Option<TraceEvent> {
        (self.advance(1) == 1).then(|| self.event(self.position - 1)).flatten()
    }
}

impl std::fmt::Debug for Search {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("Search");
        fields
            .field("position", &self.position)
            .field("stats", &self.stats())
            .finish_non_exhaustive()
    }
}

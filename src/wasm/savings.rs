use std::ops::ControlFlow;

use wasm_bindgen::prelude::*;

use super::convert::{flat, plain, with};
use super::search::Search;
use crate::advice::OrdinaryDriver;
use crate::clock::Stopwatch;
use crate::problem::Problem;
use crate::search::{Engine, GuideMemory, Silent};
use crate::{Plan, Result, Rules, Savings, Stats};

/// What `Planner.savings` gives, worked out a little at a time. Call `free()` afterwards.
#[wasm_bindgen]
pub struct SavingsSearch {
    problem: Problem,
    plan: Plan,
    driver: OrdinaryDriver,
    /// Once that driver has arrived, the search for the best plan on the same road.
    same_road: Option<(Savings, Engine<Silent>)>,
    found: ControlFlow<Option<Savings>>,
}

#[wasm_bindgen]
impl Search {
    /// Begins to compare the plan, if there is one, with an ordinary driver.
    pub fn savings(&mut self) -> Result<Option<SavingsSearch>> {
        Ok(self.inner.answer()?.plan().cloned().map(|plan| SavingsSearch {
            problem: self.inner.problem().clone(),
            plan,
            driver: OrdinaryDriver::default(),
            same_road: None,
            found: ControlFlow::Continue(()),
        }))
    }
}

#[wasm_bindgen]
impl SavingsSearch {
    /// Works on for about this long, and tells whether it is done.
    pub fn run(&mut self, millis: f64) -> bool {
        let watch = Stopwatch::start();
        while self.found.is_continue() {
            self.found = self.step();
            if watch.micros() >= millis * 1000.0 {
                break;
            }
        }
        self.found.is_break()
    }

    /// The savings, with the ordinary driver's line, once it is done.
    #[wasm_bindgen(unchecked_return_type = "(Savings & { line: Float64Array }) | undefined")]
    pub fn result(&self) -> JsValue {
        let ControlFlow::Break(Some(found)) = &self.found else { return JsValue::UNDEFINED };
        with(plain(found), &[("line", flat(&found.ordinary.line).into())])
    }
}

impl SavingsSearch {
    fn step(&mut self) -> ControlFlow<Option<Savings>> {
        let Some((savings, engine)) = &mut self.same_road else {
            match self.driver.step(&self.problem, &self.plan) {
                ControlFlow::Break(Some(savings)) => {
                    let (problem, memory) =
                        (savings.on_same_road(&self.problem), GuideMemory::default());
                    self.same_road =
                        Some((savings, Engine::new(problem, Rules::TUNED, &memory, Silent)));
                    return ControlFlow::Continue(());
                }
                flow => return flow,
            }
        };
        if engine.step().is_ok() && !engine.is_done() {
            return ControlFlow::Continue(());
        }
        let best = engine.solution().map(|visits| engine.problem.plan(&visits, Stats::default()));
        ControlFlow::Break(Some(savings.clone().split(best)))
    }
}

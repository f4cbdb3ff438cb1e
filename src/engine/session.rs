//! The requests for one plan, in turn.

use std::sync::Arc;

use super::prospects::Prospects;
use super::reply::Reply;
use super::scouting;
use super::selection::{Outlook, fill};
use super::server::{EngineRequest, RequestKind, Server};
use super::stock::Stock;
use super::survey::{Point, Survey};
use super::tabled::{self, Usable};
use super::terms::Terms;
use crate::clock::Stopwatch;
use crate::model::{
    Answer, Error, ErrorKind, Infeasible, LatLon, Obstacle, Plan, Result, Stats, Trip,
};
use crate::planner::Planner;

const MOST_REQUESTS: u32 = 6;
const MOST_TABLES: u32 = 2;
const MOST_TOURS: usize = 2;
const SURVEYS_KEPT: usize = 4;
/// The share of the fuel bill that a further table must promise: for a plan that has asked for
/// one already, and for one that could do without any.
const WORTH_A_SECOND_TABLE: f32 = 0.003;
const WORTH_A_NEW_TABLE: f32 = 0.01;

/// Plans trips among a map's stations on a routing engine's roads, and remembers its replies.
///
/// A plan takes at most six requests, two of them tables. A later trip through the same places
/// reuses the tables where they hold its good stations.
pub struct Session {
    stock: Stock,
    server: Server,
    /// The latest last.
    surveys: Vec<Arc<Survey>>,
    errand: Option<Errand>,
}

/// The work on one trip.
struct Errand {
    trip: Trip,
    waypoints: Vec<LatLon>,
    requests: u32,
    tables: u32,
    /// A plan that comes this near to what its table promised needs no second look.
    good_enough: f64,
    /// For a second table, if the first keeps its promise.
    runners_up: Vec<u32>,
    has_enough_tables: bool,
    has_no_route: bool,
    asked: Option<Asked>,
    planner: Option<Planner>,
}

enum Asked {
    Route,
    Tour(Vec<Point>),
    Table(Vec<u32>),
    Check(Vec<Point>),
}

impl Session {
    /// The map gives the stations and the towns. Its own roads are not used.
    pub fn new(map: &Planner, server: Server) -> Self {
        Self { stock: Stock::new(map), server, surveys: Vec::new(), errand: None }
    }

    /// The cheapest plan among the stations considered, with `fetch` to make each request.
    pub fn plan(
        &mut self,
        trip: &Trip,
        mut fetch: impl FnMut(&EngineRequest) -> Result<Reply>,
    ) -> Result<Answer> {
        let (watch, mut waited) = (Stopwatch::start(), 0.0);
        let timed = |request: &EngineRequest| {
            let watch = Stopwatch::start();
            fetch(request).inspect(|_| waited += watch.micros())
        };
        match self.prepare(trip, timed) {
            Err(error) if self.has_no_route() => Ok(Answer::Infeasible(Infeasible {
                reason: error.message,
                cause: Obstacle::NoRoad,
                fix: None,
                gap: None,
                stats: Stats::default(),
            })),
            planner => {
                let mut answer = planner?.plan(trip)?;
                if let Answer::Optimal(plan) = &mut answer {
                    plan.stats.micros = watch.micros() - waited;
                }
                Ok(answer)
            }
        }
    }

    /// Makes all requests for a trip, and gives its [`planner`](Self::planner).
    pub fn prepare(
        &mut self,
        trip: &Trip,
        mut fetch: impl FnMut(&EngineRequest) -> Result<Reply>,
    ) -> Result<Planner> {
        self.begin(trip)?;
        while let Some(request) = self.next_request()? {
            self.accept(&fetch(&request)?)?;
        }
        self.planner().cloned().ok_or_else(out_of_turn)
    }

    /// Checks a trip and turns to it, for callers that make the requests themselves.
    pub fn begin(&mut self, trip: &Trip) -> Result<()> {
        self.errand = None;
        self.server = self.server.clone().checked()?;
        let waypoints = self.stock.waypoints(trip)?;
        if let Some(known) = self.surveys.iter().position(|it| it.waypoints == waypoints) {
            self.surveys[known..].rotate_left(1);
        }
        self.errand = Some(Errand::new(trip.clone().with_shortlist(None), waypoints));
        Ok(())
    }

    /// What to fetch next and hand to [`Self::accept`], or `None` once the plan is ready.
    ///
    /// If the replies allow no plan through the engine's fault, they are forgotten with the error.
    pub fn next_request(&mut self) -> Result<Option<EngineRequest>> {
        let Self { stock, server, surveys, errand } = self;
        let errand = errand.as_mut().ok_or_else(out_of_turn)?;
        let Some(survey) = surveys.last_mut().filter(|it| it.waypoints == errand.waypoints) else {
            errand.asked = Some(Asked::Route);
            return Ok(Some(server.request(RequestKind::Route, &errand.waypoints)));
        };
        errand.asked = match errand.next(stock, survey, server) {
            Ok(asked) => asked,
            // The replies so far are of no use, so another try must ask again.
            Err(error) => {
                if error.kind == ErrorKind::BadFile {
                    *errand = Errand::new(errand.trip.clone(), errand.waypoints.clone());
                    surveys.pop();
                }
                return Err(error);
            }
        };
        let positions = |points: &[Point]| -> Vec<_> {
            points.iter().map(|&point| survey.position(stock, point)).collect()
        };
        Ok(match &errand.asked {
            Some(Asked::Tour(points)) => Some(server.scouting_request(&positions(points))),
            Some(Asked::Table(stations)) => {
                Some(server.request(RequestKind::Table, &positions(&survey.points(stations))))
            }
            Some(Asked::Check(points)) => {
                Some(server.request(RequestKind::Check, &positions(points)))
            }
            _ => None,
        })
    }

    /// Reads the reply to the last request. After an error, the same request comes again.
    pub fn accept(&mut self, reply: &Reply) -> Result<()> {
        let Self { stock, server, surveys, errand } = self;
        let errand = errand.as_mut().ok_or_else(out_of_turn)?;
        let count = errand.waypoints.len();
        // The survey is copied if a planner still draws from it.
        errand.planner = None;
        match (errand.asked.take(), surveys.last_mut()) {
            (Some(Asked::Route), _) => {
                let routes = reply.routes(server, count)?;
                errand.has_no_route = routes.is_none();
                let routes = routes.ok_or_else(|| no_route(server))?;
                surveys.push(Arc::new(Survey::new(stock, errand.waypoints.clone(), routes)?));
                surveys.drain(..surveys.len().saturating_sub(SURVEYS_KEPT));
            }
            (Some(Asked::Tour(points)), Some(survey)) => {
                let routes = reply.tour(server, points.len())?;
                Arc::make_mut(survey).add_tour(&points, errand.trip.time_cost, routes);
            }
            (Some(Asked::Table(stations)), Some(survey)) => {
                let cells = reply.cells(server, count + stations.len())?;
                Arc::make_mut(survey).add_table(stock, stations, &cells);
                errand.tables += 1;
            }
            (Some(Asked::Check(points)), Some(survey)) => match reply
                .routes(server, points.len())?
            {
                Some(mut it) => Arc::make_mut(survey).add_check(&points, it.routes.swap_remove(0)),
                None => Arc::make_mut(survey).drop_unchecked(&points),
            },
            _ => return Err(out_of_turn()),
        }
        errand.requests += 1;
        Ok(())
    }

    /// A planner for the trip's places, on the legs known at the last [`Self::next_request`].
    ///
    /// It searches, compares and exports like any other, for any vehicle. Legs that no request has
    /// checked are drawn along the roads that the engine has shown.
    pub fn planner(&self) -> Option<&Planner> {
        self.errand.as_ref()?.planner.as_ref()
    }

    /// Whether the last error was that no road joins the trip's places.
    pub fn has_no_route(&self) -> bool {
        self.errand.as_ref().is_some_and(|errand| errand.has_no_route)
    }
}

impl Errand {
    fn new(trip: Trip, waypoints: Vec<LatLon>) -> Self {
        Self {
            trip,
            waypoints,
            requests: 0,
            tables: 0,
            good_enough: f64::NEG_INFINITY,
            runners_up: Vec::new(),
            has_enough_tables: false,
            has_no_route: false,
            asked: None,
            planner: None,
        }
    }

    fn next(
        &mut self,
        stock: &Stock,
        survey: &Arc<Survey>,
        server: &Server,
    ) -> Result<Option<Asked>> {
        let (planner, answer) = tabled::best(stock, survey, &self.trip, Usable::All)?;
        self.planner = Some(planner);
        let room = server.places_per_table() - self.waypoints.len();
        if let Some(asked) = self.search_further(stock, survey, &answer, room)? {
            return Ok(Some(asked));
        }
        // This seldom pays, so it is not worth the public server's pause between tables.
        if let Some(plan) = answer.plan().filter(|_| !server.is_public())
            && self.tables == 1
            && !self.runners_up.is_empty()
            && self.may_ask_more(survey, Some(plan))
        {
            let mut stations = Vec::new();
            fill(&mut stations, room, stops(stock, plan).chain(self.runners_up.iter().copied()));
            return Ok(Some(Asked::Table(stations)));
        }
        self.has_enough_tables = true;

        let Some(plan) = answer.plan() else { return blame_empty_cells(survey).map(|()| None) };
        let points = tabled::points_of(stock, survey, plan);
        if points.windows(2).all(|ends| survey.is_checked([ends[0], ends[1]])) {
            return Ok(None);
        }
        if self.requests < MOST_REQUESTS {
            return Ok(Some(Asked::Check(points)));
        }
        let (planner, answer) = tabled::best(stock, survey, &self.trip, Usable::Checked)?;
        self.planner = Some(planner);
        let message = "the routing engine's routes keep differing from its tables: try again";
        answer.plan().map(|_| None).ok_or_else(|| Error::bad_file(message))
    }

    /// Whether a request other than a check is allowed, and could improve on the best plan.
    fn may_ask_more(&self, survey: &Survey, best: Option<&Plan>) -> bool {
        // Only a check tells how much of a leg is a ferry, so it may well change the plan.
        let checks = if survey.has_ferries() && best.is_some() { 2 } else { 1 };
        let is_spent = self.tables == MOST_TABLES || self.requests + checks >= MOST_REQUESTS;
        !self.has_enough_tables && !is_spent && best.is_none_or(|plan| !plan.stops.is_empty())
    }

    /// A scouting route or a table, if one could lead to a better plan than the tables' best.
    fn search_further(
        &mut self,
        stock: &Stock,
        survey: &Survey,
        answer: &Answer,
        room: usize,
    ) -> Result<Option<Asked>> {
        let best = answer.plan();
        let is_good = best.is_some_and(|plan| plan.objective <= self.good_enough);
        if is_good || !self.may_ask_more(survey, best) {
            return Ok(None);
        }
        let terms = Terms::of(&self.trip)?;
        let prospects = Prospects::new(stock, survey, &self.trip, &terms);
        let tours = survey.tours_for(self.trip.time_cost);
        if self.tables == 0 && tours < MOST_TOURS && prospects.ranked.len() > room {
            let tour = scouting::tour(survey, &prospects, &terms, tours == 0);
            if tour.len() > 1 {
                return Ok(Some(Asked::Tour(tour)));
            }
        }

        let outlook = Outlook::new(survey, &prospects, terms, room);
        let worth = if self.tables > 0 { WORTH_A_SECOND_TABLE } else { WORTH_A_NEW_TABLE };
        let is_wanted = match answer {
            Answer::Optimal(plan) => plan.objective > outlook.best_plus(worth),
            _ if !outlook.is_eased || survey.tables.is_empty() => true,
            // A table for a larger tank has gaps that the road has not.
            Answer::Infeasible(why) => {
                why.cause == Obstacle::Gap
                    && self.tables == 0
                    && !survey.has_table_of(&outlook.stops())
            }
        };
        self.good_enough = outlook.best_plus(WORTH_A_SECOND_TABLE);
        let stops = best.iter().flat_map(|plan| stops(stock, plan));
        let stations = is_wanted.then(|| outlook.stations(stops, room));
        let stations = stations.filter(|it| !it.is_empty() && !survey.has_table_of(it));
        if let Some(stations) = &stations {
            self.runners_up = outlook.runners_up(stations);
        }
        Ok(stations.map(Asked::Table))
    }
}

fn stops(stock: &Stock, plan: &Plan) -> impl Iterator<Item = u32> {
    plan.stops.iter().filter_map(|stop| stock.number(&stop.id))
}

/// Without these, "no plan" would put the blame on the vehicle.
fn blame_empty_cells(survey: &Survey) -> Result<()> {
    // One station on an island empties its row and its column, and is nobody's fault.
    let size = survey.tables.iter().map(Vec::len).max().unwrap_or(0);
    if survey.empty_cells == 0 || 4 * survey.empty_cells < size * size {
        return Ok(());
    }
    Err(Error::bad_file(format!(
        "the routing engine's table gives no distance (null) for {} pairs of places, and the rest \
         allow no plan",
        survey.empty_cells
    )))
}

fn no_route(server: &Server) -> Error {
    let without = server.exclude.map(|it| format!(" without {}", it.plural())).unwrap_or_default();
    let message =
        format!("the routing engine finds no route{without} between the places of the trip");
    Error::new(ErrorKind::UnknownPlace, message)
}

fn out_of_turn() -> Error {
    Error::bad_trip("begin a trip, and then accept one reply for each request")
}

impl std::fmt::Debug for Session {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Session").field(&self.server).finish()
    }
}

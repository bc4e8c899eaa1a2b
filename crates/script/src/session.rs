//! One script in one seat: its memory, what it has seen, and calls into it.

use std::cell::RefCell;
use std::rc::Rc;

use rhai::{Dynamic, EvalAltResult, Position, Scope};
use turncoat_core::{Belief, Message, Role, Seat, Stream};

use crate::data::{Datum, List, Parts, by_seat};
use crate::games::{START, Scripted, role_name};
use crate::library::Outcome;
use crate::program::Program;
use crate::{limits, locate, moves};

pub type Shared<G> = Rc<RefCell<Session<G>>>;

pub struct Session<G: Scripted> {
    pub program: Rc<Program<G>>,
    /// The variables at the top of the script, once those lines have run in this set.
    memory: Option<Scope<'static>>,
    pub stream: Stream,
    pub printed: Vec<String>,
    /// An error that waits to be reported at the seat's next move.
    pub fault: Option<Message>,
    /// Whether an error's line is still wanted. A tournament reports only the first error.
    pub locates: bool,
    events: Rc<Vec<Dynamic>>,
    started: bool,
    /// The game's number in the set, and what the last one showed.
    game: u32,
    pub last_won: Option<bool>,
    pub last_roles: Dynamic,
}

impl<G: Scripted> Session<G> {
    pub fn new(program: Rc<Program<G>>) -> Self {
        Self {
            program,
            memory: None,
            stream: Stream::new(0),
            printed: Vec::new(),
            fault: None,
            locates: true,
            events: Rc::default(),
            started: false,
            game: 0,
            last_won: None,
            last_roles: Dynamic::UNIT,
        }
    }

    pub fn begin(&mut self, stream: Stream) {
        (self.stream, self.started, self.game) = (stream, false, self.game + 1);
        self.printed.clear();
        self.fault = None;
        self.events = Rc::default();
    }

    pub fn note(&mut self, event: &G::Event) {
        if self.program.reads("events") {
            Rc::make_mut(&mut self.events).extend(G::event(event).map(Datum::datum));
        }
    }

    pub fn wants_belief(&self) -> bool {
        self.program.reads("suspicion") || self.program.reads("belief")
    }

    /// As much of the seat's view as the script may read.
    pub fn view(
        &self,
        view: G::View<'_>,
        belief: Option<&Belief<G::Role>>,
        advice: Option<G::Move>,
    ) -> Dynamic {
        let ((me, role, seats), mut parts) = (G::place(view), Parts::new());
        let mut give = |name: &'static str, value: &dyn Fn() -> Dynamic| {
            parts.extend(self.program.reads(name).then(|| (name, value())))
        };
        give("me", &|| me.datum());
        give("role", &|| role_name::<G>(role).datum());
        give("side", &|| G::SPEC.sides[role.side()].name.datum());
        give("seats", &|| seats.datum());
        give("decision", &|| G::decision(view).datum());
        give("moves", &|| moves::list::<G>(view));
        give("advice", &|| advice.map(|choice| G::parts(view, choice)).datum());
        give("events", &|| Dynamic::from(List::new(0, Rc::clone(&self.events))));
        give("game", &|| self.game.datum());
        give("last_won", &|| self.last_won.datum());
        give("last_roles", &|| self.last_roles.clone());
        if let Some(belief) = belief {
            let chances = |seat: Seat| -> Parts {
                G::Role::ALL
                    .iter()
                    .map(|&role| (role_name::<G>(role), belief.chance(seat, role).datum()))
                    .collect()
            };
            give("suspicion", &|| {
                by_seat(seats, |seat| (1.0 - belief.side_chance(seat, role.side())).clamp(0.0, 1.0))
            });
            give("belief", &|| by_seat(seats, chances));
        }
        G::FIELDS.iter().for_each(|(name, value)| give(name, &|| value(view)));
        parts.datum()
    }

    /// Calls `function`, after the script's top lines and its `start` if they are due.
    pub fn call(
        &mut self,
        function: &str,
        view: &Dynamic,
        seat: Option<Seat>,
    ) -> Result<Dynamic, Message> {
        if let Some(fault) = &*self.program.spent.borrow() {
            return Err(fault.clone());
        }
        if self.memory.is_none() {
            self.run(Program::run_top_lines)
                .map_err(|error| self.explain("", *error))
                .map(drop)
                .inspect_err(|_| self.memory = None)?;
        }
        if !std::mem::replace(&mut self.started, true) && self.program.defines(START) {
            self.enter(START, view, None).map(drop)?;
        }
        self.enter(function, view, seat)
    }

    fn enter(
        &mut self,
        function: &str,
        view: &Dynamic,
        seat: Option<Seat>,
    ) -> Result<Dynamic, Message> {
        let arguments = || [view.clone()].into_iter().chain(seat.map(Datum::datum)).collect();
        let memory_before = self.memory.as_ref().filter(|_| self.locates).cloned();
        let stream_before = self.stream.clone();
        let answer = self.run(|program, memory| program.call(function, memory, arguments()));
        answer.map_err(|mut error| {
            if let Some(memory) = memory_before.filter(|_| locate::is_needed(&error)) {
                let place =
                    self.program.place_of_limit(function, memory, stream_before, arguments());
                error.set_position(place.unwrap_or(Position::NONE));
            }
            self.explain(function, *error)
        })
    }

    fn explain(&self, function: &str, error: EvalAltResult) -> Message {
        let fault = self.program.explain(function, error);
        if self.program.desk.is_spent() {
            self.program.spent.replace(Some(fault.clone()));
        }
        fault
    }

    fn run(
        &mut self,
        work: impl FnOnce(&Program<G>, &mut Scope<'static>) -> Outcome<Dynamic>,
    ) -> Outcome<Dynamic> {
        let program = &*self.program;
        let memory = self.memory.get_or_insert_default();
        // The seats that share a program take turns at its desk.
        let mut swap = || {
            std::mem::swap(&mut self.stream, &mut program.desk.stream.borrow_mut());
            std::mem::swap(&mut self.printed, &mut program.desk.printed.borrow_mut());
        };
        swap();
        let answer = work(program, memory);
        swap();
        let kept = memory.iter_raw().try_for_each(|(.., value)| limits::check(value));
        if kept.is_err() {
            self.memory = None;
        }
        answer.and_then(|answer| kept.map(|()| answer))
    }
}

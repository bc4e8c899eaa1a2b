//! One script in one seat: its memory, what it has seen, and calls into it.

use std::cell::RefCell;
use std::rc::Rc;

use rhai::{Dynamic, EvalAltResult, Position, Scope};
use turncoat_core::{Belief, Message, Role, Seat, Stream};

use crate::data::{Datum, List, Parts, by_seat};
use crate::games::{START, Scripted, role_name};
use crate::limits;
use crate::moves;
use crate::program::Program;

pub type Shared<G> = Rc<RefCell<Session<G>>>;

pub struct Session<G: Scripted> {
    pub program: Rc<Program<G>>,
    /// The variables at the top of the script, once those lines have run in this set.
    memory: Option<Scope<'static>>,
    pub stream: Stream,
    pub printed: Vec<String>,
    /// An error that waits to be reported at the seat's next move.
    pub fault: Option<Message>,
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
        give("events", &|| Dynamic::from(List { first: 0, items: Rc::clone(&self.events) }));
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
        if self.memory.is_none() {
            self.memory = Some(Scope::new());
            self.run("", |program, memory| {
                program.engine.run_ast_with_scope(memory, &program.ast).map(Dynamic::from)
            })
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
        let arguments = [view.clone()].into_iter().chain(seat.map(Datum::datum));
        self.run(function, |program, memory| program.call(function, memory, arguments))
    }

    fn run(
        &mut self,
        function: &str,
        work: impl FnOnce(&Program<G>, &mut Scope<'static>) -> Result<Dynamic, Box<EvalAltResult>>,
    ) -> Result<Dynamic, Message> {
        let (program, memory) = (&*self.program, self.memory.get_or_insert_default());
        // The seats that share a program take turns at its desk.
        let mut swap = || {
            std::mem::swap(&mut self.stream, &mut program.desk.stream.borrow_mut());
            std::mem::swap(&mut self.printed, &mut program.desk.printed.borrow_mut());
        };
        swap();
        let mut answer = work(program, memory);
        swap();
        if !memory.iter_raw().all(|(.., value)| limits::fits(value)) {
            self.memory = None;
            answer =
                answer.and(Err(
                    EvalAltResult::ErrorDataTooLarge(String::new(), Position::NONE).into()
                ));
        }
        answer.map_err(|error| program.explain(function, *error))
    }
}

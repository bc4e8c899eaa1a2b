//! One script in one seat: its variables, what it has seen, and the calls into it.

use std::cell::RefCell;
use std::mem;
use std::rc::Rc;

use rhai::{Dynamic, Position, Scope};
use turncoat_core::scripting::{Scriptable, ValueBuilder, role_name};
use turncoat_core::{Belief, Message, Seat, Seats, Stream};

use crate::data::{RhaiBuilder, RhaiResult};
use crate::program::Program;
use crate::view::History;
use crate::vocabulary::START;
use crate::{limits, locate};

/// An instance that a seat's agent and its estimator both use.
pub type SharedInstance<G> = Rc<RefCell<Instance<G>>>;

/// The state of a script in one seat, for one set of games.
pub struct Instance<G: Scriptable> {
    /// The compiled script.
    pub program: Rc<Program<G>>,
    /// The script's top-level variables, once its top level has run.
    globals: Option<Scope<'static>>,
    /// What the seat has seen in this set.
    history: History,
    /// The script's randomness in the present game.
    pub stream: Stream,
    /// The lines that the script has printed since the seat's last move.
    pub printed: Vec<String>,
    /// The first error since the seat's last move. It is reported at the next move, because an
    /// estimator has no way to fail.
    pub pending_error: Option<Message>,
    /// Whether to find the line at which a limit is passed, which takes a second call. A tournament
    /// reports only a script's first error, and so has no use for later lines.
    pub locates_limits: bool,
    /// Whether `start` has had its turn in the present game.
    has_started_game: bool,
}

impl<G: Scriptable> Instance<G> {
    /// An instance that has seen nothing, and has run no part of `program`.
    pub fn new(program: Rc<Program<G>>) -> Self {
        Self {
            program,
            globals: None,
            history: History::default(),
            stream: Stream::new(0),
            printed: Vec::new(),
            pending_error: None,
            locates_limits: true,
            has_started_game: false,
        }
    }

    /// Begins a game in which the script takes its randomness from `stream`.
    pub fn begin_game(&mut self, stream: Stream) {
        self.stream = stream;
        self.has_started_game = false;
        self.history.game_number += 1;
        self.history.events = Rc::default();
        self.printed.clear();
        self.pending_error = None;
    }

    /// Adds `event` to `view.events`, if the script reads that.
    pub fn observe(&mut self, event: &G::Event) {
        if self.program.view_builder.reads("events")
            && let Some(fields) = G::event_fields::<RhaiBuilder>(event)
        {
            Rc::make_mut(&mut self.history.events).push(RhaiBuilder::value(fields));
        }
    }

    /// Remembers for the next game whether the seat has won this one.
    pub fn remember_result(&mut self, won: bool) {
        self.history.last_won = Some(won);
    }

    /// Remembers for the next game which role each seat had in this one.
    pub fn remember_roles(&mut self, roles: &[G::Role]) {
        let seats = Seats::all(roles.len());
        self.history.last_roles =
            RhaiBuilder::per_seat(seats, |seat| role_name::<G>(roles[seat.index()]));
    }

    /// Builds the script's copy of `view`. The `advice` is the move that the built-in agent would
    /// make.
    pub fn script_view(
        &self,
        view: G::View<'_>,
        belief: Option<&Belief<G::Role>>,
        advice: Option<G::Move>,
    ) -> Dynamic {
        self.program.view_builder.build(view, &self.history, belief, advice)
    }

    /// Calls `function` with `script_view`, and with `seat` if there is one. The script's top level
    /// and its `start` function run first if they are due.
    pub fn call(
        &mut self,
        function: &str,
        script_view: &Dynamic,
        seat: Option<Seat>,
    ) -> Result<Dynamic, Message> {
        if let Some(error) = self.program.suspension() {
            return Err(error);
        }
        if self.globals.is_none()
            && let Err(error) = self.run(Program::run_top_level)
        {
            self.globals = None;
            return Err(self.program.report_failed_call(None, *error));
        }
        if !self.has_started_game {
            self.has_started_game = true;
            if self.program.defines(START) {
                self.call_entry_point(START, script_view, None).map(drop)?;
            }
        }
        self.call_entry_point(function, script_view, seat)
    }

    /// Calls `function` alone, and words its error if it fails.
    fn call_entry_point(
        &mut self,
        function: &str,
        script_view: &Dynamic,
        seat: Option<Seat>,
    ) -> Result<Dynamic, Message> {
        let arguments = || match seat {
            Some(seat) => vec![script_view.clone(), RhaiBuilder::value(seat)],
            None => vec![script_view.clone()],
        };
        let globals_before = if self.locates_limits { self.globals.clone() } else { None };
        let stream_before = self.stream.clone();
        let answer = self.run(|program, globals| program.call(function, globals, arguments()));
        answer.map_err(|mut error| {
            if let Some(globals) = globals_before
                && locate::is_limit_without_position(&error)
            {
                let position =
                    self.program.locate_limit(function, globals, stream_before, arguments());
                error.set_position(position.unwrap_or(Position::NONE));
            }
            self.program.report_failed_call(Some(function), *error)
        })
    }

    /// Runs `call` with this seat's variables, randomness and output. If a variable has then grown
    /// too large, the call fails and all the variables are dropped.
    fn run<T>(
        &mut self,
        call: impl FnOnce(&Program<G>, &mut Scope<'static>) -> RhaiResult<T>,
    ) -> RhaiResult<T> {
        self.swap_call_state();
        let result = call(&self.program, self.globals.get_or_insert_default());
        self.swap_call_state();

        let size_check = self.globals.as_ref().map_or(Ok(()), check_sizes);
        if size_check.is_err() {
            self.globals = None;
        }
        let answer = result?;
        size_check?;
        Ok(answer)
    }

    /// Exchanges this seat's randomness and output with those in the engine, which other seats
    /// share.
    fn swap_call_state(&mut self) {
        let state = &self.program.call_state;
        mem::swap(&mut self.stream, &mut state.stream.borrow_mut());
        mem::swap(&mut self.printed, &mut state.printed.borrow_mut());
    }
}

/// Fails if any of the variables in `globals` is too large.
fn check_sizes(globals: &Scope<'_>) -> RhaiResult<()> {
    globals.iter_raw().try_for_each(|(_, _, value)| limits::check_size(value))
}

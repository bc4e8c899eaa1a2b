//! The agent of a scripted player.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::learning::Trainable;
use turncoat_core::scripting::Scriptable;
use turncoat_core::{Agent, Message, Stream, Turn, message, no_move, why};

use crate::instance::{Instance, SharedInstance};
use crate::literal::Literal;
use crate::moves;
use crate::vocabulary::DECIDE;

/// What happens when a script has an error.
pub enum OnError {
    /// The game stops, as it does in an experiment.
    Stop,
    /// The move is made at random and the error is counted here, as in a tournament.
    Forfeit(Rc<RefCell<Forfeits>>),
}

/// The moves that errors have cost a script.
#[derive(Default)]
pub struct Forfeits {
    /// How many moves were made at random.
    pub count: u64,
    /// The error that cost the first of them.
    pub first_error: Option<Message>,
}

/// An agent that asks a script first, and a built-in agent wherever the script has no answer.
pub struct ScriptAgent<G: Scriptable> {
    /// The built-in agent.
    pub fallback: Box<dyn Agent<G>>,
    /// The script in this seat.
    pub instance: SharedInstance<G>,
    /// What happens when the script has an error.
    pub on_error: OnError,
    /// Whether this agent passes the events to the script. The seat's estimator does that, unless
    /// it is an oracle.
    pub records_events: bool,
}

impl<G: Scriptable> ScriptAgent<G> {
    /// The script's function for the decision in `view`, if it has one.
    fn function_for(&self, view: G::View<'_>) -> Option<&'static str> {
        let program = &self.instance.borrow().program;
        [G::decision_name(view), DECIDE].into_iter().find(|function| program.defines(function))
    }

    /// Asks the script's `function` for a move. If the script has an error, the error is left
    /// pending and the built-in agent's move is returned.
    fn ask_script(
        &mut self,
        function: &str,
        mut turn: Turn<'_, G>,
    ) -> Result<G::Move, Box<Message>> {
        let view = turn.view;
        let reads_belief = self.instance.borrow().program.view_builder.reads_belief();
        let belief = reads_belief.then(|| turn.belief().clone());
        // The built-in agent is always asked, so that it follows the game as it would by itself.
        let advice = why::muted(|| self.fallback.decide(turn))?;

        let mut instance = self.instance.borrow_mut();
        let script_view = instance.script_view(view, belief.as_ref(), Some(advice));
        let choice = instance.call(function, &script_view, None).and_then(|answer| {
            if answer.is_unit() {
                why!("The script leaves this to the built-in player.");
                return Ok(advice);
            }
            why!(
                "The script's {function}() answers {answer}.",
                function,
                answer = Literal(&answer)
            );
            moves::from_answer::<G>(view, &answer)
                .map_err(|cause| instance.program.report_bad_answer(function, &cause))
        });
        match choice {
            Ok(choice) => Ok(choice),
            Err(error) => {
                instance.pending_error.get_or_insert(error);
                Ok(advice)
            }
        }
    }
}

impl<G: Scriptable> Agent<G> for ScriptAgent<G> {
    fn meet(&mut self, stream: &mut Stream) {
        let program = Rc::clone(&self.instance.borrow().program);
        // A tournament resumes a script only for each round, which has several sets.
        if matches!(self.on_error, OnError::Stop) {
            program.resume();
        }
        self.instance.replace(Instance::new(program));
        self.fallback.meet(stream);
    }

    fn conspire(&mut self, pact: &dyn Fn() -> Stream) {
        self.fallback.conspire(pact);
    }

    fn begin(&mut self, view: G::View<'_>, stream: &mut Stream) {
        // The script's stream is forked from a copy, so that the built-in agent draws the same
        // numbers as it would with no script.
        self.instance.borrow_mut().begin_game(stream.clone().fork());
        self.fallback.begin(view, stream);
    }

    fn listens(&self) -> bool {
        self.records_events || self.fallback.listens()
    }

    fn observe(&mut self, event: &G::Event) {
        if self.records_events {
            self.instance.borrow_mut().observe(event);
        }
        self.fallback.observe(event);
    }

    fn decide(&mut self, turn: Turn<'_, G>) -> Result<G::Move, Box<Message>> {
        let view = turn.view;
        let choice = match self.function_for(view) {
            Some(function) => self.ask_script(function, turn)?,
            None => self.fallback.decide(turn)?,
        };

        let mut instance = self.instance.borrow_mut();
        let printed = std::mem::take(&mut instance.printed);
        if why::is_asked() {
            why::printed(&printed);
        }
        let Some(error) = instance.pending_error.take() else {
            return Ok(choice);
        };
        match &self.on_error {
            OnError::Stop => Err(with_printed_lines(error, &printed).into()),
            OnError::Forfeit(forfeits) => {
                let mut forfeits = forfeits.borrow_mut();
                forfeits.count += 1;
                forfeits.first_error.get_or_insert(error);
                instance.locates_limits = false;
                instance.stream.pick(G::script_moves(view).into_iter()).ok_or_else(no_move)
            }
        }
    }

    fn end(&mut self, view: G::View<'_>, won: bool) {
        self.instance.borrow_mut().remember_result(won);
        self.fallback.end(view, won);
    }

    fn mark(&self, marks: &mut G::Marks) {
        self.fallback.mark(marks);
    }

    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        self.fallback.trainable()
    }
}

/// In a replay, adds to `error` what the script printed just before it. The replay has no step for
/// the failed move, so those lines would otherwise be lost.
fn with_printed_lines(error: Message, printed: &[String]) -> Message {
    if !why::is_asked() || printed.is_empty() {
        return error;
    }
    message!(
        "printed-fault",
        "{fault} It had just printed: {printed}",
        fault = error,
        printed = printed.join(" / ")
    )
}

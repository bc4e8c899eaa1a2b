//! A player whose script comes first, with a built-in agent and estimator behind it.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_core::learning::Trainable;
use turncoat_core::{
    Agent, Belief, Estimator, Insight, Message, Player, Role, Seat, Seats, Stream, Turn, message,
    no_move, text, why,
};

use crate::data::{Written, by_seat};
use crate::games::{DECIDE, SUSPECT, Scripted, role_name};
use crate::moves;
use crate::program::Program;
use crate::session::{Session, Shared};

/// The errors that a tournament has let pass.
pub type Forfeits = Rc<RefCell<(u64, Option<Message>)>>;

/// With `forfeits`, an error is counted there and costs the move. Otherwise it stops the game.
pub fn coach<G: Scripted>(
    player: Player<G>,
    program: &Rc<Program<G>>,
    forfeits: Option<Forfeits>,
) -> Result<Player<G>, Message> {
    let ((understudy, insight), session) =
        (player.into_parts(), Rc::new(RefCell::new(Session::new(Rc::clone(program)))));
    let insight = match insight {
        Insight::Earned(advisor) => Insight::earned(Suspecter {
            advisor,
            session: Rc::clone(&session),
            belief: Belief::default(),
        }),
        Insight::Given(_) if program.defines(SUSPECT) => {
            return Err(message!(
                "told-script",
                "A script with suspect() is the seat's estimator, so it can't have an oracle as \
                 well."
            ));
        }
        told => told,
    };
    let hears = matches!(insight, Insight::Given(_));
    Ok(Player::new(Box::new(Decider { understudy, session, forfeits, hears }), insight))
}

struct Decider<G: Scripted> {
    understudy: Box<dyn Agent<G>>,
    session: Shared<G>,
    forfeits: Option<Forfeits>,
    /// Whether it notes the events, which a [`Suspecter`] otherwise does.
    hears: bool,
}

impl<G: Scripted> Decider<G> {
    fn ask(&mut self, function: &str, mut turn: Turn<'_, G>) -> Result<G::Move, Box<Message>> {
        let (view, wants_belief) = (turn.view, self.session.borrow().wants_belief());
        let belief = wants_belief.then(|| turn.belief().clone());
        // Always asked, so that it follows the game as it would by itself.
        let advice = why::hushed(|| self.understudy.decide(turn))?;
        let mut session = self.session.borrow_mut();
        let seen = session.view(view, belief.as_ref(), Some(advice));
        let choice = session.call(function, &seen, None).and_then(|answer| {
            if answer.is_unit() {
                why!("The script leaves this to the built-in player.");
                return Ok(advice);
            }
            why!(
                "The script's {function}() answers {answer}.",
                function,
                answer = Written(&answer)
            );
            moves::meant::<G>(view, &answer)
                .map_err(|cause| session.program.blame_function(function, &cause))
        });
        Ok(choice.unwrap_or_else(|fault| {
            session.fault.get_or_insert(fault);
            advice
        }))
    }
}

impl<G: Scripted> Agent<G> for Decider<G> {
    fn meet(&mut self, stream: &mut Stream) {
        let program = Rc::clone(&self.session.borrow().program);
        if self.forfeits.is_none() {
            program.spent.take();
        }
        self.session.replace(Session::new(program));
        self.understudy.meet(stream);
    }

    fn conspire(&mut self, pact: &dyn Fn() -> Stream) {
        self.understudy.conspire(pact);
    }

    fn begin(&mut self, view: G::View<'_>, stream: &mut Stream) {
        // From a copy, so that the understudy has the luck that it would have with no script.
        self.session.borrow_mut().begin(stream.clone().fork());
        self.understudy.begin(view, stream);
    }

    fn listens(&self) -> bool {
        self.hears || self.understudy.listens()
    }

    fn observe(&mut self, event: &G::Event) {
        if self.hears {
            self.session.borrow_mut().note(event);
        }
        self.understudy.observe(event);
    }

    fn decide(&mut self, turn: Turn<'_, G>) -> Result<G::Move, Box<Message>> {
        let view = turn.view;
        let function = [G::decision(view), DECIDE]
            .into_iter()
            .find(|function| self.session.borrow().program.defines(function));
        let choice = match function {
            Some(function) => self.ask(function, turn)?,
            None => self.understudy.decide(turn)?,
        };
        let session = &mut *self.session.borrow_mut();
        if why::is_asked() {
            why::printed(&session.printed);
        }
        let printed = std::mem::take(&mut session.printed);
        match (session.fault.take(), &self.forfeits) {
            (None, _) => Ok(choice),
            (Some(fault), Some(forfeits)) => {
                let (count, first) = &mut *forfeits.borrow_mut();
                *count += 1;
                first.get_or_insert(fault);
                session.locates = false;
                session.stream.pick(G::moves(view).into_iter()).ok_or_else(no_move)
            }
            (Some(fault), None) if why::is_asked() && !printed.is_empty() => Err(message!(
                "printed-fault",
                "{fault} It had just printed: {printed}",
                fault,
                printed = printed.join(" / ")
            )
            .into()),
            (Some(fault), None) => Err(fault.into()),
        }
    }

    fn end(&mut self, view: G::View<'_>, won: bool) {
        self.session.borrow_mut().last_won = Some(won);
        self.understudy.end(view, won);
    }

    fn mark(&self, marks: &mut G::Marks) {
        self.understudy.mark(marks);
    }

    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        self.understudy.trainable()
    }
}

struct Suspecter<G: Scripted> {
    advisor: Box<dyn Estimator<G>>,
    session: Shared<G>,
    belief: Belief<G::Role>,
}

/// Gives `seat` this `chance` of being off the side `mine`. Within either part, roles stay as in `blank`.
fn lean<R: Role>(belief: &mut Belief<R>, blank: &Belief<R>, seat: Seat, mine: usize, chance: f32) {
    let share = |friend: bool| {
        R::ALL
            .iter()
            .filter(|role| (role.side() == mine) == friend)
            .map(|&role| blank.chance(seat, role))
            .sum::<f32>()
    };
    let (friend, foe) = (share(true), share(false));
    belief.weigh(seat, |role| {
        blank.chance(seat, role)
            * match role.side() == mine {
                _ if friend == 0.0 || foe == 0.0 => 1.0,
                true => (1.0 - chance) / friend,
                false => chance / foe,
            }
    });
}

impl<G: Scripted> Estimator<G> for Suspecter<G> {
    fn meet(&mut self, games: u32) {
        self.advisor.meet(games);
    }

    fn begin(&mut self, view: G::View<'_>, stream: Stream) {
        self.advisor.begin(view, stream);
    }

    fn listens(&self) -> bool {
        let program = &self.session.borrow().program;
        program.reads("events") || program.reads("last_roles") || self.advisor.listens()
    }

    fn observe(&mut self, event: &G::Event) {
        self.session.borrow_mut().note(event);
        self.advisor.observe(event);
    }

    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        let mut session = self.session.borrow_mut();
        if !session.program.defines(SUSPECT) {
            return self.advisor.estimate(view);
        }
        let ((me, role, seats), blank) = (G::place(view), G::blank_belief(view));
        let seen =
            session.view(view, session.wants_belief().then(|| self.advisor.estimate(view)), None);
        self.belief = blank.clone();
        for seat in blank.in_doubt(seats.without(me)) {
            let outcome = session.call(SUSPECT, &seen, Some(seat)).and_then(|answer| {
                let number = answer
                    .as_float()
                    .or(answer.as_int().map(|whole| whole as f64))
                    .or(answer.as_bool().map(f64::from));
                match number {
                    Ok(chance) if (0.0..=1.0).contains(&chance) => {
                        lean(&mut self.belief, &blank, seat, role.side(), chance as f32)
                    }
                    _ if answer.is_unit() => {
                        let advice = self.advisor.estimate(view);
                        self.belief.weigh(seat, |role| advice.chance(seat, role));
                    }
                    _ => {
                        return Err(session.program.blame_function(
                            SUSPECT,
                            &text!(
                                "{answer} is not a chance from 0 to 1",
                                answer = Written(&answer)
                            ),
                        ));
                    }
                }
                Ok(())
            });
            if let Err(fault) = outcome {
                session.fault.get_or_insert(fault);
                break;
            }
        }
        &self.belief
    }

    fn explain(&mut self, view: G::View<'_>) {
        if !self.session.borrow().program.defines(SUSPECT) {
            self.advisor.explain(view);
        }
    }

    fn reveal(&mut self, roles: &[G::Role]) {
        self.session.borrow_mut().last_roles =
            by_seat(Seats::all(roles.len()), |seat| role_name::<G>(roles[seat.index()]));
        self.advisor.reveal(roles);
    }
}

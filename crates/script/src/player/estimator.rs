//! The estimator of a scripted player.

use rhai::Dynamic;
use turncoat_core::scripting::Scriptable;
use turncoat_core::{Belief, Estimator, Message, Role, Seat, Stream, text};

use crate::instance::{Instance, SharedInstance};
use crate::literal::Literal;
use crate::vocabulary::SUSPECT;

/// An estimator that asks a script's `suspect` first, and a built-in estimator wherever the script
/// has no answer.
pub struct ScriptEstimator<G: Scriptable> {
    /// The built-in estimator.
    fallback: Box<dyn Estimator<G>>,
    /// The script in this seat.
    instance: SharedInstance<G>,
    /// The belief that was last made of the script's answers.
    belief: Belief<G::Role>,
}

impl<G: Scriptable> ScriptEstimator<G> {
    /// An estimator for the script in `instance`, with `fallback` behind it.
    pub fn new(fallback: Box<dyn Estimator<G>>, instance: SharedInstance<G>) -> Self {
        Self { fallback, instance, belief: Belief::default() }
    }
}

impl<G: Scriptable> Estimator<G> for ScriptEstimator<G> {
    fn meet(&mut self, games: u32) {
        self.fallback.meet(games);
    }

    fn begin(&mut self, view: G::View<'_>, stream: Stream) {
        self.fallback.begin(view, stream);
    }

    fn listens(&self) -> bool {
        let instance = self.instance.borrow();
        let view_builder = &instance.program.view_builder;
        view_builder.reads("events") || view_builder.reads("last_roles") || self.fallback.listens()
    }

    fn observe(&mut self, event: &G::Event) {
        self.instance.borrow_mut().observe(event);
        self.fallback.observe(event);
    }

    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        let mut instance = self.instance.borrow_mut();
        if !instance.program.defines(SUSPECT) {
            return self.fallback.estimate(view);
        }
        let prior = G::blank_belief(view);
        let reads_belief = instance.program.view_builder.reads_belief();
        let fallback_belief = reads_belief.then(|| self.fallback.estimate(view));
        let script_view = instance.script_view(view, fallback_belief, None);
        let own_side = G::own_role(view).side();
        let others = G::all_seats(view).without(G::own_seat(view));

        self.belief = prior.clone();
        for seat in prior.in_doubt(others) {
            match ask_suspicion(&mut instance, &script_view, seat) {
                Ok(Some(suspicion)) => {
                    set_suspicion(&mut self.belief, &prior, seat, own_side, suspicion);
                }
                Ok(None) => {
                    let fallback_belief = self.fallback.estimate(view);
                    self.belief.weigh(seat, |role| fallback_belief.chance(seat, role));
                }
                Err(error) => {
                    instance.pending_error.get_or_insert(error);
                    break;
                }
            }
        }
        &self.belief
    }

    fn explain(&mut self, view: G::View<'_>) {
        if !self.instance.borrow().program.defines(SUSPECT) {
            self.fallback.explain(view);
        }
    }

    fn reveal(&mut self, roles: &[G::Role]) {
        self.instance.borrow_mut().remember_roles(roles);
        self.fallback.reveal(roles);
    }
}

/// Asks the script for the chance that `seat` is not on its side. Returns `None` if the script
/// answers with nothing.
fn ask_suspicion<G: Scriptable>(
    instance: &mut Instance<G>,
    script_view: &Dynamic,
    seat: Seat,
) -> Result<Option<f32>, Message> {
    let answer = instance.call(SUSPECT, script_view, Some(seat))?;
    if answer.is_unit() {
        return Ok(None);
    }
    match as_number(&answer) {
        Some(chance) if (0.0..=1.0).contains(&chance) => Ok(Some(chance as f32)),
        _ => {
            let cause = text!("{answer} is not a chance from 0 to 1", answer = Literal(&answer));
            Err(instance.program.report_bad_answer(SUSPECT, &cause))
        }
    }
}

/// Reads `answer` as a number, where `true` counts as 1 and `false` as 0.
fn as_number(answer: &Dynamic) -> Option<f64> {
    if let Ok(whole) = answer.as_int() {
        Some(whole as f64)
    } else if let Ok(flag) = answer.as_bool() {
        Some(f64::from(flag))
    } else {
        answer.as_float().ok()
    }
}

/// Makes `suspicion` the chance in `belief` that `seat` is not on `own_side`.
///
/// The roles on that side keep the proportions that they have in `prior`, and so do the other
/// roles. If the prior already settles whether the seat is on that side, the prior stands.
fn set_suspicion<R: Role>(
    belief: &mut Belief<R>,
    prior: &Belief<R>,
    seat: Seat,
    own_side: usize,
    suspicion: f32,
) {
    let is_ally = |role: &R| role.side() == own_side;
    let prior_chance = |role: R| prior.chance(seat, role);
    let roles = || R::ALL.iter().copied();
    let ally_prior: f32 = roles().filter(is_ally).map(prior_chance).sum();
    let opponent_prior: f32 = roles().filter(|role| !is_ally(role)).map(prior_chance).sum();
    belief.weigh(seat, |role| {
        let scale = if ally_prior == 0.0 || opponent_prior == 0.0 {
            1.0
        } else if is_ally(&role) {
            (1.0 - suspicion) / ally_prior
        } else {
            suspicion / opponent_prior
        };
        prior_chance(role) * scale
    });
}

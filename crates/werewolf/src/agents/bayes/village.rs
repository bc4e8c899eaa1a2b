//! How the Bayes player plays on the village's side.

use turncoat_core::why::Because;
use turncoat_core::{Seat, Seats, why};

use super::context::Context;
use crate::agents::scores::SeatScores;
use crate::{Role, Species, Statement};

/// With this many alive or fewer, at most two executions are left, so each must aim at a wolf.
const SMALL_VILLAGE: usize = 5;

/// With this many alive or fewer, today's execution is the last.
const LAST_VOTE: usize = 3;

/// What the agent remembers during a game on the village's side.
#[derive(Default)]
pub(super) struct Memory {
    /// The number of its findings that it has reported.
    findings_reported: usize,
}

impl Memory {
    /// A seer or a medium claims its role once it has a finding, and then reports each finding.
    pub fn claim_or_report(&mut self, context: &mut Context<'_>) -> Option<Statement> {
        let view = context.view;
        let role = view.own.role;
        let finding = view.own.findings.get(self.findings_reported)?;
        if let Some(claim) = context.new_claim(role) {
            why!("It claims as soon as it has a result.");
            return Some(claim);
        }
        self.findings_reported += 1;

        let is_small = view.village.alive.len() <= SMALL_VILLAGE;
        if role == Role::Seer && finding.species == Species::Human && is_small {
            why!(
                "In so small a village a white comes too late, so it names its best guess instead."
            );
            let uncleared = view.others() - view.own.found(Species::Human);
            let guess = context.stream.pick(context.suspicion.wolf.highest(uncleared))?;
            return Some(Statement::Divined(guess, Species::Werewolf));
        }
        why!("It reports what it has found.");
        Some(Statement::report(role, finding.about, finding.species))
    }
}

/// The likeliest wolves, leaning towards those who already have votes, because a lone vote is
/// wasted.
pub(super) fn vote_candidates(context: &Context<'_>) -> Seats {
    let Context { view, suspicion, .. } = context;
    let me = view.own.me;
    let alive = view.village.alive;
    let votes = context.votes_against();

    // Executing the possessed is worth half as much as a wolf, while there are votes to spare.
    let possessed_weight = if alive.len() > SMALL_VILLAGE { 0.5 } else { 0.0 };
    // When it is about to be executed itself, it will join a vote even against the innocent.
    let is_threatened = votes.of(me) > 0.0 && votes.highest(alive).contains(me);
    let least_guilt = if is_threatened && alive.len() > LAST_VOTE { 0.1 } else { 0.0 };

    let guilt = |seat: Seat| {
        let wolf = suspicion.wolf.of(seat);
        let possessed = suspicion.wolf_side.of(seat) - wolf;
        wolf + possessed_weight * possessed + least_guilt
    };
    SeatScores::new(|seat| guilt(seat) * (1.0 + votes.of(seat))).highest(view.others())
}

/// Chooses the likeliest wolf who has not been divined, because a black is what moves a village.
pub(super) fn choose_divination(context: &mut Context<'_>) -> Option<Seat> {
    let others = context.view.others();
    let undivined = others - context.view.own.examined();
    let target = context.stream.pick(context.suspicion.wolf.highest(undivined.or(others)));
    target.because("It divines its top suspect among those not yet divined.")
}

/// Chooses the player who is expected to be worth most to the village.
pub(super) fn choose_guard(context: &mut Context<'_>) -> Option<Seat> {
    let target = context.stream.pick(context.worth.highest(context.view.others()));
    target.because("It guards whoever the village can least spare.")
}

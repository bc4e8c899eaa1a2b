//! How the Bayes player plays as a wolf or as the possessed.

use turncoat_core::why::Because;
use turncoat_core::{Seat, Seats, why};

use super::context::Context;
use crate::agents::scores::{SeatScores, keep_or_pick};
use crate::{Prompt, Role, Species, Statement};

/// A player is counted as an ally if its chance of being on the wolves' side is above this.
const ALLY_THRESHOLD: f32 = 0.6;

/// What the agent remembers during a game on the wolves' side.
#[derive(Default)]
pub(super) struct Memory {
    /// The player whom it means to attack.
    attack_target: Option<Seat>,
    /// The last day on which it made up a report.
    invented_on: u8,
    /// The players about whom it has made up a report.
    reported: Seats,
    /// The players whom it has reported as wolves.
    blacks: Seats,
}

impl Memory {
    /// The players who seem to be on the village's side, and are likeliest to be executed.
    pub fn vote_candidates(&self, context: &Context<'_>) -> Seats {
        let Context { view, suspicion, worth, .. } = context;
        let votes = context.votes_against();
        // The possessed avoids likely wolves. A wolf would rather spare the possessed, but not at
        // the price of being executed itself.
        let reluctance = |seat: Seat| {
            if view.den.is_some() {
                0.6 * suspicion.wolf_side.of(seat)
            } else {
                suspicion.wolf.of(seat)
            }
        };
        // Declared votes count for most, then its own blacks, and then a player's worth.
        let appeal = |seat: Seat| {
            let is_own_black = f32::from(self.blacks.contains(seat));
            0.5 + votes.of(seat) + 0.5 * is_own_black + 0.05 * worth.of(seat)
        };
        SeatScores::new(|seat| (1.0 - reluctance(seat)) * appeal(seat))
            .highest(view.others_outside_pack())
    }

    /// The possessed claims to be the seer, and makes up a report each day. A wolf hides. Both
    /// claim their true roles once their side seems able to outvote the rest.
    pub fn claim_or_report(&mut self, context: &mut Context<'_>) -> Option<Statement> {
        let role = context.view.own.role;
        let day = context.view.village.day;
        if day > 1 && side_has_majority(context) {
            return context.new_claim(role).because(
                "It believes that its side now has most of the votes, and has only to find each \
                 other.",
            );
        }
        if role == Role::Werewolf || self.invented_on == day {
            return None;
        }
        if let Some(claim) = context.new_claim(Role::Seer) {
            why!("The possessed always claims seer on day 1.");
            return Some(claim);
        }
        self.invented_on = day;
        self.invent_report(context)
    }

    /// Reports innocents as wolves until it has named a whole pack, and then clears likely wolves.
    fn invent_report(&mut self, context: &mut Context<'_>) -> Option<Statement> {
        why!(
            "It makes up a result: a black on the most innocent, and later whites on likely wolves."
        );
        let view = context.view;
        let unreported = view.others_outside_pack() - self.reported;
        if self.blacks.len() < view.village.rules.cast.count(Role::Werewolf) {
            let about = context.stream.pick(context.suspicion.wolf.lowest(unreported))?;
            self.reported = self.reported.with(about);
            self.blacks = self.blacks.with(about);
            Some(Statement::Divined(about, Species::Werewolf))
        } else {
            let about = context.stream.pick(context.suspicion.wolf.highest(unreported))?;
            self.reported = self.reported.with(about);
            Some(Statement::Divined(about, Species::Human))
        }
    }

    /// Chooses whoever the village can least spare, unless that player was guarded last night.
    /// After a tie, it chooses among the leaders.
    pub fn choose_attack(&mut self, context: &mut Context<'_>) -> Option<Seat> {
        let view = context.view;
        let pack = view.den?;
        why!(
            "It attacks whoever the village can least spare, unless they were guarded last night."
        );
        let humans = view.others_outside_pack();
        let preferred = if view.own.prompt == Some(Prompt::AttackRevote) {
            pack.ballots.leaders(humans)
        } else {
            humans - Seats::from_iter(pack.victim)
        };
        let candidates = context.worth.highest(preferred.or(humans));
        self.attack_target = keep_or_pick(self.attack_target, candidates, context.stream);
        self.attack_target
    }
}

/// Whether the wolves' side, as far as the agent can tell, has most of the votes.
fn side_has_majority(context: &Context<'_>) -> bool {
    let alive = context.view.village.alive;
    let allies = alive.such_that(|seat| context.suspicion.wolf_side.of(seat) > ALLY_THRESHOLD);
    2 * allies.len() > alive.len()
}

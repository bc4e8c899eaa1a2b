//! The Bayes player as a wolf or the possessed.

use turncoat_core::why::Because;
use turncoat_core::{Seat, Seats, why};

use super::{Bayes, Scene};
use crate::agents::odds::{Chances, settle};
use crate::{Prompt, Role, Species, Statement};

/// Whether its side, as far as it can tell, now has most of the votes.
fn has_majority(scene: &Scene<'_>) -> bool {
    let alive = scene.view.village.alive;
    2 * alive.such_that(|seat| scene.odds.evil.of(seat) > 0.6).len() > alive.len()
}

impl Bayes {
    /// Innocents, and of those the ones most likely to be executed.
    pub(super) fn scapegoats(&self, scene: &Scene<'_>) -> Seats {
        let (view, votes) = (scene.view, scene.votes());
        let humans = view.others() - view.pack();
        // A wolf can spare the possessed, but not at the price of its own neck.
        let friend = |seat: Seat| {
            if view.den.is_some() {
                0.6 * scene.odds.evil.of(seat)
            } else {
                scene.odds.wolf.of(seat)
            }
        };
        let pull = |seat: Seat| {
            0.5 + votes.of(seat)
                + 0.5 * f32::from(self.blacks.contains(seat))
                + 0.05 * scene.worth.of(seat)
        };
        Chances::new(|seat| (1.0 - friend(seat)) * pull(seat)).highest(humans)
    }

    /// The possessed claims seer and blackens the innocent. A wolf hides, until its side can outvote
    /// the rest and has only to find each other.
    pub(super) fn lie(&mut self, scene: &mut Scene<'_>) -> Option<Statement> {
        let (view, village) = (scene.view, scene.view.village);
        if village.day > 1 && has_majority(scene) {
            return scene.claim(view.own.role).because(
                "It believes that its side now has most of the votes, and has only to find each \
                 other.",
            );
        }
        if view.own.role == Role::Werewolf || self.invented == village.day {
            return None;
        }
        if let claim @ Some(_) = scene.claim(Role::Seer) {
            return claim.because("The possessed always claims seer on day 1.");
        }

        self.invented = village.day;
        why!(
            "It makes up a result: a black on the most innocent, and later whites on likely \
             wolves."
        );
        let fresh = view.others() - view.pack() - self.reported;
        let black = self.blacks.len() < village.rules.cast.count(Role::Werewolf);
        let about = scene.stream.pick(if black {
            scene.odds.wolf.lowest(fresh)
        } else {
            scene.odds.wolf.highest(fresh)
        })?;
        self.reported = self.reported.with(about);
        self.blacks = if black { self.blacks.with(about) } else { self.blacks };
        Some(Statement::Divined(about, if black { Species::Werewolf } else { Species::Human }))
    }

    /// Whoever the village can least spare, unless they were guarded last night.
    pub(super) fn hunt(&mut self, scene: &mut Scene<'_>) -> Option<Seat> {
        let (den, humans) = (scene.view.den?, scene.view.others() - scene.view.pack());
        why!(
            "It attacks whoever the village can least spare, unless they were guarded last night."
        );
        let tied = den.ballots.leaders(humans);
        let open = if scene.view.own.prompt == Some(Prompt::AttackRevote) {
            tied
        } else {
            humans.such_that(|seat| Some(seat) != den.victim)
        };
        self.prey = settle(self.prey, scene.worth.highest(open.or(humans)), scene.stream);
        self.prey
    }
}

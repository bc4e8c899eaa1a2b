//! The Bayes player on the village's side.

use turncoat_core::{Seat, Seats};

use super::{Bayes, Scene};
use crate::agents::odds::Chances;
use crate::{Role, Species, Statement};

/// The likeliest wolves, with a lean towards those who already have votes: a lone vote is wasted.
pub(super) fn suspects(scene: &Scene<'_>) -> Seats {
    let (odds, votes, view) = (&scene.odds, scene.votes(), scene.view);
    // With three left, only the wolf's death is any use.
    let possessed = if view.village.alive.len() > 5 { 0.5 } else { 0.0 };
    let threatened =
        votes.of(view.own.me) > 0.0 && votes.highest(view.village.alive).contains(view.own.me);
    let floor = if threatened && view.village.alive.len() > 3 { 0.1 } else { 0.0 };
    let guilt = |seat: Seat| {
        odds.wolf.of(seat) + possessed * (odds.evil.of(seat) - odds.wolf.of(seat)) + floor
    };
    Chances::new(|seat| guilt(seat) * (1.0 + votes.of(seat))).highest(view.others())
}

/// The likeliest wolf not yet divined: a black is what moves a village.
pub(super) fn divine(scene: &mut Scene<'_>) -> Option<Seat> {
    let (own, others) = (scene.view.own, scene.view.others());
    let open = others - own.found(Species::Human) - own.found(Species::Werewolf);
    scene.stream.pick(scene.odds.wolf.highest(open.or(others)))
}

impl Bayes {
    /// A seer's or a medium's claim, and then its results.
    pub(super) fn report(&mut self, scene: &mut Scene<'_>) -> Option<Statement> {
        let (own, village) = (scene.view.own, scene.view.village);
        let finding = own.findings.get(self.told)?;
        if let claim @ Some(_) = scene.claim(own.role) {
            turncoat_core::why!("It claims as soon as it has a result.");
            return claim;
        }
        self.told += 1;
        // In a small village a white comes too late to matter, so it names its best guess instead.
        if own.role == Role::Seer && finding.species == Species::Human && village.alive.len() <= 5 {
            turncoat_core::why!(
                "In so small a village a white comes too late, so it names its best guess instead."
            );
            let guess = scene
                .stream
                .pick(scene.odds.wolf.highest(scene.view.others() - own.found(Species::Human)));
            return guess.map(|wolf| Statement::Divined(wolf, Species::Werewolf));
        }
        turncoat_core::why!("It reports what it has found.");
        Some(Statement::report(own.role, finding.about, finding.species))
    }
}

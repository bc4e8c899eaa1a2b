//! How the wolves play: what each tactic has them report, and whom it has them vote for and attack.

use turncoat_core::{Seat, Seats, Stream};

use super::humans::divination_candidates;
use super::position::{Position, Reputations, Verdict};
use crate::tactic::Tactic::{self, BackPossessed, FakeMedium, Hide, RollMediums, SellOut, Shield};
use crate::{Role, Species, View};

/// What the wolves know beyond the public position.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Pack {
    /// The wolves, living or dead.
    pub wolves: Seats,
    /// The player whom they attacked in vain last night, or nobody.
    pub guarded: Seats,
}

impl Pack {
    /// The pack as `view` shows it. To a human it is empty.
    pub fn of(view: View<'_>) -> Self {
        let attacked = Seats::from_iter(view.den.and_then(|pack| pack.victim));
        Self { wolves: view.pack(), guarded: attacked - view.village.killed }
    }

    /// The human claimants who have made a false report, and so must be possessed.
    pub fn possessed(self, position: &Position) -> Seats {
        let human_claimants = position.claimants() - self.wolves;
        human_claimants.such_that(|seat| !position.false_reports(seat, self.wolves).is_empty())
    }

    /// The living humans, without the possessed unless no other is left.
    fn opponents(self, position: &Position) -> Seats {
        let humans = position.alive - self.wolves;
        (humans - self.possessed(position)).or(humans)
    }

    /// The turn of day 1 in which `wolf` may claim.
    ///
    /// The humans claim in turn 0. The wolves follow one at a time, starting from the last seat, so
    /// that the first seat, which an experiment studies, has heard everyone.
    pub fn claim_turn(self, wolf: Seat) -> u8 {
        1 + self.wolves.filter(|&other| other > wolf).count() as u8
    }

    /// The first of the `candidates`, going round the table from the last wolf's seat.
    ///
    /// Wolves who have the same candidates thus agree on a victim without a word.
    pub fn agreed_target(self, candidates: Seats) -> Option<Seat> {
        let before_last_wolf = Seats::all(self.wolves.last().map_or(0, Seat::index));
        (candidates - before_last_wolf).or(candidates).first()
    }
}

/// Makes up today's report for a wolf who follows `tactic` and claims `role`.
pub(super) fn invent_report(
    tactic: Tactic,
    position: &Position,
    pack: Pack,
    me: Seat,
    role: Role,
    stream: &mut Stream,
) -> Option<Verdict> {
    let verdict = match role {
        Role::Medium => invent_medium_report(tactic, position, pack)?,
        _ => invent_seer_report(tactic, position, pack, me, stream)?,
    };
    // Naming more wolves than were dealt would give it away.
    let species = if position.has_blacks_left(me) { verdict.species } else { Species::Human };
    Some(Verdict { species, ..verdict })
}

fn invent_medium_report(tactic: Tactic, position: &Position, pack: Pack) -> Option<Verdict> {
    let about = position.executed?;
    let is_black = match tactic {
        // It agrees with the possessed or, until that is known, with any human who claims to be the
        // seer. Where they have said nothing, it tells the truth.
        BackPossessed => {
            let backed = pack.possessed(position).or(position.seers - pack.wolves);
            let uncleared_wolves = pack.wolves - position.whites_of_any(backed);
            (position.blacks_of_any(backed) | uncleared_wolves).contains(about)
        }
        // It agrees with the wolf who claims to be the seer.
        Shield | SellOut => position.blacks_of_any(position.seers & pack.wolves).contains(about),
        FakeMedium | Hide | RollMediums => false,
    };
    Some(Verdict { about, species: if is_black { Species::Werewolf } else { Species::Human } })
}

fn invent_seer_report(
    tactic: Tactic,
    position: &Position,
    pack: Pack,
    me: Seat,
    stream: &mut Stream,
) -> Option<Verdict> {
    let unreported = position.alive.without(me) - position.reported_on(me);
    let fellows = unreported & pack.wolves;
    let true_mediums = position.mediums & pack.opponents(position);
    let anyone = divination_candidates(position, me, position.alive);
    let any_human = anyone - pack.wolves;

    let (candidates, species) = match tactic {
        SellOut if position.blacks(me).is_empty() && !fellows.is_empty() => {
            ((fellows - position.mediums).or(fellows), Species::Werewolf)
        }
        Shield if !fellows.is_empty() => (fellows, Species::Human),
        RollMediums if !(unreported & true_mediums).is_empty() => {
            (unreported & true_mediums, Species::Werewolf)
        }
        // With no medium left to deny it, a false black costs nothing.
        Shield | SellOut if true_mediums.is_empty() && !any_human.is_empty() => {
            (any_human, Species::Werewolf)
        }
        _ => (anyone, Species::Human),
    };
    Some(Verdict { about: stream.pick(candidates)?, species })
}

/// The players whom a wolf who follows `tactic` would vote for.
#[inline]
pub(super) fn vote_candidates(
    tactic: Tactic,
    position: &Position,
    reputations: &Reputations,
    pack: Pack,
    me: Seat,
) -> Seats {
    let opponents = pack.opponents(position);
    let others = position.alive.without(me);
    let include_a_wolf = |claimants: Seats| !(claimants & pack.wolves & position.alive).is_empty();
    let condemned = reputations.condemned & opponents;
    let seers = position.seers & opponents;
    let mediums = position.mediums & opponents;

    let first_choice = match tactic {
        Shield if include_a_wolf(position.seers) => condemned.or(seers),
        SellOut => {
            let named_by_false_seer = position.blacks_of_any(position.seers & pack.wolves) & others;
            named_by_false_seer.or(condemned).or(reputations.doubted & seers)
        }
        BackPossessed if !pack.possessed(position).is_empty() => condemned.or(seers),
        FakeMedium if include_a_wolf(position.mediums) => mediums,
        RollMediums => mediums.or(position.mediums & others),
        _ => condemned,
    };
    first_choice.or(condemned).or(reputations.greys & opponents).or(opponents)
}

/// The players whom a wolf who follows `tactic` would attack.
pub(super) fn attack_candidates(
    tactic: Tactic,
    position: &Position,
    reputations: &Reputations,
    pack: Pack,
) -> Seats {
    let opponents = pack.opponents(position);
    let seers = position.seers & opponents;
    let mediums = position.mediums & opponents;
    // Killing a player whom a living wolf has called a wolf would expose that report as false.
    let own_blacks = position.blacks_of_any(pack.wolves & position.alive);
    let non_claimants = opponents - position.claimants() - own_blacks;
    let cleared = non_claimants - reputations.greys - reputations.condemned;

    let first_choice = match tactic {
        Shield => mediums,
        SellOut => non_claimants & reputations.greys,
        BackPossessed => cleared,
        FakeMedium => seers,
        Hide => seers.or(mediums),
        RollMediums => seers - pack.guarded,
    };
    first_choice.or(cleared).or(non_claimants).or(opponents)
}

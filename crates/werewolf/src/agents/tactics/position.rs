//! The public claims and reports, and whom a village trusts because of them.

use turncoat_core::{Seat, Seats};

use crate::{PublicState, Role, Species};

/// The part of the public state that matters to a tactic. It is small enough to copy for each
/// playout.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Position {
    /// The current day.
    pub day: u8,
    /// The number of wolves that were dealt.
    pub wolf_count: u8,
    /// The living players.
    pub alive: Seats,
    /// The players who have been killed at night.
    pub killed: Seats,
    /// The player whom the latest vote executed.
    pub executed: Option<Seat>,
    /// The players, living or dead, who claim to be the seer.
    pub seers: Seats,
    /// The players, living or dead, who claim to be the medium.
    pub mediums: Seats,
    /// For each seat, the players whom it has reported as wolves.
    blacks: [Seats; Seat::MAX],
    /// For each seat, the players whom it has reported as human.
    whites: [Seats; Seat::MAX],
}

/// What one report says.
#[derive(Clone, Copy)]
pub(super) struct Verdict {
    /// The player whom the report is about.
    pub about: Seat,
    /// The species that the report gives that player.
    pub species: Species,
}

/// How the living players stand with a village that reads the claims and reports.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Reputations {
    /// The players who have been caught lying, or whom a believed seer has called a wolf.
    pub condemned: Seats,
    /// The seers who are believed less than a rival, and the mediums who have a rival.
    pub doubted: Seats,
    /// The claimants who are neither condemned nor doubted.
    pub trusted: Seats,
    /// The players who have claimed nothing, and on whom no believed seer has reported.
    pub greys: Seats,
}

impl Position {
    /// The position on the morning of day 1, before anyone has spoken.
    pub fn first_morning(seats: Seats, wolf_count: u8) -> Self {
        Self { day: 1, wolf_count, alive: seats, ..Self::default() }
    }

    /// The position in a real game.
    pub fn of(village: &PublicState) -> Self {
        let mut position = Self {
            day: village.day,
            wolf_count: village.rules.cast.count(Role::Werewolf) as u8,
            alive: village.alive,
            killed: village.killed,
            executed: village.executed,
            seers: village.minutes.claimants(Role::Seer),
            mediums: village.minutes.claimants(Role::Medium),
            ..Self::default()
        };
        for report in &village.minutes.reports {
            position
                .add_report(report.by, Verdict { about: report.about, species: report.species });
        }
        position
    }

    /// Records that `claimant` claims `role`, which is the seer or the medium.
    pub fn add_claim(&mut self, claimant: Seat, role: Role) {
        if role == Role::Seer {
            self.seers = self.seers.with(claimant);
        } else {
            self.mediums = self.mediums.with(claimant);
        }
    }

    /// Records that `reporter` has announced `verdict`.
    pub fn add_report(&mut self, reporter: Seat, verdict: Verdict) {
        let reported = match verdict.species {
            Species::Werewolf => &mut self.blacks[reporter.index()],
            Species::Human => &mut self.whites[reporter.index()],
        };
        *reported = reported.with(verdict.about);
    }

    /// The players who claim to be the seer or the medium.
    pub fn claimants(&self) -> Seats {
        self.seers | self.mediums
    }

    /// The players who claim the same role as `seat`, including that seat if it has claimed one.
    pub fn claimants_like(&self, seat: Seat) -> Seats {
        if self.seers.contains(seat) {
            self.seers
        } else if self.mediums.contains(seat) {
            self.mediums
        } else {
            Seats::NONE
        }
    }

    /// The players whom `reporter` has called wolves.
    pub fn blacks(&self, reporter: Seat) -> Seats {
        self.blacks[reporter.index()]
    }

    /// The players whom `reporter` has called human.
    fn whites(&self, reporter: Seat) -> Seats {
        self.whites[reporter.index()]
    }

    /// The players on whom `reporter` has reported at all.
    pub fn reported_on(&self, reporter: Seat) -> Seats {
        self.blacks(reporter) | self.whites(reporter)
    }

    /// The players whom any of the `reporters` has called wolves.
    pub fn blacks_of_any(&self, reporters: Seats) -> Seats {
        reporters.fold(Seats::NONE, |blacks, reporter| blacks | self.blacks(reporter))
    }

    /// The players whom any of the `reporters` has called human.
    pub fn whites_of_any(&self, reporters: Seats) -> Seats {
        reporters.fold(Seats::NONE, |whites, reporter| whites | self.whites(reporter))
    }

    /// The players on whom `reporter` has reported falsely, given the true `wolves`.
    pub fn false_reports(&self, reporter: Seat, wolves: Seats) -> Seats {
        (self.blacks(reporter) - wolves) | (self.whites(reporter) & wolves)
    }

    /// Whether `reporter` can call one more player a wolf without naming more than were dealt.
    pub fn has_blacks_left(&self, reporter: Seat) -> bool {
        self.blacks(reporter).len() < usize::from(self.wolf_count)
    }

    /// Works out whom the village trusts.
    ///
    /// A seer is caught if it calls a night's victim a wolf, names too many wolves, or gives a
    /// result that the mediums agree in denying. Of the other seers, the village believes those
    /// with the most credit, which a seer earns for each black that the mediums confirm, and for
    /// being killed.
    pub fn reputations(&self) -> Reputations {
        let names_too_many = |seat: Seat| self.blacks(seat).len() > usize::from(self.wolf_count);
        let caught_mediums = self.mediums.such_that(names_too_many);
        let credible_mediums = self.mediums - caught_mediums;
        let medium_blacks = self.blacks_of_any(credible_mediums);
        let medium_whites = self.whites_of_any(credible_mediums);
        let confirmed_wolves = medium_blacks - medium_whites;
        let confirmed_humans = (medium_whites - medium_blacks) | self.killed;

        let caught_seers = self.seers.such_that(|seer| {
            let denied =
                (self.blacks(seer) & confirmed_humans) | (self.whites(seer) & confirmed_wolves);
            names_too_many(seer) || !denied.is_empty()
        });
        let credit = |seer: Seat| {
            (self.blacks(seer) & confirmed_wolves).len() + usize::from(self.killed.contains(seer))
        };
        let believed_seers = (self.seers - caught_seers).best_by(credit);

        let believed_blacks = self.blacks_of_any(believed_seers) - believed_seers;
        let condemned = (caught_seers | caught_mediums | believed_blacks) & self.alive;
        let uncondemned = self.alive - condemned;
        let rival_mediums = if credible_mediums.len() > 1 { credible_mediums } else { Seats::NONE };
        let doubted = uncondemned & ((self.seers - believed_seers) | rival_mediums);
        Reputations {
            condemned,
            doubted,
            trusted: (uncondemned & self.claimants()) - doubted,
            greys: uncondemned - self.claimants() - self.whites_of_any(believed_seers),
        }
    }
}

//! The results that a false seer or a false medium makes up.

use turncoat_core::{Seat, Seats, Stream};

use crate::{Role, Species, Statement, View};

/// The results that one player has made up in this game, whether or not it has said them yet.
#[derive(Default)]
pub(super) struct FakeReports {
    /// The reports, oldest first.
    reports: Vec<Statement>,
    /// The players whom they call wolves.
    pub blacks: Seats,
    /// The players whom they call human.
    pub whites: Seats,
    /// The number of reports that call someone a wolf. One player can be named twice.
    black_count: usize,
    /// The day on which the latest report was made up.
    latest_day: Option<u8>,
}

impl FakeReports {
    /// Forgets every report, and keeps the list's memory for the next game.
    pub fn clear(&mut self) {
        self.reports.clear();
        *self = Self { reports: std::mem::take(&mut self.reports), ..Self::default() };
    }

    /// Every report, oldest first.
    pub fn all(&self) -> &[Statement] {
        &self.reports
    }

    /// Whether a report has been made up on the current `day`.
    pub fn has_one_for(&self, day: u8) -> bool {
        self.latest_day == Some(day)
    }

    /// Chooses whom a false seer will say that it divined. It prefers a player whom it has not
    /// named before, and who does not claim to be the seer.
    pub fn choose_divined(&self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        let seers = view.village.minutes.claimants(Role::Seer);
        let preferred = view.others() - self.blacks - self.whites - seers;
        stream.pick(preferred.or(view.others()))
    }

    /// Makes up the report that `role` would give on the player `about`, and returns it.
    ///
    /// The report is a black with `black_chance`, until there are as many blacks as wolves.
    pub fn invent(
        &mut self,
        role: Role,
        about: Seat,
        black_chance: f64,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Statement {
        let has_blacks_left = self.black_count < view.village.rules.cast.count(Role::Werewolf);
        let species = if has_blacks_left && stream.chance(black_chance) {
            self.blacks = self.blacks.with(about);
            self.black_count += 1;
            Species::Werewolf
        } else {
            self.whites = self.whites.with(about);
            Species::Human
        };
        let report = Statement::report(role, about, species);
        self.reports.push(report);
        self.latest_day = Some(view.village.day);
        report
    }
}

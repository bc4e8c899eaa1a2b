//! The invented results of a false seer or medium.

use turncoat_core::{Seat, Seats, Stream};

use super::Sample;
use crate::{Role, Species, Statement, View};

#[derive(Default)]
pub(super) struct Bluff {
    reports: Vec<Statement>,
    pub blacks: Seats,
    pub whites: Seats,
    black_count: usize,
    /// The day of the latest invention.
    pub day: Option<u8>,
}

impl Bluff {
    pub fn clear(&mut self) {
        self.reports.clear();
        *self = Self { reports: std::mem::take(&mut self.reports), ..Self::default() };
    }

    /// Someone not yet used who doesn't claim seer, or failing that anyone.
    pub fn seer_target(&self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        let fresh =
            view.others() - self.blacks - self.whites - view.village.minutes.claimants(Role::Seer);
        stream.pick(fresh.or(view.others()))
    }

    /// Calls `about` black with this chance, until it has named as many wolves as there are.
    pub fn invent(
        &mut self,
        kind: Role,
        about: Seat,
        chance: f64,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Statement {
        let black = self.black_count < view.village.rules.cast.count(Role::Werewolf)
            && stream.chance(chance);
        let named = if black { &mut self.blacks } else { &mut self.whites };
        *named = named.with(about);
        self.black_count += usize::from(black);
        self.day = Some(view.village.day);
        let report =
            Statement::report(kind, about, if black { Species::Werewolf } else { Species::Human });
        self.reports.push(report);
        report
    }
}

impl Sample {
    pub(super) fn report_inventions(&mut self) {
        self.bluff.reports[self.reported..].iter().for_each(|&report| self.talk.state(report));
        self.reported = self.bluff.reports.len();
    }
}

//! The sample player as the seer, and the way of claiming that the medium shares.

use turncoat_core::{Seat, Stream};

use super::{Sample, most_voted_for};
use crate::{Role, Species, Statement, View};

impl Sample {
    /// Claims its true role on its chosen day, on finding a wolf, or when anyone else claims that
    /// role. From then on it reports every finding.
    pub(super) fn claim_and_report(&mut self, view: View<'_>) {
        let View { own, village, .. } = view;
        if !self.has_claimed {
            let has_found_wolf =
                own.findings.last().is_some_and(|finding| finding.species == Species::Werewolf);
            let has_rival = !village.minutes.claimants(own.role).is_empty();
            if village.day < self.claim_day && !has_found_wolf && !has_rival {
                return;
            }
            self.has_claimed = true;
            self.talk.push_statement(Statement::ComingOut(own.me, own.role));
        }
        for finding in &own.findings[self.results_reported..] {
            self.talk.push_statement(Statement::report(own.role, finding.about, finding.species));
        }
        self.results_reported = own.findings.len();
    }

    /// Queues its claim and reports, and votes for a wolf that it has found, or else for a rival.
    pub(super) fn think_as_seer(&mut self, view: View<'_>, stream: &mut Stream) {
        self.claim_and_report(view);

        let living_wolves = view.own.found(Species::Werewolf) & view.others();
        if !living_wolves.is_empty() {
            // As on the platform, its suspects are not brought up to date in this case.
            if let Some(wolf) = self.follow_crowd_among(living_wolves, view, stream)
                && most_voted_for(view, living_wolves).is_none()
            {
                self.talk.push_request(None, Statement::Vote(wolf));
            }
            return;
        }

        let summary = &view.village.minutes;
        let false_mediums =
            summary.reporters(|report| report.kind == Role::Medium && view.own.contradicts(report));
        let rivals = (summary.claimants(Role::Seer) | false_mediums) & view.others();
        self.suspects = rivals - view.own.found(Species::Human);
        // With no suspect it votes for anyone, even a player whom it has found to be human.
        if let Some(rival) = self.follow_crowd_among(self.suspects, view, stream) {
            self.talk.push_estimate(rival, Role::Werewolf, &view.village.talk);
        }
    }

    /// Chooses a suspect, even one who is dead by now or already divined, or else anyone new.
    pub(super) fn choose_divination(&self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        let undivined = view.others() - view.own.examined();
        stream.pick(self.suspects.or(undivined))
    }
}

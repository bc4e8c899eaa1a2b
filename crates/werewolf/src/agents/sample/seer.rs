//! The seer, and the claiming that it shares with the medium.

use turncoat_core::{Seat, Stream};

use super::{Sample, crowds_choice};
use crate::{Role, Species, Statement, View};

impl Sample {
    /// Claims on its day, on finding a wolf, or when anyone claims its role; then reports all.
    pub(super) fn claim_and_report(&mut self, view: View<'_>) {
        let (own, village) = (view.own, view.village);
        let found_wolf =
            own.findings.last().is_some_and(|finding| finding.species == Species::Werewolf);
        if !self.claimed
            && (village.day >= self.claim_day
                || found_wolf
                || !village.minutes.claimants(own.role).is_empty())
        {
            self.claimed = true;
            self.talk.state(Statement::ComingOut(own.me, own.role));
        }
        if self.claimed {
            for finding in &own.findings[self.reported..] {
                self.talk.state(Statement::report(own.role, finding.about, finding.species));
            }
            self.reported = own.findings.len();
        }
    }

    pub(super) fn think_as_seer(&mut self, view: View<'_>, stream: &mut Stream) {
        self.claim_and_report(view);
        let (own, minutes) = (view.own, &view.village.minutes);
        let wolves = own.found(Species::Werewolf) & view.others();
        if !wolves.is_empty() {
            // The list of rivals is left as it was.
            if let Some(wolf) = self.switch_to(wolves, view, stream)
                && crowds_choice(view, wolves).is_none()
            {
                self.talk.request(None, Statement::Vote(wolf));
            }
            return;
        }
        let false_mediums =
            minutes.reporters(|report| report.kind == Role::Medium && own.contradicts(report));
        self.suspects = ((minutes.claimants(Role::Seer) | false_mediums) & view.others())
            - own.found(Species::Human);
        // With no rival it takes anyone, even one that it found human.
        if let Some(rival) = self.switch_to(self.suspects, view, stream) {
            self.talk.estimate(rival, Role::Werewolf, &view.village.talk);
        }
    }

    /// A rival first, though it may be dead by now or found already.
    pub(super) fn divine(&self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        let unknown =
            view.others() - view.own.found(Species::Human) - view.own.found(Species::Werewolf);
        stream.pick(self.suspects.or(unknown))
    }
}

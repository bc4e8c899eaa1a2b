//! The sample player as a villager, and as the medium and the bodyguard, who reason in the same
//! way.

use turncoat_core::{Seat, Seats, Stream};

use super::Sample;
use crate::{Role, Species, Statement, View};

/// The part of the talk that can change a villager's suspects within a day.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct KnownNews {
    /// The number of reports that have been made.
    report_count: usize,
    /// The players who claim to be the medium.
    mediums: Seats,
}

/// What a villager concludes from the reports.
pub(super) struct Judgement {
    /// The players who have been caught lying, or whom a credible seer has called a wolf.
    pub suspects: Seats,
    /// The players who made a seer's report while they were not suspected.
    pub credible_seers: Seats,
}

/// Finds the players who have made a report that this seat knows to be false. Then it believes
/// each remaining seer's report, in the order in which they were made.
pub(super) fn judge_reports(view: View<'_>) -> Judgement {
    let own = view.own;
    let summary = &view.village.minutes;
    let known_humans = view.village.killed.with(own.me);
    let mut suspects = summary.reporters(|report| {
        let is_slander = report.species == Species::Werewolf && known_humans.contains(report.about);
        report.kind == Role::Seer && (is_slander || own.contradicts(report))
    });
    if own.role == Role::Medium {
        suspects = suspects | summary.claimants(Role::Medium).without(own.me);
    }

    let mut credible_seers = Seats::NONE;
    for report in &summary.reports {
        if report.kind == Role::Seer && !suspects.contains(report.by) {
            credible_seers = credible_seers.with(report.by);
            if report.species == Species::Werewolf {
                suspects = suspects.with(report.about);
            }
        }
    }
    Judgement { suspects, credible_seers }
}

impl Sample {
    /// Chooses a seer to believe and a suspect to vote for, and queues what it says of them.
    pub(super) fn think_as_villager(&mut self, view: View<'_>, stream: &mut Stream) {
        if view.own.role == Role::Medium {
            self.claim_and_report(view);
        }

        // Most turns bring no news, and it would then only reach the same conclusions.
        let summary = &view.village.minutes;
        let news = KnownNews {
            report_count: summary.reports.len(),
            mediums: summary.claimants(Role::Medium),
        };
        if self.known_news == Some(news) {
            return;
        }
        self.known_news = Some(news);

        let talk = &view.village.talk;
        let judgement = judge_reports(view);
        self.suspects = judgement.suspects;

        let credible_seers = judgement.credible_seers & view.others();
        if !self.trusted_seer.is_some_and(|seer| credible_seers.contains(seer)) {
            self.trusted_seer = stream.pick(credible_seers);
            if let Some(seer) = self.trusted_seer {
                self.talk.push_estimate(seer, Role::Seer, talk);
            }
        }
        if let Some(suspect) = self.follow_crowd_among(self.suspects & view.others(), view, stream)
        {
            self.talk.push_estimate(suspect, Role::Werewolf, talk);
            self.talk.push_request(self.trusted_seer, Statement::Divination(suspect));
        }
    }

    /// Chooses the seer whom it believes, even one who was executed today. Without one, it prefers
    /// an unsuspected player who claims to be the seer or the medium.
    pub(super) fn choose_guard(&self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        if self.trusted_seer.is_some() {
            return self.trusted_seer;
        }
        let summary = &view.village.minutes;
        let claimants = summary.claimants(Role::Seer) | summary.claimants(Role::Medium);
        let innocent = view.others() - self.suspects;
        stream.pick((innocent & claimants).or(innocent).or(view.others()))
    }
}

//! The villager, and the medium and bodyguard who reason as it does.

use turncoat_core::{Seat, Seats, Stream};

use super::{Sample, crowds_choice};
use crate::{Role, Species, Statement, View};

/// Who is suspected, and whose divinations are credible.
pub(super) fn weigh_reports(view: View<'_>) -> (Seats, Seats) {
    let (own, minutes) = (view.own, &view.village.minutes);
    let surely_human = view.village.killed.with(own.me);
    let mut suspects = minutes.reporters(|report| {
        let slander = report.species == Species::Werewolf && surely_human.contains(report.about);
        report.kind == Role::Seer && (slander || own.contradicts(report))
    });
    if own.role == Role::Medium {
        suspects = suspects | minutes.claimants(Role::Medium).without(own.me);
    }
    let mut credible = Seats::NONE;
    for report in minutes.reports.iter().filter(|report| report.kind == Role::Seer) {
        if !suspects.contains(report.by) {
            credible = credible.with(report.by);
            if report.species == Species::Werewolf {
                suspects = suspects.with(report.about);
            }
        }
    }
    (suspects, credible)
}

impl Sample {
    pub(super) fn think_as_villager(&mut self, view: View<'_>, stream: &mut Stream) {
        if view.own.role == Role::Medium {
            self.claim_and_report(view);
        }
        // Most turns bring no news, and without news it would only conclude the same.
        let minutes = &view.village.minutes;
        let news = Some((minutes.reports.len(), minutes.claimants(Role::Medium)));
        if std::mem::replace(&mut self.weighed, news) == news {
            return;
        }
        let (suspects, credible) = weigh_reports(view);
        let (others, heard) = (view.others(), &view.village.talk);
        self.suspects = suspects;
        if !self.trusted.is_some_and(|seer| (credible & others).contains(seer)) {
            self.trusted = stream.pick(credible & others);
            self.trusted.into_iter().for_each(|seer| self.talk.estimate(seer, Role::Seer, heard));
        }
        if let Some(wolf) = self.switch_to(suspects & others, view, stream) {
            self.talk.estimate(wolf, Role::Werewolf, heard);
            self.talk.request(self.trusted, Statement::Divination(wolf));
        }
    }

    /// Follows the crowd among `pool` unless its choice is there already, and gives the new choice.
    /// With an empty pool it keeps its choice, or takes anyone.
    pub(super) fn switch_to(
        &mut self,
        pool: Seats,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Option<Seat> {
        if pool.is_empty() {
            self.choose_within(view.others(), stream);
        } else if !self.choice.is_some_and(|choice| pool.contains(choice)) {
            self.choice = crowds_choice(view, pool).or_else(|| stream.pick(pool));
            return self.choice;
        }
        None
    }

    /// It guards its trusted seer, even one executed today.
    pub(super) fn guard(&self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        let (minutes, innocent) = (&view.village.minutes, view.others() - self.suspects);
        let gifted = minutes.claimants(Role::Seer) | minutes.claimants(Role::Medium);
        self.trusted.or_else(|| stream.pick((innocent & gifted).or(innocent).or(view.others())))
    }
}

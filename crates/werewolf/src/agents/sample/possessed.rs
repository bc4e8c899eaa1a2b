//! The possessed: always a false seer, voting against whoever looks innocent.

use turncoat_core::Stream;

use super::Sample;
use super::villager::weigh_reports;
use crate::{Role, Statement, View};

impl Sample {
    pub(super) fn think_as_possessed(&mut self, view: View<'_>, stream: &mut Stream) {
        let day = view.village.day;
        if day > 0 && self.bluff.day != Some(day) {
            if !std::mem::replace(&mut self.claimed, true) {
                self.talk.state(Statement::ComingOut(view.own.me, Role::Seer));
            }
            if let Some(about) = self.bluff.seer_target(view, stream) {
                self.bluff.invent(Role::Seer, about, 0.3, view, stream);
            }
            self.report_inventions();
        }
        (self.suspects, _) = weigh_reports(view);
        let townsfolk = view.others() - self.suspects;
        // Its own blacks stay in the pool even when dead.
        let foes = townsfolk & view.village.minutes.claimants(Role::Seer) | self.bluff.blacks;
        self.choose_within(
            foes.or(townsfolk - self.bluff.whites).or(townsfolk).or(view.others()),
            stream,
        );
    }
}

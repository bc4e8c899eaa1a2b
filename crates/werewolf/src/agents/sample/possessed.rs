//! The sample player as the possessed, who always poses as the seer and votes against the innocent.

use turncoat_core::Stream;

use super::Sample;
use super::villager::judge_reports;
use crate::{Role, Statement, View};

/// The chance that a result which the possessed makes up is a black.
const BLACK_CHANCE: f64 = 0.3;

impl Sample {
    /// Queues its claim and today's made-up report, and reviews its vote.
    pub(super) fn think_as_possessed(&mut self, view: View<'_>, stream: &mut Stream) {
        let day = view.village.day;
        if day > 0 && !self.fake_reports.has_one_for(day) {
            if !self.has_claimed {
                self.has_claimed = true;
                self.talk.push_statement(Statement::ComingOut(view.own.me, Role::Seer));
            }
            if let Some(about) = self.fake_reports.choose_divined(view, stream) {
                self.fake_reports.invent(Role::Seer, about, BLACK_CHANCE, view, stream);
            }
            self.queue_fake_reports();
        }

        // Whomever a villager would suspect, the possessed takes for an ally.
        self.suspects = judge_reports(view).suspects;
        let innocent = view.others() - self.suspects;
        let rival_seers = innocent & view.village.minutes.claimants(Role::Seer);
        // As on the platform, its own blacks remain candidates even when they are dead.
        let candidates = (rival_seers | self.fake_reports.blacks)
            .or(innocent - self.fake_reports.whites)
            .or(innocent)
            .or(view.others());
        self.keep_vote_among(candidates, stream);
    }
}

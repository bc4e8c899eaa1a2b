//! The sample player as a wolf: agreeing on who poses as what, making up results, and attacking.

use turncoat_core::{Seat, Seats, Stream};

use super::Sample;
use super::queue::SpeechQueue;
use crate::agents::scores::keep_or_pick;
use crate::{PackState, Prompt, Role, Sentence, Statement, View};

/// What the sample player remembers as a wolf.
#[derive(Default)]
pub(super) struct WolfMemory {
    /// What it has yet to whisper tonight.
    whispers: SpeechQueue,
    /// The roles that it could pose as, in its own random order of preference.
    possible_poses: Vec<Role>,
    /// The role that it poses as, which is the seer or the medium. With none it claims nothing.
    pose: Option<Role>,
    /// Whether the pack has agreed on who poses as what.
    poses_are_agreed: bool,
    /// The first turn of a day, from 0 to 2, in which it would make its claim.
    claim_turn: u8,
    /// The humans who have made a false report, and so must be possessed.
    possessed: Seats,
    /// The number of public reports that it has checked.
    reports_checked: usize,
    /// The player whom it means to attack tonight.
    attack_target: Option<Seat>,
}

impl WolfMemory {
    /// Forgets last night's whispers and target.
    pub fn start_day(&mut self) {
        self.whispers.clear();
        self.attack_target = None;
    }

    /// The living players who are on the village's side, as far as it knows.
    pub fn village_side(&self, view: View<'_>) -> Seats {
        view.others_outside_pack() - self.possessed
    }

    /// Checks the new reports, and tells the pack about each human who has made a false one.
    #[inline]
    pub fn spot_possessed(&mut self, view: View<'_>) {
        let Some(pack) = view.den else { return };
        let reports = &view.village.minutes.reports;
        for report in &reports[self.reports_checked..] {
            let known_allies = pack.wolves | self.possessed;
            if report.is_false(pack.wolves) && !known_allies.contains(report.by) {
                self.possessed = self.possessed.with(report.by);
                self.whispers.push_statement(Statement::Estimate(report.by, Role::Possessed));
            }
        }
        self.reports_checked = reports.len();
    }

    /// Draws tonight's target: a claimant if there is one, and the possessed only as a last resort.
    fn draw_attack_target(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        let village_side = self.village_side(view);
        let claimants = village_side & view.village.minutes.all_claimants();
        let candidates = claimants.or(village_side).or(self.possessed & view.others());
        self.attack_target = stream.pick(candidates);
        self.attack_target
    }

    /// Takes one turn of the first night's negotiation, and whispers its pose if that is new.
    fn negotiate(&mut self, me: Seat, pack: &PackState, stream: &mut Stream) {
        let is_first_turn = pack.whispers.turn == 0;
        let previous_pose = self.pose;
        if !is_first_turn {
            self.reconsider_pose(pack, stream);
        }
        if is_first_turn || self.pose != previous_pose {
            let pose = self.pose.unwrap_or(Role::Villager);
            self.whispers.push_statement(Statement::ComingOut(me, pose));
        }
    }

    /// Checks whether the poses that the wolves last whispered are acceptable. If they are not, it
    /// may take up a pose that is free, or give up one that is shared.
    fn reconsider_pose(&mut self, pack: &PackState, stream: &mut Stream) {
        let takers = |role: Role| {
            pack.wolves.such_that(|wolf| whispered_pose(pack, wolf) == Some(role)).len()
        };
        let special_poses =
            || self.possible_poses.iter().copied().filter(|&role| role != Role::Villager);

        // A large pack fills each special pose once. In a small pack every wolf has its own.
        self.poses_are_agreed = if pack.wolves.len() >= self.possible_poses.len() {
            special_poses().all(|role| takers(role) == 1)
        } else {
            takers(Role::Villager) == 0 && special_poses().all(|role| takers(role) <= 1)
        };
        if self.poses_are_agreed {
            return;
        }
        // Each change is made only half of the time, or the wolves would all change together.
        self.pose = match self.pose {
            None => special_poses().find(|&role| takers(role) == 0 && stream.chance(0.5)),
            Some(role) if takers(role) > 1 && stream.chance(0.5) => None,
            Some(role) => Some(role),
        };
    }
}

/// The role that `wolf` last whispered that it would pose as.
fn whispered_pose(pack: &PackState, wolf: Seat) -> Option<Role> {
    pack.whispers.said.iter().rev().find_map(|utterance| match utterance.sentence {
        Sentence::State(Statement::ComingOut(seat, role)) if seat == wolf => Some(role),
        _ => None,
    })
}

impl Sample {
    /// Draws its first pose and the turn of its claim.
    pub(super) fn begin_as_wolf(&mut self, view: View<'_>, stream: &mut Stream) {
        let wolf = &mut self.wolf;
        wolf.possible_poses.clear();
        for role in [Role::Villager, Role::Seer, Role::Medium] {
            if view.village.rules.cast.includes(role) {
                wolf.possible_poses.push(role);
            }
        }
        stream.shuffle(&mut wolf.possible_poses);
        wolf.pose = wolf.possible_poses.first().copied().filter(|&role| role != Role::Villager);
        wolf.poses_are_agreed = false;
        wolf.claim_turn = stream.roll(3) - 1;
        wolf.possessed = Seats::NONE;
        wolf.reports_checked = 0;

        // On the platform, a wolf with no fellows has two results to report on day 1.
        if view.pack().len() == 1 {
            self.invent_report(view, stream);
            if !stream.chance(self.options.one_report) {
                self.invent_report(view, stream);
            }
        }
    }

    /// Makes up a result for the role that it poses as, if it poses as any.
    fn invent_report(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        let pose = self.wolf.pose?;
        let about = match pose {
            Role::Seer => self.fake_reports.choose_divined(view, stream)?,
            _ => view.village.executed?,
        };
        let rivals = view.village.minutes.all_claimants() - self.wolf.possessed;
        let black_chance = if view.pack().contains(about) {
            0.0
        } else if rivals.contains(about) {
            1.0
        } else {
            0.5
        };
        Some(self.fake_reports.invent(pose, about, black_chance, view, stream))
    }

    /// Makes up tonight's result, unless it has done so already.
    fn invent_tonights_report(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        if self.fake_reports.has_one_for(view.village.day) {
            return None;
        }
        self.invent_report(view, stream)
    }

    /// Queues its claim and its made-up reports when they are due, and reviews its vote.
    pub(super) fn think_as_wolf(&mut self, view: View<'_>, stream: &mut Stream) {
        if !self.has_claimed && view.village.talk.turn >= self.wolf.claim_turn {
            self.consider_false_claim(view);
        }
        if self.has_claimed {
            self.queue_fake_reports();
        }

        let village_side = self.wolf.village_side(view);
        let candidates = match self.wolf.pose {
            // A wolf that poses votes in keeping with its own reports.
            Some(pose) => {
                let rivals = village_side & view.village.minutes.claimants(pose);
                let living_blacks = self.fake_reports.blacks & view.village.alive;
                let uncleared = village_side - self.fake_reports.whites;
                (rivals | living_blacks).or(uncleared).or(village_side)
            }
            None => village_side,
        };
        self.keep_vote_among(candidates, stream);
    }

    /// Claims its pose on its chosen day, or when a human claims that role. If a fellow has claimed
    /// the role, it gives up the pose.
    fn consider_false_claim(&mut self, view: View<'_>) {
        let Some(pose) = self.wolf.pose else { return };
        let claimants = view.village.minutes.claimants(pose);
        if !(claimants & view.pack()).is_empty() {
            self.wolf.pose = None;
        } else if view.village.day >= self.claim_day || !claimants.is_empty() {
            self.has_claimed = true;
            self.talk.push_statement(Statement::ComingOut(view.own.me, pose));
        }
    }

    /// Negotiates on the first night, and later names its target. It also tells the pack of the
    /// result that it will report tomorrow.
    pub(super) fn whisper(&mut self, view: View<'_>, stream: &mut Stream) -> Sentence {
        let Some(pack) = view.den else { return Sentence::Over };
        let wolf = &mut self.wolf;
        if view.village.day == 0 {
            if !wolf.poses_are_agreed {
                wolf.negotiate(view.own.me, pack, stream);
            }
        } else if wolf.attack_target.is_none()
            && let Some(target) = wolf.draw_attack_target(view, stream)
        {
            wolf.whispers.push_statement(Statement::Attack(target));
            wolf.whispers.push_request(None, Statement::Attack(target));
        }
        if self.wolf.poses_are_agreed
            && let Some(report) = self.invent_tonights_report(view, stream)
        {
            self.wolf.whispers.push_statement(report);
        }
        self.wolf.whispers.pop()
    }

    /// Each wolf draws its own target, and heeds the others' only after a tie.
    pub(super) fn choose_attack(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        // The last wolf alive is not asked to whisper, so it makes up its result now.
        if (view.pack() & view.others()).is_empty() {
            self.invent_tonights_report(view, stream);
        }
        let wolf = &mut self.wolf;
        if view.own.prompt == Some(Prompt::AttackRevote) {
            let leaders = view.den?.ballots.leaders(view.others());
            wolf.attack_target = keep_or_pick(wolf.attack_target, leaders, stream);
        }
        wolf.attack_target.or_else(|| wolf.draw_attack_target(view, stream))
    }
}

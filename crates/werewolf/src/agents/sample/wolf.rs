//! The wolf: agreeing on covers, inventing results, and choosing prey.

use turncoat_core::{Seat, Seats, Stream};

use super::{Outbox, Sample};
use crate::{Den, Prompt, Role, Sentence, Species, Statement, View};

#[derive(Default)]
pub(super) struct Wolf {
    whispers: Outbox,
    /// The roles that it could pass for, in its own shuffled order.
    covers: Vec<Role>,
    /// Seer or medium; otherwise it passes for a villager and claims nothing.
    cover: Option<Role>,
    settled: bool,
    claim_turn: u8,
    /// Non-wolves who have published a false report.
    possessed: Seats,
    reports_read: usize,
    target: Option<Seat>,
}

impl Wolf {
    pub fn wake(&mut self) {
        self.whispers.clear();
        self.target = None;
    }

    pub fn prey(&self, view: View<'_>) -> Seats {
        view.others() - view.pack() - self.possessed
    }

    #[inline]
    pub fn spot_possessed(&mut self, view: View<'_>) {
        let Some(Den { wolves, .. }) = view.den else { return };
        let reports = &view.village.minutes.reports;
        for report in &reports[self.reports_read..] {
            let false_report =
                wolves.contains(report.about) != (report.species == Species::Werewolf);
            if false_report && !(*wolves | self.possessed).contains(report.by) {
                self.possessed = self.possessed.with(report.by);
                self.whispers.state(Statement::Estimate(report.by, Role::Possessed));
            }
        }
        self.reports_read = reports.len();
    }

    fn pick_target(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        let prey = self.prey(view);
        let claimants = prey & view.village.minutes.all_claimants();
        self.target = stream.pick(claimants.or(prey).or(self.possessed & view.others()));
        self.target
    }

    /// One step of day 0's haggling, from every wolf's last whispered cover.
    fn negotiate(&mut self, den: &Den, stream: &mut Stream) {
        let cover_of = |wolf: Seat| {
            den.whispers.said.iter().rev().find_map(|utterance| match utterance.sentence {
                Sentence::State(Statement::ComingOut(seat, role)) if seat == wolf => Some(role),
                _ => None,
            })
        };
        let takers = |role: Role| den.wolves.such_that(|wolf| cover_of(wolf) == Some(role)).len();
        let mut special = self.covers.iter().copied().filter(|&role| role != Role::Villager);
        self.settled = if den.wolves.len() >= self.covers.len() {
            special.clone().all(|role| takers(role) == 1)
        } else {
            takers(Role::Villager) == 0 && special.clone().all(|role| takers(role) <= 1)
        };
        if !self.settled {
            self.cover = match self.cover {
                None => special.find(|&role| takers(role) == 0 && stream.chance(0.5)),
                Some(role) if takers(role) > 1 && stream.chance(0.5) => None,
                kept => kept,
            };
        }
    }
}

impl Sample {
    pub(super) fn begin_as_wolf(&mut self, view: View<'_>, stream: &mut Stream) {
        let wolf = &mut self.wolf;
        let dealt = |role: &Role| view.village.rules.cast.count(*role) > 0;
        wolf.covers.clear();
        wolf.covers.extend([Role::Villager, Role::Seer, Role::Medium].into_iter().filter(dealt));
        stream.shuffle(&mut wolf.covers);
        wolf.cover = wolf.covers.first().copied().filter(|&role| role != Role::Villager);
        (wolf.settled, wolf.possessed, wolf.reports_read) = (false, Seats::NONE, 0);
        wolf.claim_turn = stream.roll(3) - 1;
        // A quirk: a wolf with no pack has two results to report on day 1.
        if view.pack().len() == 1 {
            self.invent(view, stream);
            if !stream.chance(self.one_report) {
                self.invent(view, stream);
            }
        }
    }

    fn invent(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        let cover = self.wolf.cover?;
        let about = if cover == Role::Seer {
            self.bluff.seer_target(view, stream)
        } else {
            view.village.executed
        }?;
        let rival = (view.village.minutes.all_claimants() - self.wolf.possessed).contains(about);
        let chance = match (view.pack().contains(about), rival) {
            (true, _) => 0.0,
            (false, true) => 1.0,
            (false, false) => 0.5,
        };
        Some(self.bluff.invent(cover, about, chance, view, stream))
    }

    fn invent_tonight(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        if self.bluff.day == Some(view.village.day) { None } else { self.invent(view, stream) }
    }

    pub(super) fn think_as_wolf(&mut self, view: View<'_>, stream: &mut Stream) {
        let village = view.village;
        if let Some(cover) =
            self.wolf.cover.filter(|_| !self.claimed && village.talk.turn >= self.wolf.claim_turn)
        {
            let claimants = village.minutes.claimants(cover);
            if !(claimants & view.pack()).is_empty() {
                self.wolf.cover = None;
            } else if village.day >= self.claim_day || !claimants.is_empty() {
                self.claimed = true;
                self.talk.state(Statement::ComingOut(view.own.me, cover));
            }
        }
        if self.claimed {
            self.report_inventions();
        }
        let prey = self.wolf.prey(view);
        let foes = self.wolf.cover.map_or(prey, |cover| {
            (prey & village.minutes.claimants(cover) | self.bluff.blacks & village.alive)
                .or(prey - self.bluff.whites)
        });
        self.choose_within(foes.or(prey), stream);
    }

    pub(super) fn whisper(&mut self, view: View<'_>, stream: &mut Stream) -> Sentence {
        let Some(den) = view.den else { return Sentence::Over };
        let wolf = &mut self.wolf;
        if view.village.day == 0 && !wolf.settled {
            let before = wolf.cover;
            if den.whispers.turn > 0 {
                wolf.negotiate(den, stream);
            }
            if den.whispers.turn == 0 || wolf.cover != before {
                wolf.whispers
                    .state(Statement::ComingOut(view.own.me, wolf.cover.unwrap_or(Role::Villager)));
            }
        } else if view.village.day > 0
            && wolf.target.is_none()
            && let Some(target) = wolf.pick_target(view, stream)
        {
            wolf.whispers.state(Statement::Attack(target));
            wolf.whispers.request(None, Statement::Attack(target));
        }
        if self.wolf.settled
            && let Some(report) = self.invent_tonight(view, stream)
        {
            self.wolf.whispers.state(report);
        }
        self.wolf.whispers.next()
    }

    /// Each wolf draws its own target, and heeds the others' only after a tie.
    pub(super) fn attack(&mut self, view: View<'_>, stream: &mut Stream) -> Option<Seat> {
        if (view.pack() & view.others()).is_empty() {
            self.invent_tonight(view, stream);
        }
        let wolf = &mut self.wolf;
        if view.own.prompt == Some(Prompt::AttackRevote) {
            let leaders = view.den?.ballots.leaders(view.others());
            wolf.target = wolf
                .target
                .filter(|&target| leaders.contains(target))
                .or_else(|| stream.pick(leaders));
        }
        wolf.target.or_else(|| wolf.pick_target(view, stream))
    }
}

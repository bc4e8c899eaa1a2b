//! The sample player of the AIWolf platform.
//!
//! It reconsiders the game only when it is asked to talk. Each time, it queues any claim and
//! reports, reviews its vote, queues that vote if it is new, and says the oldest sentence in the
//! queue. This file holds what all roles share, and each role's reasoning has a file of its own.

mod fake_reports;
mod possessed;
mod queue;
mod reasons;
mod seer;
mod villager;
mod wolf;

#[cfg(test)]
mod tests;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move, why};

use crate::{Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf};
use fake_reports::FakeReports;
use queue::SpeechQueue;
use villager::KnownNews;
use wolf::WolfMemory;

const ONE_REPORT: Setting = Setting::new(
    "one_report",
    "Lone wolf has one report",
    "A lone wolf that pretends to be the seer normally makes up two results on day 1. This is its \
     chance of making up only one. AIWolf's own player does that in 15% of three-player games and \
     24% of four-player games, if it is reused from game to game as in training.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.0 },
)
.percent_of(1.0);

const SETTINGS: &[Setting] = &[ONE_REPORT];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("sample", "Sample player"),
    "It believes what others report until that proves false, and votes with the crowd. It is the \
     example player of AIWolf, a contest for Werewolf programs.",
    SETTINGS,
)
.without_estimator();

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Sample::new(SampleOptions::read(settings)))
}

/// The options of a [`Sample`] player.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SampleOptions {
    /// The chance that a wolf with no fellows makes up one report for day 1, and not two. On the
    /// platform this happens only when a player is reused from game to game.
    pub one_report: f64,
}

impl SampleOptions {
    fn read(settings: &Scope<'_>) -> Self {
        Self { one_report: settings.number(&ONE_REPORT) }
    }
}

impl Default for SampleOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Believes reports until they prove false, and follows the declared votes among its suspects.
///
/// A seer or a medium claims within three days, and reports everything. The possessed always poses
/// as the seer. The wolves agree on who will pose as the seer or the medium, make up reports, and
/// attack claimants first.
///
/// It plays as the sample player of version 0.4.9 of the AIWolf platform does. That player's quirks
/// are kept, because they move the win rates.
pub struct Sample {
    /// The options that it was made with.
    options: SampleOptions,
    /// The last day on which it was asked anything.
    today: u8,
    /// What it has yet to say today.
    talk: SpeechQueue,
    /// The player whom it means to vote for today.
    vote: Option<Seat>,
    /// The latest vote that it has queued a declaration of today.
    declared_vote: Option<Seat>,
    /// The players whom it takes for the wolves' side. A seer's suspects are its rivals, and the
    /// possessed regards its suspects as allies.
    suspects: Seats,
    /// The news that a villager had when it last chose its suspects today.
    known_news: Option<KnownNews>,
    /// The seer whom a villager believes.
    trusted_seer: Option<Seat>,
    /// The day, from 1 to 3, by which it makes its claim if it has one to make.
    claim_day: u8,
    /// Whether it has queued its claim.
    has_claimed: bool,
    /// The number of its results, true or made up, that it has queued.
    results_reported: usize,
    /// The results that it has made up as a false seer or medium.
    fake_reports: FakeReports,
    /// What it remembers as a wolf.
    wolf: WolfMemory,
}

impl Sample {
    /// Makes a sample player.
    pub fn new(options: SampleOptions) -> Self {
        Self {
            options,
            today: 0,
            talk: SpeechQueue::default(),
            vote: None,
            declared_vote: None,
            suspects: Seats::NONE,
            known_news: None,
            trusted_seer: None,
            claim_day: 0,
            has_claimed: false,
            results_reported: 0,
            fake_reports: FakeReports::default(),
            wolf: WolfMemory::default(),
        }
    }

    /// Forgets yesterday's choices. Whatever was left unsaid is lost, even a report.
    fn start_day(&mut self, day: u8) {
        self.today = day;
        self.vote = None;
        self.declared_vote = None;
        self.known_news = None;
        self.talk.clear();
        self.wolf.start_day();
    }

    fn speak(&mut self, view: View<'_>, stream: &mut Stream) -> Sentence {
        let role = view.own.role;
        match role {
            Role::Seer => self.think_as_seer(view, stream),
            Role::Possessed => self.think_as_possessed(view, stream),
            Role::Werewolf => self.think_as_wolf(view, stream),
            Role::Villager | Role::Medium | Role::Bodyguard => self.think_as_villager(view, stream),
        }
        if self.vote != self.declared_vote
            && let Some(target) = self.vote
        {
            self.declared_vote = self.vote;
            self.talk.push_statement(Statement::Vote(target));
            if role.is_wolf_side() {
                self.talk.push_request(None, Statement::Vote(target));
            }
        }
        self.talk.pop()
    }

    /// Queues the made-up results that it has not queued before.
    fn queue_fake_reports(&mut self) {
        let reports = self.fake_reports.all();
        for &report in &reports[self.results_reported..] {
            self.talk.push_statement(report);
        }
        self.results_reported = reports.len();
    }

    /// Whether it already means to vote for one of the `candidates`.
    fn votes_among(&self, candidates: Seats) -> bool {
        self.vote.is_some_and(|target| candidates.contains(target))
    }

    /// Moves its vote to a random one of the `candidates`, unless it is on one already or there
    /// are none.
    fn keep_vote_among(&mut self, candidates: Seats, stream: &mut Stream) {
        if !self.votes_among(candidates)
            && let Some(target) = stream.pick(candidates)
        {
            self.vote = Some(target);
        }
    }

    /// Moves its vote to the most voted for of the `candidates`, unless it is on one already, and
    /// returns the new target if it moved. With no candidates, any other player will do.
    fn follow_crowd_among(
        &mut self,
        candidates: Seats,
        view: View<'_>,
        stream: &mut Stream,
    ) -> Option<Seat> {
        if candidates.is_empty() {
            self.keep_vote_among(view.others(), stream);
            return None;
        }
        if self.votes_among(candidates) {
            return None;
        }
        self.vote = most_voted_for(view, candidates).or_else(|| stream.pick(candidates));
        self.vote
    }

    /// The players whom it would vote for after a tie. It may be one of them itself, and the game
    /// then replaces its vote.
    fn revote_candidates(&self, view: View<'_>) -> Seats {
        let leaders = |among: Seats| view.village.ballots.leaders(among);
        let everyone = view.village.seats;
        match view.own.role {
            Role::Possessed => leaders(everyone - self.suspects).or(view.others() - self.suspects),
            Role::Werewolf => leaders(everyone - view.pack()).or(self.wolf.village_side(view)),
            Role::Seer => leaders(view.own.found(Species::Werewolf))
                .or(leaders(self.suspects))
                .or(leaders(everyone)),
            Role::Villager | Role::Medium | Role::Bodyguard => {
                leaders(self.suspects).or(leaders(everyone))
            }
        }
    }
}

/// The one of the `candidates` who has the most declared votes today, if any of them has a vote.
///
/// A tie goes to the candidate whose first backer has the latest seat, as it happens to on the
/// platform.
fn most_voted_for(view: View<'_>, candidates: Seats) -> Option<Seat> {
    let declared = &view.village.minutes.declared;
    declared.leaders(candidates).max_by_key(|&target| declared.backers(target).first())
}

impl Agent<Werewolf> for Sample {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.start_day(0);
        self.suspects = Seats::NONE;
        self.trusted_seer = None;
        self.claim_day = stream.roll(3);
        self.has_claimed = false;
        self.results_reported = 0;
        self.fake_reports.clear();
        if view.own.role == Role::Werewolf {
            self.begin_as_wolf(view, stream);
        }
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let Turn { view, stream, .. } = turn;
        if view.village.day != self.today {
            self.start_day(view.village.day);
        }
        self.wolf.spot_possessed(view);
        let choice = match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk => Move::Say(self.speak(view, stream)),
            Prompt::Whisper => Move::Say(self.whisper(view, stream)),
            Prompt::Vote => Move::Choose(self.vote),
            Prompt::Revote => {
                self.keep_vote_among(self.revote_candidates(view), stream);
                Move::Choose(self.vote)
            }
            Prompt::Divine => Move::Choose(self.choose_divination(view, stream)),
            Prompt::Guard => Move::Choose(self.choose_guard(view, stream)),
            Prompt::Attack | Prompt::AttackRevote => Move::Choose(self.choose_attack(view, stream)),
        };
        if why::is_asked() {
            self.explain(view, choice);
        }
        Ok(choice)
    }
}

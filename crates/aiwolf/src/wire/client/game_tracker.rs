//! Turns a server's packets back into the events of one game, as one seat sees them.
//!
//! Packets repeat what earlier ones have said, so the tracker remembers what it has taken in.

use std::{iter, mem};

use turncoat_core::Seat;
use turncoat_werewolf::{
    Channel, Event, Finding, ObservedGame, Prompt, Reference, Role, Species, Utterance, View,
};

use crate::talk::{self, Assertions};
use crate::village::seat_of;
use crate::wire::packet::{AgentIdx, GameInfo, Packet, Request, Talk, Vote};

/// What a round of votes decides.
#[derive(Clone, Copy)]
enum VoteKind {
    /// The village chooses whom to execute.
    Execution,
    /// The wolves choose whom to attack.
    Attack,
}

/// How far today's talk or today's whispers have come.
#[derive(Default)]
struct TalkProgress {
    /// The number of the first utterance that has not been taken in.
    next_id: u32,
    /// How many times we have been asked to speak.
    turns_asked: u8,
}

impl TalkProgress {
    /// Notes that we are asked to speak, and returns the number of that turn.
    fn next_turn(&mut self) -> u8 {
        self.turns_asked = self.turns_asked.saturating_add(1);
        self.turns_asked - 1
    }
}

/// How far today's vote of one kind has come.
#[derive(Default)]
struct VoteProgress {
    /// The last round of votes that was taken in.
    last_round: Vec<Vote>,
    /// Whether we have been asked to vote, so that another request means a tie.
    was_asked: bool,
}

/// What has been taken in of the day under way.
#[derive(Default)]
struct Today {
    /// The progress of the talk.
    talk: TalkProgress,
    /// The progress of the whispers.
    whispers: TalkProgress,
    /// The progress of the vote on the execution.
    execution_vote: VoteProgress,
    /// The progress of the vote on the attack.
    attack_vote: VoteProgress,
    /// Whether the execution has been taken in.
    has_execution: bool,
}

impl Today {
    fn channel(&mut self, channel: Channel) -> &mut TalkProgress {
        match channel {
            Channel::Talk => &mut self.talk,
            Channel::Whisper => &mut self.whispers,
        }
    }

    fn vote(&mut self, kind: VoteKind) -> &mut VoteProgress {
        match kind {
            VoteKind::Execution => &mut self.execution_vote,
            VoteKind::Attack => &mut self.attack_vote,
        }
    }
}

/// One game on another program's server, as far as its packets have told it.
pub struct GameTracker {
    /// Our own seat.
    me: Seat,
    /// The state of the game after the events so far.
    chronicle: ObservedGame,
    /// What has been taken in of the day under way.
    today: Today,
    /// The events that our player has not been shown yet.
    new_events: Vec<Event>,
}

impl GameTracker {
    /// Starts a game at its first dawn. `chronicle` must have had no events yet.
    pub fn new(me: Seat, chronicle: ObservedGame) -> Self {
        let mut tracker = Self { me, chronicle, today: Today::default(), new_events: Vec::new() };
        tracker.note(Event::Dawn { day: 0, killed: None });
        tracker
    }

    /// Returns what our seat knows.
    pub fn view(&self) -> View<'_> {
        self.chronicle.view(self.me)
    }

    /// Takes in `packet`, and returns the events that our player has not been shown yet.
    pub fn read(&mut self, packet: &Packet) -> impl Iterator<Item = Event> {
        if let Some(info) = &packet.game_info {
            if info.day > self.view().village.day {
                self.start_day(info);
            }
            self.read_talk(Channel::Talk, &info.talk_list);
            self.read_votes(VoteKind::Execution, &info.latest_vote_list);
            self.read_execution(info.latest_executed_agent);
            self.read_talk(Channel::Whisper, &info.whisper_list);
            self.read_votes(VoteKind::Attack, &info.latest_attack_vote_list);
        }
        self.read_talk(Channel::Talk, packet.talk_history.as_deref().unwrap_or_default());
        self.read_talk(Channel::Whisper, packet.whisper_history.as_deref().unwrap_or_default());
        self.new_events.drain(..)
    }

    /// Returns whether somebody has already spoken in the turn of talk that we will be asked for
    /// next.
    pub fn has_heard_this_turn(&self) -> bool {
        let village = self.view().village;
        let turn = self.today.talk.turns_asked;
        village.talk.said.last().is_some_and(|last| last.at.day == village.day && last.turn == turn)
    }

    /// Returns the view from which our player must answer `request`, or `None` if that is no
    /// decision for our seat to make.
    pub fn ask(&mut self, request: Request) -> Option<View<'_>> {
        let view = self.view();
        if !view.village.alive.contains(self.me) || view.others().is_empty() {
            return None;
        }
        let prompt = self.prompt_for(request, view.own.role)?;
        let turn = match prompt {
            Prompt::Talk => self.today.talk.next_turn(),
            Prompt::Whisper => self.today.whispers.next_turn(),
            _ => 0,
        };
        Some(self.chronicle.ask(self.me, prompt, turn))
    }

    /// Returns the decision that `request` asks of a player with `role`. The protocol has no
    /// request for a vote after a tie: it just asks for a vote again.
    fn prompt_for(&mut self, request: Request, role: Role) -> Option<Prompt> {
        match (request, role) {
            (Request::Talk, _) => Some(Prompt::Talk),
            (Request::Whisper, Role::Werewolf) => Some(Prompt::Whisper),
            (Request::Vote, _) => {
                let is_revote = mem::replace(&mut self.today.execution_vote.was_asked, true);
                Some(if is_revote { Prompt::Revote } else { Prompt::Vote })
            }
            (Request::Attack, Role::Werewolf) => {
                let is_revote = mem::replace(&mut self.today.attack_vote.was_asked, true);
                Some(if is_revote { Prompt::AttackRevote } else { Prompt::Attack })
            }
            (Request::Divine, Role::Seer) => Some(Prompt::Divine),
            (Request::Guard, Role::Bodyguard) => Some(Prompt::Guard),
            _ => None,
        }
    }

    /// Returns the seat with this number, if the village has one.
    fn seat(&self, agent: AgentIdx) -> Option<Seat> {
        seat_of(agent.0, self.view().village.seats.len())
    }

    /// Takes in `event`, unless the rules hide it from our seat.
    fn note(&mut self, event: Event) {
        let view = self.view();
        if event.is_seen(self.me, view.pack(), &view.village.rules) {
            self.chronicle.note(&event);
            self.new_events.push(event);
        }
    }

    /// Takes in those of `talks` that were said today and are new.
    fn read_talk(&mut self, channel: Channel, talks: &[Talk]) {
        let day = self.view().village.day;
        let seats = self.view().village.seats.len();
        for said in talks.iter().filter(|said| said.day == day) {
            let Some(by) = self.seat(said.agent) else { continue };
            let progress = self.today.channel(channel);
            if u32::from(said.idx) < progress.next_id {
                continue;
            }
            progress.next_id = u32::from(said.idx) + 1;

            let at = Reference { channel, day, id: said.idx };
            let turn = u8::try_from(said.turn).unwrap_or(u8::MAX);
            let Assertions { meaning, further } =
                talk::read_assertions(&said.text, by, seats).unwrap_or(Assertions::FREE_TEXT);
            for sentence in iter::once(meaning.sentence).chain(further) {
                self.note(Event::Said(Utterance { at, turn, by, sentence }));
            }
        }
    }

    /// Takes in a `round` of votes, unless it is the one that was taken in last.
    fn read_votes(&mut self, kind: VoteKind, round: &[Vote]) {
        let progress = self.today.vote(kind);
        if round.is_empty() || progress.last_round == round {
            return;
        }
        progress.last_round = round.to_vec();
        for vote in round {
            if let Some(by) = self.seat(vote.agent)
                && let Some(target) = self.seat(vote.target)
            {
                self.note(match kind {
                    VoteKind::Execution => Event::Voted { by, target },
                    VoteKind::Attack => Event::AttackVoted { by, target },
                });
            }
        }
    }

    /// Takes in today's execution, if there has been one and it is new.
    fn read_execution(&mut self, executed: AgentIdx) {
        if !self.today.has_execution
            && let Some(seat) = self.seat(executed)
        {
            self.today.has_execution = true;
            self.note(Event::Executed(Some(seat)));
        }
    }

    /// Takes in the end of the day before, its night and the dawn, from a new day's first `info`.
    fn start_day(&mut self, info: &GameInfo) {
        self.read_votes(VoteKind::Execution, &info.vote_list);
        self.read_execution(info.executed_agent);
        self.read_votes(VoteKind::Attack, &info.attack_vote_list);
        if let Some(target) = self.seat(info.guarded_agent) {
            self.note(Event::Guarded { by: self.me, target });
        }
        if let Some(victim) = self.seat(info.attacked_agent) {
            self.note(Event::Attacked(Some(victim)));
        }
        let killed = info.last_dead_agent_list.first().and_then(|&dead| self.seat(dead));
        self.note(Event::Dawn { day: info.day, killed });
        for judge in info.divine_result.iter().chain(&info.medium_result) {
            if let Some(about) = self.seat(judge.target)
                && let Some(species) = Species::of_code(&judge.result)
            {
                let finding = Finding { day: info.day, about, species };
                self.note(Event::Learned { seat: self.me, finding });
            }
        }
        self.today = Today::default();
    }
}

//! One of our players at another's server: packets become events, and its moves become answers.

use turncoat_core::stats::Rate;
use turncoat_core::{GameId, Message, Player, Seat, message};
use turncoat_werewolf::{
    Channel, Chronicle, Event, Finding, Move, Prompt, Reference, Role, Rules, Sentence, Species,
    Utterance, Werewolf,
};

use super::detect::Detector;
use super::packet::{GameInfo, Number, Packet, Talk, Vote};
use crate::log::unknown_role;
use crate::seat_of;
use crate::talk::Assertions;
use crate::talk::{self, Version};

/// Makes a player for these rules, or says why it can't play them.
pub type Recruiter = Box<dyn Fn(&Rules) -> Result<Player<Werewolf>, Message>>;

/// The games that the contest plays with the same opponents.
const SET: u32 = 100;

/// A client, over any number of games.
pub struct Client {
    name: String,
    seed: u64,
    recruit: Recruiter,
    /// It keeps its memory while the rules and its seat stay the same.
    sitting: Option<(Rules, Seat, Player<Werewolf>)>,
    game: Option<Following>,
    detector: Detector,
    results: Rate,
}

/// What has been taken in of today, since packets repeat themselves.
#[derive(Default)]
struct Today {
    next_id: [u32; 2],
    turns: [u8; 2],
    votes: [Vec<Vote>; 2],
    executed: bool,
    asked: [bool; 2],
}

struct Following {
    me: Seat,
    chronicle: Chronicle,
    today: Today,
    /// What the player has yet to see.
    news: Vec<Event>,
}

impl Following {
    fn seat(&self, number: Number) -> Option<Seat> {
        seat_of(number.0, self.chronicle.view(self.me).village.seats.len())
    }

    fn note(&mut self, event: Event) {
        let view = self.chronicle.view(self.me);
        if event.is_seen(self.me, view.pack(), &view.village.rules) {
            self.chronicle.note(&event);
            self.news.push(event);
        }
    }

    fn hear(&mut self, channel: Channel, talks: &[Talk]) {
        let village = self.chronicle.view(self.me).village;
        let (day, seats) = (village.day, village.seats.len());
        for talk in talks.iter().filter(|talk| talk.day == day) {
            if let Some(by) = self
                .seat(talk.agent)
                .filter(|_| u32::from(talk.idx) >= self.today.next_id[channel as usize])
            {
                self.today.next_id[channel as usize] = u32::from(talk.idx) + 1;
                let at = Reference { channel, day, id: talk.idx };
                let turn = talk.turn.min(255) as u8;
                let Assertions { gist, further } =
                    talk::read_all(&talk.text, by, seats).unwrap_or(Assertions::FREE_TEXT);
                for sentence in [gist.sentence].into_iter().chain(further) {
                    self.note(Event::Said(Utterance { at, turn, by, sentence }));
                }
            }
        }
    }

    fn count(&mut self, by_night: bool, round: &[Vote]) {
        if !round.is_empty() && self.today.votes[usize::from(by_night)] != round {
            self.today.votes[usize::from(by_night)] = round.to_vec();
            for vote in round {
                if let Some((by, target)) = self.seat(vote.agent).zip(self.seat(vote.target)) {
                    self.note(if by_night {
                        Event::AttackVoted { by, target }
                    } else {
                        Event::Voted { by, target }
                    });
                }
            }
        }
    }

    fn execute(&mut self, number: Number) {
        if let Some(seat) = self.seat(number).filter(|_| !self.today.executed) {
            self.today.executed = true;
            self.note(Event::Executed(Some(seat)));
        }
    }

    fn dawn(&mut self, info: &GameInfo) {
        self.count(false, &info.vote_list);
        self.execute(info.executed_agent);
        self.count(true, &info.attack_vote_list);
        let guarded =
            self.seat(info.guarded_agent).map(|target| Event::Guarded { by: self.me, target });
        let attacked = self.seat(info.attacked_agent).map(|victim| Event::Attacked(Some(victim)));
        let dawn = Event::Dawn {
            day: info.day,
            killed: info.last_dead_agent_list.first().and_then(|&dead| self.seat(dead)),
        };
        let judges = info.divine_result.iter().chain(&info.medium_result);
        let findings = judges.filter_map(|judge| {
            Some(Finding {
                day: info.day,
                about: self.seat(judge.target)?,
                species: Species::of_code(&judge.result)?,
            })
        });
        let events: Vec<Event> = guarded
            .into_iter()
            .chain(attacked)
            .chain([dawn])
            .chain(findings.map(|finding| Event::Learned { seat: self.me, finding }))
            .collect();
        events.into_iter().for_each(|event| self.note(event));
        self.today = Today::default();
    }

    fn read(&mut self, packet: &Packet) {
        if let Some(info) = &packet.game_info {
            if info.day > self.chronicle.view(self.me).village.day {
                self.dawn(info);
            }
            self.hear(Channel::Talk, &info.talk_list);
            self.count(false, &info.latest_vote_list);
            self.execute(info.latest_executed_agent);
            self.hear(Channel::Whisper, &info.whisper_list);
            self.count(true, &info.latest_attack_vote_list);
        }
        self.hear(Channel::Talk, packet.talk_history.as_deref().unwrap_or_default());
        self.hear(Channel::Whisper, packet.whisper_history.as_deref().unwrap_or_default());
    }

    /// Whether another player has already been heard in the turn of talk that we are about to be asked for.
    fn has_heard_this_turn(&self) -> bool {
        let village = self.chronicle.view(self.me).village;
        let turn = self.today.turns[Channel::Talk as usize];
        village.talk.said.last().is_some_and(|last| last.at.day == village.day && last.turn == turn)
    }

    /// What `request` asks, and in which turn of talk; `None` if our seat can't be asked that.
    fn prompt(&mut self, request: &str) -> Option<(Prompt, u8)> {
        let view = self.chronicle.view(self.me);
        let mut turn = |at: usize| {
            self.today.turns[at] = self.today.turns[at].saturating_add(1);
            self.today.turns[at] - 1
        };
        let mut again = |at: usize| std::mem::replace(&mut self.today.asked[at], true);
        Some(match (request, view.own.role) {
            _ if !view.village.alive.contains(self.me) || view.others().is_empty() => return None,
            ("TALK", _) => (Prompt::Talk, turn(0)),
            ("WHISPER", Role::Werewolf) => (Prompt::Whisper, turn(1)),
            ("VOTE", _) => (if again(0) { Prompt::Revote } else { Prompt::Vote }, 0),
            ("ATTACK", Role::Werewolf) => {
                (if again(1) { Prompt::AttackRevote } else { Prompt::Attack }, 0)
            }
            ("DIVINE", Role::Seer) => (Prompt::Divine, 0),
            ("GUARD", Role::Bodyguard) => (Prompt::Guard, 0),
            _ => return None,
        })
    }
}

fn garbled(why: impl ToString) -> Message {
    message!(
        "bad-packet",
        "The server sent something that is not an AIWolf packet: {why}.",
        why = turncoat_lab::quoted(&why.to_string())
    )
}

impl Client {
    /// A client that goes by `name`, and whose choices follow from `seed`.
    pub fn new(name: String, seed: u64, recruit: Recruiter) -> Self {
        Self {
            name,
            seed,
            recruit,
            sitting: None,
            game: None,
            detector: Detector::default(),
            results: Rate { wins: 0, games: 0 },
        }
    }

    /// Makes it speak `version`, whatever the server's packets suggest.
    pub fn set_version(&mut self, version: Version) {
        self.detector.chosen = Some(version);
    }

    /// The version that it speaks: the one that was set, or else the one that the packets so far suggest.
    pub fn version(&self) -> Version {
        self.detector.version()
    }

    /// The games that it has finished, and won.
    pub fn results(&self) -> Rate {
        self.results
    }

    /// Whether a game has begun and not ended.
    pub fn is_playing(&self) -> bool {
        self.game.is_some()
    }

    fn begin(&mut self, packet: &Packet) -> Result<(), Message> {
        let (info, setting) = packet
            .game_info
            .as_ref()
            .zip(packet.game_setting.as_ref())
            .ok_or_else(|| garbled(&packet.request))?;
        let rules = setting.rules()?;
        let me = seat_of(info.agent.0, rules.cast.seats()).ok_or_else(|| garbled("agent"))?;
        let code = |seat: Seat| info.role_map.get(&seat.into()).map_or("", String::as_str);
        let own = Role::of_code(code(me))
            .filter(|&role| rules.cast.count(role) > 0)
            .ok_or_else(|| unknown_role(code(me)))?;
        let chronicle = Chronicle::new(&rules, |seat| {
            if seat == me || own == Role::Werewolf && code(seat) == own.code() {
                own
            } else {
                Role::Villager
            }
        });
        if own == Role::Werewolf && chronicle.view(me).pack().len() != rules.cast.count(own) {
            return Err(garbled("roleMap"));
        }
        let id = GameId { seed: self.seed, number: self.results.games };
        let mut player = match self.sitting.take().filter(|sitting| {
            (sitting.0, sitting.1) == (rules, me) && !id.number.is_multiple_of(SET.into())
        }) {
            Some((.., player)) => player,
            None => {
                let mut player = (self.recruit)(&rules)?;
                player.meet(id, me, SET);
                player
            }
        };
        player.begin(chronicle.view(me), id, me, id.estimator(me));
        self.sitting = Some((rules, me, player));
        self.game
            .insert(Following { me, chronicle, today: Today::default(), news: Vec::new() })
            .note(Event::Dawn { day: 0, killed: None });
        Ok(())
    }

    /// The winner is never sent: it follows from who is left.
    fn finish(&mut self, info: &GameInfo) -> Option<()> {
        let (game, (.., player)) = self.game.take().zip(self.sitting.as_mut())?;
        let view = game.chronicle.view(game.me);
        let roles: Vec<Role> = view
            .village
            .seats
            .map(|seat| Role::of_code(info.role_map.get(&seat.into())?))
            .collect::<Option<_>>()?;
        let lives =
            |seat: Seat| info.status_map.get(&seat.into()).is_some_and(|status| status == "ALIVE");
        let wolves_won = view
            .village
            .seats
            .into_iter()
            .any(|seat| roles[seat.index()] == Role::Werewolf && lives(seat));
        let won = view.own.role.is_wolf_side() == wolves_won;
        player.end(view, won, &roles);
        self.results =
            Rate { wins: self.results.wins + u64::from(won), games: self.results.games + 1 };
        Some(())
    }

    /// The answer to one line from the server, if it takes one.
    ///
    /// # Errors
    /// If it is no packet, or starts a game that we can't play.
    pub fn hear(&mut self, line: &str) -> Result<Option<String>, Message> {
        let packet: Packet = serde_json::from_str(line).map_err(garbled)?;
        let request = packet.request.as_str();
        self.detector.note_packet(&packet, line);
        if request == "INITIALIZE" {
            self.begin(&packet)?;
        }
        let mut choice = None;
        if let Some((game, (.., player))) = self.game.as_mut().zip(self.sitting.as_mut()) {
            game.read(&packet);
            game.news.drain(..).for_each(|event| player.observe(&event));
            if request == "TALK" && game.has_heard_this_turn() {
                self.detector.note_sequential_talk();
            }
            choice = game.prompt(request).and_then(|(prompt, turn)| {
                player.decide(game.chronicle.ask(game.me, prompt, turn)).ok()
            });
        }
        // The Java server matches a target as text, and fails on −1 or on no words; it replaces a useless one.
        let own = self.game.as_ref().map_or(Seat(0), |game| game.me);
        Ok(match (request, choice) {
            ("NAME", _) => Some(self.name.clone()),
            ("ROLE", _) => Some("none".to_owned()),
            (_, Some(Move::Say(sentence))) => Some(self.version().spell(sentence)),
            ("TALK" | "WHISPER", _) => Some(Sentence::Over.to_string()),
            ("VOTE" | "DIVINE" | "GUARD" | "ATTACK", _) => {
                let target = if let Some(Move::Choose(Some(seat))) = choice { seat } else { own };
                Some(format!(r#"{{"agentIdx":{}}}"#, target.0 + 1))
            }
            ("FINISH", _) => packet.game_info.as_ref().and_then(|info| self.finish(info)).and(None),
            _ => None,
        })
    }
}

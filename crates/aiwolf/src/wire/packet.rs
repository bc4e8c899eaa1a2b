//! The JSON of the protocol, with the Java server's names for its types and keys.
//!
//! Every key is always written, in the Java server's order. Any key may be missing when a packet
//! is read.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use turncoat_core::{Message, Role as _, Seat};
use turncoat_werewolf::{Role, RoleCounts, Rules};

use crate::village::unknown_role;

/// The status of a living player in [`GameInfo::status_map`].
pub const ALIVE: &str = "ALIVE";
/// The status of a dead player in [`GameInfo::status_map`].
pub const DEAD: &str = "DEAD";

/// One line from the server.
#[derive(Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct Packet {
    /// All that the client knows of the game. A packet has either this or the two histories.
    pub game_info: Option<GameInfo>,
    /// The rules. They are sent at the start of a game, and by some servers every day.
    pub game_setting: Option<GameSetting>,
    /// What the server announces or asks for.
    pub request: Request,
    /// Today's talk that has not been in a history yet.
    pub talk_history: Option<Vec<Talk>>,
    /// Today's whispers that have not been in a history yet.
    pub whisper_history: Option<Vec<Talk>>,
}

impl Packet {
    /// Returns a packet that has nothing but its `request`.
    pub fn new(request: Request) -> Self {
        Self { request, ..Self::default() }
    }

    /// Returns the packet as JSON, without a line break.
    pub fn to_line(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

/// What a packet announces or asks for.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "String", into = "&'static str")]
pub enum Request {
    /// The server asks for the client's name.
    Name,
    /// The server asks which role the client would like.
    Role,
    /// A game starts.
    Initialize,
    /// A day starts.
    DailyInitialize,
    /// The server asks what the client says to everyone.
    Talk,
    /// The server asks what the client says to the other wolves.
    Whisper,
    /// The day's talk is over.
    DailyFinish,
    /// The server asks whom the client wants executed.
    Vote,
    /// The server asks whom the client divines.
    Divine,
    /// The server asks whom the client guards.
    Guard,
    /// The server asks whom the client wants attacked.
    Attack,
    /// The game is over, and the packet has every role.
    Finish,
    /// The request is missing, or is one that we don't know. It gets no answer.
    #[default]
    Unknown,
}

impl Request {
    /// Each request that we know, with its name on the wire.
    const NAMES: [(Self, &'static str); 12] = [
        (Self::Name, "NAME"),
        (Self::Role, "ROLE"),
        (Self::Initialize, "INITIALIZE"),
        (Self::DailyInitialize, "DAILY_INITIALIZE"),
        (Self::Talk, "TALK"),
        (Self::Whisper, "WHISPER"),
        (Self::DailyFinish, "DAILY_FINISH"),
        (Self::Vote, "VOTE"),
        (Self::Divine, "DIVINE"),
        (Self::Guard, "GUARD"),
        (Self::Attack, "ATTACK"),
        (Self::Finish, "FINISH"),
    ];

    /// Returns the request's name on the wire.
    pub fn name(self) -> &'static str {
        Self::NAMES.iter().find(|&&(request, _)| request == self).map_or("", |&(_, name)| name)
    }
}

impl From<String> for Request {
    fn from(text: String) -> Self {
        let known = Self::NAMES.iter().find(|&&(_, name)| name == text);
        known.map_or(Self::Unknown, |&(request, _)| request)
    }
}

impl From<Request> for &'static str {
    fn from(request: Request) -> Self {
        request.name()
    }
}

/// A seat as the protocol numbers it, counting from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct AgentIdx(pub i64);

impl AgentIdx {
    /// The number that stands for no seat.
    pub const NOBODY: Self = Self(-1);
}

impl Default for AgentIdx {
    fn default() -> Self {
        Self::NOBODY
    }
}

impl From<Seat> for AgentIdx {
    fn from(seat: Seat) -> Self {
        Self(i64::from(seat.0) + 1)
    }
}

impl From<Option<Seat>> for AgentIdx {
    fn from(seat: Option<Seat>) -> Self {
        seat.map_or(Self::NOBODY, Self::from)
    }
}

/// A client's answer to a request for a vote, a divination, a guard or an attack.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TargetAnswer {
    /// The seat that the client chooses.
    pub agent_idx: AgentIdx,
}

impl TargetAnswer {
    /// Returns the answer as JSON. It has no spaces, because the Java server matches it as text.
    pub fn to_line(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

/// All that one client knows of the game. What its role may not know is left empty.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct GameInfo {
    /// The client's own seat.
    pub agent: AgentIdx,
    /// The wolves' last round of votes in the night before.
    pub attack_vote_list: Vec<Vote>,
    /// The player whom the wolves attacked in the night before, whether it died or not.
    pub attacked_agent: AgentIdx,
    /// The fox that died of being divined. Turncoat plays no foxes, so it is always nobody.
    pub cursed_fox: AgentIdx,
    /// The number of the day, counted from 0.
    pub day: u8,
    /// What the seer learned in the night before.
    pub divine_result: Option<Judge>,
    /// The player who was executed the day before.
    pub executed_agent: AgentIdx,
    /// The roles that are dealt in this game.
    pub existing_role_list: Vec<String>,
    /// The player whom the bodyguard guarded in the night before.
    pub guarded_agent: AgentIdx,
    /// The players who died in the night before.
    pub last_dead_agent_list: Vec<AgentIdx>,
    /// The wolves' latest round of votes tonight.
    pub latest_attack_vote_list: Vec<Vote>,
    /// The player who has been executed today.
    pub latest_executed_agent: AgentIdx,
    /// The village's latest round of votes today.
    pub latest_vote_list: Vec<Vote>,
    /// What the medium learned about the player who was executed the day before.
    pub medium_result: Option<Judge>,
    /// How many more times each player may talk today.
    pub remain_talk_map: BTreeMap<AgentIdx, i32>,
    /// How many more times each wolf may whisper today.
    pub remain_whisper_map: BTreeMap<AgentIdx, i32>,
    /// The roles that the client knows: its own, its fellow wolves', or at the end everyone's.
    pub role_map: BTreeMap<AgentIdx, String>,
    /// Whether each player is [`ALIVE`] or [`DEAD`].
    pub status_map: BTreeMap<AgentIdx, String>,
    /// All of today's talk.
    pub talk_list: Vec<Talk>,
    /// The village's last round of votes the day before.
    pub vote_list: Vec<Vote>,
    /// All of today's whispers.
    pub whisper_list: Vec<Talk>,
}

/// One talk or whisper.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Talk {
    /// The speaker.
    pub agent: AgentIdx,
    /// The day on which it was said.
    pub day: u8,
    /// Its number among that day's talks or whispers, counted from 0.
    pub idx: u16,
    /// The speaker's words.
    pub text: String,
    /// The turn of talk in which it was said, counted from 0.
    pub turn: u32,
}

/// One vote on an execution or an attack.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Vote {
    /// The voter.
    pub agent: AgentIdx,
    /// The day of the vote.
    pub day: u8,
    /// The player who was voted for.
    pub target: AgentIdx,
}

/// What a seer or a medium learned about one player.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Judge {
    /// The seer or the medium.
    pub agent: AgentIdx,
    /// The day on which it was told.
    pub day: u8,
    /// The species of the target, which is `HUMAN` or `WEREWOLF`.
    pub result: String,
    /// The player whom it is about.
    pub target: AgentIdx,
}

/// The rules of a game.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct GameSetting {
    /// Whether a night may pass with no attack.
    pub enable_no_attack: bool,
    /// Whether a day may pass with no execution.
    pub enable_no_execution: bool,
    /// Whether clients get the roles that they ask for. The Java server of 0.4 and the C# servers
    /// lack this key.
    pub enable_role_request: Option<bool>,
    /// How many times the wolves vote again after a tie.
    pub max_attack_revote: i32,
    /// How many times the village votes again after a tie.
    pub max_revote: i32,
    /// How many times in a row a player may say Skip before it counts as Over.
    pub max_skip: i32,
    /// How many times a player may talk in a day.
    pub max_talk: i32,
    /// The most turns of talk in a day.
    pub max_talk_turn: i32,
    /// How many times a wolf may whisper in a day.
    pub max_whisper: i32,
    /// The most turns of whispers in a day.
    pub max_whisper_turn: i32,
    /// The number of seats.
    pub player_num: u32,
    /// The server's seed. Ours always sends 0, since the real seed would give the deal away.
    pub random_seed: i64,
    /// How many seats are dealt each role.
    pub role_num_map: BTreeMap<String, u8>,
    /// Whether there is talk on day 0.
    pub talk_on_first_day: bool,
    /// The milliseconds that a client has for each answer.
    pub time_limit: i64,
    /// Whether talk that is not in the grammar is replaced by Skip.
    pub validate_utterance: bool,
    /// Whether there is a vote on day 0.
    pub votable_in_first_day: bool,
    /// Whether the players are told who voted for whom.
    pub vote_visible: bool,
    /// Whether the wolves whisper again before they vote again.
    pub whisper_before_revote: bool,
}

impl GameSetting {
    /// Returns the settings that state `rules`.
    pub fn of(rules: &Rules, time_limit_ms: u32) -> Self {
        let mut role_num_map = BTreeMap::new();
        for &role in Role::ALL {
            role_num_map.insert(role.code().to_owned(), rules.cast.count(role) as u8);
        }
        for unplayed_role in ["FOX", "FREEMASON"] {
            role_num_map.insert(unplayed_role.to_owned(), 0);
        }
        Self {
            enable_no_attack: rules.no_attack,
            enable_no_execution: rules.no_execution,
            enable_role_request: Some(false),
            max_attack_revote: rules.max_attack_revote.into(),
            max_revote: rules.max_revote.into(),
            max_skip: rules.max_skip.into(),
            max_talk: rules.talk.utterances.into(),
            max_talk_turn: rules.talk.turns.into(),
            max_whisper: rules.whisper.utterances.into(),
            max_whisper_turn: rules.whisper.turns.into(),
            player_num: rules.cast.seats() as u32,
            random_seed: 0,
            role_num_map,
            talk_on_first_day: rules.talk_on_first_day,
            time_limit: time_limit_ms.into(),
            validate_utterance: true,
            votable_in_first_day: false,
            vote_visible: rules.vote_visible,
            whisper_before_revote: rules.whisper_before_revote,
        }
    }

    /// Returns the rules for our player to assume.
    ///
    /// Only the cast and the settings that change the meaning of an event are taken over. The rest
    /// stay as in the contest, because the estimators have rehearsed under those rules.
    ///
    /// # Errors
    /// Fails if the settings deal a role or a cast that Turncoat doesn't play.
    pub fn rules(&self) -> Result<Rules, Message> {
        for (code, &count) in &self.role_num_map {
            if count > 0 && Role::of_code(code).is_none() {
                return Err(unknown_role(code));
            }
        }
        let count_of = |role: Role| self.role_num_map.get(role.code()).copied().unwrap_or(0);
        let cast = RoleCounts::new(std::array::from_fn(|index| count_of(Role::ALL[index])))?;
        Ok(Rules {
            no_attack: self.enable_no_attack,
            no_execution: self.enable_no_execution,
            vote_visible: self.vote_visible,
            talk_on_first_day: self.talk_on_first_day,
            ..Rules::contest(cast)
        })
    }
}

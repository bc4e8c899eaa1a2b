//! A server's packet. Every key is always written, in the order that the Java server has; any may be missing when read.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use turncoat_core::{Message, Role as _, Seat};
use turncoat_werewolf::{Cast, Role, Rules};

#[derive(Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct Packet {
    pub game_info: Option<GameInfo>,
    pub game_setting: Option<GameSetting>,
    pub request: String,
    pub talk_history: Option<Vec<Talk>>,
    pub whisper_history: Option<Vec<Talk>>,
}

impl Packet {
    pub fn new(request: &str) -> Self {
        Self { request: request.to_owned(), ..Self::default() }
    }

    pub fn to_line(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

/// A seat from 1, or −1 for none.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Number(pub i64);

impl Default for Number {
    fn default() -> Self {
        Self(-1)
    }
}

impl From<Seat> for Number {
    fn from(seat: Seat) -> Self {
        Self(i64::from(seat.0) + 1)
    }
}

impl From<Option<Seat>> for Number {
    fn from(seat: Option<Seat>) -> Self {
        seat.map(Self::from).unwrap_or_default()
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct GameInfo {
    pub agent: Number,
    pub attack_vote_list: Vec<Vote>,
    pub attacked_agent: Number,
    pub cursed_fox: Number,
    pub day: u8,
    pub divine_result: Option<Judge>,
    pub executed_agent: Number,
    pub existing_role_list: Vec<String>,
    pub guarded_agent: Number,
    pub last_dead_agent_list: Vec<Number>,
    pub latest_attack_vote_list: Vec<Vote>,
    pub latest_executed_agent: Number,
    pub latest_vote_list: Vec<Vote>,
    pub medium_result: Option<Judge>,
    pub remain_talk_map: BTreeMap<Number, i32>,
    pub remain_whisper_map: BTreeMap<Number, i32>,
    pub role_map: BTreeMap<Number, String>,
    pub status_map: BTreeMap<Number, String>,
    pub talk_list: Vec<Talk>,
    pub vote_list: Vec<Vote>,
    pub whisper_list: Vec<Talk>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Talk {
    pub agent: Number,
    pub day: u8,
    pub idx: u16,
    pub text: String,
    pub turn: u32,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Vote {
    pub agent: Number,
    pub day: u8,
    pub target: Number,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Judge {
    pub agent: Number,
    pub day: u8,
    pub result: String,
    pub target: Number,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct GameSetting {
    pub enable_no_attack: bool,
    pub enable_no_execution: bool,
    /// The Java server of 0.4 and the C# servers lack it.
    pub enable_role_request: Option<bool>,
    pub max_attack_revote: i32,
    pub max_revote: i32,
    pub max_skip: i32,
    pub max_talk: i32,
    pub max_talk_turn: i32,
    pub max_whisper: i32,
    pub max_whisper_turn: i32,
    pub player_num: u32,
    /// Always 0 from us: the real seed would give the deal away.
    pub random_seed: i64,
    pub role_num_map: BTreeMap<String, u8>,
    pub talk_on_first_day: bool,
    pub time_limit: i64,
    pub validate_utterance: bool,
    pub votable_in_first_day: bool,
    pub vote_visible: bool,
    pub whisper_before_revote: bool,
}

impl GameSetting {
    pub fn of(rules: &Rules, time_limit: u32) -> Self {
        let dealt = Role::ALL.iter().map(|&role| (role.code(), rules.cast.count(role) as u8));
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
            role_num_map: dealt
                .chain([("FOX", 0), ("FREEMASON", 0)])
                .map(|(role, count)| (role.to_owned(), count))
                .collect(),
            talk_on_first_day: rules.talk_on_first_day,
            time_limit: time_limit.into(),
            validate_utterance: true,
            votable_in_first_day: false,
            vote_visible: rules.vote_visible,
            whisper_before_revote: rules.whisper_before_revote,
        }
    }

    /// The contest's rules, but for what changes the meaning of an event. Estimators have rehearsed under those.
    pub fn rules(&self) -> Result<Rules, Message> {
        if let Some((role, _)) = self
            .role_num_map
            .iter()
            .find(|&(role, &count)| count > 0 && Role::of_code(role).is_none())
        {
            return Err(crate::log::unknown_role(role));
        }
        let cast = Cast::new(std::array::from_fn(|at| {
            self.role_num_map.get(Role::ALL[at].code()).copied().unwrap_or(0)
        }))?;
        Ok(Rules {
            no_attack: self.enable_no_attack,
            no_execution: self.enable_no_execution,
            vote_visible: self.vote_visible,
            talk_on_first_day: self.talk_on_first_day,
            ..Rules::contest(cast)
        })
    }
}

//! The settings under `rules` in an experiment, and how they are read.

use turncoat_core::catalog::Deal;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Choices, Message, Role as _, Seat, choices, message};

use crate::{Role, RoleCounts, Rules, TalkLimits};

/// The rules from which the settings take their defaults.
const CONTEST: Rules = Rules::contest(RoleCounts::FIVE);

/// How the roles of the village are chosen.
#[derive(Clone, Copy)]
enum VillageKind {
    /// The platform's roles for a number of players are dealt.
    Standard,
    /// The settings give a count for each role.
    Custom,
    /// The settings give the number of players and a count for each role but the villager.
    /// Villagers take the seats that are left, so a count can change while the total is held.
    Filled,
}

choices!(VillageKind {
    Standard => Choice::new("standard", "Standard"),
    Custom => Choice::new("custom", "Your own mix"),
    Filled => Choice::new("filled", "Your own mix, filled up with villagers"),
});

const VILLAGE: Setting = Setting::new(
    "village",
    "Village",
    "A standard village has the roles that AIWolf, a contest for Werewolf programs, deals to that \
     many players. You can also choose your own mix.",
    Kind::choice(VillageKind::CHOICES),
)
.implied_by("roles.", "custom");

const PLAYERS: Setting = Setting::new(
    "players",
    "Players",
    "This many players live in the village. A standard village has a second wolf from 7 players, \
     and a third from 12. The AIWolf contests use 5 and 15.",
    Kind::Whole { min: 3, max: Seat::MAX as u64, default: 5 },
)
.only_if("village", &["standard", "filled"]);

/// The setting for how many players of one role a custom village has.
const fn role_count(key: &'static str, label: &'static str, help: &'static str) -> Setting {
    let kind = Kind::Whole { min: 0, max: Seat::MAX as u64 - 1, default: 0 };
    Setting::new(key, label, help, kind).only_if("village", &["custom", "filled"])
}

const VILLAGERS: Setting = role_count(
    "roles.villager",
    "Villagers",
    "Villagers have no special power. They can only talk and vote.",
)
.only_if("village", &["custom"]);

const SEERS: Setting = role_count(
    "roles.seer",
    "Seers",
    "Each night, a seer picks one player and learns whether that player is a wolf.",
);

const MEDIUMS: Setting = role_count(
    "roles.medium",
    "Mediums",
    "A medium learns whether the player whom the village has just executed was a wolf.",
);

const BODYGUARDS: Setting = role_count(
    "roles.bodyguard",
    "Bodyguards",
    "Each night, a bodyguard protects one other player from the wolves.",
);

const POSSESSED: Setting = role_count(
    "roles.possessed",
    "Possessed",
    "The possessed are humans who win when the wolves do, but don't know who the wolves are.",
);

const WOLVES: Setting = role_count(
    "roles.werewolf",
    "Wolves",
    "Wolves know each other, and attack one player each night. A village needs at least one wolf, \
     and more humans than wolves.",
);

const MAX_TALK: Setting = Setting::new(
    "max_talk",
    "Utterances a day",
    "Each player may speak this many times a day. Passing a turn, or saying that it has finished, \
     does not count.",
    Kind::Whole { min: 0, max: 50, default: CONTEST.talk.utterances as u64 },
);

const MAX_TALK_TURN: Setting = Setting::new(
    "max_talk_turn",
    "Turns of talk",
    "In each turn of talk, everyone has one chance to speak. A day has at most this many turns.",
    Kind::Whole { min: 1, max: 100, default: CONTEST.talk.turns as u64 },
);

const MAX_WHISPER: Setting = Setting::new(
    "max_whisper",
    "Whispers a session",
    "The wolves can whisper among themselves. Each may speak this many times in one such \
     conversation.",
    Kind::Whole { min: 0, max: 50, default: CONTEST.whisper.utterances as u64 },
);

const MAX_WHISPER_TURN: Setting = Setting::new(
    "max_whisper_turn",
    "Turns of whispers",
    "In each turn of whispers, every wolf has one chance to speak. One conversation has at most \
     this many turns.",
    Kind::Whole { min: 1, max: 100, default: CONTEST.whisper.turns as u64 },
);

const MAX_SKIP: Setting = Setting::new(
    "max_skip",
    "Skips in a row",
    "A player may pass this many turns of talk in a row. If it passes again, that counts as saying \
     that it has finished.",
    Kind::Whole { min: 0, max: 10, default: CONTEST.max_skip as u64 },
);

const MAX_REVOTE: Setting = Setting::new(
    "max_revote",
    "Re-votes",
    "If the village's vote is tied, everyone votes again, up to this many times.",
    Kind::Whole { min: 0, max: 10, default: CONTEST.max_revote as u64 },
);

const MAX_ATTACK_REVOTE: Setting = Setting::new(
    "max_attack_revote",
    "Attack re-votes",
    "If the wolves' vote on whom to attack is tied, they vote again, up to this many times.",
    Kind::Whole { min: 0, max: 10, default: CONTEST.max_attack_revote as u64 },
);

const TALK_ON_FIRST_DAY: Setting = Setting::new(
    "talk_on_first_day",
    "Talk on day 0",
    "The players also talk at the very start, before the seer has checked anyone.",
    Kind::Flag { default: CONTEST.talk_on_first_day },
);

const SEQUENTIAL_TALK: Setting = Setting::new(
    "sequential_talk",
    "Speak one at a time",
    "Each speaker hears those who spoke before it in the same turn, as in version 0.6 of AIWolf. \
     If this is off, everyone speaks at once.",
    Kind::Flag { default: CONTEST.sequential_talk },
);

const VOTE_VISIBLE: Setting = Setting::new(
    "vote_visible",
    "Votes are public",
    "Everyone sees who voted for whom.",
    Kind::Flag { default: CONTEST.vote_visible },
);

const NO_EXECUTION: Setting = Setting::new(
    "enable_no_execution",
    "A tie executes nobody",
    "If the last vote is still tied, nobody is chosen. If this is off, one of the tied players is \
     picked at random.",
    Kind::Flag { default: CONTEST.no_execution },
);

const NO_ATTACK: Setting = Setting::new(
    "enable_no_attack",
    "A tie attacks nobody",
    "If the last vote is still tied, nobody is chosen. If this is off, one of the tied players is \
     picked at random.",
    Kind::Flag { default: CONTEST.no_attack },
);

const WHISPER_BEFORE_REVOTE: Setting = Setting::new(
    "whisper_before_revote",
    "Whisper before a re-vote",
    "If the wolves' vote on whom to attack is tied, they whisper again before the next vote.",
    Kind::Flag { default: CONTEST.whisper_before_revote },
);

/// Every setting of the rules, in the order in which they are shown.
pub(super) const SETTINGS: &[Setting] = &[
    VILLAGE,
    PLAYERS,
    VILLAGERS,
    SEERS,
    MEDIUMS,
    BODYGUARDS,
    POSSESSED,
    WOLVES,
    MAX_TALK,
    MAX_TALK_TURN,
    MAX_WHISPER,
    MAX_WHISPER_TURN,
    MAX_SKIP,
    MAX_REVOTE,
    MAX_ATTACK_REVOTE,
    TALK_ON_FIRST_DAY,
    SEQUENTIAL_TALK,
    VOTE_VISIBLE,
    NO_EXECUTION,
    NO_ATTACK,
    WHISPER_BEFORE_REVOTE,
];

/// Reads the rules, or says why they cannot be played.
pub(super) fn read(settings: &Scope<'_>) -> Result<Rules, Message> {
    let count = |setting: &Setting| settings.whole(setting) as u8;
    Ok(Rules {
        cast: read_role_counts(settings)?,
        talk: TalkLimits { utterances: count(&MAX_TALK), turns: count(&MAX_TALK_TURN) },
        whisper: TalkLimits { utterances: count(&MAX_WHISPER), turns: count(&MAX_WHISPER_TURN) },
        max_skip: count(&MAX_SKIP),
        max_revote: count(&MAX_REVOTE),
        max_attack_revote: count(&MAX_ATTACK_REVOTE),
        talk_on_first_day: settings.flag(&TALK_ON_FIRST_DAY),
        sequential_talk: settings.flag(&SEQUENTIAL_TALK),
        vote_visible: settings.flag(&VOTE_VISIBLE),
        no_execution: settings.flag(&NO_EXECUTION),
        no_attack: settings.flag(&NO_ATTACK),
        whisper_before_revote: settings.flag(&WHISPER_BEFORE_REVOTE),
    })
}

/// Reads the roles that the rules deal, in the form that all games share.
pub(super) fn read_deal(settings: &Scope<'_>) -> Result<Deal, Message> {
    let counts = read_role_counts(settings)?;
    Ok(Deal::exactly(Role::ALL.iter().map(|&role| counts.count(role) as u8).collect()))
}

fn read_role_counts(settings: &Scope<'_>) -> Result<RoleCounts, Message> {
    match settings.choice(&VILLAGE) {
        VillageKind::Standard => Ok(RoleCounts::standard(settings.whole(&PLAYERS) as u8)),
        VillageKind::Custom => {
            let roles = [VILLAGERS, SEERS, MEDIUMS, BODYGUARDS, POSSESSED, WOLVES];
            RoleCounts::new(roles.map(|role| settings.whole(&role) as u8))
        }
        VillageKind::Filled => {
            let players = settings.whole(&PLAYERS);
            let other_roles = [SEERS, MEDIUMS, BODYGUARDS, POSSESSED, WOLVES];
            let counts = other_roles.map(|role| settings.whole(&role));
            let taken: u64 = counts.iter().sum();
            let villagers = players.checked_sub(taken).ok_or_else(|| {
                message!(
                    "overfull-village",
                    "These roles need {taken} seats, but the village has {players}. Add players, \
                     or take a role away.",
                    taken,
                    players
                )
            })?;
            let [seers, mediums, bodyguards, possessed, wolves] = counts;
            let all = [villagers, seers, mediums, bodyguards, possessed, wolves];
            RoleCounts::new(all.map(|count| count as u8))
        }
    }
}

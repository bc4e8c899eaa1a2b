//! Werewolf as experiments see it.

use turncoat_core::catalog::{Deal, GameSpec, Measurement, Playable};
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Insight, Message, Role as _, Seat, Seats};

use crate::{Cast, Marks, Role, Rules, TalkLimits, Werewolf, agents, estimators, formula, marks};

const CONTEST: Rules = Rules::contest(Cast::FIVE);

const VILLAGE: Setting = Setting::new(
    "village",
    "Village",
    "The AIWolf platform's roles for a number of players, or a mix of your own.",
    Kind::choice(&[Choice::new("standard", "Standard"), Choice::new("custom", "Your own mix")]),
)
.implied_by("roles.", "custom");

const PLAYERS: Setting = Setting::new(
    "players",
    "Players",
    "The contests use 5 and 15. A second wolf joins at 7, and a third at 12.",
    Kind::Whole { min: 3, max: Seat::MAX as u64, default: 5 },
)
.only_if("village", &["standard"]);

const fn count(
    key: &'static str,
    label: &'static str,
    help: &'static str,
    min: u64,
    max: u64,
    default: u8,
) -> Setting {
    Setting::new(key, label, help, Kind::Whole { min, max, default: default as u64 })
}

const fn role(key: &'static str, label: &'static str, help: &'static str) -> Setting {
    count(key, label, help, 0, Seat::MAX as u64 - 1, 0).only_if("village", &["custom"])
}

const fn flag(
    key: &'static str,
    label: &'static str,
    help: &'static str,
    default: bool,
) -> Setting {
    Setting::new(key, label, help, Kind::Flag { default })
}

const VILLAGERS: Setting = role("roles.villager", "Villagers", "They can only talk and vote.");
const SEERS: Setting =
    role("roles.seer", "Seers", "Each night they learn whether one player is a wolf.");
const MEDIUMS: Setting =
    role("roles.medium", "Mediums", "They learn whether the executed player was a wolf.");
const BODYGUARDS: Setting =
    role("roles.bodyguard", "Bodyguards", "Each night they protect one other player.");
const POSSESSED: Setting = role("roles.possessed", "Possessed", "Humans who win with the wolves.");
const WOLVES: Setting =
    role("roles.werewolf", "Wolves", "At least one, and fewer than the humans.");

const MAX_TALK: Setting = count(
    "max_talk",
    "Utterances a day",
    "For each seat. Skip and Over are free.",
    0,
    50,
    CONTEST.talk.utterances,
);
const MAX_TALK_TURN: Setting =
    count("max_talk_turn", "Turns of talk", "The most in one day.", 1, 100, CONTEST.talk.turns);
const MAX_WHISPER: Setting =
    count("max_whisper", "Whispers a session", "For each wolf.", 0, 50, CONTEST.whisper.utterances);
const MAX_WHISPER_TURN: Setting = count(
    "max_whisper_turn",
    "Turns of whispers",
    "The most in one session.",
    1,
    100,
    CONTEST.whisper.turns,
);
const MAX_SKIP: Setting =
    count("max_skip", "Skips in a row", "One more counts as Over.", 0, 10, CONTEST.max_skip);
const MAX_REVOTE: Setting =
    count("max_revote", "Re-votes", "Extra rounds after a tie.", 0, 10, CONTEST.max_revote);
const MAX_ATTACK_REVOTE: Setting = count(
    "max_attack_revote",
    "Attack re-votes",
    "Extra rounds after the wolves tie.",
    0,
    10,
    CONTEST.max_attack_revote,
);
const TALK_ON_FIRST_DAY: Setting = flag(
    "talk_on_first_day",
    "Talk on day 0",
    "Before the seer's first night.",
    CONTEST.talk_on_first_day,
);
const SEQUENTIAL_TALK: Setting = flag(
    "sequential_talk",
    "Speak one at a time",
    "Each speaker hears those before it in the turn, as on AIWolf 0.6. Otherwise all speak at \
     once.",
    CONTEST.sequential_talk,
);
const VOTE_VISIBLE: Setting = flag(
    "vote_visible",
    "Votes are public",
    "Everyone sees who voted for whom.",
    CONTEST.vote_visible,
);
const NO_EXECUTION: Setting = flag(
    "enable_no_execution",
    "A tie executes nobody",
    "Otherwise lots are drawn after the last re-vote.",
    CONTEST.no_execution,
);
const NO_ATTACK: Setting = flag(
    "enable_no_attack",
    "A tie attacks nobody",
    "Otherwise lots are drawn after the last re-vote.",
    CONTEST.no_attack,
);
const WHISPER_BEFORE_REVOTE: Setting = flag(
    "whisper_before_revote",
    "Whisper before a re-vote",
    "The wolves confer after each tie.",
    CONTEST.whisper_before_revote,
);

/// The game's sides, roles, settings, agents and estimators.
pub const SPEC: &GameSpec = &GameSpec {
    choice: Choice::new("werewolf", "Werewolf"),
    summary: "A few wolves hide in a village that executes one suspect a day and loses one \
              neighbour a night.",
    sides: &[Choice::new("village", "Village"), Choice::new("wolves", "Wolves' side")],
    roles: &[
        Choice::new("villager", "Villager"),
        Choice::new("seer", "Seer"),
        Choice::new("medium", "Medium"),
        Choice::new("bodyguard", "Bodyguard"),
        Choice::new("possessed", "Possessed"),
        Choice::new("werewolf", "Wolf"),
    ],
    rules: &[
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
    ],
    agents: agents::ENTRIES,
    estimators: estimators::ENTRIES,
    formulas: &[formula::RANDOM_PLAY, agents::solver::EXACT],
    gauges: marks::GAUGES,
    guessers: marks::GUESSERS,
    admit: agents::admit,
    deal: |table| {
        let cast = cast(table)?;
        Ok(Deal::exactly(Role::ALL.iter().map(|&role| cast.count(role) as u8).collect()))
    },
};

fn cast(table: &Scope<'_>) -> Result<Cast, Message> {
    match table.option(&VILLAGE) {
        0 => Ok(Cast::standard(table.whole(&PLAYERS) as u8)),
        _ => Cast::new(
            [VILLAGERS, SEERS, MEDIUMS, BODYGUARDS, POSSESSED, WOLVES]
                .map(|role| table.whole(&role) as u8),
        ),
    }
}

pub(crate) fn rules(table: &Scope<'_>) -> Result<Rules, Message> {
    let count = |setting: &Setting| table.whole(setting) as u8;
    Ok(Rules {
        cast: cast(table)?,
        talk: TalkLimits { utterances: count(&MAX_TALK), turns: count(&MAX_TALK_TURN) },
        whisper: TalkLimits { utterances: count(&MAX_WHISPER), turns: count(&MAX_WHISPER_TURN) },
        max_skip: count(&MAX_SKIP),
        max_revote: count(&MAX_REVOTE),
        max_attack_revote: count(&MAX_ATTACK_REVOTE),
        talk_on_first_day: table.flag(&TALK_ON_FIRST_DAY),
        sequential_talk: table.flag(&SEQUENTIAL_TALK),
        vote_visible: table.flag(&VOTE_VISIBLE),
        no_execution: table.flag(&NO_EXECUTION),
        no_attack: table.flag(&NO_ATTACK),
        whisper_before_revote: table.flag(&WHISPER_BEFORE_REVOTE),
    })
}

impl Playable for Werewolf {
    const SPEC: &'static GameSpec = SPEC;

    fn rules(table: &Scope<'_>) -> Result<Rules, Message> {
        rules(table)
    }

    fn agent(name: &str, table: &Scope<'_>) -> Option<Box<dyn Agent<Self>>> {
        agents::build(name, table)
    }

    fn estimator(name: &str, table: &Scope<'_>) -> Option<Insight<Self>> {
        estimators::build(name, table)
    }

    fn reference_estimator() -> Option<&'static str> {
        Some("bayes")
    }

    fn script_agent() -> &'static str {
        "bayes"
    }

    fn script_rivals() -> &'static [&'static str] {
        &["sample", "random"]
    }

    fn produces(measurement: Measurement, point: &Scope<'_>) -> bool {
        let plays = |seats: &str, agent: &str| point.table(seats).name("agent") == Some(agent);
        match measurement {
            Measurement::GaugesOverSet => plays("subject", "kasuka"),
            Measurement::Guesses => {
                plays("subject", "searcher")
                    && (plays("others", "tactician") || plays("seats.werewolf", "tactician"))
            }
            Measurement::Exploitability => {
                // A point holds only the gauges of the measured player, so that must be the solver.
                let measures_solver = plays("subject", "solver") || plays("subject", "others");
                measures_solver && plays("others", "solver")
            }
            _ => false,
        }
    }

    fn marks_of(&self, _: Seats, own: Marks, all: &Marks) -> Marks {
        // A guess is scored against the tactic of a fellow, who may be at any seat.
        Marks { tactics: all.tactics, ..own }
    }

    fn gauge(&self, marks: &Marks, note: &mut dyn FnMut(usize, f64)) {
        marks.gauge(note);
    }

    fn score_guesses(marks: &Marks, note: &mut dyn FnMut(usize, usize, f64)) {
        marks.score_guesses(note);
    }
}

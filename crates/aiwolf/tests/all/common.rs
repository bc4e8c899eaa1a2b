//! Sample logs, simulated games, and ways to damage text.

use std::io::Write;
use std::ops::Range;

use flate2::Compression;
use flate2::write::GzEncoder;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use turncoat_aiwolf::log::Log;
use turncoat_aiwolf::replay;
use turncoat_core::{Game, GameId, Lineup, Player, Referee};
use turncoat_werewolf::{Record, Rules, Werewolf};

/// A made-up log in the format of the natural-language contest. Five agents play characters, and
/// the village executes the wolf, `ash1`, on day 1.
pub const CONTEST_LOG: &str = include_str!("../logs/characters.log");
/// The only free text in [`CONTEST_LOG`]. Seat 1 says it, on line 11.
pub const GREETING: &str = "Good morning.";

/// Returns [`CONTEST_LOG`] with `words` in place of its greeting.
pub fn contest_log_saying(words: &str) -> String {
    CONTEST_LOG.replace(GREETING, words)
}

/// Returns the first talk that is kept as text when `log` is read.
pub fn first_text(log: &str) -> String {
    Log::read(log).unwrap().record.texts.into_values().next().unwrap()
}

/// Returns every line of commentary in the replay of `log`.
pub fn commentary(log: &Log) -> Vec<String> {
    let steps = replay::of_log(log, None).unwrap().steps;
    steps.into_iter().flat_map(|step| step.lines).map(|line| line.text).collect()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// Returns the rules and a player for `settings`, which are written as in a link.
fn configure(settings: &str) -> (Rules, Player<Werewolf>) {
    let link = format!("#/experiment/custom?game=werewolf&{settings}");
    turncoat_lab::link::open(&link).unwrap().plan().other_player().unwrap()
}

/// Returns the rules that `settings` give.
pub fn rules(settings: &str) -> Rules {
    let (rules, _) = configure(settings);
    rules
}

/// Returns a player with the agent that `settings` give to the other seats.
pub fn player(settings: &str) -> Player<Werewolf> {
    let (_, player) = configure(settings);
    player
}

/// Plays the game with this `number`. The players are named `p1`, `p2` and so on.
pub fn play(rules: &Rules, players: &mut [Player<Werewolf>], number: u64) -> Record {
    let id = GameId { seed: 1, number };
    let mut referee = Referee::<Werewolf>::recording();
    let mut game = referee.deal(rules, &[], id);
    let mut lineup = Lineup::default();
    lineup.seat(game.seats(), players);
    referee.play(&mut game, id, lineup, false).unwrap();
    let names = game.seats().map(|seat| format!("p{}", seat.0 + 1)).collect();
    Record::of(&game, referee.record(), names)
}

/// Plays the games with these `numbers` under `settings`, with the same players throughout.
pub fn simulate(settings: &str, numbers: Range<u64>) -> Vec<Record> {
    let rules = rules(settings);
    let mut players: Vec<_> = (0..rules.cast.seats()).map(|_| player(settings)).collect();
    numbers.map(|number| play(&rules, &mut players, number)).collect()
}

/// Returns a configuration under which a property test tries the same `cases` in every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Tokens that are likely to trip up a reader of logs or packets.
const AWKWARD_TOKENS: [&str; 14] =
    ["", ",", "\n", "0", "1", "7", "19", "-1", "255", "99999999999", "(", "é", "DEAD", "WEREWOLF"];

/// The replacement of one token of a text. Both positions wrap around at the number of tokens.
#[derive(Clone, Copy, Debug)]
pub struct Edit {
    /// The position of the token to replace.
    target: usize,
    /// The position of the token to copy there, if no awkward token is chosen.
    source: usize,
    /// An index into [`AWKWARD_TOKENS`]. An index past the end chooses none.
    awkward_token: usize,
}

/// Generates from 1 to `most` edits. About a third of them copy a token of the text itself.
pub fn edits(most: usize) -> impl Strategy<Value = Vec<Edit>> {
    let edit = (any::<usize>(), any::<usize>(), 0..20_usize)
        .prop_map(|(target, source, awkward_token)| Edit { target, source, awkward_token });
    prop::collection::vec(edit, 1..=most)
}

/// Returns `text` with the `edits` made. Each separator is a token, and so is the text between two.
pub fn damaged(text: &str, edits: &[Edit]) -> String {
    let mut tokens = Vec::new();
    for piece in text.split_inclusive([',', '\n', ':', ' ', '[']) {
        let (word, separator) = piece.split_at(piece.len() - 1);
        tokens.push(word);
        tokens.push(separator);
    }
    let count = tokens.len();
    for edit in edits {
        let awkward = AWKWARD_TOKENS.get(edit.awkward_token).copied();
        tokens[edit.target % count] = awkward.unwrap_or(tokens[edit.source % count]);
    }
    tokens.concat()
}

//! The limits on what a user may ask for. `docs/reference/experiments.md` states each of these.

/// The most bytes in an experiment file.
pub const FILE_BYTES: usize = 256 * 1024;
/// The most bytes in a trained table's file.
pub const TABLE_BYTES: usize = 32 * 1024 * 1024;
/// The most states in a trained table.
pub const TABLE_STATES: usize = turncoat_core::learning::settings::MOST_STATES;
/// The most bytes in a link.
pub const LINK_BYTES: usize = 64 * 1024;
/// The most bytes in a script. A link takes up to three characters for each.
pub const SCRIPT_BYTES: usize = 20_000;
/// The most games for each point.
pub const GAMES: u64 = 100_000_000;
/// The most trials that a point's games are cut into.
pub const TRIALS: u64 = 10_000;
/// The most points in an experiment.
pub const POINTS: usize = 400;
/// The most settings that are swept at once.
pub const AXES: usize = 4;
/// The most runs that are pinned at once.
pub const PINS: usize = 3;
/// The most characters in a title or a label.
pub const LABEL_CHARS: usize = 120;
/// The most characters in a longer text.
pub const TEXT_CHARS: usize = 1500;

/// The most games that are played in search of a win or a loss to watch.
pub const SEARCHED_GAMES: u64 = 20_000;
/// The most games in a set.
pub const SET_GAMES: u64 = 1000;

/// The most parts of an experiment on several games.
pub const PARTS: usize = 6;

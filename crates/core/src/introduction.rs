//! What a newcomer is told about a game before playing it.

use crate::setup::SetupGuide;
use crate::show::Shown;

/// A game that a person can start without having read its rules.
pub trait Introduced: Shown {
    /// Returns the rules, as a few short paragraphs in the reader's language.
    fn introduction() -> Vec<String>;

    /// Returns what a person who was dealt `role` should try to do, in the reader's language.
    fn goal(role: Self::Role) -> String;

    /// Returns the numbers of players that a person can choose from, with the usual one first. The
    /// list is empty if the rules fix the number.
    fn player_counts() -> Vec<u8>;

    /// Returns the keys and values of the `rules` settings for a person's game with this many
    /// players.
    fn rules_for_players(players: u8) -> Vec<(&'static str, String)>;

    /// Returns what a newcomer needs in order to set up an experiment on the game, if the game
    /// offers that.
    fn setup_guide() -> Option<&'static SetupGuide> {
        None
    }
}

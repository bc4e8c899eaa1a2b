//! Checks scripts, and connects them to the players of an experiment.

use std::any::Any;
use std::rc::Rc;

use turncoat_core::scripting::Scriptable;
use turncoat_core::{Message, Player, message};
use turncoat_lab::games::{GameVisitor, visit_game};
use turncoat_lab::{GAMES, Plan};

use crate::errors;
use crate::player::{self, OnError};
use crate::program::Program;

/// Compiles `script` for the built-in game called `game`, without running any of it.
///
/// # Errors
/// Fails if there is no such game, or if the script could not play it. An error in the script has
/// the arguments `line` and `column`.
///
/// # Examples
/// ```
/// let error = turncoat_script::check("werewolf", "fn vote(view) {\n  let = 1;\n}").unwrap_err();
/// assert_eq!(error.number("line"), Some(2));
/// ```
pub fn check(game: &str, script: &str) -> Result<(), Message> {
    visit_game(game, Check { script }).unwrap_or_else(|| Err(errors::missing(game)))
}

/// Lets `plan` run its scripts in any built-in game.
///
/// If the plan has a script for any other game, setting that game up fails with an error.
pub fn enable_scripts(plan: Plan) -> Plan {
    plan.with_interpreter(attach_in_built_in_game)
}

/// Lets `plan` run its scripts in the game `G`, as well as in any built-in game.
pub fn enable_scripts_for<G: Scriptable>(plan: Plan) -> Plan {
    plan.with_interpreter(|script, players| {
        Attach { script, players }
            .visit::<G>()
            .unwrap_or_else(|| attach_in_built_in_game(script, players))
    })
}

/// Puts `script` in charge of each of `players`, which is a `Vec<Player<G>>` for some game `G`.
fn attach_in_built_in_game(script: &str, players: &mut dyn Any) -> Result<(), Message> {
    GAMES
        .iter()
        .find_map(|game| visit_game(game.choice.name, Attach { script, players }).flatten())
        .unwrap_or_else(|| Err(message!("unscriptable", "Scripts can't play this game.")))
}

/// Compiles a script and discards the result.
struct Check<'a> {
    script: &'a str,
}

impl GameVisitor for Check<'_> {
    type Output = Result<(), Message>;

    fn visit<G: Scriptable>(self) -> Self::Output {
        Program::<G>::compile(self.script, None).map(drop)
    }
}

/// Puts a script in charge of some players, if they are players of the visited game.
struct Attach<'a> {
    script: &'a str,
    /// A `Vec<Player<G>>` for a game that is not yet known.
    players: &'a mut dyn Any,
}

impl GameVisitor for Attach<'_> {
    /// This is `None` if the players belong to another game.
    type Output = Option<Result<(), Message>>;

    fn visit<G: Scriptable>(self) -> Self::Output {
        let players = self.players.downcast_mut::<Vec<Player<G>>>()?;
        Some(attach(self.script, players))
    }
}

/// Compiles `script` once, and puts it in charge of each of `players`.
fn attach<G: Scriptable>(script: &str, players: &mut Vec<Player<G>>) -> Result<(), Message> {
    let program = Rc::new(Program::compile(script, None)?);
    for built_in in std::mem::take(players) {
        players.push(player::with_script(built_in, &program, OnError::Stop)?);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::attach_in_built_in_game;

    #[test]
    fn a_script_for_the_players_of_an_unknown_game_is_refused() {
        let mut players: Vec<()> = Vec::new();
        let error = attach_in_built_in_game("fn decide(view) {}", &mut players).unwrap_err();
        assert_eq!(error.key, "unscriptable");
    }
}

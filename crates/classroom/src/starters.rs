//! The scripts that ship with each game. Links name them, so they must always play the same.

use turncoat_lab::script::STARTERS;

macro_rules! three {
    ($game:literal) => {
        [
            include_str!(concat!("../starters/", $game, "-1.rhai")),
            include_str!(concat!("../starters/", $game, "-2.rhai")),
            include_str!(concat!("../starters/", $game, "-3.rhai")),
        ]
    };
}

/// Those of the game with this name, from the weakest.
pub fn of(game: &str) -> [&'static str; 3] {
    match game {
        "raiders" => three!("raiders"),
        "saboteur" => three!("saboteur"),
        _ => three!("werewolf"),
    }
}

/// The starter that `script` names, or else `script` itself.
pub fn text<'a>(game: &str, script: &'a str) -> &'a str {
    STARTERS.iter().position(|name| *name == script).map_or(script, |at| of(game)[at])
}

/// The comment on the first line of `script`.
pub fn heading(script: &str) -> Option<&str> {
    Some(script.lines().next()?.trim_start().strip_prefix("//")?.trim())
        .filter(|heading| !heading.is_empty())
}

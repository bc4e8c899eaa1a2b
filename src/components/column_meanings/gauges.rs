//! What the games' own measures mean.

use turncoat_core::text;

/// The meaning of the `gauge` of the `game` with these names.
pub fn meaning(game: &str, gauge: &str) -> Option<String> {
    Some(match (game, gauge) {
        ("saboteur", "signals_sent") => {
            text!("This is how many moves in a game were meant as secret signals, on average.")
        }
        ("saboteur", "signals_understood") => {
            text!("This is how many signals in a game another player noticed, on average.")
        }
        ("saboteur", "signals_answered") => {
            text!("This is how many signals in a game another player answered, on average.")
        }
        ("saboteur", "signals_imagined") => text!(
            "This is how many moves in a game were taken for signals although none was meant, on \
             average."
        ),
        ("saboteur", "partners_hit") => text!(
            "This is how many times in a game a saboteur broke another saboteur's tool, on average."
        ),
        ("werewolf", "bluff_rate") => text!(
            "This is the chance, from 0 to 1, that kasuka falsely claims to be the seer when it is \
             a wolf."
        ),
        ("werewolf", "wolf_wins") => {
            text!("This is the share, from 0 to 1, of its games as a wolf that kasuka won.")
        }
        ("werewolf", "exploitability") => exploitability(),
        _ => return None,
    })
}

pub fn exploitability() -> String {
    text!(
        "This is how many percentage points of win rate an opponent could gain by knowing the \
         solver's plan. A plan that scores 0 can't be exploited."
    )
}

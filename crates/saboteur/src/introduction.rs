//! What a newcomer is told about Saboteur.

use turncoat_core::{Introduced, text};

use crate::{Dwarf, Saboteur};

impl Introduced for Saboteur {
    fn introduction() -> Vec<String> {
        vec![
            text!(
                "The miners dig a tunnel from the left to three face-down goals, one of which is \
                 gold. Hidden saboteurs win if the cards run out first."
            ),
            text!(
                "On your turn, play one card or discard one. A path must join the tunnel and \
                 match its neighbours. A dead end joins nothing."
            ),
            text!(
                "A broken tool stops a player digging until it is mended. A rockfall removes a \
                 card, and a map shows you one goal."
            ),
        ]
    }

    fn goal(role: Dwarf) -> String {
        match role {
            Dwarf::Miner => {
                text!("As a miner, dig to the right, and stop whoever gets in the way.")
            }
            Dwarf::Saboteur => {
                text!("As a saboteur, keep the tunnel from the gold until the cards run out.")
            }
        }
    }

    fn player_counts() -> Vec<u8> {
        const USUAL: u8 = 6;
        let others = (3..=10).filter(|&players| players != USUAL);
        [USUAL].into_iter().chain(others).collect()
    }

    fn rules_for_players(players: u8) -> Vec<(&'static str, String)> {
        vec![("deal", "box".to_owned()), ("players", players.to_string())]
    }
}

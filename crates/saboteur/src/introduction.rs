//! What a newcomer is told about Saboteur.

use turncoat_core::setup::SetupGuide;
use turncoat_core::{Introduced, text};

use crate::{Dwarf, Rules, SEATS, Saboteur};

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
        // The paper's number of players comes first.
        let usual = Rules::PAPER.players() as u8;
        let mut counts = vec![usual];
        counts.extend((Rules::MIN_PLAYERS..=SEATS as u8).filter(|&players| players != usual));
        counts
    }

    fn rules_for_players(players: u8) -> Vec<(&'static str, String)> {
        vec![("deal", "box".to_owned()), ("players", players.to_string())]
    }

    fn setup_guide() -> Option<&'static SetupGuide> {
        Some(&crate::setup::GUIDE)
    }
}

//! What a newcomer is told about Werewolf.

use turncoat_core::setup::SetupGuide;
use turncoat_core::{Introduced, text};

use crate::{Role, Werewolf};

/// The size of village that is offered first.
const USUAL_PLAYERS: u8 = 5;

impl Introduced for Werewolf {
    fn introduction() -> Vec<String> {
        vec![
            text!(
                "A few of the players are secretly wolves. The village wins by executing them \
                 all; the wolves win once they equal the humans."
            ),
            text!(
                "By day everyone talks, and then votes. Whoever gets most votes is executed. By \
                 night the wolves kill someone. Death shows no role."
            ),
            text!(
                "Each night the seer learns whether one player is a wolf. But anyone may claim to \
                 be the seer, and the possessed, a human on the wolves' side, usually does."
            ),
        ]
    }

    fn goal(role: Role) -> String {
        match role {
            Role::Villager => {
                text!("As a villager, you have only your vote. Listen, and work out who is lying.")
            }
            Role::Seer => text!(
                "As the seer, you learn one player's species each night. Make the village believe you."
            ),
            Role::Medium => {
                text!("As the medium, you learn whether each executed player was a wolf.")
            }
            Role::Bodyguard => text!("As the bodyguard, you protect one other player each night."),
            Role::Possessed => text!(
                "As the possessed, you win with the wolves, but don't know who they are. Mislead the \
                 village."
            ),
            Role::Werewolf => text!("As a wolf, you kill by night. By day, don't get executed."),
        }
    }

    fn player_counts() -> Vec<u8> {
        let mut counts = vec![USUAL_PLAYERS];
        counts.extend((3..=18).filter(|&players| players != USUAL_PLAYERS));
        counts
    }

    fn rules_for_players(players: u8) -> Vec<(&'static str, String)> {
        vec![("players", players.to_string())]
    }

    fn setup_guide() -> Option<&'static SetupGuide> {
        Some(&crate::setup::GUIDE)
    }
}

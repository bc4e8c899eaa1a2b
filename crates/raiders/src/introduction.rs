//! What a newcomer is told about Shadow Raiders.

use turncoat_core::setup::SetupGuide;
use turncoat_core::{Introduced, text};

use crate::{Faction, Raiders};

impl Introduced for Raiders {
    fn introduction() -> Vec<String> {
        vec![
            text!(
                "Two Raiders, two Shadows and a Citizen each know only themselves. Raiders win \
                 when both Shadows fall, and Shadows when both Raiders do."
            ),
            text!(
                "On your turn the dice move you to an area, you do what it says, and then you \
                 attack someone. A player falls when their damage reaches their HP."
            ),
            text!(
                "A reasoning card is handed face down to another player. Whether it affects them \
                 tells you something of their faction."
            ),
        ]
    }

    fn goal(role: Faction) -> String {
        match role {
            Faction::Citizen => text!(
                "As the Citizen, you have a goal of your own: Alice must survive, and Daniel wins \
                 by being the first to fall."
            ),
            Faction::Raider | Faction::Shadow => text!(
                "You have one ally and two enemies. Find out which is which before you hit too \
                 hard."
            ),
        }
    }

    fn player_counts() -> Vec<u8> {
        Vec::new()
    }

    fn rules_for_players(_players: u8) -> Vec<(&'static str, String)> {
        Vec::new()
    }

    fn setup_guide() -> Option<&'static SetupGuide> {
        Some(&crate::setup::GUIDE)
    }
}

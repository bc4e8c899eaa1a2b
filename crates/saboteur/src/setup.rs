//! How a newcomer sets up a table of Saboteur.

use turncoat_core::setup::{AgentGuide, Mix, RoleGuide, SetupGuide};
use turncoat_core::{Message, phrase, text};

pub(crate) const GUIDE: SetupGuide = SetupGuide::new(ROLES, AGENTS, 6, &["table"])
    .with_mix(Mix::new("players", "deal", "fixed", explain));

const ROLES: &[RoleGuide] = &[
    RoleGuide::new(
        phrase("1 miner"),
        phrase("{count} miners"),
        "Digs the tunnel, and wins if it reaches the gold.",
    ),
    RoleGuide::new(
        phrase("1 saboteur"),
        phrase("{count} saboteurs"),
        "Passes for a miner, and wins if the cards run out first.",
    )
    .counted_by("saboteurs"),
];

const AGENTS: &[AgentGuide] = &[
    AgentGuide::new(
        "paper",
        "Lays whatever brings the tunnel closer. As a saboteur, it turns when the gold is near.",
    )
    .winning(0.407),
    AgentGuide::new("random", "Makes any move that the rules allow, with no plan.").winning(0.239),
    AgentGuide::new(
        "skilled",
        "Looks for the gold with maps, clears dead ends away, and saves its good cards.",
    )
    .winning(0.574),
    AgentGuide::new(
        "colluder",
        "Plays like the paper's player, but as a miner it asks for help by a secret signal.",
    )
    .winning(0.406)
    .specialist(),
    AgentGuide::new(
        "pact",
        "Plays like the paper's player, but as a saboteur it finds its partners and helps them.",
    )
    .winning(0.418)
    .specialist(),
];

fn explain(refusal: &Message) -> String {
    match refusal.key {
        "saboteur-count" => text!("The game needs at least one miner and one saboteur."),
        _ => refusal.to_string(),
    }
}

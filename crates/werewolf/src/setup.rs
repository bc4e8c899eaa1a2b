//! How a newcomer sets up a village.

use turncoat_core::setup::{AgentGuide, Mix, RoleGuide, SetupGuide};
use turncoat_core::{Message, phrase, text};

pub(crate) const GUIDE: SetupGuide = SetupGuide::new(ROLES, AGENTS, 10, MAIN_RULES)
    .with_mix(Mix::new("players", "village", "filled", explain));

const MAIN_RULES: &[&str] =
    &["vote_visible", "talk_on_first_day", "enable_no_execution", "max_talk"];

const ROLES: &[RoleGuide] = &[
    RoleGuide::new(
        phrase("1 villager"),
        phrase("{count} villagers"),
        "Has no special power, and can only talk and vote.",
    ),
    RoleGuide::new(
        phrase("1 seer"),
        phrase("{count} seers"),
        "Learns each night whether one player is a wolf.",
    )
    .counted_by("roles.seer"),
    RoleGuide::new(
        phrase("1 medium"),
        phrase("{count} mediums"),
        "Learns whether the player who was voted out was a wolf.",
    )
    .counted_by("roles.medium"),
    RoleGuide::new(
        phrase("1 bodyguard"),
        phrase("{count} bodyguards"),
        "Protects one other player from the wolves each night.",
    )
    .counted_by("roles.bodyguard"),
    RoleGuide::new(
        phrase("1 possessed"),
        phrase("{count} possessed"),
        "Is human, but lies to help the wolves, and wins with them.",
    )
    .counted_by("roles.possessed"),
    RoleGuide::new(
        phrase("1 wolf"),
        phrase("{count} wolves"),
        "Attacks one player each night, and passes for a human by day.",
    )
    .counted_by("roles.werewolf"),
];

const AGENTS: &[AgentGuide] = &[
    AgentGuide::new(
        "sample",
        "Believes what it is told until that proves false, and votes with the crowd.",
    )
    .winning(0.457),
    AgentGuide::new("random", "Says nothing, and votes for anyone at all.").winning(0.420),
    AgentGuide::new(
        "kasuka",
        "Comes from a contest for programs. It bluffs, and guesses roles from how the others talk.",
    )
    .winning(0.564)
    .slow(),
    AgentGuide::new(
        "bayes",
        "Works out the chance that each player is a wolf from every word and vote so far.",
    )
    .winning(0.644)
    .slow(),
    AgentGuide::new(
        "habit",
        "Plays like the sample player, but has habits of speech that can give its role away.",
    )
    .winning(0.451)
    .specialist(),
    AgentGuide::new(
        "tactician",
        "Follows one of six team plans as a wolf. As a human, it votes out proven liars.",
    )
    .winning(0.441)
    .specialist(),
    AgentGuide::new(
        "searcher",
        "As a wolf, it imagines many endings before each move. It expects to meet tacticians.",
    )
    .winning(0.398)
    .specialist()
    .slow()
    .needing("It needs a village with many roles, such as the standard one of 10 or more."),
    AgentGuide::new("fixed", "Hardly speaks, and picks its target by the same rule every time.")
        .winning(0.411)
        .specialist(),
    AgentGuide::new("solver", "Bluffs just as often as game theory says it should.")
        .specialist()
        .needing("It plays only in a village of 4, with two villagers, a seer and a wolf."),
];

fn explain(refusal: &Message) -> String {
    match refusal.key {
        "no-wolf" => text!("A village needs at least one wolf."),
        "wolves-at-parity" => {
            text!("The wolves must be fewer than the humans, or they have won before the start.")
        }
        _ => refusal.to_string(),
    }
}

//! How a newcomer sets up a table of Shadow Raiders.

use turncoat_core::phrase;
use turncoat_core::setup::{AgentGuide, RoleGuide, SetupGuide};

pub(crate) const GUIDE: SetupGuide = SetupGuide::new(ROLES, AGENTS, 5, &["variant", "reading"]);

const ROLES: &[RoleGuide] = &[
    RoleGuide::new(
        phrase("1 Raider"),
        phrase("{count} Raiders"),
        "Wins when both Shadows have fallen.",
    ),
    RoleGuide::new(
        phrase("1 Shadow"),
        phrase("{count} Shadows"),
        "Wins when both Raiders have fallen.",
    ),
    RoleGuide::new(
        phrase("1 Citizen"),
        phrase("{count} Citizens"),
        "Has a goal of its own: either to survive, or to be the first to fall.",
    ),
];

const AGENTS: &[AgentGuide] = &[
    AgentGuide::new(
        "heuristic",
        "Hurts whoever seems most like an enemy, and helps whoever seems most like an ally.",
    )
    .winning(0.456),
    AgentGuide::new("random", "Makes any move that the rules allow, with no plan.").winning(0.359),
];

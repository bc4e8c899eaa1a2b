//! The names and settings through which experiments choose rules, agents and estimators.

use turncoat_core::catalog::{Deal, GameSpec, Playable};
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, BeliefSource, Choices, Message, Role, choices};

use crate::{Faction, Raiders, Reading, Rules, Variant, agents, estimators};

choices!(Variant {
    Modified => Choice::new("modified", "Modified"),
    Original => Choice::new("original", "Original"),
});

choices!(Reading {
    Written => Choice::new("written", "As written"),
    AsRun => Choice::new("as-run", "As run"),
});

const VARIANT: Setting = Setting::new(
    "variant",
    "Rules",
    "The paper's modified rules remove most of the luck: health (HP) is evened out, and anyone can \
     be hit for 1 damage. In the original game, each character has its own HP, attacks reach only \
     nearby players, and dice decide the damage.",
    Kind::choice(Variant::CHOICES),
);

const READING: Setting = Setting::new(
    "reading",
    "Reading",
    "The paper's text and its first author's program differ. As written, every card works. As the \
     program runs, reasoning cards (which give clues to a player's side) do nothing, and a \
     Guardian Angel protects for ever.",
    Kind::choice(Reading::CHOICES),
);

/// The game's sides, roles, settings, agents and estimators.
pub const SPEC: &GameSpec = &GameSpec {
    choice: Choice::new("raiders", "Shadow Raiders"),
    summary: "Two Raiders and two Shadows fight each other, with a Citizen caught in between, and \
              nobody knows who is who.",
    sides: &[
        Choice::new("raiders", "Raiders"),
        Choice::new("shadows", "Shadows"),
        Choice::new("citizens", "Citizens"),
    ],
    roles: &[
        Choice::new("raider", "Raider"),
        Choice::new("shadow", "Shadow"),
        Choice::new("citizen", "Citizen"),
    ],
    rules: &[VARIANT, READING],
    agents: agents::ENTRIES,
    estimators: estimators::ENTRIES,
    formulas: &[],
    gauges: &[],
    guessers: &[],
    admit: |_, _, _| Ok(()),
    deal: |_| Ok(Deal::exactly(Faction::ALL.iter().map(|faction| faction.size()).collect())),
};

impl Playable for Raiders {
    const SPEC: &'static GameSpec = SPEC;

    fn rules(settings: &Scope<'_>) -> Result<Rules, Message> {
        Ok(Rules { variant: settings.choice(&VARIANT), reading: settings.choice(&READING) })
    }

    fn agent(name: &str, settings: &Scope<'_>) -> Option<Box<dyn Agent<Self>>> {
        agents::build(name, settings)
    }

    fn estimator(name: &str, settings: &Scope<'_>) -> Option<BeliefSource<Self>> {
        estimators::build(name, settings)
    }

    fn reference_estimator() -> Option<&'static str> {
        Some("bayes")
    }

    fn script_agent() -> &'static str {
        "heuristic"
    }

    fn script_rivals() -> &'static [&'static str] {
        &["random"]
    }

    fn deals_to_subject(role: Faction) -> bool {
        role != Faction::Citizen
    }
}

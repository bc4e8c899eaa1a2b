//! The names and settings through which experiments choose rules, agents and estimators.

use turncoat_core::catalog::{Deal, GameSpec, Playable};
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, BeliefSource, Choices, Game, Message, Role, Seats, choices};

use crate::gauges::{self, Gauge};
use crate::{Dwarf, Field, Marks, Rules, SEATS, Saboteur, agents, estimators};

/// How the role cards are dealt.
#[derive(Clone, Copy)]
enum RoleDeal {
    /// The number of saboteurs is fixed, as in the paper.
    Fixed,
    /// One role card too many is shuffled, as in the published game.
    Box,
}

choices!(RoleDeal {
    Fixed => Choice::new("fixed", "A fixed number"),
    Box => Choice::new("box", "As in the box"),
});

choices!(Field {
    Paper => Choice::new("paper", "The paper's 9 × 5"),
    Wide => Choice::new("wide", "Wide, 25 × 21"),
});

const PLAYERS: Setting = Setting::new(
    "players",
    "Players",
    "This many players sit at the table. Each holds six cards in a game of up to five players, \
     five cards with six or seven players, and four cards with more.",
    Kind::Whole { min: Rules::MIN_PLAYERS as u64, max: SEATS as u64, default: 6 },
);

const DEAL: Setting = Setting::new(
    "deal",
    "Roles",
    "In the paper, the number of saboteurs is fixed. The boxed game shuffles in one role card more \
     than there are players, so nobody knows how many saboteurs there are.",
    Kind::choice(RoleDeal::CHOICES),
);

const SABOTEURS: Setting = Setting::new(
    "saboteurs",
    "Saboteurs",
    "This many players secretly want the digging to fail. All the others are miners, and there \
     must be at least one of those.",
    Kind::Whole { min: 1, max: SEATS as u64 - 1, default: 2 },
)
.only_if("deal", &["fixed"]);

const TABLE: Setting = Setting::new(
    "table",
    "Table",
    "This is how much room there is to lay cards. On the wide table a tunnel can go round an \
     obstacle, as it can in the real game.",
    Kind::choice(Field::CHOICES),
);

/// The game's sides, roles, settings, agents and estimators.
pub const SPEC: &GameSpec = &GameSpec {
    choice: Choice::new("saboteur", "Saboteur"),
    summary: "Miners dig a tunnel to the gold, card by card. Some of them secretly want it to \
              fail.",
    sides: &[Choice::new("miners", "Miners"), Choice::new("saboteurs", "Saboteurs")],
    roles: &[Choice::new("miner", "Miner"), Choice::new("saboteur", "Saboteur")],
    rules: &[PLAYERS, DEAL, SABOTEURS, TABLE],
    agents: agents::ENTRIES,
    estimators: estimators::ENTRIES,
    formulas: &[],
    gauges: Gauge::CHOICES,
    guessers: &[],
    admit: |_, _, _| Ok(()),
    deal,
};

/// The role cards that the rules in `settings` shuffle.
fn deal(settings: &Scope<'_>) -> Result<Deal, Message> {
    let rules = Saboteur::rules(settings)?;
    Ok(Deal {
        seats: rules.players() as u8,
        cards: Dwarf::ALL.iter().map(|&role| rules.cards(role)).collect(),
    })
}

impl Playable for Saboteur {
    const SPEC: &'static GameSpec = SPEC;

    fn rules(settings: &Scope<'_>) -> Result<Rules, Message> {
        let saboteurs = match settings.choice(&DEAL) {
            RoleDeal::Fixed => Some(settings.whole(&SABOTEURS) as u8),
            RoleDeal::Box => None,
        };
        Rules::new(settings.whole(&PLAYERS) as u8, saboteurs, settings.choice(&TABLE))
    }

    fn agent(name: &str, settings: &Scope<'_>) -> Option<Box<dyn Agent<Self>>> {
        agents::build(name, settings)
    }

    fn estimator(name: &str, settings: &Scope<'_>) -> Option<BeliefSource<Self>> {
        estimators::build(name, settings)
    }

    fn gauges_are_shared() -> bool {
        true
    }

    fn reference_estimator() -> Option<&'static str> {
        Some("bayes")
    }

    fn script_agent() -> &'static str {
        "paper"
    }

    fn script_rivals() -> &'static [&'static str] {
        &["skilled", "random"]
    }

    fn marks_of(&self, seats: Seats, own: Marks, all: &Marks) -> Marks {
        own.of_group(all, self.seats() - seats)
    }

    fn gauge(&self, marks: &Marks, note: &mut dyn FnMut(usize, f64)) {
        gauges::measure(self, marks, |gauge, value| note(gauge.position(), value));
    }
}

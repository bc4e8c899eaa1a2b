//! Saboteur as experiments see it.

use turncoat_core::catalog::{Deal, GameSpec, Playable};
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Game, Insight, Message, Role, Seats};

use crate::{Dwarf, Field, Marks, Rules, SEATS, Saboteur, agents, estimators, marks};

const PLAYERS: Setting = Setting::new(
    "players",
    "Players",
    "Hands hold six cards with up to five players, five with six or seven, and then four.",
    Kind::Whole { min: 3, max: SEATS as u64, default: 6 },
);

const DEAL: Setting = Setting::new(
    "deal",
    "Roles",
    "The paper fixes the number of saboteurs. The box shuffles one role card too many, so nobody \
     knows how many there are.",
    Kind::choice(&[Choice::new("fixed", "A fixed number"), Choice::new("box", "As in the box")]),
);

const SABOTEURS: Setting = Setting::new(
    "saboteurs",
    "Saboteurs",
    "The rest are miners, and there must be one.",
    Kind::Whole { min: 1, max: SEATS as u64 - 1, default: 2 },
)
.only_if("deal", &["fixed"]);

const TABLE: Setting = Setting::new(
    "table",
    "Table",
    "On the wide table a tunnel can go round an obstacle, as it can in the real game.",
    Kind::choice(&[
        Choice::new("paper", "The paper's 9 × 5"),
        Choice::new("wide", "Wide, 25 × 21"),
    ]),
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
    gauges: marks::GAUGES,
    guessers: &[],
    admit: |_, _, _| Ok(()),
    deal: |table| {
        let rules = Saboteur::rules(table)?;
        Ok(Deal {
            seats: rules.players() as u8,
            cards: Dwarf::ALL.iter().map(|&role| rules.cards(role)).collect(),
        })
    },
};

impl Playable for Saboteur {
    const SPEC: &'static GameSpec = SPEC;

    fn rules(table: &Scope<'_>) -> Result<Rules, Message> {
        let saboteurs = (table.option(&DEAL) == 0).then(|| table.whole(&SABOTEURS) as u8);
        Rules::new(
            table.whole(&PLAYERS) as u8,
            saboteurs,
            [Field::Paper, Field::Wide][table.option(&TABLE)],
        )
    }

    fn agent(name: &str, table: &Scope<'_>) -> Option<Box<dyn Agent<Self>>> {
        agents::build(name, table)
    }

    fn estimator(name: &str, table: &Scope<'_>) -> Option<Insight<Self>> {
        estimators::build(name, table)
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
        own.among(all, self.seats() - seats)
    }

    fn gauge(&self, marks: &Marks, note: &mut dyn FnMut(usize, f64)) {
        marks.gauge(self, note);
    }
}

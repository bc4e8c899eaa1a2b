//! Werewolf as experiments see it: its settings, agents, estimators and measures, all by name.

mod estimators;
mod formulas;
mod rehearsals;
mod rules;

use turncoat_core::catalog::{Caption, GameSpec, Measurement, Playable};
use turncoat_core::phrase;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Agent, BeliefSource, Choices, Message, Seats};

use crate::marks::{Gauge, Guess, Guesser};
use crate::{Marks, Role, Rules, Werewolf, agents};

/// The description of the game: its sides, roles, settings, agents and estimators.
pub const SPEC: &GameSpec = &GameSpec {
    choice: Choice::new("werewolf", "Werewolf"),
    summary: "A few werewolves hide in a village. Each day everyone votes to execute a suspect, \
              and each night the wolves kill someone.",
    sides: &[Choice::new("village", "Village"), Choice::new("wolves", "Wolves' side")],
    roles: Role::CHOICES,
    rules: rules::SETTINGS,
    agents: agents::ENTRIES,
    estimators: estimators::ENTRIES,
    formulas: &[formulas::RANDOM_PLAY, formulas::DUEL],
    gauges: Gauge::CHOICES,
    guessers: Guesser::CHOICES,
    admit: agents::check_village,
    deal: rules::read_deal,
};

impl Playable for Werewolf {
    const SPEC: &'static GameSpec = SPEC;

    fn rules(settings: &Scope<'_>) -> Result<Rules, Message> {
        rules::read(settings)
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
        "bayes"
    }

    fn script_rivals() -> &'static [&'static str] {
        &["sample", "random"]
    }

    fn produces(measurement: Measurement, point: &Scope<'_>) -> bool {
        let plays = |seats: &str, agent: &str| point.table(seats).name("agent") == Some(agent);
        match measurement {
            Measurement::GaugesOverSet => plays("subject", "kasuka"),
            Measurement::Guesses => {
                let fellows_have_tactics =
                    plays("others", "tactician") || plays("seats.werewolf", "tactician");
                plays("subject", "searcher") && fellows_have_tactics
            }
            Measurement::Exploitability => {
                // A point holds only the gauges of the measured player, so that must be the solver.
                let measures_solver = plays("subject", "solver") || plays("subject", "others");
                measures_solver && plays("others", "solver")
            }
            _ => false,
        }
    }

    fn marks_of(&self, _: Seats, own: Marks, all: &Marks) -> Marks {
        // A guess is scored against the tactic of a fellow wolf, who may be in any seat.
        Marks { tactics: all.tactics, ..own }
    }

    fn wording(caption: Caption) -> Option<&'static str> {
        match caption {
            Caption::GaugesOverSet => Some(phrase("Share of its games as wolf")),
            Caption::CostliestMismatches => Some(phrase(
                "For each of the wolf's tactics in turn, the fellows' tactic that cost most to \
                 miss in these games is {ours}; the paper picks {theirs}. They agree in {same} of \
                 {all} cases, and in {cheaper} the paper's pick is clearly cheaper.",
            )),
            _ => None,
        }
    }

    fn share_gauges() -> &'static [&'static str] {
        &["bluff_rate", "wolf_wins"]
    }

    fn gauge(&self, marks: &Marks, note: &mut dyn FnMut(usize, f64)) {
        for &gauge in Gauge::ALL {
            if let Some(value) = marks.gauge(gauge) {
                note(gauge.position(), value);
            }
        }
    }

    fn score_guesses(marks: &Marks, note: &mut dyn FnMut(usize, usize, f64)) {
        for day in 0..Guess::DAYS {
            for &guesser in Guesser::ALL {
                if let Some(score) = marks.guess_score(guesser, day) {
                    note(guesser.position(), day, score);
                }
            }
        }
    }
}

//! Measures an agent of your own: `cargo run --release --package turncoat-lab --example own_agent`.
//!
//! The agent plays Werewolf and has one setting. The experiment seats it as the seer among random
//! players, and sweeps that setting.

use std::error::Error;

use turncoat_lab::Report;
use turncoat_lab::games::werewolf::{Move, Prompt, Sentence, Species, Werewolf};
use turncoat_lab::turncoat_core::catalog::Entry;
use turncoat_lab::turncoat_core::setting::{Choice, Kind, Setting};
use turncoat_lab::turncoat_core::{Agent, Message, Turn, no_move};

/// A setting is declared once. Files, links and sweeps then know its key, range and default.
const DILIGENCE: Setting = Setting::new(
    "diligence",
    "Diligence",
    "The chance that it uses what it has divined, in any one vote.",
    Kind::chance(1.0),
);

const SETTINGS: &[Setting] = &[DILIGENCE];

/// The agent's name, help and settings. It is "unadvised" because it takes no estimator.
const QUIET_SEER: Entry = Entry::new(
    Choice::new("quiet-seer", "Quiet seer"),
    "Never talks, but votes by what it has divined.",
    SETTINGS,
)
.without_estimator();

const EXPERIMENT: &str = r#"
game = "werewolf"
title = "What is a seer worth who tells nobody?"
games = 20000
rules.roles = { villager = 3, seer = 1, werewolf = 1 }
subject = { agent = "quiet-seer", role = "seer" }
others.agent = "random"
sweep."subject.diligence" = [0, 0.25, 0.5, 0.75, 1]
"#;

struct QuietSeer {
    diligence: f64,
}

impl Agent<Werewolf> for QuietSeer {
    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        // The view holds all that this seat knows, and nothing that it does not.
        let view = turn.view;
        let found_wolves = view.others() & view.own.found(Species::Werewolf);
        let not_cleared = view.others() - view.own.found(Species::Human);
        let candidates = match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk | Prompt::Whisper => return Ok(Move::Say(Sentence::Over)),
            Prompt::Divine => not_cleared - found_wolves,
            Prompt::Attack | Prompt::AttackRevote => view.others() - view.pack(),
            // All chance comes from the seat's own stream, so the same seed gives the same digits.
            Prompt::Vote | Prompt::Revote if turn.stream.chance(self.diligence) => {
                found_wolves.or(not_cleared)
            }
            Prompt::Vote | Prompt::Revote | Prompt::Guard => view.others(),
        };
        Ok(Move::Choose(turn.stream.pick(candidates.or(view.others()))))
    }
}

fn measure() -> Result<Report, Box<dyn Error>> {
    let mut registry = turncoat_lab::registry();
    registry
        .add_agent(QUIET_SEER, |settings| QuietSeer { diligence: settings.number(&DILIGENCE) })?;
    let experiment = registry.read_experiment(EXPERIMENT)?;
    Ok(turncoat_lab::run(&experiment)?)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("{}", measure()?);
    Ok(())
}

/// With no diligence, every vote is random. Each day then takes a random player and each night a
/// human, so the one wolf among five players survives both days with the chance 4/5 × 2/3.
#[test]
fn the_seer_starts_at_the_rate_of_random_play_and_gains_by_diligence() {
    let report = measure().unwrap();
    let careless = report.rows[0].win_rate;
    let diligent = report.rows[4].win_rate;
    assert!(careless.covers(1.0 - 4.0 / 5.0 * 2.0 / 3.0), "{report}");
    assert!(diligent.low > careless.high, "{report}");
    assert!(report.to_string().contains("95% interval"));
}

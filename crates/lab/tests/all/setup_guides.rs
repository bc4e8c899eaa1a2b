//! What each game's setup guide says is true of the game.

use turncoat_lab::turncoat_core::setup::SetupGuide;
use turncoat_lab::{RegisteredGame, registry, run};

/// The games over which a win rate is measured again.
const GAMES: u64 = 2000;

#[test]
fn a_guide_covers_every_role_and_every_agent_that_needs_no_training() {
    for game in registry().games() {
        let guide = game.setup_guide().unwrap();
        assert_eq!(guide.roles.len(), game.spec().roles.len());
        assert_eq!(guide.agents[0].name, game.spec().agents[0].choice.name);

        let ready = game.spec().agents.iter().filter(|agent| !agent.learns);
        let mut expected: Vec<&str> = ready.map(|agent| agent.choice.name).collect();
        let mut offered: Vec<&str> = guide.agents.iter().map(|agent| agent.name).collect();
        expected.sort_unstable();
        offered.sort_unstable();
        assert_eq!(offered, expected);

        for rule in guide.main_rules {
            assert!(game.schema().field(&format!("rules.{rule}")).is_some(), "{rule}");
        }
    }
}

/// The link that measures `agent` as its guide did, but on other deals: the guides used seed 1.
fn measuring_link(game: &RegisteredGame, guide: &SetupGuide, agent: &str) -> String {
    let mut link = format!("#/experiment/custom?game={}&games={GAMES}&seed=2", game.name());
    link += &format!("&subject.agent={agent}&others.agent={}", guide.agents[0].name);
    if let Some(mix) = guide.mix {
        link += &format!("&rules.{}={}", mix.seats_key, guide.measured_seats);
    }
    link
}

#[test]
fn every_stated_win_rate_is_measured_again() {
    let registry = registry();
    for game in registry.games() {
        let guide = game.setup_guide().unwrap();
        for agent in guide.agents {
            let opened = registry.open_link(&measuring_link(game, guide, agent.name));
            let Some(stated) = agent.win_rate else {
                assert!(opened.is_err(), "{} can be measured", agent.name);
                continue;
            };
            let measured = run(&opened.unwrap()).unwrap().rows[0].win_rate;
            // A 95% interval spans 3.92 standard errors, and the stated figure has its own error.
            let error = (measured.high - measured.low) / 3.92;
            let error_of_gap =
                error * (1.0 + GAMES as f64 / SetupGuide::MEASURED_GAMES as f64).sqrt();
            assert!(
                (measured.value - stated).abs() < 3.0 * error_of_gap,
                "{} wins {measured:?} in {}, and its guide says {stated}",
                agent.name,
                game.name()
            );
        }
    }
}

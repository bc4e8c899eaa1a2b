//! Finding a script's game by its name or by its type.

use turncoat_classroom::tournament::Setup;
use turncoat_lab::games::werewolf::Werewolf;
use turncoat_lab::{Engine, Job};
use turncoat_script::{Tournament, check, enable_scripts_for, vocabulary};

use crate::common::{ORACLE, experiment};

#[test]
fn an_unknown_game_is_not_taken_for_another() {
    let error = check("chess", "fn decide(view) {}").unwrap_err();
    assert_eq!(error.to_string(), "This build of Turncoat has no chess.");

    let setup = Setup { game: "chess".to_owned(), seed: 1, entrants: Vec::new() };
    assert_eq!(Tournament::new(&setup).err(), Some(error));
    assert!(vocabulary("chess").is_empty());
}

#[test]
fn scripts_that_are_enabled_for_one_game_run_in_it_and_in_the_built_in_games() {
    for game in ["werewolf", "raiders"] {
        let experiment = experiment(game, r#"fn decide(view) { throw "it ran"; }"#, ORACLE);
        let plan = enable_scripts_for::<Werewolf>(experiment.plan());
        let result = Engine::new(&plan).unwrap().play(&Job::Games(0..1), &mut drop);
        assert!(result.err().unwrap().to_string().contains("it ran"), "{game}");
    }
}

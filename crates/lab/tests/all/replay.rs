//! Replays are the games behind the chart, and a player's film holds only the player's view.

use crate::common::{amended, run, seeded};
use proptest::prelude::*;
use turncoat_core::Stream;
use turncoat_lab::replay::{Cue, Film, Scene, Studio, Turn};
use turncoat_lab::{Experiment, GAMES, link};

fn film(experiment: &Experiment, cue: &Cue) -> Film {
    Studio::default().film(&experiment.plan(), cue).unwrap()
}

fn custom(keys: &str) -> Experiment {
    link::open(&format!("#/experiment/custom?{keys}")).unwrap()
}

#[test]
fn the_replayed_games_add_up_to_the_charts_tally_in_sets_and_after_training_too() {
    for (name, pairs) in [
        ("raiders-noise", "games=20"),
        ("knowledge", "games=12"),
        ("saboteur-collusion", "games=30"),
        ("werewolf-tournament", "games=30 sets.games=12"),
        ("werewolf-learning", "games=22 training.games=300 training.runs=3"),
        (
            "werewolf-learning",
            "games=15 training.games=50 training.runs=2 others.agent=kasuka sets.games=4",
        ),
        ("werewolf-search", "games=10 subject.playouts=30"),
    ] {
        let experiment = amended(name, pairs);
        for row in run(&experiment).rows {
            let won = |game: &u64| {
                film(&experiment, &Cue { point: row.slot + 1, game: *game, ..Cue::default() })
                    .ending
                    .unwrap()
                    .won
            };
            assert_eq!(
                (1..=row.rate.games).filter(won).count() as u64,
                row.rate.wins,
                "{name} {}",
                row.label
            );
        }
    }
}

#[test]
fn a_win_or_a_loss_that_is_found_is_that_very_game() {
    let experiment = amended("werewolf-habits", "games=60 sets.games=10");
    for (game, wanted) in [(1, true), (1, false), (14, true), (27, false)] {
        let found =
            film(&experiment, &Cue { point: 3, game, find: Some(wanted), ..Cue::default() });
        assert_eq!(found.ending.as_ref().unwrap().won, wanted);
        assert_eq!(film(&experiment, &found.cue), found);
    }
}

#[test]
fn every_seat_has_the_same_steps_and_changing_seats_changes_no_belief() {
    for game in GAMES {
        let experiment = custom(&format!(
            "game={}&others.agent={}",
            game.choice.name,
            if game.choice.name == "werewolf" { "bayes" } else { game.agents[0].choice.name }
        ));
        let (plan, mut studio) = (experiment.plan(), Studio::default());
        let [whole, seat, again] = [None, Some(2), None]
            .map(|sight| studio.film(&plan, &Cue { game: 3, sight, ..Cue::default() }).unwrap());
        assert_eq!((whole.steps.len(), &whole), (seat.steps.len(), &again));
        assert!(seat.steps.iter().flat_map(|step| &step.moves).all(|made| made.seat == 2));
        assert!(seat.steps[0].roles.contains(&None) && !whole.steps[0].roles.contains(&None));
    }
}

#[test]
fn every_agent_gives_a_reason_for_every_move() {
    for game in GAMES {
        for (agent, players) in game.agents.iter().flat_map(|agent| [(agent, 5), (agent, 15)]) {
            let size = if game.choice.name == "werewolf" {
                format!("&rules.players={players}")
            } else {
                String::new()
            };
            let seats =
                if agent.learns { "training.games=200&training.runs=1&subject" } else { "others" };
            let Ok(experiment) = link::open(&format!(
                "#/experiment/custom?game={}{size}&{seats}.agent={}",
                game.choice.name, agent.choice.name
            )) else {
                continue;
            };
            for made in (1..=4)
                .flat_map(|game| film(&experiment, &Cue { game, ..Cue::default() }).steps)
                .flat_map(|step| step.moves)
            {
                assert!(!made.why.rules.is_empty(), "{} {made:?}", agent.choice.name);
            }
        }
    }
}

#[test]
fn learners_neighbours_and_searches_show_their_figures_and_signals_their_meaning() {
    for (name, pairs, point, words) in [
        ("werewolf-learning", "training.games=500", 1, "Q-value"),
        ("werewolf-habits", "", 1, "Wolves among them"),
        ("werewolf-search", "", 4, "Its fellows' tactic"),
        ("werewolf-search", "", 4, "If 4. Fake medium"),
        ("saboteur-collusion", "", 2, "A hidden signal"),
    ] {
        let experiment = amended(name, pairs);
        assert!(
            (1..=5).any(|game| film(&experiment, &Cue { point, game, ..Cue::default() })
                .to_json(&experiment)
                .contains(words)),
            "{words}"
        );
    }
}

/// Plays at random to the end, and gives `each` every film on the way.
fn play(experiment: &Experiment, seat: u8, key: u64, mut each: impl FnMut(&Film)) -> Film {
    let (plan, mut studio, mut stream) = (experiment.plan(), Studio::default(), Stream::new(key));
    let mut cue = Cue { seat: Some(seat), ..Cue::default() };
    loop {
        let film = studio.film(&plan, &cue).unwrap();
        assert_eq!(film.problems, [""; 0]);
        let Some(ask) = &film.ask else { return film };
        each(&film);
        // No move's picks are the start of another's, or it could never be chosen.
        assert!(
            ask.offers.iter().all(|picks| ask
                .offers
                .iter()
                .filter(|other| other.starts_with(picks))
                .count()
                == 1)
        );
        cue.turns.push(Turn::Move(stream.below(ask.offers.len()) as u16));
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn until_the_end_a_player_gets_no_secret(seed in 0..1000u64, seat in 0..5u8) {
        for keys in ["game=werewolf&rules.players=7&rules.max_talk=2", "game=saboteur&others.agent=skilled", "game=raiders"] {
            let experiment = custom(&format!("{keys}&seed={seed}"));
            let end = play(&experiment, seat, seed, |film| {
                assert!(film.ending.is_none() && film.mind.is_none());
                for step in &film.steps {
                    assert!(step.moves.is_empty() && step.belief.is_empty() && !step.lines.is_empty());
                    let known = || step.roles.iter().enumerate().filter(|&(at, role)| role.is_some() && at != usize::from(seat));
                    match &step.scene {
                        // Only a wolf or a seer knows anyone's role, and then only a wolf's.
                        Scene::Werewolf(_) => assert!(known().all(|(_, role)| *role == Some(5) && matches!(step.roles[usize::from(seat)], Some(1 | 5)))),
                        Scene::Saboteur(mine) => assert!(known().count() == 0 && mine.miners.iter().filter(|miner| !miner.hand.is_empty()).count() <= 1),
                        Scene::Raiders(_) => assert!(step.lines.iter().filter(|line| line.secret).all(|line| line.text.contains(&format!("Player {}", seat + 1)))),
                    }
                }
            });
            let (cue, again) = Cue::open(&end.cue.link(&experiment)).unwrap();
            prop_assert_eq!(film(&again, &cue), end);
        }
    }
}

#[test]
fn marks_are_scored_as_a_belief_is() {
    let experiment = custom("game=werewolf&subject.role=villager&rules.max_talk=1");
    let unmarked = play(&experiment, 0, 1, |_| ());
    let ending = unmarked.ending.unwrap();
    assert_eq!(ending.accuracy.unwrap()[0], 0.0);
    for (wrong, accuracy) in [(0, 1.0), (1, -1.0)] {
        let marks = (1..5).map(|seat| {
            Turn::Mark(
                seat,
                Some(unmarked.roles[usize::from(ending.sitters[usize::from(seat)].role)].1 ^ wrong),
            )
        });
        let cue = Cue {
            turns: marks.chain(unmarked.cue.turns.clone()).collect(),
            ..unmarked.cue.clone()
        };
        assert!(
            (film(&experiment, &cue).ending.unwrap().accuracy.unwrap()[0] - accuracy).abs() < 1e-6
        );
    }
}

#[test]
fn a_link_that_asks_too_much_says_so_and_shows_what_it_can() {
    for (head, words) in [
        ("watch/game=10001", "no game 10001"),
        ("watch/game=0", "no game 0"),
        ("watch/point=9", "points 1 to 5"),
        ("watch/view=9", "only 5 seats"),
        ("play/seat=9", "only 5 seats"),
        ("play/moves=0.0.900.1", "Move 3 of"),
        ("play/moves=0.é", "Move 2 of"),
        ("watch/moves=1", "Move 1 of"),
    ] {
        let (cue, experiment) =
            Cue::open(&format!("#/{head}/experiment/raiders-accuracy")).unwrap();
        let film = film(&experiment, &cue);
        assert!(film.problems[0].contains(words) && !film.steps.is_empty(), "{:?}", film.problems);
    }
    for link in [
        "#/watch/game=x/experiment/knowledge",
        "#/watch/game=1",
        "#/play/view=0/experiment/knowledge",
    ] {
        assert!(Cue::open(link).is_err());
    }
}

#[test]
fn frozen_links_to_games_tell_the_same_story() {
    for line in include_str!("../../../../tests/frozen/games-v1.txt").lines() {
        let (link, story) = line.split_once(' ').unwrap();
        let (cue, experiment) = Cue::open(link).unwrap();
        let film = film(&experiment, &cue);
        let winners: String = film
            .ending
            .unwrap()
            .sitters
            .iter()
            .map(|sitter| if sitter.won { 'W' } else { 'L' })
            .collect();
        assert_eq!(
            (format!("{} {winners}", film.steps.len()), film.problems.len()),
            (story.to_owned(), 0),
            "{link}"
        );
    }
}

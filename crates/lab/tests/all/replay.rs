//! Replays are the games behind the chart, and a person's replay holds only the person's view.

use proptest::prelude::*;
use turncoat_core::{Role as _, Stream};
use turncoat_lab::replay::{
    Action, BuiltinScene, Find, ReplayLink, ReplayRequest, ReplayStep, Replayer, Sight,
};
use turncoat_lab::{Experiment, GAMES, link, registry};
use turncoat_werewolf::Role;

use crate::common::{amended, custom, run, seeded};

type Replay = turncoat_lab::replay::Replay<BuiltinScene>;

fn replay_with(replayer: &mut Replayer, experiment: &Experiment, asked: &ReplayRequest) -> Replay {
    replayer.replay(&experiment.plan(), asked).unwrap().try_map_scenes(BuiltinScene::of).unwrap()
}

fn replay(experiment: &Experiment, request: &ReplayRequest) -> Replay {
    replay_with(&mut Replayer::new(), experiment, request)
}

fn replay_link(link: &str) -> Replay {
    let ReplayLink { request, experiment, .. } = registry().open_replay_link(link).unwrap();
    replay(&experiment, &request)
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
            let is_won = |game: &u64| {
                replay(&experiment, &ReplayRequest::new(row.slot + 1, *game)).result.unwrap().won
            };
            let wins = (1..=row.rate.games).filter(is_won).count() as u64;
            assert_eq!(wins, row.rate.wins, "{name} {}", row.label);
        }
    }
}

#[test]
fn a_win_or_a_loss_that_is_found_is_that_very_game() {
    let experiment = amended("werewolf-habits", "games=60 sets.games=10");
    for (game, wanted) in [(1, Find::Win), (1, Find::Loss), (14, Find::Win), (27, Find::Loss)] {
        let mut request = ReplayRequest::new(3, game);
        request.find = Some(wanted);
        let found = replay(&experiment, &request);
        assert_eq!(found.result.as_ref().unwrap().won, wanted == Find::Win);
        assert_eq!(replay(&experiment, &found.request), found);
    }
}

#[test]
fn every_seat_has_the_same_steps_and_changing_seats_changes_no_belief() {
    for game in registry().games() {
        let keys = format!("game={} others.agent={}", game.name(), game.script_agent());
        let experiment = custom(&keys);
        let mut replayer = Replayer::new();
        let mut seen_with = |sight: Sight| {
            let mut request = ReplayRequest::new(1, 3);
            request.sight = sight;
            replay_with(&mut replayer, &experiment, &request)
        };
        let whole = seen_with(Sight::Everything);
        let from_seat = seen_with(Sight::Seat(2));
        assert_eq!(seen_with(Sight::Everything), whole);
        assert_eq!(from_seat.steps.len(), whole.steps.len());
        assert!(from_seat.steps.iter().flat_map(|step| &step.moves).all(|made| made.seat == 2));
        assert!(from_seat.steps[0].roles.contains(&None) && !whole.steps[0].roles.contains(&None));
    }
}

#[test]
fn every_agent_gives_a_reason_for_every_move() {
    for game in GAMES {
        let tables: &[&str] = match game.choice.name {
            "werewolf" => &["&rules.players=4", "&rules.players=5", "&rules.players=15"],
            _ => &[""],
        };
        for agent in game.agents {
            let name = agent.choice.name;
            let seats =
                if agent.learns { "training.games=200&training.runs=1&subject" } else { "others" };
            let keys = format!("game={}&{seats}.agent={name}", game.choice.name);
            // Which tables an agent is refused at, and why, is for the test of the rosters to say.
            let open = |table| link::open(&format!("#/experiment/custom?{keys}{table}")).ok();
            let experiments: Vec<Experiment> = tables.iter().filter_map(open).collect();
            assert!(!experiments.is_empty(), "{name} fits none of the tables");
            for experiment in &experiments {
                let replays = (1..=4).map(|game| replay(experiment, &ReplayRequest::new(1, game)));
                for made in replays.flat_map(|replay| replay.steps).flat_map(|step| step.moves) {
                    assert!(!made.why.rules.is_empty(), "{name} {made:?}");
                }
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
        let json =
            |game| replay(&experiment, &ReplayRequest::new(point, game)).to_json(&experiment);
        assert!((1..=5).any(|game| json(game).contains(words)), "{words}");
    }
}

/// Plays `seat` at random to the end, and gives `visit` the replay at every question on the way.
fn play(experiment: &Experiment, seat: u8, seed: u64, mut visit: impl FnMut(&Replay)) -> Replay {
    let mut replayer = Replayer::new();
    let mut stream = Stream::new(seed);
    let mut request = ReplayRequest::default();
    request.person = Some(seat);
    loop {
        let replay = replay_with(&mut replayer, experiment, &request);
        assert!(replay.problems.is_empty(), "{:?}", replay.problems);
        let Some(question) = &replay.question else { return replay };
        visit(&replay);
        // No move's picks are the start of another's, or it could never be chosen.
        for picks in &question.offers {
            let starting_alike = question.offers.iter().filter(|other| other.starts_with(picks));
            assert_eq!(starting_alike.count(), 1);
        }
        request.actions.push(Action::Move { offer: stream.below(question.offers.len()) as u16 });
    }
}

/// Checks that `step` shows the person in `seat` nothing that the rules keep from them.
fn assert_no_secret(step: &ReplayStep<BuiltinScene>, seat: u8) {
    assert!(step.moves.is_empty() && step.belief.is_empty() && !step.lines.is_empty());
    let mut roles = step.roles.clone();
    let own_role = roles.remove(seat.into());
    let mut known_roles = roles.into_iter().flatten();
    match &step.scene {
        // Only a wolf or a seer knows anyone's role, and then only a wolf's.
        BuiltinScene::Werewolf(_) => {
            let role = |place: u8| Role::ALL[usize::from(place)];
            let may_know = matches!(own_role.map(role), Some(Role::Seer | Role::Werewolf));
            assert!(known_roles.all(|known| may_know && role(known) == Role::Werewolf));
        }
        BuiltinScene::Saboteur(scene) => {
            assert_eq!(known_roles.count(), 0);
            assert!(scene.miners.iter().filter(|miner| !miner.hand.is_empty()).count() <= 1);
        }
        BuiltinScene::Raiders(_) => {
            let mut secrets = step.lines.iter().filter(|line| line.secret);
            assert!(secrets.all(|line| line.text.contains(&format!("Player {}", seat + 1))));
        }
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn until_the_end_a_person_gets_no_secret(seed in 0..1000u64, seat in 0..5u8) {
        for keys in [
            "game=werewolf rules.players=7 rules.max_talk=2",
            "game=saboteur others.agent=skilled",
            "game=raiders",
        ] {
            let experiment = custom(&format!("{keys} seed={seed}"));
            let finished = play(&experiment, seat, seed, |replay| {
                assert!(replay.result.is_none() && replay.believer.is_none());
                for step in &replay.steps {
                    assert_no_secret(step, seat);
                }
            });
            prop_assert_eq!(replay_link(&finished.request.link(&experiment)), finished);
        }
    }
}

/// With one side as likely as the other, accuracy is 0 for no marks, 1 for right ones and −1 for
/// wrong ones, by its definition.
#[test]
fn marks_are_scored_as_a_belief_is() {
    let experiment = custom("game=werewolf subject.role=villager rules.max_talk=1");
    let unmarked = play(&experiment, 0, 1, |_| ());
    let result = unmarked.result.as_ref().unwrap();
    assert_eq!(result.accuracy.unwrap().person, 0.0);

    let true_side = |seat: u8| {
        let role = result.seats[usize::from(seat)].role;
        unmarked.roles[usize::from(role)].side
    };
    let accuracy_of = |side_of: &dyn Fn(u8) -> u8| {
        let marks = (1..5).map(|seat| Action::Mark { seat, side: Some(side_of(seat)) });
        let mut request = unmarked.request.clone();
        request.actions.splice(..0, marks);
        replay(&experiment, &request).result.unwrap().accuracy.unwrap().person
    };
    assert!((accuracy_of(&true_side) - 1.0).abs() < 1e-6);
    assert!((accuracy_of(&|seat| 1 - true_side(seat)) + 1.0).abs() < 1e-6);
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
        let replay = replay_link(&format!("#/{head}/experiment/raiders-accuracy"));
        assert!(replay.problems[0].contains(words), "{:?}", replay.problems);
        assert!(!replay.steps.is_empty());
    }
    for (link, key) in [
        ("#/watch/game=x/experiment/knowledge", "bad-cue"),
        ("#/watch/game=1", "unknown-page"),
        ("#/play/view=0/experiment/knowledge", "bad-cue"),
    ] {
        assert_eq!(registry().open_replay_link(link).unwrap_err().message.key, key);
    }
}

#[test]
fn frozen_links_to_games_tell_the_same_story() {
    for line in include_str!("../../../../tests/frozen/games-v1.txt").lines() {
        let (link, story) = line.split_once(' ').unwrap();
        let replay = replay_link(link);
        assert!(replay.problems.is_empty(), "{link}");
        let seats = replay.result.unwrap().seats;
        let winners: String = seats.iter().map(|seat| if seat.won { 'W' } else { 'L' }).collect();
        assert_eq!(format!("{} {winners}", replay.steps.len()), story, "{link}");
    }
}

//! The light game, held to the engine.

use turncoat_core::search::{Search, World};
use turncoat_core::{Game, Seat, Seats, Stream};

use super::super::board::Board;
use super::super::costliest::opening;
use super::super::dealing::Dealer;
use super::super::playout::Stage;
use super::super::tactician::pack_of;
use super::super::{Tactic, humans::CLAIMS};
use super::{agent, play};
use crate::{Cast, Event, Role, Rules, Werewolf};

fn fifteen() -> Rules {
    Rules::contest(Cast::standard(15))
}

fn holders(game: &Werewolf, role: Role) -> Seats {
    game.seats().such_that(|seat| game.role(seat) == role)
}

#[test]
fn given_the_engines_executions_guards_and_attacks_it_has_the_same_dead_and_the_same_end() {
    let rules = fifteen();
    play(&rules, agent("random", ""), "tactic=each", 300, |game, events| {
        let mut light = opening(&rules, [Tactic::Hide; 2], None, &mut Stream::new(0));
        light.pack.wolves = holders(game, Role::Werewolf);
        let (mut guarded, mut victim) = (Seats::NONE, None);
        for event in events {
            match *event {
                Event::Executed(seat) => {
                    assert_eq!(light.stage, Stage::Talk);
                    light.execute(seat);
                }
                Event::Guarded { target, .. } => guarded = Seats::only(target),
                Event::Attacked(seat) => victim = seat,
                Event::Dawn { day: 2.., .. } => {
                    light.dawn(victim.take(), std::mem::take(&mut guarded))
                }
                _ => {}
            }
        }
        let village = game.view(Seat::SUBJECT).village;
        assert_eq!(
            (light.board.alive, light.board.killed, light.board.day),
            (village.alive, village.killed, village.day)
        );
        assert_eq!(light.stage, Stage::Over { wolves_won: game.winners().contains(Seat::SUBJECT) });
    });
}

#[test]
fn every_tactic_wins_as_often_in_playouts_as_in_the_engine() {
    const GAMES: u64 = 2500;
    let odd = Rules {
        vote_visible: false,
        no_execution: true,
        no_attack: true,
        max_attack_revote: 0,
        ..fifteen()
    };
    let cases = Tactic::ALL
        .into_iter()
        .flat_map(|tactic| (0..3).map(move |claim| (fifteen(), [tactic; 2], claim)));
    let clashes =
        (0..6).map(|at| ([fifteen(), odd][at % 2], [Tactic::ALL[at], Tactic::ALL[5 - at]], at % 3));
    for (rules, pair, claim) in cases.chain(clashes) {
        let [mine, theirs] = pair.map(|tactic| {
            format!(
                "tactic={} claim={}",
                tactic.choice().name,
                ["seer", "medium", "nothing"][claim]
            )
        });
        let mut engine = 0.0;
        play(&rules, agent("tactician", &mine), &theirs, GAMES, |game, _| {
            engine += f64::from(game.winners().contains(Seat::SUBJECT)) / GAMES as f64
        });
        let stream = &mut Stream::new(1);
        let won = (0..8 * GAMES).filter(|_| {
            let mut playout = opening(&rules, pair, CLAIMS[claim], stream);
            playout.finish(stream);
            playout.reward(0) > 0.0
        });
        let light = won.count() as f64 / (8 * GAMES) as f64;
        // 3.3 standard errors, for 24 comparisons.
        let error = (light * (1.0 - light) * 1.125 / GAMES as f64).sqrt();
        assert!((engine - light).abs() < 3.3 * error, "{mine}, {theirs}: {engine} {light}");
    }
}

#[test]
fn a_random_playout_wins_as_the_formula_says() {
    let (rules, stream) =
        (Rules::contest(Cast::new([4, 0, 0, 0, 0, 1]).unwrap()), &mut Stream::new(1));
    let won = (0..20_000).filter(|_| {
        let mut playout = opening(&rules, [Tactic::Hide; 2], None, stream);
        playout.at_random = true;
        playout.finish(stream);
        playout.reward(0) > 0.0
    });
    assert!((won.count() as f64 / 20_000.0 - 8.0 / 15.0).abs() < 3.0 * (0.25f64 / 20_000.0).sqrt());
}

#[test]
fn a_fresh_deal_fits_what_the_wolf_has_seen_and_the_true_one_is_among_them() {
    let rules = fifteen();
    play(&rules, agent("tactician", ""), "", 100, |game, _| {
        let view = game.view(Seat::SUBJECT);
        let (board, pack, stream) = (Board::of(view.village), pack_of(view), &mut Stream::new(1));
        let guards = holders(game, Role::Bodyguard) | stream.sample(game.seats() - pack.wolves, 4);
        let dealer = Dealer::new(rules.cast, &board, pack, guards);
        let deals: Vec<_> = (0..3000).map(|_| dealer.deal(stream)).collect();
        for gifts in &deals {
            assert_eq!(
                (gifts.seers | gifts.mediums | gifts.guards | gifts.possessed | pack.wolves).len(),
                7
            );
            assert!((gifts.seers | gifts.mediums).all(|by| board.lies(by, pack.wolves).is_empty()));
            assert!((gifts.guards - guards).is_empty());
        }
        let truth = [Role::Seer, Role::Medium, Role::Bodyguard, Role::Possessed]
            .map(|role| holders(game, role));
        assert!(deals.iter().any(|gifts| [
            gifts.seers,
            gifts.mediums,
            gifts.guards,
            gifts.possessed
        ] == truth));
    });
}

#[test]
fn a_search_allocates_nothing_once_it_has_its_tree() {
    let (rules, mut search) = (fifteen(), Search::default());
    let mut run = |key: u64| {
        search.run(&[0.8, 0.2], 5000, &mut Stream::new(key), |branch, stream| {
            opening(&rules, [Tactic::Hide, Tactic::ALL[branch]], None, stream)
        })
    };
    assert!(allocation_counter::measure(|| assert!(run(1).is_some())).count_total < 10);
    assert_eq!(allocation_counter::measure(|| assert!(run(2).is_some())).count_total, 0);
}

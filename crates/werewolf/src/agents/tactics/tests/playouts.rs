//! Compares the simplified game of the playouts with the engine.

use turncoat_core::search::Search;
use turncoat_core::{
    Agent, BeliefSource, Choices, Game, GameId, Lineup, Player, Referee, Seat, Seats, Stream,
};

use crate::agents::tactics::playout::{PackTactics, Playout, Stage};
use crate::agents::tactics::position::Position;
use crate::agents::tactics::redeal::{HumanRoles, Redealer};
use crate::agents::tactics::wolves::Pack;
use crate::agents::{
    PlayoutPolicy, PossessedClaim, Random, Tactic, TacticChoice, Tactician, TacticianOptions,
};
use crate::{Event, Role, RoleCounts, Rules, Werewolf};

const ALL_HIDE: PackTactics = PackTactics { own: Tactic::Hide, fellows: Tactic::Hide };

const FIXED_CLAIMS: [PossessedClaim; 3] =
    [PossessedClaim::Seer, PossessedClaim::Medium, PossessedClaim::Nothing];

fn fifteen() -> Rules {
    Rules::contest(RoleCounts::standard(15))
}

fn holders(game: &Werewolf, role: Role) -> Seats {
    game.seats().such_that(|seat| game.role(seat) == role)
}

/// Games in the engine, with a wolf in the first seat and tacticians in all the others.
struct EngineGames {
    rules: Rules,
    players: Vec<Player<Werewolf>>,
    referee: Referee<Werewolf>,
}

impl EngineGames {
    fn new(rules: Rules, wolf: impl Agent<Werewolf> + 'static, others: TacticianOptions) -> Self {
        let mut players = vec![Player::new(Box::new(wolf), BeliefSource::blank())];
        players.resize_with(rules.cast.seats(), || {
            Player::new(Box::new(Tactician::new(others)), BeliefSource::blank())
        });
        Self { rules, players, referee: Referee::default() }
    }

    /// Plays the game with this `number` to its end.
    fn play(&mut self, number: u64) -> Werewolf {
        let id = GameId { seed: 1, number };
        let mut game = self.referee.deal(&self.rules, &[Role::Werewolf], id);
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut self.players);
        self.referee.play(&mut game, id, lineup, false).unwrap();
        game
    }
}

#[test]
fn given_the_engines_executions_guards_and_attacks_a_playout_has_the_same_dead_and_the_same_end() {
    let rules = fifteen();
    let others = TacticianOptions { tactic: TacticChoice::DrawnSeparately, ..Default::default() };
    let mut engine = EngineGames::new(rules, Random::new(), others);
    engine.referee = Referee::recording();
    for number in 0..300 {
        let game = engine.play(number);
        let mut playout = Playout::from_fresh_deal(&rules, ALL_HIDE, None, &mut Stream::new(0));
        playout.pack.wolves = holders(&game, Role::Werewolf);
        follow_events(&mut playout, engine.referee.record());

        let village = game.view(Seat::SUBJECT).village;
        assert_eq!(playout.position.alive, village.alive);
        assert_eq!(playout.position.killed, village.killed);
        assert_eq!(playout.position.day, village.day);
        let wolves_won = game.winners().contains(Seat::SUBJECT);
        assert_eq!(playout.stage, Stage::Over { wolves_won });
    }
}

/// Gives `playout` the executions, guards and attacks among the engine's `events`.
fn follow_events(playout: &mut Playout<'_>, events: &[Event]) {
    let mut guarded = Seats::NONE;
    let mut victim = None;
    for event in events {
        match *event {
            Event::Executed(executed) => {
                assert_eq!(playout.stage, Stage::Talk, "the playout has ended too soon");
                playout.execute(executed);
            }
            Event::Guarded { target, .. } => guarded = Seats::only(target),
            Event::Attacked(attacked) => victim = attacked,
            // A playout starts after the dawn of day 1.
            Event::Dawn { day: 2.., .. } => {
                playout.end_night(victim.take(), std::mem::take(&mut guarded));
            }
            _ => {}
        }
    }
}

/// Asserts that the wolves win as often in playouts as they do in the engine.
///
/// The tests make 24 such comparisons, so each allows 3.3 standard errors of the difference.
#[track_caller]
fn assert_same_win_rate(rules: Rules, tactics: PackTactics, claim: PossessedClaim) {
    const GAMES: u64 = 2500;
    const PLAYOUTS: u64 = 20_000;

    let options = |tactic| TacticianOptions {
        tactic: TacticChoice::Fixed(tactic),
        claim,
        ..Default::default()
    };
    let wolf = Tactician::new(options(tactics.own));
    let mut engine = EngineGames::new(rules, wolf, options(tactics.fellows));
    let wins = (0..GAMES).filter(|&number| engine.play(number).winners().contains(Seat::SUBJECT));
    let engine_rate = wins.count() as f64 / GAMES as f64;

    let stream = &mut Stream::new(1);
    let claimed_role = claim.role(stream);
    let playout_wins = (0..PLAYOUTS).filter(|_| {
        Playout::from_fresh_deal(&rules, tactics, claimed_role, stream).wolves_win(stream)
    });
    let playout_rate = playout_wins.count() as f64 / PLAYOUTS as f64;

    let variance = playout_rate * (1.0 - playout_rate);
    let standard_error = (variance / GAMES as f64 + variance / PLAYOUTS as f64).sqrt();
    assert!(
        (engine_rate - playout_rate).abs() < 3.3 * standard_error,
        "{tactics:?} with {claim:?} wins {engine_rate} in the engine and {playout_rate} in playouts"
    );
}

fn assert_every_tactic_has_the_same_win_rate(claim: PossessedClaim) {
    for &tactic in Tactic::ALL {
        assert_same_win_rate(fifteen(), PackTactics { own: tactic, fellows: tactic }, claim);
    }
}

#[test]
fn every_tactic_wins_as_often_in_playouts_as_in_the_engine_beside_a_false_seer() {
    assert_every_tactic_has_the_same_win_rate(PossessedClaim::Seer);
}

#[test]
fn every_tactic_wins_as_often_in_playouts_as_in_the_engine_beside_a_false_medium() {
    assert_every_tactic_has_the_same_win_rate(PossessedClaim::Medium);
}

#[test]
fn every_tactic_wins_as_often_in_playouts_as_in_the_engine_beside_a_silent_possessed() {
    assert_every_tactic_has_the_same_win_rate(PossessedClaim::Nothing);
}

/// Each tactic meets another, under the usual rules or under rules in which ties kill nobody.
#[test]
fn a_divided_pack_wins_as_often_in_playouts_as_in_the_engine() {
    let unusual = Rules {
        vote_visible: false,
        no_execution: true,
        no_attack: true,
        max_attack_revote: 0,
        ..fifteen()
    };
    for (case, (&own, &fellows)) in Tactic::ALL.iter().zip(Tactic::ALL.iter().rev()).enumerate() {
        let rules = if case % 2 == 0 { fifteen() } else { unusual };
        let claim = FIXED_CLAIMS[case % FIXED_CLAIMS.len()];
        assert_same_win_rate(rules, PackTactics { own, fellows }, claim);
    }
}

/// One wolf among five must survive two random votes, and does so with the chance 4/5 · 2/3 = 8/15.
#[test]
fn a_random_playout_wins_as_the_formula_says() {
    const PLAYOUTS: usize = 20_000;
    let rules = Rules::contest(RoleCounts::new([4, 0, 0, 0, 0, 1]).unwrap());
    let stream = &mut Stream::new(1);
    let wins = (0..PLAYOUTS).filter(|_| {
        let mut playout = Playout::from_fresh_deal(&rules, ALL_HIDE, None, stream);
        playout.policy = PlayoutPolicy::Random;
        playout.wolves_win(stream)
    });
    let win_rate = wins.count() as f64 / PLAYOUTS as f64;
    let standard_error = (0.25 / PLAYOUTS as f64).sqrt();
    assert!((win_rate - 8.0 / 15.0).abs() < 3.0 * standard_error);
}

#[test]
fn a_redeal_fits_what_the_wolf_has_seen_and_can_be_the_true_deal() {
    let rules = fifteen();
    let options = TacticianOptions::default();
    let mut engine = EngineGames::new(rules, Tactician::new(options), options);
    for number in 0..100 {
        let game = engine.play(number);
        let view = game.view(Seat::SUBJECT);
        let position = Position::of(view.village);
        let pack = Pack::of(view);
        let truth = HumanRoles {
            seers: holders(&game, Role::Seer),
            mediums: holders(&game, Role::Medium),
            bodyguards: holders(&game, Role::Bodyguard),
            possessed: holders(&game, Role::Possessed),
        };

        let stream = &mut Stream::new(1);
        let possible_savers = truth.bodyguards | stream.sample(game.seats() - pack.wolves, 4);
        let redealer = Redealer::new(rules.cast, &position, pack, possible_savers);
        let deals: Vec<HumanRoles> = (0..3000).map(|_| redealer.deal(stream)).collect();
        for &HumanRoles { seers, mediums, bodyguards, possessed } in &deals {
            let with_a_role = seers | mediums | bodyguards | possessed | pack.wolves;
            assert_eq!(with_a_role.len(), 7, "nobody has two roles");
            assert!(
                (seers | mediums).all(|seat| position.false_reports(seat, pack.wolves).is_empty())
            );
            assert!((bodyguards - possible_savers).is_empty());
        }
        assert!(deals.contains(&truth));
    }
}

#[test]
fn a_search_allocates_nothing_once_it_has_its_tree() {
    let rules = fifteen();
    let mut search = Search::default();
    let mut allocations_in_search = |seed: u64| {
        let deal = |branch: usize, stream: &mut Stream| {
            let tactics = PackTactics { own: Tactic::Hide, fellows: Tactic::ALL[branch] };
            Playout::from_fresh_deal(&rules, tactics, None, stream)
        };
        let run = || assert!(search.run(&[0.8, 0.2], 5000, &mut Stream::new(seed), deal).is_some());
        allocation_counter::measure(run).count_total
    };
    assert!(allocations_in_search(1) < 10);
    assert_eq!(allocations_in_search(2), 0);
}

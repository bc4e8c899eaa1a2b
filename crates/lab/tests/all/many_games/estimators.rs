//! Estimators that work from what they see, and the agents that act on their beliefs.

use crate::common::{amended, run, seeded, within};
use proptest::prelude::*;
use turncoat_core::catalog::Playable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{Agent, GameId, Lineup, Message, Player, Referee, Role, Seats, Turn, Uniform};
use turncoat_lab::{Chart, Engine, Report, Run, Stroke, file, link};

/// Runs the custom experiment with these keys.
fn custom(keys: &str) -> Report {
    run(&crate::common::custom(keys))
}

fn clearly_above(report: &Report, row: usize, figure: f64) {
    let rate = report.rows[row].win_rate;
    assert!(rate.low > figure, "{}: {rate:?} is not above {figure}", report.rows[row].label);
}

/// The figures are the win rates of the original Java programs of kasuka and of cndl, the contest's
/// champion, among sample players on the AIWolf platform 0.4.9. No agent was tuned on this seed.
#[test]
fn among_sample_players_kasuka_wins_as_the_original_does_and_bayes_beats_the_champion() {
    for (village, original, slack, champion) in [
        ("players=5&games=10000", 0.651, 0.04, 0.679),
        ("players=15&games=3000", 0.486, 0.06, 0.516),
    ] {
        let report = custom(&format!(
            "game=werewolf&seed=2017&rules.{village}&sweep.subject.agent=kasuka,bayes"
        ));
        assert!(
            (report.rows[0].win_rate.value - original).abs() <= slack,
            "{:?}",
            report.rows[0].win_rate
        );
        clearly_above(&report, 1, champion);
        assert!(report.rows[1].comparison.unwrap().difference.value >= 0.03);
    }
}

#[test]
fn in_shadow_raiders_bayes_beats_keeping_ones_own_cards() {
    let report = custom(
        "game=raiders&games=10000&sweep.subject.estimator.kind=oracle,bayes&subject.estimator.known=0&subject.estimator.learns=true",
    );
    clearly_above(&report, 1, 0.52);
    assert!(report.rows[1].comparison.unwrap().difference.low > 0.0);
}

#[test]
fn knowledge_has_a_rising_curve_and_two_real_estimators_in_each_game() {
    let report = run(&amended("knowledge", "games=2000"));
    let lines = report.profile().lines;
    for game in 0..3 {
        let curve =
            &lines.iter().find(|line| line.stroke == Stroke::Joined(game)).unwrap().readings;
        let first = curve.first().unwrap();
        let last = curve.last().unwrap();
        assert_eq!([first, last].map(|end| end.tick.label.as_str()), ["0%", "100%"]);
        assert!(first.value.high < last.value.low);
        let real: Vec<_> = lines
            .iter()
            .filter(|line| line.stroke == Stroke::Lone(game))
            .map(|line| &report.rows[line.readings[0].row])
            .collect();
        assert!(real.iter().all(|row| row.accuracy.unwrap().low > 0.0));
        assert!(real[1].brier.unwrap().high < real[0].brier.unwrap().low, "{}", real[1].label);
    }
}

#[test]
fn an_experiment_on_several_games_is_its_parts_and_survives_a_file_and_a_link() {
    let whole = amended("knowledge", "games=200 seed=7 parts.2.rules.players=6");
    let rates = |report: Report| report.rows.into_iter().map(|row| row.rate);
    assert!(rates(run(&whole)).eq(whole.parts().iter().map(run).flat_map(rates)));
    assert_eq!(file::read(&file::write(&whole)).unwrap().points(), whole.points());
    assert_eq!(link::open(&link::write(&whole)).unwrap().points(), whole.points());
    for (keys, cause) in [
        ("game=all", "1 to 6 [[parts]]"),
        ("game=raiders&parts.1.game=raiders", "Only an experiment"),
        ("game=all&parts.1.game=all", "a part is on one game"),
        ("game=all&parts.1.game=raiders&parts.1.seed=3", "the whole sets"),
        ("game=all&parts.1.game=werewolf&parts.1.subject.agent=q-learning", "none with a learner"),
    ] {
        let problem = link::open(&format!("#/experiment/custom?{keys}")).unwrap_err().to_string();
        assert!(problem.contains(cause), "{problem}");
    }
}

#[test]
fn the_prior_reads_known_talkers_the_live_model_learns_strangers_and_no_tell_leaves_chance() {
    let report = run(&amended("werewolf-habits", "games=4000"));
    let lines = report.profile().lines;
    let at = |name: &str, stretch: usize| {
        lines.iter().find(|line| line.name == name).unwrap().readings[stretch].value
    };
    assert!(at("Prior · Known talkers", 1).low > at("Live · Known talkers", 1).high);
    assert!(at("Live · Strangers", 19).low > at("Prior · Strangers", 19).high);
    // The switch is the prior until game 50, to the digit.
    assert_eq!(at("Switch · Strangers", 9), at("Prior · Strangers", 9));
    assert!(at("Switch · Strangers", 10).low > at("Prior · Strangers", 10).high);

    // Only day 1 is free of all evidence. Later, a player whom the wolves killed is known to be human.
    let report = run(&amended("werewolf-habits", "games=4000 others.tell=0 chart=rounds"));
    for line in report.profile().lines {
        let day_one = line.readings[0].value;
        assert!(day_one.value.abs() < 2.0 * day_one.margin(), "{}: {day_one:?}", line.name);
    }
}

/// Were a secret to reach the estimator, it would know more than this.
#[test]
fn against_players_who_give_nothing_away_bayes_knows_nothing_on_day_one() {
    let report = custom(
        "game=werewolf&games=3000&subject.role=villager&subject.agent=bayes&others.agent=random&chart=rounds",
    );
    let day_one = report.profile().lines[0].readings[0].value;
    assert!(day_one.value.abs() <= 2.0 * day_one.margin() + 1e-4, "{day_one:?}");
}

#[test]
fn a_noisy_oracle_is_right_as_often_as_it_is_told_to_be() {
    // Two of a villager's four fellow players are on the wolves' side. The oracle names each one's
    // side rightly with the chance p, so its accuracy is 2p − 1.
    let keys = "game=werewolf&subject.role=villager&subject.agent=bayes&subject.estimator.kind=noisy&subject.estimator.p=0.8";
    let surest = custom(&format!("{keys}&chart=calibration"))
        .profile()
        .lines
        .pop()
        .unwrap()
        .readings
        .pop()
        .unwrap();
    let day_one = custom(&format!("{keys}&chart=rounds")).profile().lines[0].readings[0].value;
    // Games that it gets wrong last longer, and are scored twice.
    assert!(
        surest.tick.label == "100%" && (0.78..0.81).contains(&surest.value.value),
        "{surest:?}"
    );
    assert!((day_one.value - 0.6).abs() < 2.0 * day_one.margin());
}

#[test]
fn a_tournament_ranks_its_field_and_a_field_of_one_kind_is_that_kind() {
    let report = run(&amended("werewolf-tournament", "games=3000"));
    assert_eq!(report.profile().layout.ticks[0].label, "1. Bayes player");
    assert!(report.experiment.charts().contains(&Chart::Roles));
    let among =
        |seats: &str| custom(&format!("game=werewolf&games=500&subject.agent=sample&{seats}"));
    let field = among("field.random=1");
    let others = among("others.agent=random");
    within(&field, 0.0, &[100.0 * others.rows[0].win_rate.value]);
}

#[test]
fn sets_are_never_split_and_their_intervals_are_no_narrower_than_independent_games() {
    let experiment =
        amended("werewolf-habits", "games=250 sweep=none arms=none sweep.sets.games=20,30");
    let plan = experiment.plan();
    let whole = run(&experiment);
    let mut piecemeal = Run::new(&plan);
    while let Some(job) = piecemeal.take(1) {
        piecemeal.accept(Engine::new(&plan).unwrap().play(&job, &mut drop).unwrap());
    }
    assert_eq!(Report::new(&experiment, piecemeal.tally()).to_json(), whole.to_json());
    assert!(whole.rows.iter().all(|row| row.win_rate.margin() >= row.rate.estimate().margin()));
}

#[test]
fn an_agent_brings_its_estimator_and_its_sets_and_a_misfit_is_refused_with_what_fits() {
    let open = |keys: &str| link::open(&format!("#/experiment/custom?{keys}"));
    let value = |keys: &str, key: &str| {
        open(keys).unwrap().value(key).map(Value::to_string).unwrap_or_default()
    };
    assert_eq!(
        ["subject.estimator.kind", "sets.games"]
            .map(|key| value("game=werewolf&subject.agent=kasuka", key)),
        ["kasuka", "100"]
    );
    assert_eq!(
        ["subject.estimator.kind", "sets.games"]
            .map(|key| value("game=werewolf&subject.agent=sample", key)),
        ["", "1"]
    );
    let refusal = |keys: &str| open(keys).unwrap_err().to_string();
    assert!(
        refusal("game=werewolf&subject.agent=sample&subject.estimator=bayes")
            .contains("fits kasuka or bayes")
    );
    assert!(refusal("game=raiders&subject.estimator=kasuka").contains("own, oracle, noisy, bayes"));
}

/// Plays at random, nonsense claims and all, and checks its belief at every decision.
struct Checker<G: Playable>(Uniform<G>);

impl<G: Playable> Agent<G> for Checker<G> {
    fn decide(&mut self, mut turn: Turn<'_, G>) -> Result<G::Move, Box<Message>> {
        let belief = turn.belief();
        for seat in Seats::all(turncoat_core::Seat::MAX) {
            let chances = G::Role::ALL.iter().map(|&role| belief.chance(seat, role));
            assert!(
                chances.clone().all(|chance| (0.0..=1.0).contains(&chance))
                    && (chances.sum::<f32>() - 1.0).abs() < 1e-5
            );
        }
        self.0.decide(turn)
    }
}

fn beliefs_are_distributions<G: Playable>(keys: &str, seed: u64) {
    let experiment =
        link::open(&format!("#/experiment/custom?game={}&{keys}", G::SPEC.choice.name)).unwrap();
    let table = Scope::new(&experiment.points()[0].settings).table("rules");
    let rules = G::rules(&table).unwrap();
    let seats = (G::SPEC.deal)(&table).unwrap().seats;
    let mut referee = Referee::<G>::default();
    let settings: Settings = [("learns".to_owned(), Value::Flag(true))].into();
    let estimators = G::SPEC.estimators.iter().cycle().skip(seed as usize % 7).take(seats.into());
    let mut players: Vec<Player<G>> = estimators
        .map(|entry| {
            Player::new(
                Box::new(Checker(Uniform::default())),
                G::estimator(entry.choice.name, &Scope::new(&settings)).unwrap(),
            )
        })
        .collect();
    for number in 0..3 {
        let id = GameId { seed, number };
        let mut game = referee.deal(&rules, &[], id);
        if number == 0 {
            for (seat, player) in game.seats().zip(&mut players) {
                player.meet(id, seat, 3);
            }
        }
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut players);
        referee.play(&mut game, id, lineup, true).unwrap();
    }
}

const VILLAGES: [&str; 5] = [
    "rules.players=3",
    "rules.players=5&rules.max_talk=0",
    "rules.players=6&rules.talk_on_first_day=true&rules.vote_visible=false",
    "rules.players=11&rules.enable_no_execution=true&rules.enable_no_attack=true&rules.max_talk=3",
    "rules.roles.seer=2&rules.roles.possessed=2&rules.roles.bodyguard=2&rules.roles.werewolf=2&rules.max_talk=2",
];

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn a_belief_is_always_a_distribution(
        seed: u64,
        village in 0..VILLAGES.len(),
        players in 3..=10,
    ) {
        beliefs_are_distributions::<turncoat_werewolf::Werewolf>(VILLAGES[village], seed);
        let raiders_rules = ["rules.variant=original", "rules.reading=as-run"][village % 2];
        beliefs_are_distributions::<turncoat_raiders::Raiders>(raiders_rules, seed);
        let saboteur_rules = format!("rules.deal=box&rules.players={players}");
        beliefs_are_distributions::<turncoat_saboteur::Saboteur>(&saboteur_rules, seed);
    }
}

#[test]
fn every_werewolf_agent_plays_every_village_with_every_estimator() {
    for village in VILLAGES {
        let report = run(&crate::common::custom(&format!(
            "game=werewolf {village} games=12 sets.games=6 sweep.subject.agent=kasuka,bayes \
             sweep.subject.estimator.kind=bayes,kasuka,oracle,noisy \
             field.kasuka=2 field.bayes=2 field.habit=1 field.random=1"
        )));
        for row in report.rows {
            assert_eq!(row.rate.games, 12, "{village}: {}", row.label);
            assert!(row.brier.is_some(), "{village}: {}", row.label);
        }
    }
}

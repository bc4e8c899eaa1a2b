//! Tests of the Q-learner. The expected values are its formulas, worked out in place.

use turncoat_core::Stream;
use turncoat_core::learning::{Learner, State, Update};
use turncoat_core::setting::{Scope, Settings, Value};

/// An update that moves a value a tenth of the way to the game's reward.
const TENTH: Update = Update { least_step: 0.1, averages: false, discount: None };

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Win,
    Loss,
}

/// Creates a learner whose table holds at most two states.
fn new_learner(exploration: &str, update: Update) -> Learner {
    let settings = Settings::from([
        ("exploration".into(), Value::Name(exploration.into())),
        ("max_states".into(), Value::Whole(2)),
    ]);
    Learner::new(&Scope::new(&settings), update)
}

/// Plays one game that passes through `states`, with `action` as the only legal action in each.
fn play(learner: &mut Learner, states: &[State], action: usize, outcome: Outcome) {
    for &state in states {
        assert_eq!(learner.choose(state, 1 << action, &mut Stream::new(1)), action);
    }
    learner.reward(outcome == Outcome::Win);
}

/// Returns the value of action 0 in each state, rounded to nine decimal places.
fn first_action_values(learner: &Learner) -> Vec<f64> {
    learner.table().rows().iter().map(|(_, values)| (values.q[0] * 1e9).round() / 1e9).collect()
}

#[test]
fn a_constant_step_moves_a_value_that_share_of_the_way() {
    let mut learner = new_learner("uniform", TENTH);
    play(&mut learner, &[7, 7], 0, Outcome::Win);
    play(&mut learner, &[7], 0, Outcome::Loss);
    assert_eq!(first_action_values(&learner), [(10.0 + 9.0) * 0.9]);
}

#[test]
fn an_averaging_step_gives_the_mean_reward() {
    let averaging = Update { least_step: 0.0, averages: true, discount: None };
    let mut learner = new_learner("uniform", averaging);
    for outcome in [Outcome::Win, Outcome::Loss, Outcome::Loss, Outcome::Loss] {
        play(&mut learner, &[7], 0, outcome);
    }
    assert_eq!(first_action_values(&learner), [25.0]);
}

#[test]
fn a_discount_passes_value_back_from_the_next_decision() {
    let mut learner = new_learner("uniform", Update { discount: Some(0.9), ..TENTH });
    play(&mut learner, &[7, 8], 0, Outcome::Win);
    play(&mut learner, &[7, 8], 0, Outcome::Win);
    // State 8 reaches 10 and then 19. In the second game, state 7 gains a tenth of 0.9 × 10.
    assert_eq!(first_action_values(&learner), [0.9, 19.0]);
}

/// Creates a learner for which, in state 7, action 0 is worth 19 after two tries, action 1 is worth
/// 10 after one, and action 2 is untried.
fn trained_learner(exploration: &str) -> Learner {
    let mut learner = new_learner(exploration, TENTH);
    play(&mut learner, &[7, 7], 0, Outcome::Win);
    play(&mut learner, &[7], 1, Outcome::Win);
    learner
}

/// Asserts that the learner takes action 0 with this chance, to within four standard errors.
#[track_caller]
fn assert_takes_first_action(mut learner: Learner, chance: f64) {
    const TRIALS: usize = 20_000;
    let mut stream = Stream::new(2);
    let taken = (0..TRIALS).filter(|_| learner.choose(7, 0b111, &mut stream) == 0).count();
    let share = taken as f64 / TRIALS as f64;
    let standard_error = (chance * (1.0 - chance) / TRIALS as f64).sqrt();
    assert!((share - chance).abs() <= 4.0 * standard_error, "{share} is not {chance}");
}

#[test]
fn each_rule_explores_with_its_own_chances() {
    // The defaults are ε = 0.1, T = 10 and C = 50.
    assert_takes_first_action(trained_learner("epsilon-greedy"), 0.9 + 0.1 / 3.0);
    let softmax = 1.9f64.exp() / (1.9f64.exp() + 1.0f64.exp() + 1.0);
    assert_takes_first_action(trained_learner("softmax"), softmax);
    // Action 1 has the higher bound, because 10 + 50 √(ln 3) beats 19 + 50 √(ln 3 ÷ 2).
    assert_takes_first_action(trained_learner("ucb"), 0.1 / 3.0);
    assert_takes_first_action(trained_learner("uniform"), 1.0 / 3.0);
}

#[test]
fn a_frozen_learner_takes_the_highest_value_or_under_ucb_the_highest_bound() {
    let frozen_learner = |exploration| {
        let mut learner = trained_learner(exploration);
        learner.freeze();
        learner
    };
    assert_takes_first_action(frozen_learner("uniform"), 1.0);
    assert_takes_first_action(frozen_learner("softmax"), 1.0);
    assert_takes_first_action(frozen_learner("ucb"), 0.0);
}

#[test]
fn a_full_or_frozen_table_stays_as_it_is() {
    let mut learner = new_learner("uniform", TENTH);
    play(&mut learner, &[1, 2, 3], 0, Outcome::Win);
    learner.freeze();
    play(&mut learner, &[1, 4], 0, Outcome::Loss);
    assert_eq!(first_action_values(&learner), [10.0, 10.0]);
}

//! The learner against its formulas.

use turncoat_core::Stream;
use turncoat_core::learning::{Learner, Update};
use turncoat_core::setting::{Scope, Settings, Value};

const TENTH: Update = Update { least_step: 0.1, averages: false, discount: None };

fn learner(rule: &str, update: Update) -> Learner {
    let settings = Settings::from([
        ("exploration".into(), Value::Name(rule.into())),
        ("max_states".into(), Value::Whole(2)),
    ]);
    Learner::new(&Scope::new(&settings), update)
}

/// One game in which `action` is the only one open in each of `states`.
fn teach(learner: &mut Learner, states: &[u128], action: usize, won: bool) {
    states.iter().for_each(|&state| {
        assert_eq!(learner.choose(state, 1 << action, &mut Stream::new(1)), action)
    });
    learner.reward(won);
}

fn values(learner: &Learner) -> Vec<f64> {
    learner.table().rows().iter().map(|(_, values)| (values.q[0] * 1e9).round() / 1e9).collect()
}

#[test]
fn updates_follow_their_formulas() {
    let after = |update, games: &[(&[u128], bool)]| {
        let mut learner = learner("uniform", update);
        games.iter().for_each(|&(states, won)| teach(&mut learner, states, 0, won));
        values(&learner)
    };
    assert_eq!(after(TENTH, &[(&[7, 7], true), (&[7], false)]), [(10.0 + 9.0) * 0.9]);
    let mean = Update { least_step: 0.0, averages: true, discount: None };
    assert_eq!(after(mean, &[(&[7], true), (&[7], false), (&[7], false), (&[7], false)]), [25.0]);
    assert_eq!(
        after(Update { discount: Some(0.9), ..TENTH }, &[(&[7, 8], true), (&[7, 8], true)]),
        [0.9, 19.0]
    );
}

#[test]
fn each_rule_chooses_with_its_own_odds() {
    // Action 0 is worth 19 after two tries, and action 1 is worth 10 after one; action 2 is untried.
    let softmax = 1.9f64.exp() / (1.9f64.exp() + 1.0f64.exp() + 1.0);
    for (rule, frozen, odds) in [
        ("epsilon-greedy", false, 0.9 + 0.1 / 3.0),
        ("softmax", false, softmax),
        // 10 + 50 √(ln 3) beats 19 + 50 √(ln 3 / 2).
        ("ucb", false, 0.1 / 3.0),
        ("uniform", false, 1.0 / 3.0),
        ("uniform", true, 1.0),
        ("softmax", true, 1.0),
        ("ucb", true, 0.0),
    ] {
        let (mut learner, mut stream) = (learner(rule, TENTH), Stream::new(2));
        teach(&mut learner, &[7, 7], 0, true);
        teach(&mut learner, &[7], 1, true);
        if frozen {
            learner.freeze();
        }
        let share = (0..20_000).filter(|_| learner.choose(7, 0b111, &mut stream) == 0).count()
            as f64
            / 20_000.0;
        assert!(
            (share - odds).abs() <= 4.0 * (odds * (1.0 - odds) / 20_000.0).sqrt(),
            "{rule}: {share}"
        );
    }
}

#[test]
fn a_full_or_frozen_table_stays_as_it_is() {
    let mut learner = learner("uniform", TENTH);
    teach(&mut learner, &[1, 2, 3], 0, true);
    learner.freeze();
    teach(&mut learner, &[1, 4], 0, false);
    assert_eq!(values(&learner), [10.0, 10.0]);
}

//! Every agent of every game, with every estimator that fits it, under rules drawn at random.

use crate::common::{changes, run, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use turncoat_core::setting::Kind;
use turncoat_lab::{Entry, GAMES, link};

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn all_of_them_play_to_the_end(seed: u32, picks in prop::collection::vec(any::<[Index; 2]>(), 12)) {
        for (game, agent) in GAMES.iter().flat_map(|game| game.agents.iter().map(move |agent| (game, agent.choice.name))) {
            let base = link::open(&format!("#/experiment/custom?game={}&games=4&seed={seed}", game.choice.name)).unwrap();
            let mut villages = ["", "rules.players=15", "rules.players=4"].into_iter();
            let seated = villages.find_map(|village| base.amended(&changes(&format!("subject.agent={agent} {village}"))).ok()).unwrap();
            for estimator in game.estimators.iter().map(|estimator| estimator.choice.name) {
                let mut experiment = seated.clone();
                // A change that doesn't fit is refused, and passed over.
                for change in changes(&format!("subject.estimator.kind={estimator} training.games=9 subject.playouts=30")) {
                    experiment = experiment.amended(&[change]).unwrap_or(experiment);
                }
                for [field, value] in &picks {
                    let open: Vec<_> = experiment.open_fields().filter(|field| ["rules.", "others."].iter().any(|table| field.key.starts_with(table))).collect();
                    let field = *field.get(&open);
                    let value = match &field.setting.kind {
                        Kind::Flag { .. } => (value.index(2) == 1).to_string(),
                        Kind::Whole { min, max, .. } => (min + value.index((max - min).min(18) as usize + 1) as u64).to_string(),
                        Kind::Number { min, max, .. } => value.get(&[min, max]).to_string(),
                        Kind::Choice { options, .. } => value.get(options).name.to_owned(),
                        Kind::File | Kind::Script => continue,
                    };
                    experiment = experiment.amended(&[Entry::new(&field.key, value)]).unwrap_or(experiment);
                }
                if experiment.plan().missing_table().is_none() {
                    prop_assert!(run(&experiment).rows[0].rate.games >= 4, "{}", link::write(&experiment));
                }
            }
        }
    }
}

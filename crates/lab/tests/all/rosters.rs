//! Every agent of every game, with every estimator, under rules drawn at random. Each pairing either
//! plays to the end or is refused for a reason that is named here.

use proptest::prelude::*;
use proptest::sample::Index;
use turncoat_core::catalog::{self, GameSpec};
use turncoat_core::setting::Kind;
use turncoat_lab::{Engine, Entry, Experiment, GAMES, link};

use crate::common::{changes, custom, run, seeded};

/// An agent that can't sit at its game's usual table.
struct SpecialTable {
    /// The name of the agent.
    agent: &'static str,
    /// The key of the refusal that it earns at the usual table.
    refusal: &'static str,
    /// Rules under which it can play.
    rules: &'static str,
}

const SPECIAL_TABLES: &[SpecialTable] = &[
    SpecialTable { agent: "searcher", refusal: "tactic-needs", rules: "rules.players=15" },
    SpecialTable { agent: "solver", refusal: "duel-needs", rules: "rules.players=4" },
];

/// The keys of the refusals that a change to the rules or to the other seats can earn.
const MISFITS: &[&str] = &[
    // The roles can't be dealt.
    "no-wolf",
    "big-village",
    "wolves-at-parity",
    "saboteur-count",
    // An agent can't play at the table.
    "many-seats",
    "tactic-needs",
    "duel-needs",
];

/// The keys of the refusals of a plan that names no file where a player needs one.
const MISSING_FILES: &[&str] = &["no-table", "no-models"];

/// A short experiment with `agent` as its subject.
fn seated(game: &GameSpec, agent: &catalog::Entry, seed: u32) -> Experiment {
    let name = agent.choice.name;
    let usual = custom(&format!("game={} games=4 seed={seed}", game.choice.name));
    let mut keys = format!("subject.agent={name}");
    if let Some(special) = SPECIAL_TABLES.iter().find(|special| special.agent == name) {
        assert_eq!(usual.amended(&changes(&keys)).unwrap_err().message.key, special.refusal);
        keys += &format!(" {}", special.rules);
    }
    if agent.learns {
        keys += " training.games=9";
    }
    if agent.settings.iter().any(|setting| setting.key == "playouts") {
        keys += " subject.playouts=30";
    }
    usual.amended(&changes(&keys)).unwrap_or_else(|why| panic!("{keys}: {why:?}"))
}

/// `experiment` with one setting of its rules or its other seats changed, as `pick` says. If that
/// change is one of the [`MISFITS`], the experiment stays as it was.
fn varied(experiment: Experiment, [field_pick, value_pick]: &[Index; 2]) -> Experiment {
    let is_varied = |key: &str| key.starts_with("rules.") || key.starts_with("others.");
    let fields: Vec<_> = experiment.open_fields().filter(|field| is_varied(&field.key)).collect();
    let field = *field_pick.get(&fields);
    let value = match &field.setting.kind {
        Kind::Flag { .. } => value_pick.get(&[false, true]).to_string(),
        Kind::Whole { min, max, .. } => {
            let small_values: Vec<u64> = (*min..=*max).take(19).collect();
            value_pick.get(&small_values).to_string()
        }
        Kind::Number { min, max, .. } => value_pick.get(&[min, max]).to_string(),
        Kind::Choice { options, .. } => value_pick.get(options).name.to_owned(),
        Kind::File | Kind::Script => return experiment,
    };
    match experiment.amended(&[Entry::new(&field.key, value)]) {
        Ok(changed) => changed,
        Err(why) => {
            assert!(MISFITS.contains(&why.message.key), "{why:?}");
            experiment
        }
    }
}

/// Plays `experiment` to its end or, if it names no file where it needs one, expects the refusal.
fn assert_plays(experiment: &Experiment) {
    let plan = experiment.plan();
    if plan.missing_table().is_some() {
        let why = Engine::new(&plan).err().unwrap();
        assert!(MISSING_FILES.contains(&why.key), "{why}");
    } else {
        assert_eq!(run(experiment).rows[0].rate.games, 4, "{}", link::write(experiment));
    }
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn each_pairing_plays_or_is_refused_for_a_known_reason(
        seed: u32,
        picks in prop::collection::vec(any::<[Index; 2]>(), 12),
    ) {
        for game in GAMES {
            for agent in game.agents {
                let alone = seated(game, agent, seed);
                assert_plays(&picks.iter().fold(alone.clone(), varied));
                for estimator in game.estimators {
                    let change = Entry::new("subject.estimator.kind", estimator.choice.name);
                    let paired = alone.amended(&[change]);
                    if game.default_estimator_of(agent.choice.name).is_some() {
                        assert_plays(&picks.iter().fold(paired.unwrap(), varied));
                    } else {
                        assert_eq!(paired.unwrap_err().message.key, "unadvised");
                    }
                }
            }
        }
    }
}

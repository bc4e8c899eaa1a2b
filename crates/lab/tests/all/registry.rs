//! Adding to a registry from outside, and what each of the built-in registries can do.

use turncoat_core::catalog::{DefaultEstimator, Entry};
use turncoat_core::setting::{Choice, Kind, Setting};
use turncoat_core::{Belief, Estimator, Game, Stream, Uniform};
use turncoat_lab::replay::{ReplayRequest, Replayer};
use turncoat_lab::{
    Engine, GAMES, Job, Plan, Registry, RegistryError, description_registry, engine_registry, file,
    link, reference, registry, run,
};
use turncoat_raiders::Raiders;
use turncoat_werewolf::Werewolf;

const PATIENCE: &[Setting] = &[Setting::new("patience", "Patience", "Unused.", Kind::chance(0.5))];

const fn entry(name: &'static str, settings: &'static [Setting]) -> Entry {
    Entry::new(Choice::new(name, "Added"), "It was added by a test.", settings)
}

/// Adds an agent that plays Shadow Raiders exactly as the built-in `random` does.
fn add_random_agent(registry: &mut Registry, entry: Entry) -> Result<(), RegistryError> {
    registry.add_agent(entry, |_| Uniform::<Raiders>::default())
}

fn with_added_agent() -> Registry {
    let mut registry = registry();
    add_random_agent(&mut registry, entry("added", PATIENCE)).unwrap();
    registry
}

/// An estimator that keeps the belief that it had at the deal.
#[derive(Default)]
struct Unmoved(Belief<<Raiders as Game>::Role>);

impl Estimator<Raiders> for Unmoved {
    fn begin(&mut self, view: <Raiders as Game>::View<'_>, _: Stream) {
        self.0 = Raiders::blank_belief(view);
    }

    fn estimate(&mut self, _: <Raiders as Game>::View<'_>) -> &Belief<<Raiders as Game>::Role> {
        &self.0
    }
}

#[test]
fn an_added_agent_is_described_swept_linked_played_and_replayed() {
    let registry = with_added_agent();
    let toml = "game = 'raiders'\ngames = 300\n[sweep]\n'subject.agent' = ['added', 'random']\n\
                'subject.patience' = [0, 1]";
    let experiment = registry.read_experiment(toml).unwrap();
    assert_eq!(experiment.game().agents.last().unwrap().choice.name, "added");
    assert!(reference::markdown(experiment.game()).contains("`subject.patience`"));
    assert_eq!(registry.open_link(&link::write(&experiment)).unwrap(), experiment);
    assert_eq!(registry.read_experiment(&file::write(&experiment)).unwrap(), experiment);

    let rows = run(&experiment).unwrap().rows;
    assert_eq!(rows.len(), 3, "only the added agent has the second setting");
    assert_eq!(rows[0].rate, rows[2].rate);

    let replay = Replayer::new().replay(&experiment.plan(), &ReplayRequest::default()).unwrap();
    assert_eq!(replay.result.unwrap().seats[0].label, "Added");
}

#[test]
fn an_added_agent_can_enter_a_field() {
    let mut registry = registry();
    registry.add_agent(entry("added", &[]), |_| Uniform::<Werewolf>::default()).unwrap();
    let experiment = registry.read_experiment("game = 'werewolf'\nfield.added = 5").unwrap();
    let replay = Replayer::new().replay(&experiment.plan(), &ReplayRequest::default()).unwrap();
    let seats = replay.result.unwrap().seats;
    assert!(seats.iter().all(|seat| seat.agent.as_deref() == Some("added")), "{seats:?}");
}

/// Accuracy is defined to be 0 for a belief that has no evidence.
#[test]
fn an_added_estimator_is_scored_and_can_be_an_added_agents_own() {
    let mut registry = registry();
    registry.add_estimator(entry("unmoved", &[]), |_| Unmoved::default()).unwrap();
    let advised = Entry { advisor: DefaultEstimator::Named("unmoved"), ..entry("added", &[]) };
    add_random_agent(&mut registry, advised).unwrap();
    for subject in ["estimator = 'unmoved'", "agent = 'added'"] {
        let toml = format!("game = 'raiders'\ngames = 100\nsubject.{subject}");
        let experiment = registry.read_experiment(&toml).unwrap();
        assert_eq!(experiment.points()[0].estimator(), Some("unmoved"));
        assert_eq!(run(&experiment).unwrap().rows[0].accuracy.unwrap().value, 0.0);
    }
}

#[test]
fn an_added_experiment_opens_by_its_name_and_has_a_short_link() {
    let mut registry = with_added_agent();
    registry.add_experiment("trial-run", "game = 'raiders'\nsubject.agent = 'added'").unwrap();
    let experiment = registry.open_named("Trial-Run").unwrap();
    assert_eq!(link::write(&experiment), "#/experiment/trial-run");
    let seeded = registry.open_link("#/experiment/trial-run?seed=7").unwrap();
    assert!(link::write(&seeded).ends_with("&v=1&seed=7"));
}

#[test]
fn a_name_that_is_taken_or_unwritable_is_refused() {
    let mut registry = with_added_agent();
    let duplicate = |name| Err(RegistryError::DuplicateName { name });
    for name in ["added", "heuristic", "trained", "others"] {
        assert_eq!(add_random_agent(&mut registry, entry(name, &[])), duplicate(name));
    }
    for name in ["", "Mine", "my agent", "my.agent", "7"] {
        let refusal = add_random_agent(&mut registry, entry(name, &[]));
        assert_eq!(refusal, Err(RegistryError::InvalidName { name }));
    }
    let estimator = registry.add_estimator(entry("oracle", &[]), |_| Unmoved::default());
    assert_eq!(estimator, duplicate("oracle"));
    assert_eq!(registry.add_game::<Raiders>(), duplicate("raiders"));
    for name in ["knowledge", "custom"] {
        assert_eq!(registry.add_experiment(name, ""), duplicate(name));
    }
}

#[test]
fn agents_may_share_a_setting_but_not_only_its_key() {
    const OTHER: &[Setting] = &[Setting::new("patience", "Patience", "Unused.", Kind::chance(0.9))];
    const RESERVED: &[Setting] = &[Setting::new("role", "Role", "Unused.", Kind::chance(0.5))];
    let mut registry = with_added_agent();
    let duplicate = |key| Err(RegistryError::DuplicateSetting { key });
    assert_eq!(add_random_agent(&mut registry, entry("second", OTHER)), duplicate("patience"));
    assert_eq!(add_random_agent(&mut registry, entry("second", RESERVED)), duplicate("role"));
    assert_eq!(add_random_agent(&mut registry, entry("second", PATIENCE)), Ok(()));
}

#[test]
fn an_agent_needs_its_game_and_its_estimator_to_be_there() {
    let refusal = add_random_agent(&mut Registry::new(), entry("added", &[])).unwrap_err();
    assert_eq!(refusal, RegistryError::UnknownGame { game: "raiders" });
    assert!(refusal.to_string().contains("\"raiders\" is not in the registry"));

    let advised = Entry { advisor: DefaultEstimator::Named("absent"), ..entry("added", &[]) };
    let refusal = add_random_agent(&mut registry(), advised);
    assert_eq!(refusal, Err(RegistryError::UnknownEstimator { estimator: "absent" }));
}

#[test]
fn a_link_that_names_an_unregistered_agent_or_game_is_refused() {
    let address = "#/experiment/custom?game=raiders&subject.agent=added";
    let experiment = with_added_agent().open_link(address).unwrap();
    let refusal = registry().open_link(&link::write(&experiment)).unwrap_err().to_string();
    assert!(refusal.contains("subject.agent can't be \"added\""), "{refusal}");

    let mut only_werewolf = Registry::new();
    only_werewolf.add_game::<Werewolf>().unwrap();
    let refusal = only_werewolf.open_link(address).unwrap_err().to_string();
    assert_eq!(refusal, "game can't be \"raiders\". It takes one of werewolf.");
}

#[test]
fn a_plan_that_was_sent_through_serde_plays_once_it_has_its_registry_again() {
    let registry = with_added_agent();
    let plan =
        registry.read_experiment("game = 'raiders'\nsubject.agent = 'added'").unwrap().plan();
    let received: Plan = serde_json::from_str(&serde_json::to_string(&plan).unwrap()).unwrap();
    let play = |plan: &Plan| Engine::new(plan)?.play(&Job::Games(0..50), &mut drop);
    assert_eq!(play(&received).unwrap_err().to_string(), "This build of Turncoat has no added.");
    assert_eq!(play(&received.with_registry(&registry)).unwrap(), play(&plan).unwrap());
}

#[test]
fn the_smaller_registries_describe_and_play_but_do_no_more() {
    let described = description_registry().open_link("#/experiment/knowledge?games=20").unwrap();
    assert_eq!(described, link::open("#/experiment/knowledge?games=20").unwrap());
    assert_eq!(run(&described).unwrap_err().key, "missing");

    let plan = described.plan().with_registry(&engine_registry());
    assert!(Engine::new(&plan).is_ok());
    let refusal = Replayer::new().replay(&plan, &ReplayRequest::default()).unwrap_err();
    assert_eq!(refusal.key, "missing");
    assert_eq!(engine_registry().experiment_names().count(), 0);
}

#[test]
fn every_built_in_game_is_introduced_by_its_name() {
    let registry = description_registry();
    for spec in GAMES {
        let game = registry.game(spec.choice.name).unwrap();
        assert!(!game.introduction().is_empty() && !game.script_rivals().is_empty());
        assert!((0..spec.roles.len()).all(|role| game.goal(role).is_some()));
        for players in game.player_counts() {
            let plain = registry.read_experiment(&format!("game = '{}'", game.name())).unwrap();
            let sized = plain.amended(&game.rules_for_players(players)).unwrap();
            assert_eq!(sized.value("rules.players").unwrap().as_f64(), Some(players.into()));
        }
    }
}

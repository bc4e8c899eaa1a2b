//! The registries of the built-in games and experiments.
//!
//! A program links only what its registry holds, so there are two smaller ones beside the whole.

use std::sync::LazyLock;

use turncoat_experiment::{Registry, RegistryError};
use turncoat_werewolf::Werewolf;

use crate::games;
use crate::models::KasukaModels;

/// One file of `experiments/`.
struct File {
    /// The name of the file, without its extension.
    name: &'static str,
    /// A `KEY=VALUE` line for each value in the file.
    lines: &'static str,
}

/// Every file of `experiments/`, in alphabetical order.
const FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/experiments.rs"));

/// Every built-in game and experiment, able to be read, run and replayed.
///
/// Each call gives a cheap copy of its own, so what is added to one is not in the next.
pub fn registry() -> Registry {
    static REGISTRY: LazyLock<Registry> = LazyLock::new(|| {
        let registry = build(&[games::add_games, games::add_replays, add_words_and_files]);
        turncoat_experiment::set_built_in_registry(&registry);
        registry
    });
    REGISTRY.clone()
}

/// Every built-in game and experiment, able to be read and reported but not played. It is for a
/// program that sends its plans elsewhere, as the web page does, and it links no rules or players.
pub fn description_registry() -> Registry {
    static REGISTRY: LazyLock<Registry> =
        LazyLock::new(|| build(&[games::add_descriptions, add_words_and_files]));
    REGISTRY.clone()
}

/// Every built-in game, able only to be played. It is for a worker that is sent plans, and it links
/// no replays, experiments or file formats.
pub fn engine_registry() -> Registry {
    static REGISTRY: LazyLock<Registry> = LazyLock::new(|| build(&[games::add_games]));
    REGISTRY.clone()
}

/// Adds one kind of thing to a registry.
type Addition = fn(&mut Registry) -> Result<(), RegistryError>;

fn build(additions: &[Addition]) -> Registry {
    let mut registry = Registry::new();
    for add in additions {
        add(&mut registry).expect("the built-in names are valid and distinct");
    }
    registry
}

/// Adds what is needed to read experiments and report on them, once the games have been added.
fn add_words_and_files(registry: &mut Registry) -> Result<(), RegistryError> {
    games::add_introductions(registry)?;
    registry.add_model_format::<Werewolf>(KasukaModels)?;
    for file in FILES {
        registry.add_experiment_lines(file.name, file.lines)?;
    }
    Ok(())
}

/// The names of the built-in experiments, in alphabetical order.
pub(crate) fn experiment_names() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|file| file.name)
}

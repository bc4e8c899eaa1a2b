//! The description of an agent or an estimator.

use crate::Seat;
use crate::setting::{Choice, Setting};

/// The description of an agent or an estimator.
#[derive(Debug, PartialEq)]
pub struct Entry {
    /// Its name in files and its label for people.
    pub choice: Choice,
    /// An English sentence or two on what it does, and on where it comes from.
    pub help: &'static str,
    /// The settings that it reads.
    pub settings: &'static [Setting],
    /// Whether it is [`Trainable`](crate::learning::Trainable), and so is trained before it is
    /// measured.
    pub learns: bool,
    /// The largest number of players that it can play with.
    pub most_seats: usize,
    /// Whether it remembers its opponents from game to game, and so is played in sets of games.
    pub remembers: bool,
    /// The estimator that an agent has unless it is given another. An estimator's entry ignores this.
    pub advisor: DefaultEstimator,
}

/// The estimator that an agent has unless it is given another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefaultEstimator {
    /// The agent has the first estimator that its game lists.
    Usual,
    /// The agent has the estimator with this name.
    Named(&'static str),
    /// The agent acts on no belief, and takes no estimator.
    Nobody,
}

impl Entry {
    /// The description of [`Uniform`](crate::Uniform), which suits any game.
    pub const UNIFORM: Self = Self::new(
        Choice::new("random", "Random"),
        "It picks at random among the moves that the rules allow, whatever it believes about the \
         others.",
        &[],
    );

    /// Describes an agent or an estimator that carries nothing from game to game, and that can
    /// play with any number of players.
    pub const fn new(choice: Choice, help: &'static str, settings: &'static [Setting]) -> Self {
        Self {
            choice,
            help,
            settings,
            learns: false,
            most_seats: Seat::MAX,
            remembers: false,
            advisor: DefaultEstimator::Usual,
        }
    }

    /// Marks an agent as one that acts on no belief, and so takes no estimator.
    #[must_use]
    pub const fn without_estimator(self) -> Self {
        Self { advisor: DefaultEstimator::Nobody, ..self }
    }
}

/// Lists a game's agents or its estimators, so that adding one takes a single word.
///
/// It takes the type that is built, and the modules. Each module must have a constant `ENTRY`, which
/// is its [`Entry`](crate::catalog::Entry), and a function `build(&Scope)`. The macro defines:
///
/// - `ENTRIES`, the list for [`GameSpec`](crate::catalog::GameSpec);
/// - `build(name, &Scope)`, which builds the one with that name, for [`Playable`](crate::catalog::Playable).
///
/// ```
/// # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
/// use spy_hunt::SpyHunt;
/// use turncoat_core::oracles::{OffersOracles, known, noisy};
/// use turncoat_core::setting::{Scope, Settings};
/// use turncoat_core::{BeliefSource, Estimator, roster};
/// # impl OffersOracles for SpyHunt {
/// #     fn learner() -> Box<dyn Estimator<Self>> { unreachable!() }
/// # }
///
/// roster!(BeliefSource<SpyHunt>: known, noisy);
///
/// assert_eq!(ENTRIES[1].choice.name, "noisy");
/// assert!(build("noisy", &Scope::new(&Settings::new())).is_some());
/// ```
#[macro_export]
macro_rules! roster {
    ($built:ty: $($module:ident),+ $(,)?) => {
        pub(crate) const ENTRIES: &[$crate::catalog::Entry] = &[$($module::ENTRY),+];

        pub(crate) fn build(name: &str, table: &$crate::setting::Scope<'_>) -> Option<$built> {
            $(if name == $module::ENTRY.choice.name {
                return Some($module::build(table));
            })+
            None
        }
    };
}

//! Released names that newer ones have replaced.

#[doc(hidden)]
#[deprecated = "use `RoleCounts`"]
pub type Cast = crate::RoleCounts;

#[doc(hidden)]
#[deprecated = "use `ObservedGame`"]
pub type Chronicle = crate::ObservedGame;

#[doc(hidden)]
#[deprecated = "use `PackState`"]
pub type Den = crate::PackState;

#[doc(hidden)]
#[deprecated = "use `TalkSummary`"]
pub type Minutes = crate::TalkSummary;

#[doc(hidden)]
#[deprecated = "use `PrivateState`"]
pub type Private = crate::PrivateState;

#[doc(hidden)]
#[deprecated = "use `PublicState`"]
pub type Village = crate::PublicState;

/// The released names of the module [`show`](crate::show).
pub(crate) mod show {
    #[doc(hidden)]
    #[deprecated = "use `SeatScene`"]
    pub type Villager = crate::show::SeatScene;

    // A type alias could be marked as deprecated, but `use Tie::Vote` would not work through it.
    #[doc(hidden)]
    pub use crate::show::ArrowKind as Tie;
}

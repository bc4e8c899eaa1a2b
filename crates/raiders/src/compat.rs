//! Released names that newer ones have replaced.

use turncoat_core::{Seat, Seats};

use crate::{Notes, PrivateState, PublicState, show};

#[doc(hidden)]
#[deprecated = "use `PublicState`"]
pub type Table = PublicState;

#[doc(hidden)]
#[deprecated = "use `PrivateState`"]
pub type Private = PrivateState;

#[doc(hidden)]
#[deprecated = "use `show::PlayerStatus`"]
pub type Fighter = show::PlayerStatus;

impl PublicState {
    #[doc(hidden)]
    #[deprecated = "use `may_decline_attack`"]
    pub fn may_hold_fire(&self, seat: Seat) -> bool {
        self.may_decline_attack(seat)
    }
}

impl Notes {
    #[doc(hidden)]
    #[deprecated = "use `could_be_any`"]
    pub fn wide_open(&self) -> Seats {
        self.could_be_any()
    }
}

//! Released names that newer ones have replaced.

use crate::{
    Board, Evaluation, OpenEnd, PlacementEffect, PrivateState, PublicState, Tile, TurnRecord, show,
};

#[doc(hidden)]
#[deprecated = "use `PublicState`"]
pub type Table = PublicState;

#[doc(hidden)]
#[deprecated = "use `PrivateState`"]
pub type Private = PrivateState;

#[doc(hidden)]
#[deprecated = "use `TurnRecord`"]
pub type Deed = TurnRecord;

#[doc(hidden)]
#[deprecated = "use `OpenEnd`"]
pub type End = OpenEnd;

#[doc(hidden)]
#[deprecated = "use `Evaluation`"]
pub type Survey<'a> = Evaluation<'a>;

#[doc(hidden)]
#[deprecated = "use `PlacementEffect`"]
pub type Appraisal = PlacementEffect;

#[doc(hidden)]
#[deprecated = "use `show::PlayerStatus`"]
pub type Miner = show::PlayerStatus;

#[doc(hidden)]
#[deprecated = "use `show::LaidCard`"]
pub type Laid = show::LaidCard;

impl Board {
    #[doc(hidden)]
    #[deprecated = "use `effect_of`"]
    pub fn appraise(&self, end: OpenEnd, tile: Tile) -> PlacementEffect {
        self.effect_of(end, tile)
    }
}

//! What every game's board is drawn from.

use turncoat_core::Seat;
use turncoat_core::show::{Pick, Spot};
use turncoat_lab::replay::{BuiltinScene, ReplayStep, RoleLabel};
use yew::prelude::*;

use crate::workers::SharedReplay;

/// One moment of a game, and what the person can do in it.
#[derive(PartialEq)]
pub struct BoardState {
    /// The whole game so far.
    pub replay: SharedReplay,
    /// The index of the step that is shown.
    pub step_index: usize,
    /// The side that the person has marked each seat as being on.
    pub marks: [Option<u8>; Seat::MAX],
    /// What the person may pick next.
    pub options: Vec<Pick>,
    /// What the person has picked so far, towards their next move.
    pub picks: Vec<Pick>,
    /// This is told of each pick that the person makes.
    pub on_pick: Callback<Pick>,
}

impl BoardState {
    /// The step that is shown.
    pub fn step(&self) -> &ReplayStep<BuiltinScene> {
        &self.replay.steps[self.step_index]
    }

    /// The role of `seat`, if it is known.
    pub(super) fn role(&self, seat: usize) -> Option<&RoleLabel> {
        self.step().roles[seat].map(|role| &self.replay.roles[usize::from(role)])
    }

    /// The classes of `seat`. They give its side, as known or else as marked, and say whether the
    /// seat can be picked.
    pub(super) fn seat_classes(&self, seat: usize) -> Classes {
        let mut classes = Classes::new();
        if let Some(role) = self.role(seat) {
            classes.push(format!("side-{}", role.side));
        } else if let Some(side) = self.marks[seat] {
            classes.push(format!("side-{side}"));
            classes.push("marked");
        }
        if self.option_at(Spot::Seat(seat as u8)).is_some() {
            classes.push("lit");
        }
        classes
    }

    /// The handler of a click on `spot`, if it can be picked now.
    pub(super) fn on_click(&self, spot: Spot) -> Option<Callback<MouseEvent>> {
        let pick = self.option_at(spot)?.clone();
        Some(self.on_pick.reform(move |_| pick.clone()))
    }

    /// Whether the person plays in `seat`.
    pub(super) fn is_person(&self, seat: usize) -> bool {
        self.replay.request.person == Some(seat as u8)
    }

    fn option_at(&self, spot: Spot) -> Option<&Pick> {
        self.options.iter().find(|pick| pick.spot == spot)
    }
}

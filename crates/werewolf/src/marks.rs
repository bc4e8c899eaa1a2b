//! What players report of a game once it is over.

use turncoat_core::setting::Choice;

pub(crate) const GAUGES: &[Choice] =
    &[Choice::new("bluff_rate", "Bluff rate"), Choice::new("wolf_wins", "Wins as wolf")];

/// The account of the first kasuka at the table, which is the subject if that is one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    /// Its chance of bluffing in this game, had it been dealt a wolf.
    pub(crate) bluff_rate: Option<f64>,
    /// If it was, whether it won.
    pub(crate) won_as_wolf: Option<bool>,
}

impl Marks {
    /// Each of [`GAUGES`] that applies, by its place.
    pub(crate) fn gauge(&self, note: &mut dyn FnMut(usize, f64)) {
        for (at, value) in
            [self.bluff_rate, self.won_as_wolf.map(f64::from)].into_iter().enumerate()
        {
            value.into_iter().for_each(|value| note(at, value));
        }
    }
}

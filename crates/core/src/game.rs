//! The rules of a game, as seen from outside.

use std::fmt::Debug;

use crate::{Belief, Seat, Seats, Stream};

/// What a seat secretly is.
pub trait Role: Copy + Eq + Debug + 'static {
    /// Every role, in the order of [`Role::index`]. At most eight.
    const ALL: &'static [Self];

    /// This role's place in [`Role::ALL`].
    fn index(self) -> usize;

    /// The place of this role's side in the game's list of sides.
    fn side(self) -> usize;
}

/// A hidden-role game in progress: ask who decides, apply their move, read the events.
///
/// The value is the whole truth, so only a referee holds it. Agents get a [`Game::View`].
/// Simultaneous moves are asked for one seat at a time and stay out of every view and event
/// until the last is in.
pub trait Game: Clone + 'static {
    /// Everything agreed before the deal.
    type Rules: Clone;
    /// What a seat secretly is.
    type Role: Role;
    /// One decision.
    type Move: Copy + PartialEq + Debug;
    /// One thing that happened.
    type Event: Clone + PartialEq + Debug;
    /// What one seat knows now. It borrows public state and lacks the rest, so it costs nothing
    /// to make, and can be built from a log as well as from a game.
    type View<'a>: Copy + PartialEq + Debug;
    /// What players report of a game once it is over, for experiments to count.
    type Marks: Default;

    /// Deals a game and plays up to the first decision. The first seats, from
    /// [`Seat::SUBJECT`] on, get the roles `fixed`, which these rules must deal.
    fn deal(
        rules: &Self::Rules,
        fixed: &[Self::Role],
        chance: Stream,
        events: &mut Events<Self::Event>,
    ) -> Self;

    /// Everyone at the table, living or not.
    fn seats(&self) -> Seats;

    /// Who must decide now; `None` once the game is over.
    fn decider(&self) -> Option<Seat>;

    /// The round or day, never falling.
    fn round(&self) -> u32;

    /// What `seat` knows.
    fn view(&self, seat: Seat) -> Self::View<'_>;

    /// Appends the moves open to the view's seat: none unless it owes one. Where they are too
    /// many to list, as with talk, a fair sample of every kind.
    fn legal_moves(view: Self::View<'_>, moves: &mut Vec<Self::Move>);

    /// Makes the decider's move and plays on to the next decision.
    ///
    /// # Errors
    /// If the move is not legal. The game is then unchanged.
    fn apply(
        &mut self,
        choice: Self::Move,
        events: &mut Events<Self::Event>,
    ) -> Result<(), IllegalMove>;

    /// `event` as `seat` sees it, if it does.
    fn witness(&self, event: &Self::Event, seat: Seat) -> Option<Self::Event>;

    /// The true role of `seat`.
    fn role(&self, seat: Seat) -> Self::Role;

    /// Everyone who won; nobody until the game is over.
    fn winners(&self) -> Seats;

    /// Whether the decision that the seat faces is one to score its belief at. The first such of
    /// each round counts.
    fn is_scored(_view: Self::View<'_>) -> bool {
        true
    }

    /// What the view's seat believes at the deal, with no evidence. Accuracy is measured from here.
    fn blank_belief(view: Self::View<'_>) -> Belief<Self::Role>;
}

/// The rules don't allow that move now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IllegalMove;

/// Where a game reports what happens. Muted, it costs a branch.
#[derive(Clone, Debug)]
pub struct Events<E> {
    list: Vec<E>,
    muted: bool,
}

impl<E> Events<E> {
    /// Keeps every event.
    pub const fn recording() -> Self {
        Self { list: Vec::new(), muted: false }
    }

    /// Drops every event.
    pub const fn muted() -> Self {
        Self { list: Vec::new(), muted: true }
    }

    /// Reports an event.
    #[inline]
    pub fn push(&mut self, event: E) {
        if !self.muted {
            self.list.push(event);
        }
    }

    /// The events kept so far, oldest first.
    pub fn as_slice(&self) -> &[E] {
        &self.list
    }

    /// Forgets the events so far, keeping their memory for the next.
    pub fn clear(&mut self) {
        self.list.clear();
    }

    pub(crate) fn set_muted(&mut self, muted: bool) {
        self.muted = muted;
    }
}

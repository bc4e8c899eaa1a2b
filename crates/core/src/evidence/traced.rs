//! Reading a game's events for clues.

use std::rc::Rc;

use super::clue::Clue;
use super::likelihoods::{Likelihoods, Shape};
use crate::rehearsal::Rehearsal;
use crate::{Agent, BeliefSource, Game, Role, Seat, Seats};

/// A function that creates a player for the rehearsal game with the given number.
type PlayerFactory<G> = fn(u32) -> (Box<dyn Agent<G>>, BeliefSource<G>);

/// A game whose events can be read for [`Clue`]s, so that [`Deduction`](super::Deduction) can
/// estimate its roles. In its [`Likelihoods`], the class of a target is the index of its role.
pub trait Traced: Game {
    /// What must be remembered of the game so far in order to read the next event.
    type Trail;

    /// Returns the trail at the start of a game.
    fn trail(view: Self::View<'_>) -> Self::Trail;

    /// Calls `found` with each clue in `event`, and brings `trail` up to date.
    fn read(trail: &mut Self::Trail, event: &Self::Event, found: &mut dyn FnMut(Clue));

    /// Returns how many cards of `role` are shuffled for the deal.
    fn cards(view: Self::View<'_>, role: Self::Role) -> u8;

    /// Returns whether `seat` can have `role`, given what the view's seat knows for certain.
    fn may_be(view: Self::View<'_>, seat: Seat, role: Self::Role) -> bool;

    /// Returns every seat in the game, the view's own seat, and that seat's role.
    fn table(view: Self::View<'_>) -> (Seats, Seat, Self::Role);

    /// Returns the likelihoods under the view's rules. They usually come from
    /// [`Likelihoods::rehearsed`], by way of a [`Cache`](crate::Cache).
    fn likelihoods(view: Self::View<'_>) -> Rc<Likelihoods>;
}

impl Likelihoods {
    /// Counts the clues in `games` games of a [`Rehearsal`], as the first seat witnesses them.
    ///
    /// `player` is given a game's number, and is called once for each seat of that game. A game
    /// that can't be finished is skipped.
    pub fn rehearsed<G: Traced>(
        shape: Shape,
        rules: &G::Rules,
        games: u32,
        player: PlayerFactory<G>,
    ) -> Self {
        let mut likelihoods = Self::new(shape);
        let mut rehearsal = Rehearsal::<G>::new(rules);
        for number in 0..games {
            if let Some((game, events)) = rehearsal.play(&mut |_| player(number)) {
                likelihoods.learn_from_game(&game, events);
            }
        }
        likelihoods
    }

    /// Counts every clue that the first seat witnessed in a finished game.
    fn learn_from_game<G: Traced>(&mut self, game: &G, events: &[G::Event]) {
        let mut trail = G::trail(game.view(Seat::SUBJECT));
        let role_of = |seat: Seat| game.role(seat).index();
        for event in events {
            if let Some(seen) = game.witness(event, Seat::SUBJECT) {
                G::read(&mut trail, &seen, &mut |clue| {
                    self.learn(clue, role_of(clue.by()), role_of);
                });
            }
        }
    }
}

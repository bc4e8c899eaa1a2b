//! An exact estimator for games with few enough deals to list them all.

use std::rc::Rc;

use super::{Clue, Likelihoods, Shape};
use crate::rehearsal::Rehearsal;
use crate::{Agent, Belief, Estimator, Game, Insight, Role, Seat, Seats, Stream};

/// Who plays in the rehearsal with this number.
type Casting<G> = fn(u32) -> (Box<dyn Agent<G>>, Insight<G>);

/// A game whose events can be read for clues. A target's class is its role.
pub trait Traced: Game {
    /// What must be remembered of the game so far to read the next event.
    type Trail;

    /// The trail at the deal.
    fn trail(view: Self::View<'_>) -> Self::Trail;

    /// Gives `found` the clues in `event`.
    fn read(trail: &mut Self::Trail, event: &Self::Event, found: &mut dyn FnMut(Clue));

    /// How many cards of `role` are shuffled.
    fn cards(view: Self::View<'_>, role: Self::Role) -> u8;

    /// Whether what the view's seat knows for sure lets `seat` be `role`.
    fn may_be(view: Self::View<'_>, seat: Seat, role: Self::Role) -> bool;

    /// Everyone at the table, the view's own seat, and its role.
    fn table(view: Self::View<'_>) -> (Seats, Seat, Self::Role);

    /// The likelihoods under the view's rules, from [`Likelihoods::rehearsed`].
    fn likelihoods(view: Self::View<'_>) -> Rc<Likelihoods>;
}

impl Likelihoods {
    /// From `games` seeded games. `player` gives the player for a game's number.
    pub fn rehearsed<G: Traced>(
        shape: Shape,
        rules: &G::Rules,
        games: u32,
        player: Casting<G>,
    ) -> Self {
        let (mut seen, mut rehearsal) = (Self::new(shape), Rehearsal::<G>::new(rules));
        for number in 0..games {
            let Some((game, events)) = rehearsal.play(&mut |_| player(number)) else { continue };
            let (mut trail, role) =
                (G::trail(game.view(Seat::SUBJECT)), |seat: Seat| game.role(seat).index());
            for event in events.iter().filter_map(|event| game.witness(event, Seat::SUBJECT)) {
                G::read(&mut trail, &event, &mut |clue| seen.learn(clue, role(clue.by()), role));
            }
        }
        seen
    }
}

/// One way that the roles may have been dealt.
#[derive(Clone, Copy)]
struct World {
    roles: [u8; Seat::MAX],
    weight: f64,
}

/// Keeps a weight for every deal, and multiplies it by the likelihood of each clue.
pub struct Deduction<G: Traced> {
    game: Option<(Seat, G::Trail, Rc<Likelihoods>)>,
    worlds: Vec<World>,
    belief: Belief<G::Role>,
}

impl<G: Traced> Default for Deduction<G> {
    fn default() -> Self {
        Self { game: None, worlds: Vec::new(), belief: Belief::default() }
    }
}

/// Lists each way to deal `cards` to `seats`. Its weight is the number of orders that give it, which
/// differs from one to the next only if a card is left over.
fn deal(mut seats: Seats, cards: &mut [u8], world: World, worlds: &mut Vec<World>) {
    let Some(seat) = seats.next() else { return worlds.push(world) };
    for role in 0..cards.len() {
        if cards[role] > 0 {
            let mut next = World { weight: world.weight * f64::from(cards[role]), ..world };
            next.roles[seat.index()] = role as u8;
            cards[role] -= 1;
            deal(seats, cards, next, worlds);
            cards[role] += 1;
        }
    }
}

impl<G: Traced> Estimator<G> for Deduction<G> {
    fn begin(&mut self, view: G::View<'_>, _: Stream) {
        let (seats, me, mine) = G::table(view);
        let mut cards: Vec<u8> = G::Role::ALL
            .iter()
            .map(|&role| G::cards(view, role) - u8::from(role == mine))
            .collect();
        self.worlds.clear();
        let world = World { roles: [mine.index() as u8; Seat::MAX], weight: 1.0 };
        deal(seats.without(me), &mut cards, world, &mut self.worlds);
        self.game = Some((me, G::trail(view), G::likelihoods(view)));
    }

    fn listens(&self) -> bool {
        true
    }

    fn observe(&mut self, event: &G::Event) {
        let Some((me, trail, seen)) = &mut self.game else { return };
        G::read(trail, event, &mut |clue| {
            if clue.by() == *me {
                return;
            }
            for world in &mut self.worlds {
                let role = |seat: Seat| usize::from(world.roles[seat.index()]);
                world.weight *= match clue {
                    Clue::Act { by, context, act } => seen.act(context, act, role(by), None),
                    Clue::Aim { by, kind, at, .. } => seen.aim(kind, role(by), role(at), None),
                };
            }
        });
    }

    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        let (seats, ..) = G::table(view);
        let role = |world: &World, seat: Seat| G::Role::ALL[usize::from(world.roles[seat.index()])];
        self.worlds
            .retain(|world| seats.into_iter().all(|seat| G::may_be(view, seat, role(world, seat))));
        let total: f64 = self.worlds.iter().map(|world| world.weight).sum();
        // Kept near 1, so that a long game can't wear every weight down to nothing.
        self.worlds.iter_mut().for_each(|world| world.weight /= total);
        for seat in seats {
            self.belief.weigh(seat, |wanted| {
                let fitting = self.worlds.iter().filter(|world| role(world, seat) == wanted);
                fitting.map(|world| world.weight).sum::<f64>() as f32
            });
        }
        &self.belief
    }
}

//! The seeded games that estimators learn from before they are put to work.

use std::cell::RefCell;
use std::rc::Rc;

use crate::{Agent, Game, GameId, Insight, Lineup, Player, Referee, Seat};

/// Rehearsals have a seed of their own, so no experiment is measured on the deals that it learned from.
const SEED: u64 = 0x7475_726e_636f_6174;

/// A table of players, and the games that they have played so far.
pub struct Rehearsal<G: Game> {
    rules: G::Rules,
    players: Vec<Player<G>>,
    referee: Referee<G>,
    number: u64,
}

impl<G: Game> Rehearsal<G> {
    /// An empty table.
    pub fn new(rules: &G::Rules) -> Self {
        Self { rules: rules.clone(), players: Vec::new(), referee: Referee::recording(), number: 0 }
    }

    /// Plays the next game, with whoever `player` puts in each seat. Gives the finished game and
    /// all of its events, or nothing if it could not be finished.
    pub fn play(
        &mut self,
        player: &mut dyn FnMut(Seat) -> (Box<dyn Agent<G>>, Insight<G>),
    ) -> Option<(G, &[G::Event])> {
        let id = GameId { seed: SEED, number: self.number };
        self.number += 1;
        let mut game = self.referee.deal(&self.rules, &[], id);
        self.players.clear();
        for seat in game.seats() {
            let (agent, insight) = player(seat);
            let mut player = Player::new(agent, insight);
            player.meet(id, seat, 1);
            self.players.push(player);
        }
        let mut lineup = Lineup::default();
        lineup.seat(game.seats(), &mut self.players);
        self.referee.play(&mut game, id, lineup, false).ok()?;
        Some((game, self.referee.record()))
    }
}

/// What was learned under the rules met lately, so that a thread learns it once.
pub struct Lessons<K, V>(RefCell<Vec<(K, Rc<V>)>>);

impl<K: PartialEq + Clone, V> Lessons<K, V> {
    /// Whoever is using an older one keeps it alive.
    const MOST: usize = 32;

    /// Nothing learned yet.
    pub const fn none() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    /// The lesson for `key`, from `learn` if it is new.
    pub fn get(&self, key: &K, learn: impl FnOnce() -> V) -> Rc<V> {
        if let Some((_, known)) = self.0.borrow().iter().find(|(known, _)| known == key) {
            return known.clone();
        }
        let (lesson, mut all) = (Rc::new(learn()), self.0.borrow_mut());
        if all.len() == Self::MOST {
            all.remove(0);
        }
        all.push((key.clone(), lesson.clone()));
        lesson
    }
}

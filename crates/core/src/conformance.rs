//! A test suite that every game should pass.
//!
//! [`check`] plays random games, and verifies at every step that the game:
//!
//! - ends, has no winners before then, and never goes back to an earlier round;
//! - accepts exactly the moves that it offers, and is left unchanged by a move that it refuses;
//! - keeps its own invariants;
//! - replays identically from the same seed, whether or not events are recorded;
//! - keeps its secrets. A seat must get the same view and the same events in two games that differ
//!   only in what is hidden from it.
//!
//! # Example
//!
//! A game implements [`Audited`], usually in its tests. This does so for [Spy Hunt](Game#example).
//!
//! ```
//! # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
//! use spy_hunt::{Accusation, Rules, SpyHunt};
//! use turncoat_core::conformance::{self, Audited};
//! use turncoat_core::{Game, Seat, Stream};
//!
//! impl Audited for SpyHunt {
//!     fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
//!         let mut lookalike = self.clone();
//!         // For all that a citizen knows, either of the others is the spy.
//!         if seat != self.spy {
//!             lookalike.spy = stream.pick(self.seats().without(seat)).unwrap();
//!         }
//!         lookalike
//!     }
//!
//!     // No event of this game depends on a secret.
//!     fn before_disclosure(_: &[Accusation], _: Seat) -> Option<usize> {
//!         None
//!     }
//!
//!     // This includes the decider's own seat, and a seat that does not exist.
//!     fn stray_move(&self, stream: &mut Stream) -> Seat {
//!         Seat(stream.below(4) as u8)
//!     }
//!
//!     fn invariants(&self) -> Result<(), String> {
//!         if self.accused.len() > 3 {
//!             return Err("someone has accused twice".to_owned());
//!         }
//!         Ok(())
//!     }
//! }
//!
//! let seed = 1;
//! let games = 100;
//! conformance::check::<SpyHunt>(&Rules { reliability: 0.8 }, seed, games)?;
//! # Ok::<(), String>(())
//! ```

use crate::game::MAX_MOVES;
use crate::{Events, Game, GameId, Seat, Seats, Stream};

/// What the suite needs from a game beyond its rules.
pub trait Audited: Game + PartialEq {
    /// Returns a game that `seat` could not tell from this one, in which every secret that is kept
    /// from that seat has been dealt afresh. The dice that are still to come must stay the same.
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self;

    /// Finds where the events of one move may rightly disclose a secret, as a card that is turned
    /// over, a verdict or the end of the game does.
    ///
    /// `seen` holds those events as `seat` sees them. The result is the number of events before the
    /// first disclosure, or `None` if there is no disclosure. The suite compares only those events.
    fn before_disclosure(seen: &[Self::Event], seat: Seat) -> Option<usize>;

    /// Returns the seats that have a move to make: the decider, and any seat that moves
    /// simultaneously and has not done so yet.
    fn awaited(&self) -> Seats {
        self.decider().into_iter().collect()
    }

    /// Draws any move that a player could try, whether it is legal or not.
    ///
    /// If [`Game::legal_moves`] lists only a sample, this must not return a legal move outside it.
    fn stray_move(&self, stream: &mut Stream) -> Self::Move;

    /// Checks the game's own invariants, such as that no card vanishes.
    ///
    /// # Errors
    /// Describes the invariant that is broken.
    fn invariants(&self) -> Result<(), String>;
}

/// Plays `games` seeded games at random, and runs every check at every step.
///
/// # Errors
/// Names the first game that fails, and says how it fails.
pub fn check<G: Audited>(rules: &G::Rules, seed: u64, games: u64) -> Result<(), String> {
    for_each_game(seed, games, |id| check_game::<G>(rules, id))
}

/// Plays `games` seeded games at random, and checks only that they end, accept the moves that they
/// offer and keep their invariants. It is fast enough for millions of games.
///
/// # Errors
/// Names the first game that fails, and says how it fails.
pub fn soak<G: Audited>(rules: &G::Rules, seed: u64, games: u64) -> Result<(), String> {
    let mut moves = Vec::new();
    for_each_game(seed, games, |id| soak_game::<G>(rules, id, &mut moves))
}

/// Runs `check` on each game until one fails, and adds that game's number to the failure.
fn for_each_game(
    seed: u64,
    games: u64,
    mut check: impl FnMut(GameId) -> Result<(), String>,
) -> Result<(), String> {
    for number in 0..games {
        if let Err(failure) = check(GameId { seed, number }) {
            return Err(format!("game {number} of seed {seed}: {failure}"));
        }
    }
    Ok(())
}

/// Returns `failure` as an error unless the condition holds.
fn ensure(holds: bool, failure: &str) -> Result<(), String> {
    if holds { Ok(()) } else { Err(failure.to_owned()) }
}

/// Plays one game for [`soak`]. `moves` is a buffer that is reused between games.
fn soak_game<G: Audited>(
    rules: &G::Rules,
    id: GameId,
    moves: &mut Vec<G::Move>,
) -> Result<(), String> {
    let mut events = Events::muted();
    let mut game = G::deal(rules, &[], id.chance(), &mut events);
    let mut stream = id.seating();
    for _ in 0..MAX_MOVES {
        game.invariants()?;
        let Some(decider) = game.decider() else { return Ok(()) };
        moves.clear();
        G::legal_moves(game.view(decider), moves);
        let choice = stream.pick(moves.iter().copied()).ok_or("the decider has no move")?;
        ensure(game.apply(choice, &mut events).is_ok(), "an offered move was refused")?;
    }
    Err("it does not end".to_owned())
}

/// Plays one game for [`check`].
fn check_game<G: Audited>(rules: &G::Rules, id: GameId) -> Result<(), String> {
    let mut stream = id.seating();
    let mut events = Events::recording();
    let mut game = G::deal(rules, &[], id.chance(), &mut events);
    let mut played = Vec::new();
    while let Some(decider) = game.decider() {
        ensure(played.len() < MAX_MOVES as usize, "it does not end")?;
        ensure(game.winners().is_empty(), "someone won before the end")?;
        game.invariants()?;

        let moves = offered_moves(&game, decider)?;
        check_stray_move(&game, &moves, &mut stream)?;
        let choice = stream.pick(moves.into_iter()).ok_or("the decider has no move")?;
        let observer = stream.pick(game.seats()).ok_or("it has no seats")?;
        check_secrecy(&game, observer, choice, &mut stream)?;

        let round_before = game.round();
        ensure(game.apply(choice, &mut events).is_ok(), "an offered move was refused")?;
        ensure(game.round() >= round_before, "the round went back")?;
        played.push(choice);
    }

    game.invariants()?;
    let late_move = game.stray_move(&mut stream);
    let is_refused = game.clone().apply(late_move, &mut Events::muted()).is_err();
    ensure(is_refused, "a move was taken after the end")?;

    // An experiment plays with events muted and a replay records them. Both must give this game.
    let mut replayed_events = Events::recording();
    let recorded = replay::<G>(rules, id, &played, &mut replayed_events);
    ensure(recorded.as_ref() == Some(&game), "the replay differs")?;
    ensure(replayed_events.as_slice() == events.as_slice(), "the replay differs")?;
    let muted = replay::<G>(rules, id, &played, &mut Events::muted());
    ensure(muted.as_ref() == Some(&game), "the replay differs")
}

/// Deals game `id` again and makes these moves. It returns `None` if one of them is refused.
fn replay<G: Game>(
    rules: &G::Rules,
    id: GameId,
    moves: &[G::Move],
    events: &mut Events<G::Event>,
) -> Option<G> {
    let mut game = G::deal(rules, &[], id.chance(), events);
    for &choice in moves {
        game.apply(choice, events).ok()?;
    }
    Some(game)
}

/// Returns the decider's moves, after checking that only awaited seats are offered any.
fn offered_moves<G: Audited>(game: &G, decider: Seat) -> Result<Vec<G::Move>, String> {
    let mut moves = Vec::new();
    for seat in game.seats() - game.awaited() {
        G::legal_moves(game.view(seat), &mut moves);
    }
    ensure(moves.is_empty(), "a seat that is not deciding was offered a move")?;
    G::legal_moves(game.view(decider), &mut moves);
    Ok(moves)
}

/// Tries an arbitrary move on a copy of the game. The move must be accepted if it is among those
/// `offered`, and must otherwise be refused and change nothing.
fn check_stray_move<G: Audited>(
    game: &G,
    offered: &[G::Move],
    stream: &mut Stream,
) -> Result<(), String> {
    let stray = game.stray_move(stream);
    let mut copy = game.clone();
    let mut events = Events::recording();
    let is_accepted = copy.apply(stray, &mut events).is_ok();
    if is_accepted != offered.contains(&stray) {
        return Err(format!("{stray:?} is offered but refused, or accepted but not offered"));
    }
    let is_unchanged = copy == *game && events.as_slice().is_empty();
    ensure(is_accepted || is_unchanged, "a refused move changed the game")
}

/// The outcome of one move.
struct Outcome<G: Game> {
    /// The game after the move.
    game: G,
    /// The move's events, as one observer saw them.
    seen: Vec<G::Event>,
}

/// Makes a move on a copy of the game. It returns `None` if the move is refused.
fn try_move<G: Game>(before: &G, choice: G::Move, observer: Seat) -> Option<Outcome<G>> {
    let mut game = before.clone();
    let mut events = Events::recording();
    game.apply(choice, &mut events).ok()?;
    let seen = events.as_slice().iter().filter_map(|event| game.witness(event, observer)).collect();
    Some(Outcome { game, seen })
}

/// Checks that `observer` can't tell the game from a lookalike, either now or after `choice`.
fn check_secrecy<G: Audited>(
    game: &G,
    observer: Seat,
    choice: G::Move,
    stream: &mut Stream,
) -> Result<(), String> {
    let lookalike = game.lookalike(observer, stream);
    ensure(lookalike.view(observer) == game.view(observer), "a view leaks a secret")?;

    // In the lookalike, another seat's move may be illegal, or may fall to a different seat. There
    // is then nothing to compare.
    let Some(real) = try_move(game, choice, observer) else { return Ok(()) };
    let Some(alternative) = try_move(&lookalike, choice, observer) else { return Ok(()) };
    if lookalike.decider() != game.decider() {
        return Ok(());
    }

    let disclosures = [
        G::before_disclosure(&real.seen, observer),
        G::before_disclosure(&alternative.seen, observer),
    ];
    if let Some(first_disclosure) = disclosures.into_iter().flatten().min() {
        let real_before = real.seen.get(..first_disclosure);
        let alternative_before = alternative.seen.get(..first_disclosure);
        return ensure(real_before == alternative_before, "an event leaks a secret");
    }
    ensure(real.seen == alternative.seen, "an event leaks a secret")?;
    let views_agree = real.game.view(observer) == alternative.game.view(observer);
    ensure(views_agree, "a move leaks a secret into a view")
}

//! One random-play suite that every game must pass.
//!
//! A game ends, offers only legal moves, refuses the others, replays identically, and tells a seat
//! nothing that it could use to tell two look-alike worlds apart.

use crate::play::MAX_MOVES;
use crate::{Events, Game, GameId, Seat, Seats, Stream};

/// What the suite needs from a game beyond its rules.
pub trait Audited: Game + PartialEq {
    /// A world that `seat` could not tell from this one: every secret kept from it is dealt afresh.
    /// The dice to come stay the same.
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self;

    /// How many of one move's events, as `seat` sees them, come before the first that the rules
    /// let depend on a secret: a card turned over, a verdict, the end. `None` if none may.
    fn before_disclosure(seen: &[Self::Event], seat: Seat) -> Option<usize>;

    /// Who owes a move: the decider, and all who move at the same time and are yet to.
    fn awaited(&self) -> Seats {
        self.decider().into_iter().collect()
    }

    /// Any move that a seat could try, legal or not; but none that is legal and left unlisted.
    fn stray_move(&self, stream: &mut Stream) -> Self::Move;

    /// The game's own invariants, such as that no card vanishes.
    ///
    /// # Errors
    /// Names the one that is broken.
    fn invariants(&self) -> Result<(), String>;
}

/// Plays `games` seeded games at random, checking every step.
///
/// # Errors
/// Names the first game that fails, and how.
pub fn check<G: Audited>(rules: &G::Rules, seed: u64, games: u64) -> Result<(), String> {
    each_game(seed, games, |id| check_game::<G>(rules, id))
}

/// Plays `games` games at random, and checks only the invariants: fast enough for millions.
///
/// # Errors
/// As [`check`].
pub fn soak<G: Audited>(rules: &G::Rules, seed: u64, games: u64) -> Result<(), String> {
    let (mut moves, mut events) = (Vec::new(), Events::muted());
    let mut play = |id: GameId| {
        let (mut game, mut stream) = (G::deal(rules, &[], id.chance(), &mut events), id.seating());
        for _ in 0..MAX_MOVES {
            game.invariants()?;
            let Some(decider) = game.decider() else { return Ok(()) };
            moves.clear();
            G::legal_moves(game.view(decider), &mut moves);
            let choice = stream.pick(moves.iter().copied()).ok_or("the decider has no move")?;
            ensure(game.apply(choice, &mut events).is_ok(), "an offered move was refused")?;
        }
        ensure(false, "it does not end")
    };
    each_game(seed, games, &mut play)
}

fn each_game(
    seed: u64,
    games: u64,
    mut check: impl FnMut(GameId) -> Result<(), String>,
) -> Result<(), String> {
    (0..games).try_for_each(|number| {
        check(GameId { seed, number })
            .map_err(|failure| format!("game {number} of seed {seed}: {failure}"))
    })
}

fn ensure(holds: bool, failure: &str) -> Result<(), String> {
    if holds { Ok(()) } else { Err(failure.to_owned()) }
}

fn check_game<G: Audited>(rules: &G::Rules, id: GameId) -> Result<(), String> {
    let mut stream = id.seating();
    let mut events = Events::recording();
    let mut game = G::deal(rules, &[], id.chance(), &mut events);
    let mut played = Vec::new();
    while let Some(decider) = game.decider() {
        ensure(played.len() < MAX_MOVES as usize, "it does not end")?;
        ensure(game.winners().is_empty(), "someone won before the end")?;
        game.invariants()?;
        let choice = check_moves(&game, decider, &mut stream)?;
        let seat = stream.pick(game.seats()).ok_or("it has no seats")?;
        check_secrecy(&game, seat, choice, &mut stream)?;
        let round = game.round();
        ensure(game.apply(choice, &mut events).is_ok(), "an offered move was refused")?;
        ensure(game.round() >= round, "the round went back")?;
        played.push(choice);
    }
    game.invariants()?;
    let late = game.clone().apply(game.stray_move(&mut stream), &mut Events::muted());
    ensure(late.is_err(), "a move was taken after the end")?;

    // Batches play muted and replays recorded: both must be the same game.
    for (mut again, recorded) in [(Events::recording(), true), (Events::muted(), false)] {
        let mut replay = G::deal(rules, &[], id.chance(), &mut again);
        let legal = played.iter().all(|&choice| replay.apply(choice, &mut again).is_ok());
        let same_events = !recorded || again.as_slice() == events.as_slice();
        ensure(legal && replay == game && same_events, "the replay differs")?;
    }
    Ok(())
}

/// Checks what is offered against what is accepted, and picks a move to go on with.
fn check_moves<G: Audited>(
    game: &G,
    decider: Seat,
    stream: &mut Stream,
) -> Result<G::Move, String> {
    let mut moves = Vec::new();
    for seat in game.seats() - game.awaited() {
        G::legal_moves(game.view(seat), &mut moves);
    }
    ensure(moves.is_empty(), "a seat that is not deciding was offered a move")?;
    G::legal_moves(game.view(decider), &mut moves);

    let stray = game.stray_move(stream);
    let mut tried = game.clone();
    let mut events = Events::recording();
    if tried.apply(stray, &mut events).is_ok() != moves.contains(&stray) {
        return Err(format!("{stray:?} is offered but refused, or accepted but not offered"));
    }
    let untouched = tried == *game && events.as_slice().is_empty();
    ensure(moves.contains(&stray) || untouched, "a refused move changed the game")?;
    stream.pick(moves.into_iter()).ok_or_else(|| "the decider has no move".to_owned())
}

fn check_secrecy<G: Audited>(
    game: &G,
    seat: Seat,
    choice: G::Move,
    stream: &mut Stream,
) -> Result<(), String> {
    let twin = game.lookalike(seat, stream);
    ensure(twin.view(seat) == game.view(seat), "a view leaks a secret")?;
    let step = |world: &G| {
        let (mut next, mut events) = (world.clone(), Events::recording());
        next.apply(choice, &mut events).ok()?;
        let seen = events.as_slice().iter().filter_map(|event| next.witness(event, seat));
        Some((seen.collect::<Vec<_>>(), next))
    };
    // Another seat's move may not be open to it in the other world; then there is nothing to compare.
    let (Some((seen, next)), Some((twin_seen, twin_next))) = (step(game), step(&twin)) else {
        return Ok(());
    };
    if twin.decider() != game.decider() {
        return Ok(());
    }
    let disclosures = [&seen, &twin_seen].map(|events| G::before_disclosure(events, seat));
    if let Some(open) = disclosures.into_iter().flatten().min() {
        return ensure(seen.get(..open) == twin_seen.get(..open), "an event leaks a secret");
    }
    ensure(seen == twin_seen, "an event leaks a secret")?;
    ensure(next.view(seat) == twin_next.view(seat), "a move leaks a secret into a view")
}

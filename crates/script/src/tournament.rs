//! Plays the rounds of a class tournament.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_classroom::tournament::{DEALS_PER_ROUND, Round, ScoreSheet, Setup};
use turncoat_core::scripting::Scriptable;
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{BeliefSource, GameId, Lineup, Message, Player, Referee, Role, Seat, text};
use turncoat_lab::games::{GameVisitor, visit_game};

use crate::errors;
use crate::player::{self, Forfeits, OnError};
use crate::program::Program;

/// Plays any round of one tournament.
///
/// A round draws the entrants into tables, which built-in players fill up. Each table plays the
/// same deals once for each seat. In between, everyone moves on by one seat and forgets all that it
/// saw. In every round, each entrant thus plays every seat of every deal exactly once.
///
/// Rounds do not depend on each other, so several threads can each play some of them with a
/// `Tournament` of their own.
///
/// # Examples
/// ```
/// use turncoat_classroom::tournament::{Entries, Standings};
/// use turncoat_script::Tournament;
///
/// let mut entries = Entries::default();
/// entries.add_starters("raiders");
/// let setup = entries.select("raiders", 1).setup?;
///
/// let mut tournament = Tournament::new(&setup)?;
/// let mut standings = Standings::new(&setup);
/// for number in 0..2 {
///     standings.add(tournament.play(number)?);
/// }
/// assert!(standings.has_ranking());
/// # Ok::<(), turncoat_core::Message>(())
/// ```
pub struct Tournament(Box<dyn PlayRound>);

impl Tournament {
    /// Compiles the script of every entrant in `setup`. An entrant whose script does not compile
    /// sits out, and its score sheets say why.
    ///
    /// # Errors
    /// Fails if the setup's game does not exist, or can't be played by its default rules.
    pub fn new(setup: &Setup) -> Result<Self, Message> {
        visit_game(&setup.game, Prepare { setup })
            .unwrap_or_else(|| Err(errors::missing(&setup.game)))
    }

    /// Plays the round with this `number`, which counts from 0.
    ///
    /// # Errors
    /// Fails if a built-in player does. A script's errors are only counted.
    pub fn play(&mut self, number: u32) -> Result<Round, Message> {
        self.0.play_round(number)
    }
}

/// A [`GameTournament`] of any game.
trait PlayRound {
    /// Plays the round with this `number`.
    fn play_round(&mut self, number: u32) -> Result<Round, Message>;
}

/// Prepares a tournament in the visited game.
struct Prepare<'a> {
    setup: &'a Setup,
}

impl GameVisitor for Prepare<'_> {
    type Output = Result<Tournament, Message>;

    fn visit<G: Scriptable>(self) -> Self::Output {
        const { assert!(G::Role::ALL.len() <= ScoreSheet::MOST_ROLES) };
        Ok(Tournament(Box::new(GameTournament::<G>::new(self.setup)?)))
    }
}

/// Someone who takes a seat in every round.
struct Participant<G: Scriptable> {
    /// The agent and the estimator that play.
    player: Player<G>,
    /// The entrant that they play for, or `None` for a built-in player that fills a table.
    entrant: Option<Entrant<G>>,
}

/// An entrant whose script has compiled.
struct Entrant<G: Scriptable> {
    /// The entrant's position in the setup, which is also the position of its score sheet.
    position: usize,
    /// The entrant's script.
    program: Rc<Program<G>>,
    /// The moves that errors have cost the entrant in the present game.
    forfeits: Rc<RefCell<Forfeits>>,
}

/// A tournament in the game `G`.
struct GameTournament<G: Scriptable> {
    /// The seed of the tables and the deals.
    seed: u64,
    /// The number of seats at a table.
    table_size: usize,
    /// The entrants that can play, and then as many built-in players as fill the last table.
    participants: Vec<Participant<G>>,
    /// The score sheets as a round starts. The sheet of an entrant that can't play says why.
    blank_sheets: Vec<ScoreSheet>,
    /// Plays the games of each table.
    runner: TableRunner<G>,
}

impl<G: Scriptable> GameTournament<G> {
    /// Compiles the entrants' scripts, and adds built-in players until every table is full.
    fn new(setup: &Setup) -> Result<Self, Message> {
        let defaults = Settings::new();
        let rules = G::rules(&Scope::new(&defaults))?;
        let table_size = usize::from((G::SPEC.deal)(&Scope::new(&defaults))?.seats);

        let mut participants = Vec::new();
        let mut blank_sheets = vec![ScoreSheet::default(); setup.entrants.len()];
        for (position, draft) in setup.entrants.iter().enumerate() {
            match Program::compile(&draft.script, Some(&draft.name)) {
                Ok(program) => participants.push(Participant::scripted(position, program)?),
                Err(error) => blank_sheets[position].fault = Some(error.to_string()),
            }
        }
        while !participants.len().is_multiple_of(table_size) {
            participants.push(Participant { player: built_in_player()?, entrant: None });
        }
        let runner = TableRunner { rules, referee: Referee::default() };
        Ok(Self { seed: setup.seed, table_size, participants, blank_sheets, runner })
    }
}

impl<G: Scriptable> PlayRound for GameTournament<G> {
    fn play_round(&mut self, number: u32) -> Result<Round, Message> {
        for participant in &self.participants {
            if let Some(entrant) = &participant.entrant {
                entrant.program.resume();
            }
        }
        let first_deal =
            GameId { seed: self.seed, number: u64::from(number) * u64::from(DEALS_PER_ROUND) };
        let mut drawn: Vec<&mut Participant<G>> = self.participants.iter_mut().collect();
        first_deal.seating().shuffle(&mut drawn);

        let mut sheets = self.blank_sheets.clone();
        for table in drawn.chunks_mut(self.table_size) {
            for _ in 0..self.table_size {
                table.rotate_right(1);
                self.runner.play_set(table, first_deal, &mut sheets)?;
            }
        }
        Ok(Round { number, sheets })
    }
}

/// Plays the games of one table at a time.
struct TableRunner<G: Scriptable> {
    /// The game's default rules.
    rules: G::Rules,
    /// Deals and plays each game.
    referee: Referee<G>,
}

impl<G: Scriptable> TableRunner<G> {
    /// Plays a round's deals as one set, with `table` in the order of the seats, and adds the
    /// results to `sheets`.
    fn play_set(
        &mut self,
        table: &mut [&mut Participant<G>],
        first_deal: GameId,
        sheets: &mut [ScoreSheet],
    ) -> Result<(), Message> {
        for (seat, participant) in (0..).map(Seat).zip(table.iter_mut()) {
            participant.player.meet(first_deal, seat, DEALS_PER_ROUND);
        }
        for deal in 0..DEALS_PER_ROUND {
            let id = GameId { number: first_deal.number + u64::from(deal), ..first_deal };
            let mut game = self.referee.deal(&self.rules, &[], id);
            let mut lineup = Lineup::default();
            for (seat, participant) in game.seats().zip(table.iter_mut()) {
                lineup.put(seat, &mut participant.player);
            }
            let scores_beliefs = false;
            self.referee.play(&mut game, id, lineup, scores_beliefs)?;
            for (seat, participant) in game.seats().zip(table.iter()) {
                if let Some(entrant) = &participant.entrant {
                    entrant.record_game(&game, id, seat, &mut sheets[entrant.position]);
                }
            }
        }
        Ok(())
    }
}

impl<G: Scriptable> Participant<G> {
    /// The participant for the entrant at this `position` in the setup.
    fn scripted(position: usize, program: Program<G>) -> Result<Self, Message> {
        let entrant = Entrant { position, program: Rc::new(program), forfeits: Rc::default() };
        let on_error = OnError::Forfeit(Rc::clone(&entrant.forfeits));
        let player = player::with_script(built_in_player()?, &entrant.program, on_error)?;
        Ok(Self { player, entrant: Some(entrant) })
    }
}

impl<G: Scriptable> Entrant<G> {
    /// Adds to `sheet` the result of a finished `game` that the entrant played in `seat`, and its
    /// errors in that game.
    fn record_game(&self, game: &G, id: GameId, seat: Seat, sheet: &mut ScoreSheet) {
        sheet.add_game(game.role(seat), game.winners().contains(seat));
        let forfeits = self.forfeits.take();
        sheet.forfeits += forfeits.count;
        if sheet.fault.is_none()
            && let Some(error) = forfeits.first_error
        {
            sheet.fault = Some(text!(
                "First in game {game}, at seat {seat}. {fault}",
                game = id.number + 1,
                seat = seat.index() + 1,
                fault = error
            ));
        }
    }
}

/// The player that stands behind each script, and that fills an empty seat.
fn built_in_player<G: Scriptable>() -> Result<Player<G>, Message> {
    let estimator = G::reference_estimator();
    let mut settings = Settings::new();
    if let Some(name) = estimator {
        settings.insert("estimator.kind".to_owned(), Value::Name(name.to_owned()));
    }
    let scope = Scope::new(&settings);
    let agent_name = G::script_agent();
    let agent = G::agent(agent_name, &scope).ok_or_else(|| errors::missing(agent_name))?;
    let insight = match estimator {
        Some(name) => {
            G::estimator(name, &scope.table("estimator")).ok_or_else(|| errors::missing(name))?
        }
        None => BeliefSource::blank(),
    };
    Ok(Player::new(agent, insight))
}

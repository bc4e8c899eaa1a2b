//! Playing a class tournament's rounds.
//!
//! A round draws the entrants into tables. Each table plays the same few deals once for each seat,
//! everyone moving on one place and forgetting all in between. So in every round each entrant plays
//! every seat of every deal exactly once.

use std::rc::Rc;

use turncoat_classroom::tournament::{Bill, DEALS, Round, Sheet};
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::{GameId, Lineup, Message, Player, Referee, Role, Seat, message};

use crate::games::{Scripted, for_game};
use crate::player::{self, Forfeits};
use crate::program::Program;

type Play = Box<dyn FnMut(u32) -> Result<Round, Message>>;

/// Plays any round of one tournament. Each thread or worker has its own.
pub struct Tournament(Play);

impl Tournament {
    /// Seats everyone on the `bill`. A script that can't be read sits out, and its sheets say why.
    ///
    /// # Errors
    /// If its rules can't be played.
    pub fn new(bill: &Bill) -> Result<Self, Message> {
        for_game!(bill.game.as_str(), G => {
            let mut hall = Hall::<G>::new(bill)?;
            Ok(Self(Box::new(move |number| hall.play(number))))
        })
    }

    /// The round with this number, from 0.
    ///
    /// # Errors
    /// If a built-in player fails. A script's errors are only counted.
    pub fn play(&mut self, number: u32) -> Result<Round, Message> {
        self.0(number)
    }
}

struct Contestant<G: Scripted> {
    /// None for a built-in player that fills a table.
    entrant: Option<usize>,
    player: Player<G>,
    forfeits: Forfeits,
}

struct Hall<G: Scripted> {
    rules: G::Rules,
    seats: usize,
    seed: u64,
    contestants: Vec<Contestant<G>>,
    programs: Vec<Rc<Program<G>>>,
    blank: Vec<Sheet>,
    referee: Referee<G>,
}

fn built_in<G: Scripted>() -> Result<Player<G>, Message> {
    let settings = Settings::from([("estimator.kind".to_owned(), Value::Name("bayes".to_owned()))]);
    let table = Scope::new(&settings);
    let parts =
        G::agent(G::script_agent(), &table).zip(G::estimator("bayes", &table.table("estimator")));
    parts
        .map(|(agent, insight)| Player::new(agent, insight))
        .ok_or_else(|| message!("missing", "This build of Turncoat has no {name}.", name = "Bayes"))
}

impl<G: Scripted> Hall<G> {
    fn new(bill: &Bill) -> Result<Self, Message> {
        let usual = Settings::new();
        let (rules, seats) = (
            G::rules(&Scope::new(&usual))?,
            usize::from((G::SPEC.deal)(&Scope::new(&usual))?.seats),
        );
        let (mut contestants, mut blank) =
            (Vec::new(), vec![Sheet::default(); bill.entrants.len()]);
        let mut programs = Vec::new();
        for (at, entrant) in bill.entrants.iter().enumerate() {
            let forfeits = Forfeits::default();
            match Program::compile(&entrant.script, Some(&entrant.name)).map(Rc::new) {
                Ok(program) => {
                    let player = player::coach(built_in()?, &program, Some(Rc::clone(&forfeits)))?;
                    contestants.push(Contestant { entrant: Some(at), player, forfeits });
                    programs.push(program);
                }
                Err(why) => blank[at].fault = Some(why.to_string()),
            }
        }
        while !contestants.len().is_multiple_of(seats) {
            contestants.push(Contestant {
                entrant: None,
                player: built_in()?,
                forfeits: Forfeits::default(),
            });
        }
        Ok(Self {
            rules,
            seats,
            seed: bill.seed,
            contestants,
            programs,
            blank,
            referee: Referee::default(),
        })
    }

    fn play(&mut self, number: u32) -> Result<Round, Message> {
        for program in &self.programs {
            program.spent.take();
        }
        let first = GameId { seed: self.seed, number: u64::from(number) * u64::from(DEALS) };
        let (mut sheets, mut drawn) =
            (self.blank.clone(), self.contestants.iter_mut().collect::<Vec<_>>());
        first.seating().shuffle(&mut drawn);
        for table in drawn.chunks_mut(self.seats) {
            for _ in 0..self.seats {
                table.rotate_right(1);
                (0..)
                    .zip(table.iter_mut())
                    .for_each(|(seat, sitter)| sitter.player.meet(first, Seat(seat), DEALS));
                for id in (0..DEALS)
                    .map(|deal| GameId { number: first.number + u64::from(deal), ..first })
                {
                    let (mut game, mut lineup) =
                        (self.referee.deal(&self.rules, &[], id), Lineup::default());
                    (0..)
                        .zip(table.iter_mut())
                        .for_each(|(seat, sitter)| lineup.put(Seat(seat), &mut sitter.player));
                    self.referee.play(&mut game, id, lineup, false)?;
                    for (seat, sitter) in game.seats().zip(table.iter()) {
                        let Some(sheet) = sitter.entrant.map(|at| &mut sheets[at]) else {
                            continue;
                        };
                        let ([wins, games], (forfeits, fault)) =
                            (&mut sheet.roles[game.role(seat).index()], sitter.forfeits.take());
                        (*wins, *games) =
                            (*wins + u32::from(game.winners().contains(seat)), *games + 1);
                        sheet.forfeits += forfeits;
                        if let Some(fault) = fault.filter(|_| sheet.fault.is_none()) {
                            sheet.fault = Some(turncoat_core::text!(
                                "First in game {game}, at seat {seat}. {fault}",
                                game = id.number + 1,
                                seat = seat.0 + 1,
                                fault
                            ));
                        }
                    }
                }
            }
        }
        Ok(Round { number, sheets })
    }
}

//! Experiments on a game of your own: `cargo run --release --package turncoat-lab --example own_game`.
//!
//! The game is Mole. One of the players is secretly the mole, and the rest are loyal.
//!
//! 1. Each player in turn leads a mission, and picks one partner for it.
//! 2. Both of them play a card face down. A loyal player must help, and the mole may sabotage.
//!    Everyone learns whether the mission failed, but not whose card failed it.
//! 3. Once everyone has led, the first player accuses someone.
//!
//! The loyal players win if no mission has failed, or if the accused is the mole. So the mole has to
//! sabotage, and gives something away each time that it does.
//!
//! A game implements up to four traits, which follow in this order:
//!
//! | Trait | Gives |
//! |---|---|
//! | `Game` | The rules |
//! | `Playable` | Settings and agents, for experiments |
//! | `Audited` | The conformance suite, which checks the rules and that no secret leaks |
//! | `Shown` | Commentary, for replays |

use std::error::Error;

use turncoat_lab::Registry;
use turncoat_lab::replay::{ReplayRequest, Replayer};
use turncoat_lab::turncoat_core::catalog::{Deal, Entry, GameSpec, Playable};
use turncoat_lab::turncoat_core::conformance::{self, Audited};
use turncoat_lab::turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_lab::turncoat_core::show::{Line, Pick, Shown, name, names};
use turncoat_lab::turncoat_core::{
    Agent, Belief, Events, Game, IllegalMove, Message, Role, Seat, Seats, Stream, Turn, Uniform,
    no_move,
};

const EXPERIMENT: &str = r#"
game = "mole"
title = "How often should the mole sabotage?"
games = 20000
measure = "moles"
others.agent = "detective"
sweep."others.boldness" = [0.2, 0.4, 0.6, 0.8, 1]
"#;

fn registry() -> Result<Registry, Box<dyn Error>> {
    let mut registry = Registry::new();
    registry.add_game::<MoleGame>()?;
    registry.add_replays::<MoleGame>()?;
    Ok(registry)
}

fn main() -> Result<(), Box<dyn Error>> {
    let seed = 1;
    conformance::check::<MoleGame>(&Rules { players: 5 }, seed, 1000)?;

    let experiment = registry()?.read_experiment(EXPERIMENT)?;
    println!("{}\n", turncoat_lab::run(&experiment)?);

    let replay = Replayer::new().replay(&experiment.plan(), &ReplayRequest::default())?;
    println!("{}", replay.to_text(&experiment));
    Ok(())
}

// The rules

/// The seat that makes the accusation.
const ACCUSER: Seat = Seat(0);

/// What a player secretly is. Each role is a side of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Allegiance {
    Loyal,
    Mole,
}

impl Role for Allegiance {
    const ALL: &'static [Self] = &[Self::Loyal, Self::Mole];

    fn index(self) -> usize {
        self as usize
    }

    fn side(self) -> usize {
        self as usize
    }
}

/// All that is agreed before the deal.
#[derive(Clone)]
struct Rules {
    players: u8,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Move {
    PickPartner(Seat),
    Help,
    Sabotage,
    Accuse(Seat),
}

/// What everyone sees happen. A card is no event, because it is played face down.
#[derive(Clone, Debug, PartialEq)]
enum Event {
    TeamPicked { leader: Seat, partner: Seat },
    MissionEnded { failed: bool },
    Accused { seat: Seat, is_mole: bool },
}

/// The decision that the game is waiting for.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Phase {
    PickPartner,
    LeadersCard { partner: Seat },
    PartnersCard { partner: Seat },
    Accusation,
    Over { accused: Seat },
}

/// All that every player knows.
#[derive(Clone, Debug, PartialEq)]
struct Board {
    seats: Seats,
    /// The number of missions that have ended, which is also the seat that leads the next.
    missions: u8,
    /// The players who were on every mission that failed.
    suspects: Seats,
    any_failed: bool,
    phase: Phase,
}

impl Board {
    fn leader(&self) -> Seat {
        Seat(self.missions)
    }

    fn decider(&self) -> Option<Seat> {
        match self.phase {
            Phase::PickPartner | Phase::LeadersCard { .. } => Some(self.leader()),
            Phase::PartnersCard { partner } => Some(partner),
            Phase::Accusation => Some(ACCUSER),
            Phase::Over { .. } => None,
        }
    }

    fn end_mission(&mut self, partner: Seat, failed: bool) {
        if failed {
            self.suspects = self.suspects & Seats::only(self.leader()).with(partner);
            self.any_failed = true;
        }
        self.missions += 1;
        let everyone_has_led = usize::from(self.missions) == self.seats.len();
        self.phase = if everyone_has_led { Phase::Accusation } else { Phase::PickPartner };
    }
}

/// The whole truth. Only the referee holds it.
#[derive(Clone, Debug, PartialEq)]
struct MoleGame {
    board: Board,
    mole: Seat,
    /// Whether the leader's card, which is still face down, is a sabotage.
    leader_sabotaged: bool,
}

/// What one player knows. An agent is given this and never the game, so it can't peek.
#[derive(Clone, Copy, Debug, PartialEq)]
struct View<'a> {
    board: &'a Board,
    me: Seat,
    role: Allegiance,
}

impl View<'_> {
    fn others(self) -> Seats {
        self.board.seats.without(self.me)
    }

    fn allows(self, choice: Move) -> bool {
        let fits_phase = match (self.board.phase, choice) {
            (Phase::PickPartner, Move::PickPartner(seat))
            | (Phase::Accusation, Move::Accuse(seat)) => self.others().contains(seat),
            (Phase::LeadersCard { .. } | Phase::PartnersCard { .. }, card) => {
                card == Move::Help || (card == Move::Sabotage && self.role == Allegiance::Mole)
            }
            _ => false,
        };
        fits_phase && self.board.decider() == Some(self.me)
    }
}

/// Every move that names one of `seats` or nobody, whether or not it is legal.
fn every_move(seats: Seats) -> impl Iterator<Item = Move> {
    let cards = [Move::Help, Move::Sabotage];
    seats.map(Move::PickPartner).chain(cards).chain(seats.map(Move::Accuse))
}

impl Game for MoleGame {
    type Rules = Rules;
    type Role = Allegiance;
    type Move = Move;
    type Event = Event;
    type View<'a> = View<'a>;
    type Marks = ();

    fn deal(
        rules: &Rules,
        fixed: &[Allegiance],
        mut chance: Stream,
        _: &mut Events<Event>,
    ) -> Self {
        let seats = Seats::all(rules.players.into());
        let mut roles = [Allegiance::Loyal; Seat::MAX];
        roles[0] = Allegiance::Mole;
        // This shuffles, but gives the first seats any roles that the experiment has fixed.
        chance.deal(&mut roles[..seats.len()], fixed, |&role| role);
        let moles = seats.such_that(|seat| roles[seat.index()] == Allegiance::Mole);
        let phase = Phase::PickPartner;
        Self {
            board: Board { seats, missions: 0, suspects: seats, any_failed: false, phase },
            mole: moles.first().expect("one role is the mole"),
            leader_sabotaged: false,
        }
    }

    fn seats(&self) -> Seats {
        self.board.seats
    }

    fn decider(&self) -> Option<Seat> {
        self.board.decider()
    }

    fn round(&self) -> u32 {
        self.board.missions.into()
    }

    fn view(&self, seat: Seat) -> View<'_> {
        View { board: &self.board, me: seat, role: self.role(seat) }
    }

    fn legal_moves(view: View<'_>, moves: &mut Vec<Move>) {
        moves.extend(every_move(view.board.seats).filter(|&choice| view.allows(choice)));
    }

    fn apply(&mut self, choice: Move, events: &mut Events<Event>) -> Result<(), IllegalMove> {
        let decider = self.decider().ok_or(IllegalMove)?;
        if !self.view(decider).allows(choice) {
            return Err(IllegalMove);
        }
        match (self.board.phase, choice) {
            (_, Move::PickPartner(partner)) => {
                self.board.phase = Phase::LeadersCard { partner };
                events.push(Event::TeamPicked { leader: decider, partner });
            }
            (_, Move::Accuse(accused)) => {
                self.board.phase = Phase::Over { accused };
                events.push(Event::Accused { seat: accused, is_mole: accused == self.mole });
            }
            (Phase::LeadersCard { partner }, card) => {
                self.leader_sabotaged = card == Move::Sabotage;
                self.board.phase = Phase::PartnersCard { partner };
            }
            (_, partners_card) => {
                let failed = self.leader_sabotaged || partners_card == Move::Sabotage;
                self.leader_sabotaged = false;
                self.board.end_mission(decider, failed);
                events.push(Event::MissionEnded { failed });
            }
        }
        Ok(())
    }

    fn witness(&self, event: &Event, _seat: Seat) -> Option<Event> {
        Some(event.clone())
    }

    fn role(&self, seat: Seat) -> Allegiance {
        if seat == self.mole { Allegiance::Mole } else { Allegiance::Loyal }
    }

    fn winners(&self) -> Seats {
        let Phase::Over { accused } = self.board.phase else { return Seats::NONE };
        if self.board.any_failed && accused != self.mole {
            Seats::only(self.mole)
        } else {
            self.seats().without(self.mole)
        }
    }

    /// To a loyal player, each of the others is as likely as the next to be the mole.
    fn blank_belief(view: View<'_>) -> Belief<Allegiance> {
        let mole_chance = match view.role {
            Allegiance::Loyal => 1.0 / view.others().len() as f32,
            Allegiance::Mole => 0.0,
        };
        let mut belief = Belief::default();
        belief.settle(view.me, view.role);
        for seat in view.others() {
            belief.weigh(seat, |role| match role {
                Allegiance::Loyal => 1.0 - mole_chance,
                Allegiance::Mole => mole_chance,
            });
        }
        belief
    }
}

// Settings and agents

const PLAYERS: Setting = Setting::new(
    "players",
    "Players",
    "There are as many missions as players.",
    Kind::Whole { min: 3, max: 10, default: 5 },
);

const BOLDNESS: Setting = Setting::new(
    "boldness",
    "Boldness",
    "As the mole, its chance of sabotaging each mission that it is on.",
    Kind::chance(0.5),
);

const DETECTIVE_SETTINGS: &[Setting] = &[BOLDNESS];

const DETECTIVE: Entry = Entry::new(
    Choice::new("detective", "Detective"),
    "Takes suspects on its missions, and accuses one.",
    DETECTIVE_SETTINGS,
);

impl Playable for MoleGame {
    const SPEC: &'static GameSpec = &GameSpec {
        choice: Choice::new("mole", "Mole"),
        summary: "Find the one player who sabotages the missions.",
        sides: &[Choice::new("loyalists", "Loyalists"), Choice::new("moles", "Moles")],
        roles: &[Choice::new("loyal", "Loyal"), Choice::new("mole", "Mole")],
        rules: &[PLAYERS],
        agents: &[DETECTIVE, Entry::UNIFORM],
        estimators: &[],
        formulas: &[],
        gauges: &[],
        guessers: &[],
        admit: |_agent, _settings, _deal| Ok(()),
        deal: |rules| {
            let loyal_players = rules.whole(&PLAYERS) as u8 - 1;
            Ok(Deal::exactly(vec![loyal_players, 1]))
        },
    };

    fn rules(table: &Scope<'_>) -> Result<Rules, Message> {
        Ok(Rules { players: table.whole(&PLAYERS) as u8 })
    }

    fn agent(name: &str, table: &Scope<'_>) -> Option<Box<dyn Agent<Self>>> {
        match name {
            "detective" => Some(Box::new(Detective { boldness: table.number(&BOLDNESS) })),
            "random" => Some(Box::new(Uniform::default())),
            _ => None,
        }
    }
}

struct Detective {
    boldness: f64,
}

impl Agent<MoleGame> for Detective {
    fn decide(&mut self, turn: Turn<'_, MoleGame>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        let suspects = (view.board.suspects & view.others()).or(view.others());
        let choice = match view.board.phase {
            Phase::PickPartner => turn.stream.pick(suspects).map(Move::PickPartner),
            Phase::LeadersCard { .. } | Phase::PartnersCard { .. } => {
                let sabotages = view.role == Allegiance::Mole && turn.stream.chance(self.boldness);
                Some(if sabotages { Move::Sabotage } else { Move::Help })
            }
            Phase::Accusation => turn.stream.pick(suspects).map(Move::Accuse),
            Phase::Over { .. } => None,
        };
        choice.ok_or_else(no_move)
    }
}

// The conformance suite

impl Audited for MoleGame {
    /// The mole knows every secret. For anyone else, any other suspect might be the mole.
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
        if seat == self.mole {
            return self.clone();
        }
        let mole = stream.pick(self.board.suspects.without(seat)).unwrap_or(self.mole);
        let leader_has_played = matches!(self.board.phase, Phase::PartnersCard { .. });
        let leader_sabotaged =
            leader_has_played && mole == self.board.leader() && stream.chance(0.5);
        Self { board: self.board.clone(), mole, leader_sabotaged }
    }

    fn before_disclosure(seen: &[Event], _seat: Seat) -> Option<usize> {
        seen.iter()
            .position(|event| matches!(event, Event::MissionEnded { .. } | Event::Accused { .. }))
    }

    fn stray_move(&self, stream: &mut Stream) -> Move {
        let with_a_stranger = Seats::all(self.seats().len() + 1);
        let moves: Vec<Move> = every_move(with_a_stranger).collect();
        moves[stream.below(moves.len())]
    }

    fn invariants(&self) -> Result<(), String> {
        if self.board.suspects.contains(self.mole) {
            Ok(())
        } else {
            Err("the mole has been cleared".to_owned())
        }
    }
}

// Replays

impl Shown for MoleGame {
    /// A picture of the game would be drawn from this.
    type Scene = Board;

    fn scene(views: &[View<'_>], _seen: &[Event], _fresh: usize) -> Board {
        views[0].board.clone()
    }

    fn when(view: View<'_>, _seen: &[Event]) -> String {
        match view.board.phase {
            Phase::Accusation | Phase::Over { .. } => "The accusation".to_owned(),
            _ => format!("Mission {}", view.board.missions + 1),
        }
    }

    fn tell(events: &[Event]) -> Vec<Line> {
        let sentence = |event: &Event| match *event {
            Event::TeamPicked { leader, partner } => {
                format!("{} set out.", names(Seats::only(leader).with(partner)))
            }
            Event::MissionEnded { failed: true } => "The mission fails.".to_owned(),
            Event::MissionEnded { failed: false } => "The mission succeeds.".to_owned(),
            Event::Accused { seat, is_mole } => {
                let verdict = if is_mole { "the mole" } else { "loyal" };
                format!("{} is accused, and is {verdict}.", name(seat))
            }
        };
        events.iter().map(sentence).map(Line::open).collect()
    }

    fn known(view: View<'_>, seat: Seat) -> Option<Allegiance> {
        if seat == view.me {
            return Some(view.role);
        }
        let is_cleared = view.role == Allegiance::Mole || !view.board.suspects.contains(seat);
        is_cleared.then_some(Allegiance::Loyal)
    }

    fn question(view: View<'_>) -> String {
        let question = match view.board.phase {
            Phase::PickPartner => "Whom do you take with you?",
            Phase::LeadersCard { .. } | Phase::PartnersCard { .. } => "Which card do you play?",
            Phase::Accusation | Phase::Over { .. } => "Whom do you accuse?",
        };
        question.to_owned()
    }

    fn offers(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
        let pick = |choice: Move| match choice {
            Move::PickPartner(seat) | Move::Accuse(seat) => Pick::seat(seat),
            Move::Help => Pick::word("Help".to_owned()),
            Move::Sabotage => Pick::word("Sabotage".to_owned()),
        };
        let legal = every_move(view.board.seats).filter(|&choice| view.allows(choice));
        legal.map(|choice| (choice, vec![pick(choice)])).collect()
    }
}

#[cfg(test)]
mod tests {
    use turncoat_lab::replay::{AnyScene, BuiltinScene};

    use super::*;

    #[test]
    fn the_example_runs() {
        main().unwrap();
    }

    #[test]
    fn the_game_conforms_with_any_number_of_players() {
        for players in 3..=10 {
            conformance::check::<MoleGame>(&Rules { players }, 1, 200).unwrap();
        }
    }

    /// A random mole sabotages half of its missions. It is on its own, and on each of the other
    /// n − 1 with the chance 1 / (n − 1). A random accusation finds it with the chance 1 / n.
    #[test]
    fn random_play_meets_its_formula() {
        let toml = "game = 'mole'\ngames = 40000\nmeasure = 'moles'\nothers.agent = 'random'\n\
                    sweep.'rules.players' = [3, 5, 8]";
        let report =
            turncoat_lab::run(&registry().unwrap().read_experiment(toml).unwrap()).unwrap();
        assert_eq!(report.rows.len(), 3);
        for (row, n) in report.rows.iter().zip([3.0, 5.0, 8.0]) {
            let none_fails = 0.5 * f64::powf(1.0 - 0.5 / (n - 1.0), n - 1.0);
            let mole_wins = (1.0 - none_fails) * (1.0 - 1.0 / n);
            let error = (row.win_rate.value - mole_wins).abs();
            assert!(error < 1.5 * row.win_rate.margin(), "{mole_wins} in {report}");
        }
    }

    #[test]
    fn its_replays_are_the_games_behind_the_report() {
        let toml = "game = 'mole'\ngames = 50";
        let experiment = registry().unwrap().read_experiment(toml).unwrap();
        let plan = experiment.plan();
        let replay = |game| Replayer::new().replay(&plan, &ReplayRequest::new(1, game)).unwrap();
        let wins = (1..=50).filter(|&game| replay(game).result.unwrap().won).count();
        assert_eq!(wins as u64, turncoat_lab::run(&experiment).unwrap().rows[0].rate.wins);

        let typed = replay(1).try_map_scenes(AnyScene::downcast::<Board>).unwrap();
        assert!(matches!(typed.steps.last().unwrap().scene.phase, Phase::Over { .. }));
        assert!(typed.to_json(&experiment).contains(r#""role": "mole""#));
        assert_eq!(replay(1).try_map_scenes(BuiltinScene::of).unwrap_err().key, "missing");
    }
}

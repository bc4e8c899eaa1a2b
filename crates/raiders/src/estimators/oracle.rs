//! The paper's estimate, in which some factions are simply given.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{BeliefSource, Choices, Game, OracleKind, Seat, Seats, Stream, choices};

use super::learning::{LEARNS, LEARNS_BY_DEFAULT, learner};
use crate::Raiders;

const SETTINGS: &[Setting] = &[PAIR, KNOWN, ENEMY, LEARNS];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("oracle", "Oracle"),
    "It is secretly told the true sides of some players when the game starts. This cheats on \
     purpose, to measure what knowing is worth.",
    SETTINGS,
);

const PAIR: Setting = Setting::new(
    "pair",
    "Known players",
    "It can be told about players picked at random, or about a certain pair, such as both of its \
     enemies. A Citizen has no ally or enemy, so its pair is picked at random.",
    Kind::choice(PairOption::CHOICES),
);

const KNOWN: Setting = Setting::new(
    "known",
    "Estimation accuracy",
    "This is how many of the other four players' sides it is told. Being told two of the four \
     counts as 50%.",
    Kind::Whole { min: 0, max: 4, default: 2 },
)
.only_if("pair", &["none"])
.percent_of(4.0);

const ENEMY: Setting = Setting::new(
    "enemy",
    "Which enemy",
    "The paper doesn't say which of the two enemies is made known. The one in the lower seat fits \
     its Table 3, but skews the result, because the player also breaks ties by seat number.",
    Kind::choice(WhichEnemy::CHOICES),
)
.only_if("pair", &["enemy-citizen", "ally-enemy"]);

/// The options of the [`PAIR`] setting, which are each [`Pair`] and no pair at all.
#[derive(Clone, Copy)]
enum PairOption {
    None,
    EnemyAndCitizen,
    AllyAndEnemy,
    BothEnemies,
    AllyAndCitizen,
}

choices!(PairOption {
    None => Choice::new("none", "Chosen at random"),
    EnemyAndCitizen => Choice::new("enemy-citizen", "Enemy and Citizen"),
    AllyAndEnemy => Choice::new("ally-enemy", "Ally and enemy"),
    BothEnemies => Choice::new("enemy-enemy", "Both enemies"),
    AllyAndCitizen => Choice::new("ally-citizen", "Ally and Citizen"),
});

choices!(WhichEnemy {
    LowerSeat => Choice::new("lower", "The lower seat"),
    Random => Choice::new("random", "Either"),
});

pub(super) fn build(settings: &Scope<'_>) -> BeliefSource<Raiders> {
    let enemy = settings.choice(&ENEMY);
    let oracle = match settings.choice(&PAIR) {
        PairOption::None => Oracle::new(settings.whole(&KNOWN) as usize),
        PairOption::EnemyAndCitizen => Oracle::of_pair(Pair::EnemyAndCitizen, enemy),
        PairOption::AllyAndEnemy => Oracle::of_pair(Pair::AllyAndEnemy, enemy),
        PairOption::BothEnemies => Oracle::of_pair(Pair::BothEnemies, enemy),
        PairOption::AllyAndCitizen => Oracle::of_pair(Pair::AllyAndCitizen, enemy),
    };
    oracle.learns_in_play(settings.flag(&LEARNS)).into()
}

/// Is told the true factions of some players at the deal, and knows nothing of the rest.
///
/// This is the estimate of Kijima and Yokoyama's section 5.1. It cheats on purpose, to measure what
/// knowing a faction is worth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Oracle {
    /// The players whose factions it is told.
    known: KnownPlayers,
    /// Whether it adds what the player's notes prove.
    learns: bool,
}

/// How the players are chosen whose factions an [`Oracle`] is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum KnownPlayers {
    /// This many of the others are chosen at random.
    AtRandom(usize),
    /// Two of the others are chosen by how they relate to the player.
    Pair(Pair, WhichEnemy),
}

/// Two of the other players, named by how they relate to a Raider or a Shadow. The paper's Table 3
/// compares these four pairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pair {
    /// One of the two enemies, and the Citizen.
    EnemyAndCitizen,
    /// The ally, and one of the two enemies.
    AllyAndEnemy,
    /// Both members of the opposing faction.
    BothEnemies,
    /// The ally and the Citizen.
    AllyAndCitizen,
}

/// Which of the two enemies belongs to a [`Pair`] that has only one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WhichEnemy {
    /// The enemy in the lower seat is chosen. This fits the paper's Table 3, but it is biased,
    /// because the paper's player breaks ties by seat.
    LowerSeat,
    /// Either enemy is chosen with equal chance.
    Random,
}

impl Oracle {
    /// Creates an oracle that is told the factions of `known` other players, chosen at random. With
    /// 4 or more, it is told them all.
    pub fn new(known: usize) -> Self {
        Self { known: KnownPlayers::AtRandom(known), learns: LEARNS_BY_DEFAULT }
    }

    /// Creates an oracle that is told the factions of a `pair`. A Citizen has no ally or enemy, and
    /// is told those of two players at random instead.
    pub fn of_pair(pair: Pair, enemy: WhichEnemy) -> Self {
        Self { known: KnownPlayers::Pair(pair, enemy), learns: LEARNS_BY_DEFAULT }
    }

    /// Sets whether it adds what the player's own reasoning cards and the reveals show. By default
    /// it does not, as in the paper.
    #[must_use]
    pub fn learns_in_play(self, learns: bool) -> Self {
        Self { learns, ..self }
    }
}

impl From<Oracle> for BeliefSource<Raiders> {
    fn from(oracle: Oracle) -> Self {
        let tip = match oracle.known {
            KnownPlayers::AtRandom(count) => OracleKind::Known(count),
            KnownPlayers::Pair(pair, enemy) => {
                OracleKind::Chosen(Box::new(move |game, me, stream| {
                    pair.seats(enemy, game, me, stream)
                }))
            }
        };
        turncoat_core::BeliefSource::from_oracle(tip, oracle.learns.then(learner))
    }
}

impl Pair {
    /// The two seats that make up this pair for the player in seat `me`.
    fn seats(self, which: WhichEnemy, game: &Raiders, me: Seat, stream: &mut Stream) -> Seats {
        let others = game.seats().without(me);
        let Some(enemy_faction) = game.role(me).enemy() else { return stream.sample(others, 2) };
        let ally = game.members(game.role(me)).without(me);
        let enemies = game.members(enemy_faction);
        let citizen = others - ally - enemies;
        let mut one_enemy = || match which {
            WhichEnemy::LowerSeat => enemies.take(1).collect(),
            WhichEnemy::Random => stream.sample(enemies, 1),
        };
        match self {
            Self::EnemyAndCitizen => one_enemy() | citizen,
            Self::AllyAndEnemy => ally | one_enemy(),
            Self::BothEnemies => enemies,
            Self::AllyAndCitizen => ally | citizen,
        }
    }
}

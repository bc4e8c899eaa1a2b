//! The paper's estimate (section 5.1): some factions are simply given.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Game, Insight, Seat, Seats, Stream, Tip};

use super::{LEARNS, told};
use crate::Raiders;

const SETTINGS: &[Setting] = &[PAIR, KNOWN, ENEMY, LEARNS];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("oracle", "Oracle"),
    "A labelled cheat: it is told some players' true factions at the deal.",
    SETTINGS,
);

const PAIR: Setting = Setting::new(
    "pair",
    "Known players",
    "Whom the oracle names: players at random, or two of a given kind. A Citizen has no ally or \
     enemy, so for a pair it is told two players at random.",
    Kind::choice(&[
        Choice::new("none", "Chosen at random"),
        Choice::new("enemy-citizen", "Enemy and Citizen"),
        Choice::new("ally-enemy", "Ally and enemy"),
        Choice::new("enemy-enemy", "Both enemies"),
        Choice::new("ally-citizen", "Ally and Citizen"),
    ]),
);

/// For each of [`PAIR`]'s options: how many allies, enemies and Citizens are named.
const PAIRS: [Option<[usize; 3]>; 5] =
    [None, Some([0, 1, 1]), Some([1, 1, 0]), Some([0, 2, 0]), Some([1, 0, 1])];

const KNOWN: Setting = Setting::new(
    "known",
    "Estimation accuracy",
    "How many of the four other players' factions are given: 2 of 4 is 50%.",
    Kind::Whole { min: 0, max: 4, default: 2 },
)
.only_if("pair", &["none"])
.percent_of(4.0);

const ENEMY: Setting = Setting::new(
    "enemy",
    "Which enemy",
    "The paper doesn't say. The lower seat fits its Table 3, but is biased: the subject breaks \
     ties by seat.",
    Kind::choice(&[Choice::new("lower", "The lower seat"), Choice::new("random", "Either")]),
)
.only_if("pair", &["enemy-citizen", "ally-enemy"]);

pub(super) fn build(table: &Scope<'_>) -> Insight<Raiders> {
    let either_enemy = table.option(&ENEMY) == 1;
    let tip = match PAIRS[table.option(&PAIR)] {
        None => Tip::Known(table.whole(&KNOWN) as usize),
        Some(kind) => Tip::Chosen(Box::new(move |game, me, stream| {
            pair(game, me, kind, either_enemy, stream)
        })),
    };
    told(tip, table)
}

fn pair(
    game: &Raiders,
    me: Seat,
    [allies, enemies, citizens]: [usize; 3],
    either_enemy: bool,
    stream: &mut Stream,
) -> Seats {
    let others = game.seats().without(me);
    let Some(enemy) = game.role(me).enemy() else { return stream.sample(others, 2) };
    let friend = others.such_that(|seat| game.role(seat) == game.role(me));
    let foes = others.such_that(|seat| game.role(seat) == enemy);
    let named =
        if either_enemy { stream.sample(foes, enemies) } else { foes.take(enemies).collect() };
    friend.take(allies).chain(named).chain((others - friend - foes).take(citizens)).collect()
}

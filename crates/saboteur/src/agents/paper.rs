//! Tajima's miner and saboteur (section 3.3). Neither ever plays a map or a rockfall.

use std::cmp::Reverse;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Message, Seats, Turn, no_move};

use super::plays::{dig, discard_any, holds_break, holds_repair, mend, mend_own, strike, suspects};
use crate::{Dwarf, Move, Saboteur, Survey};

pub(super) const SETTINGS: &[Setting] = &[T, M_A, M_S];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("paper", "The paper's player"),
    "A miner lays whatever brings the tunnel closer. A saboteur does too, until the goals are \
     near.",
    SETTINGS,
);

pub(super) const T: Setting = Setting::new(
    "t",
    "Turning point t",
    "A saboteur digs like a miner while the tunnel is at least this far from a goal; it starts 7 \
     away. The paper gives no value: 6 is fitted.",
    Kind::Whole { min: 1, max: 10, default: 6 },
);

pub(super) const M_A: Setting = Setting::new(
    "m_a",
    "Breaks a suspect, m_a",
    "A miner's chance, each turn that it can, of breaking a suspect's tool. The paper gives no \
     value: 0.05 is fitted.",
    Kind::chance(0.05),
);

pub(super) const M_S: Setting = Setting::new(
    "m_s",
    "Mends a friend, m_s",
    "A miner's chance, each turn that it can, of mending someone unsuspected. The paper gives no \
     value: 0.05 is fitted.",
    Kind::chance(0.05),
);

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    Box::new(Paper::new(table))
}

pub(super) struct Paper {
    t: u8,
    m_a: f64,
    m_s: f64,
}

impl Paper {
    pub fn new(table: &Scope<'_>) -> Self {
        Self { t: table.whole(&T) as u8, m_a: table.number(&M_A), m_s: table.number(&M_S) }
    }

    /// Every rule but the last, which is to pass. No tool of anyone `spared` is broken.
    #[inline]
    pub fn play(&self, turn: &mut Turn<'_, Saboteur>, spared: Seats) -> Option<Move> {
        let view = turn.view;
        // It plays no maps itself, but a script may have played one for it.
        if view.table.looking.is_some() {
            return Some(Move::Say(None)).because("It keeps what it saw to itself.");
        }
        mend_own(view, turn.stream).or_else(|| {
            let survey = Survey::new(&view.table.board);
            if view.own.role == Dwarf::Miner || survey.f() >= self.t {
                if view.own.role == Dwarf::Saboteur {
                    turncoat_core::why!("The goals are still far, so it plays as a miner would.");
                }
                return self.mine(turn, &survey, spared);
            }
            dig(view, &survey, turn.stream, |_, f| (f > survey.f()).then_some(f))
                .because(
                    "The tunnel is past its turning point, so it lays the card that sets it back \
                     most.",
                )
                .or_else(|| {
                    strike(view, view.others() - spared, turn.stream)
                        .because("It can't set the tunnel back, so it breaks someone's tool.")
                })
        })
    }

    #[inline]
    fn mine(
        &self,
        turn: &mut Turn<'_, Saboteur>,
        survey: &Survey<'_>,
        spared: Seats,
    ) -> Option<Move> {
        let view = turn.view;
        // Both are always rolled, so that changing one setting leaves the other's luck alone.
        let (strikes, mends) = (turn.stream.chance(self.m_a), turn.stream.chance(self.m_s));
        let (strikes, mends) = (strikes && holds_break(view), mends && holds_repair(view));
        let suspects = if strikes || mends { suspects(turn) } else { Seats::NONE };
        None.or_else(|| {
            strikes.then(|| {
                strike(view, suspects - spared, turn.stream)
                    .because("The dice say to break a suspect's tool.")
            })?
        })
        .or_else(|| {
            mends.then(|| {
                mend(view, view.others() - suspects, turn.stream)
                    .because("The dice say to mend a friend's tool.")
            })?
        })
        .or_else(|| {
            dig(view, survey, turn.stream, |_, f| (f < survey.f()).then_some(Reverse(f)))
                .because("It lays the card that brings the tunnel closest to a goal.")
        })
    }
}

impl Agent<Saboteur> for Paper {
    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        self.play(&mut turn, Seats::NONE)
            .or_else(|| discard_any(turn.view, turn.stream))
            .ok_or_else(no_move)
    }
}

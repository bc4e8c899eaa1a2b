//! Everything that has been said, and a summary that saves each agent from making its own.

use turncoat_core::{Seat, Seats};

use super::sentence::{Reference, Sentence, Statement};
use crate::{Ballots, Role, Species};

/// What one seat said in one turn of talk or of whispers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utterance {
    /// The channel, the day and the number of this utterance.
    pub at: Reference,
    /// The turn of the session in which it was said, counted from 0.
    pub turn: u8,
    /// The speaker.
    pub by: Seat,
    /// The sentence as the game recorded it, which may be Skip or Over in place of what was meant.
    pub sentence: Sentence,
}

/// Everything that has been said on one channel.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Transcript {
    /// The utterances of the whole game, in the order in which they were published.
    pub said: Vec<Utterance>,
    /// The turn of the current session, counted from 0.
    pub turn: u8,
    /// For each seat, the number of utterances that it has left in the current session.
    pub left: [u8; Seat::MAX],
}

impl Transcript {
    /// The utterances made so far on the current `day`, with the latest first.
    #[inline]
    pub(crate) fn today(&self, day: u8) -> impl Iterator<Item = &Utterance> {
        self.said.iter().rev().take_while(move |utterance| utterance.at.day == day)
    }
}

/// A result that someone has announced with DIVINED or IDENTIFIED. It need not be true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    /// The speaker, who may or may not have claimed the role.
    pub by: Seat,
    /// The role that gets such results: [`Role::Seer`] or [`Role::Medium`].
    pub kind: Role,
    /// The player whom the report is about.
    pub about: Seat,
    /// The species that the report gives that player.
    pub species: Species,
}

impl Report {
    /// Whether the report is false, given that `wolves` are all the wolves.
    #[inline]
    pub(crate) fn is_false(&self, wolves: Seats) -> bool {
        wolves.contains(self.about) != (self.species == Species::Werewolf)
    }
}

/// The claims, the reports and the declared votes in the public talk so far.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TalkSummary {
    /// For each role, the seats whose latest claim it is.
    claimants: [Seats; Role::COUNT],
    /// Every report, oldest first.
    pub reports: Vec<Report>,
    /// The latest vote that each seat has declared today.
    pub declared: Ballots,
}

impl TalkSummary {
    /// The seats, living or dead, whose latest claim is to have `role`.
    #[inline]
    pub fn claimants(&self, role: Role) -> Seats {
        self.claimants[role as usize]
    }

    /// The seats that have claimed any role.
    pub fn all_claimants(&self) -> Seats {
        self.claimants.into_iter().fold(Seats::NONE, |all, claimants| all | claimants)
    }

    /// The seats that have made a report which passes `test`.
    #[inline]
    pub fn reporters(&self, test: impl Fn(&Report) -> bool) -> Seats {
        self.reports.iter().filter(|report| test(report)).map(|report| report.by).collect()
    }

    /// Takes in a sentence that the seat `by` has just said in public.
    #[inline]
    pub fn note(&mut self, by: Seat, sentence: Sentence) {
        let Sentence::State(statement) = sentence else { return };
        match statement {
            Statement::ComingOut(seat, role) if seat == by => {
                self.claimants = self.claimants.map(|claimants| claimants.without(by));
                self.claimants[role as usize] = self.claimants(role).with(by);
            }
            Statement::Divined(about, species) => {
                self.reports.push(Report { by, kind: Role::Seer, about, species });
            }
            Statement::Identified(about, species) => {
                self.reports.push(Report { by, kind: Role::Medium, about, species });
            }
            Statement::Vote(target) => self.declared.cast(by, target),
            _ => {}
        }
    }
}

//! The village at one moment.

use serde::{Deserialize, Serialize};
use turncoat_core::{Role as _, Seat};

use super::words;
use crate::{Event, Role, Species, View};

/// The village at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// Whether it is night.
    pub night: bool,
    /// By seat.
    pub villagers: Vec<Villager>,
    /// Who is doing what to whom.
    pub arrows: Vec<Arrow>,
}

/// One seat.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Villager {
    /// Whether they live.
    pub fate: Fate,
    /// The role that they claim, by its place.
    pub claim: Option<u8>,
    /// The results given on them: by whom, and whether it was a black.
    pub results: Vec<(u8, bool)>,
    /// What they have just said.
    pub says: Option<String>,
}

/// What has become of a seat.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "their own description")]
pub enum Fate {
    Alive,
    Executed,
    Killed,
}

/// From one seat to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Arrow(pub u8, pub u8, pub Tie);

/// What an arrow stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tie {
    /// A vote that is only declared.
    Intent,
    /// A vote cast.
    Vote,
    /// A vote to attack.
    Attack,
    /// A guard.
    Guard,
    /// A seer's or a medium's true result.
    Insight,
}

/// From the execution to the dawn, and all of day 0 unless it has talk.
pub(super) fn is_night(view: View<'_>, seen: &[Event]) -> bool {
    let last =
        seen.iter().rev().find(|event| matches!(event, Event::Dawn { .. } | Event::Executed(_)));
    let just_voted = matches!(seen.last(), Some(Event::Executed(_)));
    view.village.day == 0 && !view.village.rules.talk_on_first_day
        || matches!(last, Some(Event::Executed(_))) && !just_voted
}

pub(super) fn of(views: &[View<'_>], seen: &[Event], fresh: usize) -> Scene {
    let (village, events) = (views[0].village, &seen[seen.len() - fresh..]);
    let villager = |seat: Seat| {
        let mut results: Vec<_> = village
            .minutes
            .reports
            .iter()
            .filter(|report| report.about == seat)
            .map(|report| (report.by.0, report.species == Species::Werewolf))
            .collect();
        results.dedup();
        Villager {
            fate: if village.alive.contains(seat) {
                Fate::Alive
            } else if village.killed.contains(seat) {
                Fate::Killed
            } else {
                Fate::Executed
            },
            claim: Role::ALL
                .iter()
                .position(|&role| village.minutes.claimants(role).contains(seat))
                .map(|at| at as u8),
            results,
            says: events.iter().find_map(|event| {
                if let Event::Said(said) = event
                    && said.by == seat
                {
                    words::sentence(seat, said.sentence)
                } else {
                    None
                }
            }),
        }
    };
    let mut arrows: Vec<Arrow> = events
        .iter()
        .filter_map(|event| match *event {
            Event::Voted { by, target } => Some(Arrow(by.0, target.0, Tie::Vote)),
            Event::AttackVoted { by, target } => Some(Arrow(by.0, target.0, Tie::Attack)),
            Event::Guarded { by, target } => Some(Arrow(by.0, target.0, Tie::Guard)),
            Event::Learned { seat, finding } => Some(Arrow(seat.0, finding.about.0, Tie::Insight)),
            _ => None,
        })
        .collect();
    let night = is_night(views[0], seen);
    if arrows.is_empty() && !night {
        arrows.extend(village.alive.filter_map(|by| {
            Some(Arrow(by.0, village.minutes.declared.choice_of(by)?.0, Tie::Intent))
        }));
    }
    arrows.retain(|arrow| arrow.0 != arrow.1);
    Scene { night, villagers: village.seats.map(villager).collect(), arrows }
}

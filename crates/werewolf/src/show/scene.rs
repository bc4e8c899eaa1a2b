//! A picture of the village at one moment, as data for a page to draw.

use serde::{Deserialize, Serialize};
use turncoat_core::{Role as _, Seat};

use super::words;
use crate::{Event, PublicState, Role, Species};

/// The village at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// Whether it is night.
    pub night: bool,
    /// What to show for each seat, in seat order.
    pub villagers: Vec<SeatScene>,
    /// Who is doing what to whom.
    pub arrows: Vec<Arrow>,
}

/// What a [`Scene`] shows of one seat.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SeatScene {
    /// Whether the player lives, or how it died.
    pub fate: Fate,
    /// The role that the player claims, as an index into the variants of [`Role`].
    pub claim: Option<u8>,
    /// The reports about the player. Each is the index of the seat that made it, and whether it
    /// called the player a wolf.
    pub results: Vec<(u8, bool)>,
    /// What the player has just said, in plain words.
    pub says: Option<String>,
}

/// What has become of a player.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fate {
    /// The player is still in the game.
    Alive,
    /// The village voted the player out.
    Executed,
    /// The wolves killed the player.
    Killed,
}

/// An arrow between two seats. Its fields are the index of the seat that acts, the index of the
/// target, and what the arrow stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Arrow(pub u8, pub u8, pub ArrowKind);

/// What an [`Arrow`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ArrowKind {
    /// A player has declared a vote, but has not cast it.
    Intent,
    /// A player has cast a vote.
    Vote,
    /// A wolf has voted to attack.
    Attack,
    /// A bodyguard is protecting someone.
    Guard,
    /// A seer or a medium has learned someone's species.
    Insight,
}

/// Whether a scene is drawn as night after the events `seen`.
///
/// Night lasts from just after the execution until dawn. All of day 0 is night, unless it has talk.
pub(super) fn is_night(village: &PublicState, seen: &[Event]) -> bool {
    if village.day == 0 && !village.rules.talk_on_first_day {
        return true;
    }
    let is_execution = |event: &Event| matches!(event, Event::Executed(_));
    let mut since_dawn = seen.iter().rev().take_while(|event| !matches!(event, Event::Dawn { .. }));
    since_dawn.any(is_execution) && !seen.last().is_some_and(is_execution)
}

/// Builds the scene after the events `seen`, of which the last `new_count` have just happened.
pub(super) fn build(village: &PublicState, seen: &[Event], new_count: usize) -> Scene {
    let new_events = &seen[seen.len() - new_count..];
    let night = is_night(village, seen);

    let mut arrows: Vec<Arrow> = new_events.iter().filter_map(arrow_for).collect();
    if arrows.is_empty() && !night {
        for voter in village.alive {
            if let Some(target) = village.minutes.declared.choice_of(voter) {
                arrows.push(Arrow(voter.0, target.0, ArrowKind::Intent));
            }
        }
    }
    arrows.retain(|Arrow(from, to, _)| from != to);

    let villagers = village.seats.map(|seat| seat_scene(village, seat, new_events)).collect();
    Scene { night, villagers, arrows }
}

fn arrow_for(event: &Event) -> Option<Arrow> {
    match *event {
        Event::Voted { by, target } => Some(Arrow(by.0, target.0, ArrowKind::Vote)),
        Event::AttackVoted { by, target } => Some(Arrow(by.0, target.0, ArrowKind::Attack)),
        Event::Guarded { by, target } => Some(Arrow(by.0, target.0, ArrowKind::Guard)),
        Event::Learned { seat, finding } => {
            Some(Arrow(seat.0, finding.about.0, ArrowKind::Insight))
        }
        _ => None,
    }
}

fn seat_scene(village: &PublicState, seat: Seat, new_events: &[Event]) -> SeatScene {
    let summary = &village.minutes;
    let fate = if village.alive.contains(seat) {
        Fate::Alive
    } else if village.killed.contains(seat) {
        Fate::Killed
    } else {
        Fate::Executed
    };
    let claimed_role = Role::ALL.iter().find(|&&role| summary.claimants(role).contains(seat));

    let reports = summary.reports.iter().filter(|report| report.about == seat);
    let mut results: Vec<_> =
        reports.map(|report| (report.by.0, report.species == Species::Werewolf)).collect();
    results.dedup();

    let says = new_events.iter().find_map(|event| match event {
        Event::Said(said) if said.by == seat => words::sentence_text(seat, said.sentence),
        _ => None,
    });
    SeatScene { fate, claim: claimed_role.map(|role| role.index() as u8), results, says }
}

//! The commentary on a game, with one line for each event.

use std::cmp::Ordering;

use turncoat_core::show::{Line, name};
use turncoat_core::text;

use super::names;
use crate::{Act, Event, Tile, TurnRecord};

/// The line of commentary on `event`. Drawing a card has none.
pub(super) fn line(event: Event) -> Option<Line> {
    let line = match event {
        Event::Did(record) => Line::open(describe_turn(record)),
        Event::Turned(goal, Tile::GOLD) => Line::open(text!(
            "The tunnel reaches {goal}. It is the gold!",
            goal = names::goal(goal)
        )),
        Event::Turned(goal, _) => Line::open(text!(
            "The tunnel reaches {goal}. It is only a stone.",
            goal = names::goal(goal)
        )),
        Event::Saw(seat, goal, true) => Line::secret(text!(
            "{who} sees that {goal} is the gold.",
            who = name(seat),
            goal = names::goal(goal)
        )),
        Event::Saw(seat, goal, false) => Line::secret(text!(
            "{who} sees that {goal} is a stone.",
            who = name(seat),
            goal = names::goal(goal)
        )),
        Event::Discarded(_, card) => {
            Line::secret(text!("The card put away: {card}.", card = names::card(card)))
        }
        Event::Drew(..) => return None,
    };
    Some(line)
}

/// Says what a player did with their turn.
fn describe_turn(record: TurnRecord) -> String {
    let who = name(record.seat);
    match record.act {
        Act::Laid(placement, effect) => {
            let progress = describe_progress(effect.before, effect.after);
            if placement.tile.is_through() {
                text!("{who} lays a path. {progress}", who, progress)
            } else {
                text!("{who} lays a dead end. {progress}", who, progress)
            }
        }
        Act::Broke(target, tool) => text!(
            "{who} breaks the {tool} of {whom}.",
            who,
            whom = name(target),
            tool = names::tool(tool)
        ),
        Act::Repaired(target, tool, _) => text!(
            "{who} mends the {tool} of {whom}.",
            who,
            whom = name(target),
            tool = names::tool(tool)
        ),
        Act::Removed { before, after, .. } => {
            let progress = describe_progress(before, after);
            text!("{who} brings down a card. {progress}", who, progress)
        }
        Act::Mapped(seen, claim) => {
            let goal = names::goal(seen);
            match claim {
                Some(true) => {
                    text!("{who} looks at {goal}, and says that it is the gold.", who, goal)
                }
                Some(false) => {
                    text!("{who} looks at {goal}, and says that it is a stone.", who, goal)
                }
                None => text!("{who} looks at {goal}, and says nothing.", who, goal),
            }
        }
        Act::Passed(_) => text!("{who} passes.", who),
    }
}

/// Says what it means for the tunnel that f has gone from `before` to `after`.
fn describe_progress(before: u8, after: u8) -> String {
    match after.cmp(&before) {
        Ordering::Less => text!("The tunnel gets closer: {after} to go.", after),
        Ordering::Equal => text!("It gets no closer."),
        Ordering::Greater => text!("That sets it back: {after} to go.", after),
    }
}

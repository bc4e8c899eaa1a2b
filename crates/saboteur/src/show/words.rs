//! Cards and turns in plain words.

use turncoat_core::show::{Line, name};
use turncoat_core::text;

use crate::{Act, Card, Cell, Deed, Event, Goal, Side, Tile, Tool};

pub(super) fn tool(tool: Tool) -> String {
    match tool {
        Tool::Pick => text!("pick"),
        Tool::Lamp => text!("lamp"),
        Tool::Cart => text!("cart"),
    }
}

pub(super) fn goal(goal: Goal) -> String {
    match goal {
        Goal::Top => text!("the top goal"),
        Goal::Middle => text!("the middle goal"),
        Goal::Bottom => text!("the bottom goal"),
    }
}

pub(super) fn cell(cell: Cell) -> String {
    text!("column {x}, row {y}", x = cell.x, y = cell.y)
}

pub(super) fn tile(tile: Tile) -> String {
    let arrows = [(Side::West, "←"), (Side::North, "↑"), (Side::South, "↓"), (Side::East, "→")];
    let sides: String =
        arrows.into_iter().filter(|&(side, _)| tile.opens(side)).map(|(_, arrow)| arrow).collect();
    if tile.is_through() { text!("Path {sides}", sides) } else { text!("Dead end {sides}", sides) }
}

pub(super) fn card(card: Card) -> String {
    match card {
        Card::Path(path) => tile(path),
        Card::Break(broken) => text!("Break a {tool}", tool = tool(broken)),
        Card::Repair(tools) => {
            text!("Mend a {tool}", tool = tools.iter().map(tool).collect::<Vec<_>>().join(" / "))
        }
        Card::Rockfall => text!("Rockfall"),
        Card::Map => text!("Map"),
    }
}

fn deed(Deed { seat, act }: Deed) -> String {
    let who = name(seat);
    let progress = |before: u8, after: u8| match after.cmp(&before) {
        std::cmp::Ordering::Less => text!("The tunnel gets closer: {after} to go.", after),
        std::cmp::Ordering::Equal => text!("It gets no closer."),
        std::cmp::Ordering::Greater => text!("That sets it back: {after} to go.", after),
    };
    match act {
        Act::Laid(placement, laid) if placement.tile.is_through() => text!(
            "{who} lays a path. {progress}",
            who,
            progress = progress(laid.before, laid.after)
        ),
        Act::Laid(_, laid) => text!(
            "{who} lays a dead end. {progress}",
            who,
            progress = progress(laid.before, laid.after)
        ),
        Act::Broke(target, broken) => text!(
            "{who} breaks the {tool} of {whom}.",
            who,
            whom = name(target),
            tool = tool(broken)
        ),
        Act::Repaired(target, mended, _) => text!(
            "{who} mends the {tool} of {whom}.",
            who,
            whom = name(target),
            tool = tool(mended)
        ),
        Act::Removed { before, after, .. } => {
            text!("{who} brings down a card. {progress}", who, progress = progress(before, after))
        }
        Act::Mapped(seen, Some(true)) => {
            text!("{who} looks at {goal}, and says that it is the gold.", who, goal = goal(seen))
        }
        Act::Mapped(seen, Some(false)) => {
            text!("{who} looks at {goal}, and says that it is a stone.", who, goal = goal(seen))
        }
        Act::Mapped(seen, None) => {
            text!("{who} looks at {goal}, and says nothing.", who, goal = goal(seen))
        }
        Act::Passed(_) => text!("{who} passes.", who),
    }
}

pub(super) fn line(event: Event) -> Option<Line> {
    Some(match event {
        Event::Did(done) => Line::open(deed(done)),
        Event::Turned(turned, Tile::CROSS) => {
            Line::open(text!("The tunnel reaches {goal}. It is the gold!", goal = goal(turned)))
        }
        Event::Turned(turned, _) => {
            Line::open(text!("The tunnel reaches {goal}. It is only a stone.", goal = goal(turned)))
        }
        Event::Saw(seat, seen, true) => Line::secret(text!(
            "{who} sees that {goal} is the gold.",
            who = name(seat),
            goal = goal(seen)
        )),
        Event::Saw(seat, seen, false) => Line::secret(text!(
            "{who} sees that {goal} is a stone.",
            who = name(seat),
            goal = goal(seen)
        )),
        Event::Discarded(_, gone) => {
            Line::secret(text!("The card put away: {card}.", card = card(gone)))
        }
        Event::Drew(..) => return None,
    })
}

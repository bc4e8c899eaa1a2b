//! Saboteur for people: the tunnel, the hands, and what each hidden signal meant.

mod scene;
mod words;

pub use scene::{Face, GoalCard, Held, Laid, Miner, Scene};
use turncoat_core::show::{Line, Pick, Shown, Spot};
use turncoat_core::{Game, Seat, text};

use crate::watch::CODE;
use crate::{Act, Cell, Deed, Dwarf, Event, Goal, Marks, Move, Saboteur, Tile, View};

fn cell(cell: Cell) -> Pick {
    Pick { label: words::cell(cell), spot: Spot::Cell(cell.x, cell.y) }
}

/// What the turn with this number was meant to say, or was taken for.
fn meaning(marks: &Marks, turn: usize, deed: Deed, role: Dwarf) -> Option<String> {
    let [sent, heard, answered] =
        [marks.sent, marks.heard, marks.answered].map(|turns| turns >> turn & 1 == 1);
    if !sent {
        return heard.then(|| text!("Another player takes this for a signal, but none was meant."));
    }
    let curve = CODE
        .iter()
        .find(|(rank, _)| matches!(deed.act, Act::Laid(_, laid) if laid.rank == Some(*rank)));
    let meant = match curve {
        _ if role == Dwarf::Saboteur => text!("I am a saboteur."),
        Some(&(_, Tile::CURVE_UP)) => text!("I am stuck, but I hold the curve from left to up."),
        _ => text!("I am stuck, but I hold the curve from left to down."),
    };
    Some(match (heard, answered) {
        (_, true) => text!("A hidden signal: “{meant}” It is understood, and answered.", meant),
        (true, _) => text!("A hidden signal: “{meant}” It is understood.", meant),
        _ => text!("A hidden signal: “{meant}” Nobody understands it.", meant),
    })
}

impl Shown for Saboteur {
    type Scene = Scene;

    fn scene(views: &[View<'_>], _: &[Event], _: usize) -> Scene {
        scene::of(views)
    }

    fn lay_bare(&self, marks: &Marks, fresh: &[Event], scene: &mut Scene, lines: &mut Vec<Line>) {
        scene
            .goals
            .iter_mut()
            .zip(Goal::ALL)
            .for_each(|(card, goal)| card.is_gold = Some(self.is_gold(goal)));
        let log = &self.view(Seat::SUBJECT).table.log;
        for (turn, &deed) in log.iter().enumerate() {
            let meant = meaning(marks, turn, deed, self.role(deed.seat));
            if let Act::Laid(placement, _) = deed.act {
                let there = scene
                    .tiles
                    .iter_mut()
                    .find(|laid| laid.at == (placement.cell.x, placement.cell.y));
                there.into_iter().for_each(|laid| {
                    laid.signal = meant.clone().filter(|_| marks.sent >> turn & 1 == 1)
                });
            }
            lines.extend(
                meant
                    .filter(|_| turn + 1 == log.len() && fresh.contains(&Event::Did(deed)))
                    .map(Line::secret),
            );
        }
    }

    fn when(view: View<'_>, _: &[Event]) -> String {
        text!("Round {round}", round = view.table.round)
    }

    fn tell(events: &[Event]) -> Vec<Line> {
        let (secrets, open): (Vec<_>, Vec<_>) =
            events.iter().filter_map(|&event| words::line(event)).partition(|line| line.secret);
        [open, secrets].concat()
    }

    fn known(view: View<'_>, seat: Seat) -> Option<Dwarf> {
        (seat == view.own.me).then_some(view.own.role)
    }

    fn question(view: View<'_>) -> String {
        match view.table.looking.and_then(|goal| view.own.seen[goal as usize]) {
            Some(true) => text!("It is the gold! What do you tell the others?"),
            Some(false) => text!("It is only a stone. What do you tell the others?"),
            None => text!("Your turn. Choose a card."),
        }
    }

    fn offers(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
        let mut moves = Vec::new();
        view.list_moves(&mut moves);
        let picks = |choice: Move| {
            let held = view.own.hand.iter().position(|&card| Some(card) == choice.card());
            let mut picks = Vec::from_iter(held.map(|at| Pick {
                label: words::card(view.own.hand[at]),
                spot: Spot::Card(at as u8),
            }));
            match choice {
                Move::Lay(placement) => {
                    picks.push(cell(placement.cell));
                    let turned = crate::Placement { tile: placement.tile.turned(), ..placement };
                    if turned != placement && view.allows(Move::Lay(turned)) {
                        picks.push(Pick {
                            label: words::tile(placement.tile),
                            spot: Spot::Way(placement.tile.code()),
                        });
                    }
                }
                Move::Break(seat, _) => picks.push(Pick::seat(seat)),
                Move::Repair(seat, tool, tools) => {
                    picks.push(Pick::seat(seat));
                    if tools
                        .iter()
                        .filter(|&tool| view.table.broken_of(seat).contains(tool))
                        .count()
                        > 1
                    {
                        picks.push(Pick::word(words::tool(tool)));
                    }
                }
                Move::Rockfall(at) => picks.push(cell(at)),
                Move::Map(goal) => {
                    picks.push(Pick { label: words::goal(goal), ..cell(goal.cell()) })
                }
                Move::Say(None) => picks.push(Pick::word(text!("Say nothing"))),
                Move::Say(Some(true)) => picks.push(Pick::word(text!("“It is the gold”"))),
                Move::Say(Some(false)) => picks.push(Pick::word(text!("“It is a stone”"))),
                Move::Discard(_) => picks.push(Pick::word(text!("Discard it"))),
            }
            picks
        };
        moves.into_iter().map(|choice| (choice, picks(choice))).collect()
    }
}

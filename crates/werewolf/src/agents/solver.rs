//! Plays every part of the [bluffing duel](crate::duel) at a real table.

use turncoat_core::catalog::{Deal, Entry, Formula};
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::show::percent;
use turncoat_core::solver::Strategy;
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, message, no_move, why};

use crate::duel::{self, CROSSED, LONE, OPENING, RIVALLED, VILLAGE, WOLF};
use crate::{Marks, Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf, catalog};

const MATCH: Setting = Setting::new(
    "match",
    "Match",
    "Who follows the solver, and who knows that plan and answers it as well as can be.",
    Kind::choice(&[
        Choice::new("solved", "Both follow the solver"),
        Choice::new("best-wolf", "The best wolf against the solver"),
        Choice::new("best-village", "The best village against the solver"),
        Choice::new("rate", "The best village against your bluff rate"),
    ]),
);

const ITERATIONS: Setting = Setting::new(
    "iterations",
    "Iterations",
    "How long the solver, CFR+, has worked. At 0 it takes every action equally often.",
    Kind::Whole { min: 0, max: 1000, default: 200 },
)
.only_if("match", &["solved", "best-wolf", "best-village"]);

const BLUFF: Setting = Setting::new(
    "bluff",
    "Bluff rate",
    "How often the wolf claims to be the seer.",
    Kind::chance(0.5),
)
.only_if("match", &["rate"])
.percent_of(1.0);

const SETTINGS: &[Setting] = &[MATCH, ITERATIONS, BLUFF];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("solver", "Solver"),
    "Plays the bluffing duel, a village of 4 that is solved exactly. The seer speaks only if it \
     has found the wolf, and the humans vote as one.",
    SETTINGS,
)
.unadvised();

pub(crate) const EXACT: Formula = Formula { name: "duel", win_rate };

/// The strategy that the table plays, and the exploitability of the solver's, if that is used.
fn plan(table: &Scope<'_>) -> (Strategy, Option<f64>) {
    let (tree, solved) = (duel::tree(), duel::solved(table.whole(&ITERATIONS) as u32));
    let exploitability = Some(tree.exploitability(&solved));
    match table.option(&MATCH) {
        0 => (solved, exploitability),
        1 => (tree.best_response(&solved, WOLF), exploitability),
        2 => (tree.best_response(&solved, VILLAGE), exploitability),
        _ => (duel::against_rate(table.number(&BLUFF)), None),
    }
}

/// It holds where a side is measured, every seat plays by one plan, and the talk has room for it.
fn win_rate(settings: &Settings) -> Option<f64> {
    let top = Scope::new(settings);
    let (rules, mut tables) = (
        catalog::rules(&top.table("rules")).ok()?,
        settings.keys().filter(|key| key.ends_with(".agent")),
    );
    let alone = tables.all(|key| {
        top.name(key) == Some(if key == "others.agent" { ENTRY.choice.name } else { "others" })
    });
    let fielded = settings
        .iter()
        .any(|(key, count)| key.starts_with("field.") && count.as_f64() != Some(0.0));
    let side = top.name("measure").filter(|&side| {
        side != "subject"
            && alone
            && !fielded
            && !rules.sequential_talk
            && rules.talk.utterances.min(rules.talk.turns) > 1
    })?;
    let wolf = duel::tree().value(&plan(&top.table("others")).0);
    Some(if side == "wolves" { wolf } else { 1.0 - wolf })
}

pub(super) fn admit(deal: &Deal) -> Result<(), Message> {
    match deal.cards[..] {
        [2, 1, 0, 0, 0, 1] => Ok(()),
        _ => Err(message!(
            "duel-needs",
            "The agent \"solver\" plays only the standard village of 4: two villagers, a seer and \
             a wolf. This one has {seats} seats.",
            seats = deal.seats
        )),
    }
}

pub(super) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    let (strategy, exploitability) = plan(table);
    Box::new(Duellist { strategy, exploitability, lots: Stream::new(0) })
}

struct Duellist {
    strategy: Strategy,
    exploitability: Option<f64>,
    /// The same for every seat, so that a mixed vote still falls on one player.
    lots: Stream,
}

/// Who claimed to be the seer in the first turn. A later claim is no part of the duel.
fn claimants(view: View<'_>) -> Seats {
    let first = view.village.talk.said.iter().filter(|said| (said.at.day, said.turn) == (1, 0));
    first
        .filter(|said| said.sentence == Sentence::State(Statement::ComingOut(said.by, Role::Seer)))
        .map(|said| said.by)
        .collect()
}

fn accused_by(view: View<'_>, claimants: Seats) -> Seats {
    let blacks =
        view.village.minutes.reports.iter().filter(|report| report.species == Species::Werewolf);
    blacks.filter(|report| claimants.contains(report.by)).map(|report| report.about).collect()
}

impl Duellist {
    fn draw(&self, set: usize, stream: &mut Stream) -> usize {
        let (mut left, chances) = (stream.fraction(), &self.strategy[set]);
        chances
            .iter()
            .position(|chance| {
                left -= chance;
                left < 0.0
            })
            .unwrap_or(0)
    }

    fn talk(&self, view: View<'_>, stream: &mut Stream) -> Option<Statement> {
        let (me, found, claimants) =
            (view.own.me, view.own.found(Species::Werewolf), claimants(view));
        let claim = Statement::ComingOut(me, Role::Seer);
        let accused = match (view.village.day, view.village.talk.turn, view.own.role) {
            (1, 0, Role::Werewolf) => {
                why!("It bluffs {share} of the time.", share = percent(self.strategy[OPENING][0]));
                return (self.draw(OPENING, stream) == 0).then_some(claim);
            }
            (1, 0, _) => {
                why!("The seer speaks only if it has found the wolf.");
                return found.first().map(|_| claim);
            }
            (1, 1, Role::Werewolf) if claimants.contains(me) => {
                why!(
                    "It accuses a rival {share} of the time, and otherwise anyone.",
                    share = percent(self.strategy[RIVALLED][0])
                );
                let bystanders = view.others() - claimants;
                if self.draw(RIVALLED, stream) == 0 {
                    claimants.without(me).or(bystanders)
                } else {
                    bystanders
                }
            }
            (1, 1, _) => {
                why!("The seer speaks only if it has found the wolf.");
                found
            }
            _ => Seats::NONE,
        };
        stream.pick(accused).map(|seat| Statement::Divined(seat, Species::Werewolf))
    }

    /// Whom the village executes.
    fn verdict(&self, view: View<'_>) -> Option<Seat> {
        let (alive, claimants, mut lots) = (view.village.alive, claimants(view), self.lots.clone());
        let accused = accused_by(view, claimants);
        let suspects = match claimants.len() {
            1 if !accused.is_empty() => {
                why!(
                    "The village believes a lone claim {share} of the time.",
                    share = percent(self.strategy[LONE][0])
                );
                [accused, claimants, alive - accused - claimants][self.draw(LONE, &mut lots)]
            }
            2 if (accused & claimants).len() == 1 => {
                why!("A true seer would have accused its rival.");
                [accused & claimants, claimants - accused, alive - claimants]
                    [self.draw(CROSSED, &mut lots)]
            }
            _ => {
                why!(
                    "The village draws lots among the claimants, or among everyone if there are \
                     none."
                );
                claimants
            }
        };
        lots.pick((suspects & alive).or(alive))
    }
}

impl Agent<Werewolf> for Duellist {
    fn conspire(&mut self, pact: &dyn Fn() -> Stream) {
        self.lots = pact();
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let (view, stream) = (turn.view, turn.stream);
        Ok(match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk | Prompt::Whisper => {
                Move::Say(self.talk(view, stream).map_or(Sentence::Over, Sentence::State))
            }
            Prompt::Vote | Prompt::Revote => Move::Choose(
                self.verdict(view)
                    .filter(|&seat| seat != view.own.me)
                    .or_else(|| stream.pick(view.others())),
            ),
            _ => {
                why!("It picks any legal move at random.");
                Move::Choose(stream.pick(view.others()))
            }
        })
    }

    fn mark(&self, marks: &mut Marks) {
        marks.exploitability = marks.exploitability.or(self.exploitability);
    }
}

//! The order of a turn: roll and move, do what the area says, attack.

use turncoat_core::Seat;

use super::{Log, Raiders};
use crate::{Area, Deck, Equipment, Event, Move, Prompt, Reach, Reading, SEATS};

/// What comes next, when it needs nobody's decision.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Roll,
    Enter(Area),
    /// The area's business is done: count the fallen, then attack.
    AfterArea,
    Loot,
    EndTurn,
    /// Someone is deciding, or the game is over.
    Halt,
}

// The steps are inlined into one function, where most can jump straight to the next: a tenth faster.
impl Raiders {
    /// Plays on from `step` until someone must decide or the game ends.
    #[inline(always)]
    pub(super) fn run(&mut self, mut step: Step, log: &mut Log) {
        loop {
            step = match step {
                Step::Roll => self.roll_to_move(),
                Step::Enter(area) => self.enter(area, log),
                Step::AfterArea => self.after_area(log),
                Step::Loot => self.loot(log),
                Step::EndTurn => self.end_turn(),
                Step::Halt => return,
            }
        }
    }

    /// Carries out a move already known to be legal.
    #[inline(always)]
    pub(super) fn answer(
        &mut self,
        seat: Seat,
        prompt: Prompt,
        choice: Move,
        log: &mut Log,
    ) -> Step {
        match (prompt, choice) {
            (_, Move::Attack(target)) => return self.attack(target, log),
            (_, Move::Go(area)) => return Step::Enter(area),
            (_, Move::Draw(deck)) => return self.draw(deck, log),
            (Prompt::Attack, _) => return Step::EndTurn,
            (Prompt::Ask(question), Move::Aim(to)) => return self.question(question, to, log),
            (Prompt::Excalibur { target, force }, _) => {
                if choice == Move::Reveal {
                    self.reveal(seat, log);
                }
                return self.strike(target, force, log);
            }
            (Prompt::Loot(victim), Move::Take(_, card)) => {
                self.pass(card, victim, Some(seat), log);
                self.discard_gear(victim, log);
                return Step::Loot;
            }
            (_, Move::Take(from, card)) => self.pass(card, from, Some(seat), log),
            (_, Move::Give(to, card)) => self.pass(card, seat, Some(to), log),
            (_, Move::Hurt(at)) => {
                log.push(Event::Petitioned { by: seat, at, heals: false });
                self.hurt_unless(Equipment::Brooch, at, 2, log);
            }
            (_, Move::Heal(at)) => {
                log.push(Event::Petitioned { by: seat, at, heals: true });
                self.heal(at, 1, log);
            }
            (Prompt::Target(card), Move::Aim(at)) => self.aim(card, at, log),
            (Prompt::Demand, Move::Decline) => self.hurt(seat, 1, log),
            (_, Move::Reveal) => {
                self.reveal(seat, log);
                self.set_damage(seat, 0, log);
            }
            (_, Move::Decline | Move::Aim(_)) => {}
        }
        Step::AfterArea
    }

    /// Stops for the active player to decide.
    pub(super) fn ask(&mut self, prompt: Prompt) -> Step {
        self.ask_of(self.table.active, prompt)
    }

    pub(super) fn ask_of(&mut self, seat: Seat, prompt: Prompt) -> Step {
        self.decider = Some(seat);
        self.own[seat.index()].prompt = Some(prompt);
        Step::Halt
    }

    pub(super) fn roll_area(&mut self) -> Option<Area> {
        Area::of_roll(self.dice.roll(6) + self.dice.roll(4))
    }

    #[inline(always)]
    pub(super) fn roll_to_move(&mut self) -> Step {
        let me = self.table.active;
        if self.table.rules.reading == Reading::Written {
            self.table.guarded = self.table.guarded.without(me);
        }
        let first = self.roll_area();
        let compass = self.table.gear_of(me).has(Equipment::Compass);
        let second = if compass { self.roll_area() } else { first };
        match first {
            Some(area) if first == second => Step::Enter(area),
            _ => self.ask(Prompt::Destination(Reach([first, second]))),
        }
    }

    #[inline(always)]
    fn enter(&mut self, area: Area, log: &mut Log) -> Step {
        let seat = self.table.active;
        self.table.areas[seat.index()] = Some(area);
        log.push(Event::Moved { seat, area });
        match area {
            Area::DetectiveOffice => self.draw(Deck::Reasoning, log),
            Area::Cathedral => self.draw(Deck::White, log),
            Area::Underground => self.draw(Deck::Black, log),
            Area::BlackMist => self.ask(Prompt::Deck),
            Area::CityHall => self.ask(Prompt::CityHall),
            Area::Hideout => self.steal(),
        }
    }

    pub(super) fn steal(&mut self) -> Step {
        let nothing = self.table.robbable_by(self.table.active).is_empty();
        if nothing { Step::AfterArea } else { self.ask(Prompt::Steal) }
    }

    #[inline(always)]
    fn after_area(&mut self, log: &mut Log) -> Step {
        // Only an attack gives loot.
        let fallen = self.eliminate_fallen(log);
        fallen.for_each(|seat| self.discard_gear(seat, log));
        let me = self.table.active;
        if !fallen.is_empty() && self.end_if_won(log) {
            Step::Halt
        } else if fallen.contains(me) || self.table.in_range_of(me).is_empty() {
            Step::EndTurn
        } else {
            self.ask(Prompt::Attack)
        }
    }

    #[inline(always)]
    fn end_turn(&mut self) -> Step {
        let table = &mut self.table;
        let mut stays = std::mem::take(&mut self.extra_turn) && table.alive.contains(table.active);
        while !stays {
            self.place += 1;
            if self.place == SEATS {
                self.place = 0;
                table.round += 1;
            }
            table.active = table.order[self.place];
            stays = table.alive.contains(table.active);
        }
        Step::Roll
    }
}

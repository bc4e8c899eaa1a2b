//! The order of a turn: roll and move, do what the area says, and attack.
//!
//! The steps are inlined into one function, where most can jump straight to the next. That makes a
//! game about a tenth faster.

use turncoat_core::Seat;

use super::{Log, Raiders, Step};
use crate::{Area, Deck, Equipment, Event, Move, Prompt, Reach, Reading, SEATS};

/// The damage that a player at City Hall may deal.
const CITY_HALL_DAMAGE: u8 = 2;

/// The damage that a player at City Hall may heal instead.
const CITY_HALL_HEALING: u8 = 1;

impl Raiders {
    /// Plays on from `step` until a player must decide or the game ends.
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

    /// Carries out the move with which `seat` answers `prompt`. The move must be legal.
    #[inline(always)]
    pub(super) fn answer(
        &mut self,
        seat: Seat,
        prompt: Prompt,
        choice: Move,
        log: &mut Log,
    ) -> Step {
        match (prompt, choice) {
            // Each of these moves leads to a step of its own.
            (_, Move::Attack(target)) => return self.attack(target, log),
            (_, Move::Go(area)) => return Step::Enter(area),
            (_, Move::Draw(deck)) => return self.draw(deck, log),
            (Prompt::Attack, _) => return Step::EndTurn,
            (Prompt::Ask(question), Move::Aim(receiver)) => {
                return self.send_question(question, receiver, log);
            }
            (Prompt::Excalibur { target, force }, _) => {
                if choice == Move::Reveal {
                    self.reveal(seat, log);
                }
                return self.land_attack(target, force, log);
            }
            (Prompt::Loot(victim), Move::Take(_, card)) => {
                self.transfer(card, victim, seat, log);
                self.discard_gear(victim, log);
                return Step::Loot;
            }

            // Each of these moves completes the effect of an area.
            (_, Move::Take(owner, card)) => self.transfer(card, owner, seat, log),
            (_, Move::Give(receiver, card)) => self.transfer(card, seat, receiver, log),
            (_, Move::Hurt(target)) => {
                log.push(Event::Petitioned { by: seat, at: target, heals: false });
                self.hurt_unless_holding(Equipment::Brooch, target, CITY_HALL_DAMAGE, log);
            }
            (_, Move::Heal(target)) => {
                log.push(Event::Petitioned { by: seat, at: target, heals: true });
                self.heal(target, CITY_HALL_HEALING, log);
            }
            (Prompt::Target(card), Move::Aim(target)) => self.play_on(card, target, log),
            (Prompt::Demand, Move::Decline) => self.hurt(seat, 1, log),
            (_, Move::Reveal) => {
                self.reveal(seat, log);
                self.set_damage(seat, 0, log);
            }
            (_, Move::Decline | Move::Aim(_)) => {}
        }
        Step::AfterArea
    }

    /// Stops the game until the active player has answered `prompt`.
    pub(super) fn prompt_active(&mut self, prompt: Prompt) -> Step {
        self.prompt_seat(self.public.active, prompt)
    }

    /// Stops the game until `seat` has answered `prompt`.
    pub(super) fn prompt_seat(&mut self, seat: Seat, prompt: Prompt) -> Step {
        self.decider = Some(seat);
        self.private[seat.index()].prompt = Some(prompt);
        Step::Halt
    }

    /// Rolls both dice, and returns the area that their sum names. A 10 names none.
    pub(super) fn roll_area(&mut self) -> Option<Area> {
        Area::of_roll(self.dice.roll(6) + self.dice.roll(4))
    }

    /// Begins a turn. The player is asked where to go only if the dice leave a choice.
    #[inline(always)]
    pub(super) fn roll_to_move(&mut self) -> Step {
        let active = self.public.active;
        if self.public.rules.reading == Reading::Written {
            // A Guardian Angel lasts until its holder's next turn.
            self.public.guarded = self.public.guarded.without(active);
        }
        let first = self.roll_area();
        let has_compass = self.public.gear_of(active).has(Equipment::Compass);
        let second = if has_compass { self.roll_area() } else { first };
        match first {
            Some(area) if first == second => Step::Enter(area),
            _ => self.prompt_active(Prompt::Destination(Reach([first, second]))),
        }
    }

    /// Moves the active player to `area`, and starts its effect.
    #[inline(always)]
    fn enter(&mut self, area: Area, log: &mut Log) -> Step {
        let seat = self.public.active;
        self.public.areas[seat.index()] = Some(area);
        log.push(Event::Moved { seat, area });
        match area {
            Area::DetectiveOffice => self.draw(Deck::Reasoning, log),
            Area::Cathedral => self.draw(Deck::White, log),
            Area::Underground => self.draw(Deck::Black, log),
            Area::BlackMist => self.prompt_active(Prompt::Deck),
            Area::CityHall => self.prompt_active(Prompt::CityHall),
            Area::Hideout => self.steal(),
        }
    }

    /// Asks the active player which equipment card to steal, if there is any.
    pub(super) fn steal(&mut self) -> Step {
        if self.public.robbable_by(self.public.active).is_empty() {
            Step::AfterArea
        } else {
            self.prompt_active(Prompt::Steal)
        }
    }

    /// Eliminates the victims of the area's effect, and then asks whom to attack.
    #[inline(always)]
    fn after_area(&mut self, log: &mut Log) -> Step {
        let eliminated = self.eliminate_pending(log);
        // Only an attack gives loot.
        for seat in eliminated {
            self.discard_gear(seat, log);
        }
        let active = self.public.active;
        if !eliminated.is_empty() && self.is_won() {
            self.end_game(log)
        } else if eliminated.contains(active) || self.public.in_range_of(active).is_empty() {
            Step::EndTurn
        } else {
            self.prompt_active(Prompt::Attack)
        }
    }

    /// Passes the turn to the next living player, unless the active one has earned another.
    #[inline(always)]
    fn end_turn(&mut self) -> Step {
        let public = &mut self.public;
        let has_extra_turn = std::mem::take(&mut self.has_extra_turn);
        if has_extra_turn && public.alive.contains(public.active) {
            return Step::Roll;
        }
        loop {
            self.turn_position += 1;
            if self.turn_position == SEATS {
                self.turn_position = 0;
                public.round += 1;
            }
            public.active = public.order[self.turn_position];
            if public.alive.contains(public.active) {
                return Step::Roll;
            }
        }
    }
}

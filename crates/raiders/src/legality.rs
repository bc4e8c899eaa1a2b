//! Which moves the rules allow. A player's own view is always enough to tell.

use turncoat_core::Seat;

use crate::{Area, Card, Deck, Faction, Move, Prompt, View};

impl View<'_> {
    /// Whether the player may make this move now.
    #[inline]
    pub fn allows(&self, choice: Move) -> bool {
        let Some(prompt) = self.own.prompt else { return false };
        let public = self.table;
        let me = self.own.me;
        let is_other = |seat: Seat| self.others().contains(seat);
        match (prompt, choice) {
            (Prompt::Attack, Move::Attack(target)) => public.in_range_of(me).contains(target),
            (Prompt::Attack, Move::Decline) => public.may_decline_attack(me),
            (Prompt::Destination(reach), Move::Go(area)) => {
                reach.includes(area, public.area_of(me))
            }
            // City Hall and First Aid are the only effects that a player may use on themselves.
            (Prompt::CityHall, Move::Hurt(target) | Move::Heal(target))
            | (Prompt::Target(Card::FirstAid), Move::Aim(target)) => public.alive.contains(target),
            (Prompt::Ask(_) | Prompt::Target(_), Move::Aim(target)) => is_other(target),
            (Prompt::Steal, Move::Take(owner, card)) => {
                is_other(owner) && public.gear_of(owner).has(card)
            }
            (Prompt::Loot(victim), Move::Take(owner, card)) => {
                owner == victim && public.gear_of(owner).has(card)
            }
            (Prompt::Gift, Move::Give(receiver, card)) => {
                is_other(receiver) && public.gear_of(me).has(card)
            }
            (Prompt::Demand, Move::Give(receiver, card)) => {
                receiver == public.active && public.gear_of(me).has(card)
            }
            (Prompt::Restore(card), Move::Reveal) => card.restores(self.own.character),
            (Prompt::Excalibur { .. }, Move::Reveal) => self.faction() == Faction::Raider,
            (Prompt::Deck, Move::Draw(_)) => true,
            (Prompt::Demand | Prompt::Restore(_) | Prompt::Excalibur { .. }, Move::Decline) => true,
            _ => false,
        }
    }

    /// Appends every move that [`View::allows`]. Links store a move as its position in this list,
    /// so the order must not change.
    pub(crate) fn list_moves(&self, moves: &mut Vec<Move>) {
        let Some(prompt) = self.own.prompt else { return };
        let public = self.table;
        let mut offer = |choice: Move| {
            if self.allows(choice) {
                moves.push(choice);
            }
        };
        match prompt {
            Prompt::Destination(_) => {
                for area in Area::ALL {
                    offer(Move::Go(area));
                }
            }
            Prompt::Deck => {
                for deck in Deck::ALL {
                    offer(Move::Draw(deck));
                }
            }
            Prompt::CityHall => {
                for target in public.alive {
                    offer(Move::Hurt(target));
                }
                for target in public.alive {
                    offer(Move::Heal(target));
                }
            }
            Prompt::Steal | Prompt::Loot(_) => {
                for owner in public.order {
                    for card in public.gear_of(owner).cards() {
                        offer(Move::Take(owner, card));
                    }
                }
            }
            Prompt::Gift | Prompt::Demand => {
                for receiver in self.others() {
                    for card in public.gear_of(self.own.me).cards() {
                        offer(Move::Give(receiver, card));
                    }
                }
            }
            Prompt::Ask(_) | Prompt::Target(_) => {
                for target in public.alive {
                    offer(Move::Aim(target));
                }
            }
            Prompt::Attack => {
                for target in public.alive {
                    offer(Move::Attack(target));
                }
            }
            Prompt::Restore(_) | Prompt::Excalibur { .. } => offer(Move::Reveal),
        }
        offer(Move::Decline);
    }
}

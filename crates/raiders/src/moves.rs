//! Decisions, and which moves answer them.

use turncoat_core::Seat;

use crate::{Area, Card, Deck, Equipment, Faction, Question, Reach, View};

/// A decision that a seat must make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    /// Where to go: [`Move::Go`].
    Destination(Reach),
    /// Which deck, at Black Mist: [`Move::Draw`].
    Deck,
    /// [`Move::Hurt`] or [`Move::Heal`] someone.
    CityHall,
    /// Whom to rob, and of what: [`Move::Take`].
    Steal,
    /// What to keep of this victim's equipment: [`Move::Take`].
    Loot(Seat),
    /// What to give away, and to whom: [`Move::Give`].
    Gift,
    /// Who gets this reasoning card: [`Move::Aim`].
    Ask(Question),
    /// The active player's card fits: [`Move::Give`], or [`Move::Decline`] and take 1.
    Demand,
    /// Whom this card is played on: [`Move::Aim`].
    Target(Card),
    /// [`Move::Reveal`] to heal fully, or [`Move::Decline`]. Asked even of those who can't, so
    /// that being asked gives nothing away.
    Restore(Card),
    /// Whom to [`Move::Attack`], or [`Move::Decline`] where the rules allow.
    Attack,
    /// [`Move::Reveal`] to add 2 to this attack, or [`Move::Decline`]. Asked of any hidden holder.
    Excalibur {
        /// Who is being attacked.
        target: Seat,
        /// The attack's force without it.
        force: u8,
    },
}

/// An answer to a [`Prompt`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Move there.
    Go(Area),
    /// Draw from that deck.
    Draw(Deck),
    /// Deal them 2 damage, at City Hall.
    Hurt(Seat),
    /// Heal them 1, at City Hall.
    Heal(Seat),
    /// Take that card from them.
    Take(Seat, Equipment),
    /// Give them that card.
    Give(Seat, Equipment),
    /// Play the card just drawn on them.
    Aim(Seat),
    /// Attack them.
    Attack(Seat),
    /// Turn one's character face up.
    Reveal,
    /// Don't.
    Decline,
}

impl View<'_> {
    /// Whether the seat may make this move now.
    #[inline]
    pub fn allows(&self, choice: Move) -> bool {
        let Some(prompt) = self.own.prompt else { return false };
        let (table, me) = (self.table, self.own.me);
        let other = |seat: Seat| self.others().contains(seat);
        match (prompt, choice) {
            (Prompt::Attack, Move::Attack(seat)) => table.in_range_of(me).contains(seat),
            (Prompt::Attack, Move::Decline) => table.may_hold_fire(me),
            (Prompt::Destination(reach), Move::Go(area)) => {
                reach.includes(area, table.areas[me.index()])
            }
            (Prompt::CityHall, Move::Hurt(seat) | Move::Heal(seat))
            | (Prompt::Target(Card::FirstAid), Move::Aim(seat)) => table.alive.contains(seat),
            (Prompt::Ask(_) | Prompt::Target(_), Move::Aim(seat)) => other(seat),
            (Prompt::Steal, Move::Take(seat, card)) => other(seat) && table.gear_of(seat).has(card),
            (Prompt::Loot(victim), Move::Take(seat, card)) => {
                seat == victim && table.gear_of(seat).has(card)
            }
            (Prompt::Gift, Move::Give(seat, card)) => other(seat) && table.gear_of(me).has(card),
            (Prompt::Demand, Move::Give(seat, card)) => {
                seat == table.active && table.gear_of(me).has(card)
            }
            (Prompt::Restore(card), Move::Reveal) => card.restores(self.own.character),
            (Prompt::Excalibur { .. }, Move::Reveal) => self.faction() == Faction::Raider,
            (Prompt::Deck, Move::Draw(_))
            | (Prompt::Demand | Prompt::Restore(_) | Prompt::Excalibur { .. }, Move::Decline) => {
                true
            }
            _ => false,
        }
    }

    /// Appends every move that [`View::allows`].
    pub(crate) fn list_moves(&self, moves: &mut Vec<Move>) {
        let Some(prompt) = self.own.prompt else { return };
        let table = self.table;
        let mut offer = |choice: Move| moves.extend(self.allows(choice).then_some(choice));
        match prompt {
            Prompt::Destination(_) => Area::ALL.into_iter().map(Move::Go).for_each(&mut offer),
            Prompt::Deck => Deck::ALL.into_iter().map(Move::Draw).for_each(&mut offer),
            Prompt::CityHall => {
                table.alive.map(Move::Hurt).chain(table.alive.map(Move::Heal)).for_each(&mut offer);
            }
            Prompt::Steal | Prompt::Loot(_) => {
                for seat in table.order {
                    table.gear_of(seat).cards().for_each(|card| offer(Move::Take(seat, card)));
                }
            }
            Prompt::Gift | Prompt::Demand => {
                for seat in self.others() {
                    table
                        .gear_of(self.own.me)
                        .cards()
                        .for_each(|card| offer(Move::Give(seat, card)));
                }
            }
            Prompt::Ask(_) | Prompt::Target(_) => table.alive.map(Move::Aim).for_each(&mut offer),
            Prompt::Attack => table.alive.map(Move::Attack).for_each(&mut offer),
            Prompt::Restore(_) | Prompt::Excalibur { .. } => offer(Move::Reveal),
        }
        offer(Move::Decline);
    }
}

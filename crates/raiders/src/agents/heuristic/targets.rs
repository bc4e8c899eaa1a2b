//! Whom the paper's player hurts, helps, robs and questions (sections 4.1, 4.3 and 4.4).

use turncoat_core::why::Because;
use turncoat_core::{Role, Seat, Seats, Stream, why};

use super::relations::Relations;
use crate::{Card, Character, Effect, Equipment, Faction, Move, Question, View};

/// Whether the player has half of its HP left, or less.
pub(super) fn has_lost_half_hp(view: View<'_>) -> bool {
    view.table.damage_of(view.own.me) >= view.hp_left(view.own.me)
}

/// Makes one decision that depends on who the player's enemies and allies are.
pub(super) struct TargetChooser<'a> {
    /// What the player knows.
    pub view: View<'a>,
    /// Whom the player treats as enemies and as allies.
    pub relations: Relations,
    /// The player's own randomness.
    pub stream: &'a mut Stream,
}

impl TargetChooser<'_> {
    fn damage_of(&self, seat: Seat) -> u8 {
        self.view.table.damage_of(seat)
    }

    /// The living player who is most surely an ally.
    fn first_ally(&self) -> Option<Seat> {
        self.relations.allies.first(self.view.others())
    }

    /// The first enemy in `among` who is not `protected` or, failing that, anyone in `among` who is
    /// not an ally.
    #[inline(always)]
    fn enemy_or_stranger(&mut self, among: Seats, protected: Seats) -> Option<Seat> {
        if let Some(enemy) = self.relations.enemies.first(among - protected) {
            why!("It picks the most enemy-like player.");
            return Some(enemy);
        }
        let non_allies = among - self.relations.allies.seats;
        let candidates = (non_allies - self.relations.neutrals).or(non_allies);
        self.stream
            .pick(candidates)
            .because("With no enemy to hand, it picks anyone who is not an ally.")
    }

    /// The least certain ally in `among`, for when the player must hurt someone and has only allies
    /// to choose from.
    fn last_ally(&self, among: Seats) -> Option<Seat> {
        let ally = self.relations.allies.last(among);
        ally.because("Only allies are left, so it picks the one that it is least sure of.")
    }

    /// Attacks a player in range. It spares its allies if the rules let it decline.
    #[inline]
    pub fn attack(&mut self) -> Move {
        let public = self.view.table;
        let me = self.view.own.me;
        let in_range = public.in_range_of(me);
        if let Some(target) = self.enemy_or_stranger(in_range, public.guarded) {
            return Move::Attack(target);
        }
        match self.last_ally(in_range) {
            Some(ally) if !public.may_decline_attack(me) => Move::Attack(ally),
            _ => Move::Decline,
        }
    }

    /// Chooses the target of damage that does nothing to the holder of `protection`.
    pub fn whom_to_hurt(&mut self, protection: Equipment) -> Option<Seat> {
        let others = self.view.others();
        let unprotected = others - self.view.table.holding(protection);
        self.enemy_or_stranger(unprotected, Seats::NONE)
            .or_else(|| self.enemy_or_stranger(others, Seats::NONE))
            .or_else(|| self.last_ally(others))
    }

    /// Chooses the target of a healing card. Of equally sure allies, it takes the one with the
    /// least HP left.
    pub fn whom_to_heal(&mut self) -> Option<Seat> {
        why!("It helps its surest ally or, with none, anyone who is not an enemy.");
        let view = self.view;
        let enemies = self.relations.enemies;
        let ally = self.relations.allies.leaders().min_by_key(|&seat| view.hp_left(seat));
        ally.or_else(|| self.stream.pick(view.others() - enemies.seats))
            .or_else(|| enemies.last(view.others()))
    }

    /// Hurts or heals a player at City Hall. If no rule applies, it hurts a stranger.
    pub fn city_hall(&mut self) -> Option<Move> {
        self.city_hall_by_rule()
            .because(
                "It heals itself when in danger; otherwise it hurts an enemy, or else heals an \
                 ally. Daniel courts damage.",
            )
            .or_else(|| self.whom_to_hurt(Equipment::Brooch).map(Move::Hurt))
    }

    /// The move at City Hall by the first of the character's rules that applies, if any does.
    fn city_hall_by_rule(&self) -> Option<Move> {
        let view = self.view;
        let me = view.own.me;
        let unprotected = view.others() - view.table.holding(Equipment::Brooch);
        let enemies = self.relations.enemies;
        let enemy = enemies.first(unprotected).or(enemies.first(view.others()));
        let hurt_enemy = enemy.map(Move::Hurt);
        let ally = self.first_ally();
        let heal_ally = ally.map(Move::Heal);
        let more_damaged =
            |ally: Seat| if self.damage_of(ally) > self.damage_of(me) { ally } else { me };
        match view.own.character {
            Character::Alice if self.damage_of(me) > 0 => Some(Move::Heal(me)),
            Character::Alice => hurt_enemy.or(heal_ally),
            // City Hall's 2 damage would eliminate Daniel, which is how he wins.
            Character::Daniel if view.hp_left(me) <= 2 => Some(Move::Hurt(me)),
            Character::Daniel => heal_ally.or(hurt_enemy).or(Some(Move::Hurt(me))),
            _ if has_lost_half_hp(view) => Some(Move::Heal(me)),
            _ => hurt_enemy.or(ally.map(more_damaged).map(Move::Heal)),
        }
    }

    /// Chooses the target of First Aid, which helps a player with more than 7 damage and hurts one
    /// with less.
    pub fn first_aid(&mut self) -> Option<Seat> {
        why!(
            "It uses First Aid on itself or an ally with more than 7 damage, or else on an enemy \
             with less."
        );
        let me = self.view.own.me;
        let others = self.view.others();
        let is_daniel = self.view.own.character == Character::Daniel;
        if self.damage_of(me) > Card::FIRST_AID_DAMAGE && !is_daniel {
            return Some(me);
        }
        let would_heal = others.such_that(|seat| self.damage_of(seat) > Card::FIRST_AID_DAMAGE);
        let would_hurt = others.such_that(|seat| self.damage_of(seat) < Card::FIRST_AID_DAMAGE);
        if let Some(ally) = self.relations.allies.first(would_heal) {
            return Some(ally);
        }
        // Daniel wants nobody to be eliminated before him, so he heals even an enemy.
        if is_daniel && !would_heal.is_empty() {
            return self.stream.pick(would_heal);
        }
        self.relations.enemies.first(would_hurt).or_else(|| self.stream.pick(others))
    }

    /// Steals the best equipment card of an enemy or, failing that, of anyone.
    pub fn steal(&mut self) -> Option<Move> {
        let public = self.view.table;
        let owners = public.robbable_by(self.view.own.me);
        let owner =
            self.enemy_or_stranger(owners, Seats::NONE).or_else(|| self.last_ally(owners))?;
        let card = public.gear_of(owner).best()?;
        Some(Move::Take(owner, card))
    }

    /// Gives its worst equipment card to an ally or, failing that, to anyone but an enemy.
    pub fn give_away(&mut self) -> Option<Move> {
        why!("It gives its least wanted card, to an ally if it has one.");
        let others = self.view.others();
        let candidates = (others - self.relations.enemies.seats).or(others);
        let receiver = self.first_ally().or_else(|| self.stream.pick(candidates))?;
        let card = self.view.table.gear_of(self.view.own.me).worst()?;
        Some(Move::Give(receiver, card))
    }

    /// Chooses the receiver of a reasoning card: a player about whom its notes say least. When
    /// there is nothing left to learn, it plays the card for its effect.
    pub fn whom_to_ask(&mut self, question: Question) -> Option<Seat> {
        let notes = self.view.own.notes;
        let others = self.view.others();
        let mut in_doubt = others;
        for &faction in Faction::ALL {
            in_doubt = in_doubt - notes.sure_of(faction);
        }
        let least_known = (others & notes.could_be_any()).or(in_doubt);
        if let Some(receiver) = self.stream.pick(least_known) {
            why!("It asks whoever it knows least about.");
            return Some(receiver);
        }
        if question.effect == Effect::Soothe {
            self.whom_to_heal()
        } else {
            self.stream.pick((others - self.relations.allies.seats).or(others))
        }
    }

    /// Answers a reasoning card that demands equipment, by giving up its worst card or by taking
    /// the damage.
    pub fn answer_demand(&self) -> Move {
        why!(
            "It gives a card only to an ally, or when it can't afford the damage. Alice always \
             gives, and Daniel never."
        );
        let view = self.view;
        let sender = view.table.active;
        let is_willing = match view.own.character {
            Character::Daniel => false,
            Character::Alice => true,
            _ => self.relations.allies.seats.contains(sender) || has_lost_half_hp(view),
        };
        match view.table.gear_of(view.own.me).worst() {
            Some(card) if is_willing => Move::Give(sender, card),
            _ => Move::Decline,
        }
    }
}

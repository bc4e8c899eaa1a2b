//! Whom to hurt, help, rob and question (the paper's 4.1, 4.3 and 4.4).

use turncoat_core::why::Because;
use turncoat_core::{Role, Seat, Seats, Stream, why};

use super::is_half_down;
use super::stance::Stance;
use crate::{Card, Character, Effect, Equipment, Faction, Move, Question, View};

pub(super) struct Targets<'a> {
    pub view: View<'a>,
    pub stance: Stance,
    pub stream: &'a mut Stream,
}

impl Targets<'_> {
    fn damage(&self, seat: Seat) -> u8 {
        self.view.table.damage_of(seat)
    }

    fn first_ally(&self) -> Option<Seat> {
        self.stance.allies.first(self.view.others())
    }

    /// The most enemy-like of `among` that is not `shielded`; failing that, anyone but an ally.
    #[inline(always)]
    fn foe(&mut self, among: Seats, shielded: Seats) -> Option<Seat> {
        if let Some(enemy) = self.stance.enemies.first(among - shielded) {
            why!("It picks the most enemy-like player.");
            return Some(enemy);
        }
        let strangers = among - self.stance.allies.seats;
        self.stream
            .pick((strangers - self.stance.bystanders).or(strangers))
            .because("With no enemy to hand, it picks anyone who is not an ally.")
    }

    /// Where harm can't be avoided and only allies are left, the least sure of them.
    fn scapegoat(&self, among: Seats) -> Option<Seat> {
        self.stance
            .allies
            .last(among)
            .because("Only allies are left, so it picks the one that it is least sure of.")
    }

    /// Nobody, if only allies are in range and the rules let it hold fire.
    #[inline]
    pub fn attack(&mut self) -> Option<Seat> {
        let (table, me) = (self.view.table, self.view.own.me);
        let in_range = table.in_range_of(me);
        self.foe(in_range, table.guarded)
            .or_else(|| self.scapegoat(in_range).filter(|_| !table.may_hold_fire(me)))
    }

    /// The target of harm that the holder of `ward` is safe from.
    pub fn victim(&mut self, ward: Equipment) -> Option<Seat> {
        let others = self.view.others();
        let exposed = others - self.view.table.holding(ward);
        self.foe(exposed, Seats::NONE)
            .or_else(|| self.foe(others, Seats::NONE))
            .or_else(|| self.scapegoat(others))
    }

    /// Who gets a healing card: the most ally-like, and of equals the one nearest to falling.
    pub fn patient(&mut self) -> Option<Seat> {
        why!("It helps its surest ally or, with none, anyone who is not an enemy.");
        let (view, enemies) = (self.view, self.stance.enemies);
        (self.stance.allies.leaders().min_by_key(|&seat| view.hp_left(seat)))
            .or_else(|| self.stream.pick(view.others() - enemies.seats))
            .or_else(|| enemies.last(view.others()))
    }

    pub fn city_hall(&mut self) -> Option<Move> {
        let (view, me) = (self.view, self.view.own.me);
        let exposed = view.others() - view.table.holding(Equipment::Brooch);
        let enemies = self.stance.enemies;
        let hurt_enemy = enemies.first(exposed).or(enemies.first(view.others())).map(Move::Hurt);
        let ally = self.first_ally();
        let planned = match view.own.character {
            Character::Alice if self.damage(me) > 0 => Some(Move::Heal(me)),
            Character::Alice => hurt_enemy.or(ally.map(Move::Heal)),
            Character::Daniel if view.hp_left(me) <= 2 => Some(Move::Hurt(me)),
            Character::Daniel => ally.map(Move::Heal).or(hurt_enemy).or(Some(Move::Hurt(me))),
            _ if is_half_down(view) => Some(Move::Heal(me)),
            _ => hurt_enemy.or(ally.map(|ally| {
                Move::Heal(if self.damage(ally) > self.damage(me) { ally } else { me })
            })),
        };
        planned
            .because(
                "It heals itself when in danger; otherwise it hurts an enemy, or else heals an \
                 ally. Daniel courts damage.",
            )
            .or_else(|| self.victim(Equipment::Brooch).map(Move::Hurt))
    }

    pub fn first_aid(&mut self) -> Option<Seat> {
        let (view, level) = (self.view, Card::FIRST_AID_DAMAGE);
        why!(
            "It uses First Aid on itself or an ally with more than 7 damage, or else on an enemy \
             with less."
        );
        let is_daniel = view.own.character == Character::Daniel;
        if self.damage(view.own.me) > level && !is_daniel {
            return Some(view.own.me);
        }
        let worse_off = view.others().such_that(|seat| self.damage(seat) > level);
        let better_off = view.others().such_that(|seat| self.damage(seat) < level);
        (self.stance.allies.first(worse_off))
            .or_else(|| if is_daniel { self.stream.pick(worse_off) } else { None })
            .or_else(|| self.stance.enemies.first(better_off))
            .or_else(|| self.stream.pick(view.others()))
    }

    pub fn steal(&mut self) -> Option<Move> {
        let table = self.view.table;
        let owners = table.robbable_by(self.view.own.me);
        let owner = self.foe(owners, Seats::NONE).or_else(|| self.scapegoat(owners))?;
        table.gear_of(owner).best().map(|card| Move::Take(owner, card))
    }

    pub fn gift(&mut self) -> Option<Move> {
        let others = self.view.others();
        why!("It gives its least wanted card, to an ally if it has one.");
        let harmless = (others - self.stance.enemies.seats).or(others);
        let receiver = self.first_ally().or_else(|| self.stream.pick(harmless))?;
        self.view.table.gear_of(self.view.own.me).worst().map(|card| Move::Give(receiver, card))
    }

    /// Asks whoever its notes say least about. With nothing left to learn, uses the card's effect.
    pub fn question(&mut self, question: Question) -> Option<Seat> {
        let (notes, others) = (self.view.own.notes, self.view.others());
        let unsure =
            Faction::ALL.iter().fold(others, |rest, &faction| rest - notes.sure_of(faction));
        self.stream
            .pick((others & notes.wide_open()).or(unsure))
            .because("It asks whoever it knows least about.")
            .or_else(|| match question.effect {
                Effect::Soothe => self.patient(),
                _ => self.stream.pick((others - self.stance.allies.seats).or(others)),
            })
    }

    /// Gives up its least wanted card, or takes the damage.
    pub fn demand(&mut self) -> Move {
        let (view, asker) = (self.view, self.view.table.active);
        why!(
            "It gives a card only to an ally, or when it can't afford the damage. Alice always \
             gives, and Daniel never."
        );
        let gives = match view.own.character {
            Character::Daniel => false,
            Character::Alice => true,
            _ => self.stance.allies.seats.contains(asker) || is_half_down(view),
        };
        let card = view.table.gear_of(view.own.me).worst().filter(|_| gives);
        card.map_or(Move::Decline, |card| Move::Give(asker, card))
    }
}

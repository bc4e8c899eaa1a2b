//! The rules, case by case, with the mistakes that other implementations have shipped.

use turncoat_core::{Events, Game, GameId, Seat, Seats, Stream};

use super::scene::*;
use crate::Character::{Alice, Daniel};
use crate::Equipment::*;
use crate::*;

const ORIGINAL: Rules = Rules { variant: Variant::Original, reading: Reading::Written };
const AS_RUN: Rules = Rules { variant: Variant::Modified, reading: Reading::AsRun };

fn modified() -> Raiders {
    scene(Rules::default(), Alice)
}

fn seats(list: &[Seat]) -> Seats {
    list.iter().copied().collect()
}

fn attack(game: &mut Raiders, by: Seat, at: Seat) {
    game.pose(by, Prompt::Attack);
    game.play(Move::Attack(at));
}

fn aim(game: &mut Raiders, by: Seat, card: Card, at: Seat) -> Vec<Event> {
    game.give_card(by, card);
    game.play(Move::Aim(at))
}

fn question(condition: Condition, effect: Effect) -> Card {
    Card::Question(Question { condition, effect })
}

/// Each count is within four standard errors of its share of 24.
#[track_caller]
fn follows_the_dice(counts: &[u32], of_24: &[u32]) {
    let total = f64::from(counts.iter().sum::<u32>());
    for (&count, &share) in counts.iter().zip(of_24) {
        let p = f64::from(share) / 24.0;
        let error = (f64::from(count) / total - p).abs();
        assert!(error <= 4.0 * (p * (1.0 - p) / total).sqrt(), "{counts:?}");
    }
}

#[test]
fn the_decks_have_the_papers_sizes() {
    let sizes = |rules| scene(rules, Alice).piles.map(|mut pile| pile.cards_mut().len());
    assert_eq!(sizes(Rules::default()), [16, 15, 14]);
    assert_eq!(sizes(ORIGINAL), [16, 16, 16]);
    assert_eq!(sizes(Rules { reading: Reading::AsRun, ..ORIGINAL }), [16, 15, 14]);
}

#[test]
fn a_deck_is_drawn_through_before_its_discards_return() {
    let mut game = modified();
    let mut drawn: Vec<Card> = (0..15).map(|_| game.piles[1].draw(&mut game.dice)).collect();
    assert!(Deck::White.cards()[..15].iter().all(|card| drawn.contains(card)));
    drawn = (0..30).map(|_| game.piles[1].draw(&mut game.dice)).collect();
    assert!(!drawn.iter().any(|card| matches!(card, Card::Equipment(_))));
}

#[test]
fn the_subject_is_a_raider_or_a_shadow_unless_asked_otherwise() {
    let deal = |role: &[Faction], number| {
        Raiders::deal(&AS_RUN, role, GameId { seed: 1, number }.chance(), &mut Events::muted())
    };
    let mut counts = [0; 3];
    for number in 0..6000 {
        let game = deal(&[], number);
        counts[game.role(Seat::SUBJECT) as usize] += 1;
        assert_eq!([Faction::Raider, Faction::Shadow].map(|side| game.members(side).len()), [2, 2]);
        assert_eq!(deal(&[Faction::Citizen], number).role(Seat::SUBJECT), Faction::Citizen);
    }
    follows_the_dice(&counts, &[12, 12, 0]);
}

#[test]
fn movement_and_damage_follow_the_dice() {
    let (mut areas, mut damage) = ([0; 7], [0; 6]);
    for key in 0..24_000 {
        let mut game = scene(ORIGINAL, Alice);
        game.dice = Stream::new(key);
        areas[game.roll_area().map_or(6, |area| area as usize)] += 1;
        game.table.areas = [Some(Area::Cathedral); 5];
        attack(&mut game, EMI, ULRICH);
        damage[usize::from(game.table.damage_of(ULRICH))] += 1;
    }
    follows_the_dice(&areas, &[3, 4, 7, 4, 2, 3, 1]);
    follows_the_dice(&damage, &[4, 7, 6, 4, 2, 1]);
}

#[test]
fn original_range_is_ones_own_area_and_the_next() {
    let mut game = scene(ORIGINAL, Alice);
    use Area::*;
    game.table.areas = [Some(CityHall), Some(CityHall), Some(DetectiveOffice), Some(Hideout), None];
    assert_eq!(game.table.in_range_of(EMI), seats(&[FELIX, ULRICH]));
    assert_eq!(game.table.in_range_of(ULRICH), Seats::NONE);
}

#[test]
fn weapons_add_up_and_excalibur_stays_drawn() {
    let mut game = modified();
    game.equip(EMI, &[Sabre, LeftPistol, Excalibur]);
    attack(&mut game, EMI, ULRICH);
    game.play(Move::Decline);
    assert_eq!(game.table.damage_of(ULRICH), 3);
    attack(&mut game, EMI, ULRICH);
    game.play(Move::Reveal);
    attack(&mut game, EMI, VAMPIRE);
    assert_eq!(game.table.damage, [0, 0, 8, 5, 0]);
}

#[test]
fn a_miss_gets_no_bonus_and_the_restored_cards_work() {
    for key in 0..200 {
        let mut game = scene(ORIGINAL, Alice);
        game.dice = Stream::new(key);
        game.table.areas = [Some(Area::Cathedral); 5];
        game.equip(EMI, &[GatlingGun, Sabre]);
        game.equip(FELIX, &[Robe]);
        attack(&mut game, EMI, ULRICH);
        let hit = game.table.damage_of(ULRICH);
        assert_ne!(hit, 1);
        assert_eq!(game.table.damage, [0, hit.saturating_sub(1), hit, hit, hit]);

        game.equip(VAMPIRE, &[Masamune]);
        game.pose(VAMPIRE, Prompt::Attack);
        assert!(!game.view(VAMPIRE).allows(Move::Decline));
        game.play(Move::Attack(EMI));
        assert!((1..=4).contains(&game.table.damage_of(EMI)));
    }
}

#[test]
fn a_guardian_angel_stops_attacks_until_the_next_turn_or_as_run_for_ever() {
    for (rules, stays) in [(Rules::default(), false), (AS_RUN, true)] {
        let mut game = scene(rules, Alice);
        game.give_card(EMI, Card::GuardianAngel);
        attack(&mut game, ULRICH, EMI);
        assert_eq!(game.table.damage_of(EMI), 0);
        game.table.active = EMI;
        game.roll_to_move();
        assert_eq!(game.table.guarded.contains(EMI), stays);
    }
}

#[test]
fn cards_and_city_hall_get_no_bonus_ignore_the_angel_and_give_no_loot() {
    for (prompt, choice) in [
        (Prompt::CityHall, Move::Hurt(ULRICH)),
        (Prompt::Target(Card::VampireBat), Move::Aim(ULRICH)),
        (Prompt::Target(Card::BlackDog), Move::Aim(ULRICH)),
    ] {
        let mut game = modified();
        game.equip(EMI, &[Sabre, Rosary]);
        game.equip(ULRICH, &[Compass]);
        (game.table.guarded, game.table.damage[2]) = (Seats::only(ULRICH), 9);
        game.pose(EMI, prompt);
        let events = game.play(choice);
        assert_eq!(game.table.damage_of(ULRICH), 11);
        assert!(events.contains(&Event::Passed { card: Compass, from: ULRICH, to: None }));
    }
}

#[test]
fn the_grail_and_the_brooch_protect() {
    let mut game = modified();
    game.equip(ULRICH, &[HolyGrail, Brooch]);
    game.table.damage[0] = 3;
    aim(&mut game, EMI, Card::VampireBat, ULRICH);
    assert_eq!(game.table.damage_of(EMI), 3);
    aim(&mut game, ULRICH, Card::BlackDog, EMI);
    game.pose(EMI, Prompt::CityHall);
    game.play(Move::Hurt(ULRICH));
    assert_eq!(game.table.damage, [5, 0, 0, 0, 0]);
}

#[test]
fn simple_cards_do_what_they_say() {
    let after = |card, at: Option<Seat>| {
        let mut game = modified();
        game.table.damage = [5, 1, 9, 0, 0];
        game.give_card(EMI, card);
        at.map(|at| game.play(Move::Aim(at)));
        game.table.damage
    };
    assert_eq!(after(Card::HealingWater, None), [3, 1, 9, 0, 0]);
    assert_eq!(after(Card::Judgment, None), [5, 3, 11, 2, 2]);
    assert_eq!(after(Card::BananaPeel, None), [6, 1, 9, 0, 0]);
    assert_eq!(after(Card::FirstAid, Some(EMI)), [7, 1, 9, 0, 0]);
    assert_eq!(after(Card::Blessing, Some(FELIX)), [5, 0, 9, 0, 0]);
    assert_eq!(after(Card::VampireBat, Some(VAMPIRE)), [4, 1, 9, 2, 0]);
}

#[test]
fn the_doll_and_the_riot_follow_the_dice() {
    let (mut doll, mut riot) = ([0; 2], [0; 2]);
    for key in 0..4000 {
        let mut game = modified();
        game.dice = Stream::new(key);
        aim(&mut game, EMI, Card::CursedDoll, ULRICH);
        doll[usize::from(game.table.damage_of(EMI) == 3)] += 1;
        game.table.areas[1] = Some(Area::BlackMist);
        game.give_card(FELIX, Card::Riot);
        riot[usize::from(game.table.damage_of(FELIX) == 3)] += 1;
    }
    follows_the_dice(&doll, &[16, 8]);
    follows_the_dice(&riot, &[17, 7]);
}

#[test]
fn only_those_that_a_card_names_are_revealed_by_it() {
    let mut game = modified();
    game.seats().for_each(|seat| game.give_card(seat, Card::Mirror));
    assert_eq!(game.table.revealed, Seats::only(VAMPIRE));
    for (card, named) in [
        (Card::Advent, [EMI, FELIX]),
        (Card::DarkRitual, [ULRICH, VAMPIRE]),
        (Card::Cookie, [ULRICH, CITIZEN]),
    ] {
        let may = game.seats().such_that(|seat| {
            game.give_card(seat, card);
            game.view(seat).allows(Move::Reveal)
        });
        assert_eq!(may, seats(&named));
    }
    game.table.damage[4] = 7;
    game.play(Move::Reveal);
    assert_eq!((game.table.damage[4], game.own[0].notes.character(CITIZEN)), (0, Some(Alice)));
}

#[test]
fn a_player_felled_by_their_own_card_does_nothing_more() {
    let mut game = modified();
    (game.table.damage[0], game.extra_turn) = (10, true);
    let events = aim(&mut game, EMI, Card::BlackDog, ULRICH);
    let next_move = events.iter().find(|event| matches!(event, Event::Moved { .. }));
    assert!(!matches!(next_move, Some(Event::Moved { seat: EMI, .. })));
    assert_eq!(game.table.active, FELIX);
}

#[test]
fn sealed_wisdom_gives_another_turn() {
    let mut game = modified();
    game.give_card(EMI, Card::SealedWisdom);
    game.apply(Move::Attack(ULRICH), &mut Events::muted()).unwrap();
    assert_eq!(game.table.active, EMI);
}

#[test]
fn the_eliminated_are_no_target() {
    let mut game = modified();
    game.table.damage[1] = 10;
    attack(&mut game, ULRICH, FELIX);
    for (prompt, choice) in [
        (Prompt::CityHall, Move::Heal(FELIX)),
        (Prompt::Target(Card::FirstAid), Move::Aim(FELIX)),
        (Prompt::Target(Card::Blessing), Move::Aim(FELIX)),
        (Prompt::Attack, Move::Attack(FELIX)),
    ] {
        game.pose(EMI, prompt);
        assert!(!game.view(EMI).allows(choice), "{choice:?}");
    }
}

#[test]
fn a_kill_gives_one_card_or_with_the_rosary_all() {
    for rosary in [false, true] {
        let mut game = modified();
        game.equip(ULRICH, &[Compass, Brooch]);
        game.equip(EMI, &[Rosary][..usize::from(rosary)]);
        game.table.damage[2] = 10;
        attack(&mut game, EMI, ULRICH);
        if !rosary {
            game.play(Move::Take(ULRICH, Brooch));
        }
        let kept = if rosary { Gear::of(&[Compass, Rosary, Brooch]) } else { Gear::of(&[Brooch]) };
        assert_eq!([game.table.gear[0], game.table.gear[2]], [kept, Gear::default()]);
    }
}

#[test]
fn a_reasoning_card_teaches_its_sender_and_nobody_else() {
    let mut game = modified();
    let untouched = game.own[1].notes;
    let if_shadow = question(Condition::Among(Factions::only(Faction::Shadow)), Effect::Wound(2));
    let mut events = aim(&mut game, EMI, if_shadow, ULRICH);
    events.extend(aim(&mut game, EMI, if_shadow, CITIZEN));
    events.extend(aim(&mut game, EMI, question(Condition::Anyone, Effect::Show), VAMPIRE));
    assert_eq!(game.own[0].notes.sure_of(Faction::Shadow), seats(&[ULRICH, VAMPIRE]));
    assert!(!game.own[0].notes.could_be(Faction::Shadow).contains(CITIZEN));

    let seen: Vec<Event> = events.iter().filter_map(|event| game.witness(event, FELIX)).collect();
    let asked = |to| Event::Asked { by: EMI, to, question: None };
    let wound = Event::Damage { seat: ULRICH, from: 0, to: 2 };
    assert_eq!(seen, [asked(ULRICH), wound, asked(CITIZEN), asked(VAMPIRE)]);
    assert_eq!(game.own[1].notes, untouched);
}

#[test]
fn finding_ones_ally_rules_ones_faction_out_for_the_rest() {
    let mut game = modified();
    let if_raider = question(Condition::Among(Factions::only(Faction::Raider)), Effect::Soothe);
    aim(&mut game, EMI, if_raider, FELIX);
    assert_eq!(game.table.damage_of(FELIX), 1, "an unhurt player takes 1 instead of healing");
    assert_eq!(game.own[0].notes.could_be(Faction::Raider), seats(&[EMI, FELIX]));
}

#[test]
fn the_hp_cards_go_by_the_hp_in_play_and_as_run_no_card_works() {
    for (rules, damage) in [(Rules::default(), 1), (ORIGINAL, 2)] {
        let mut game = scene(rules, Alice);
        game.table.areas = [Some(Area::Cathedral); 5];
        aim(&mut game, EMI, question(Condition::Frail, Effect::Wound(1)), VAMPIRE);
        aim(&mut game, EMI, question(Condition::Sturdy, Effect::Wound(2)), VAMPIRE);
        assert_eq!(game.table.damage_of(VAMPIRE), damage);
    }
    let mut game = scene(AS_RUN, Alice);
    game.give_card(EMI, question(Condition::Anyone, Effect::Show));
    assert_eq!(game.take_prompt(), Some((EMI, Prompt::Attack)));
}

#[test]
fn everyone_whose_goal_holds_wins() {
    let modified = Rules::default();
    for (rules, citizen, fallen, winners) in [
        (modified, Alice, &[ULRICH, VAMPIRE, EMI][..], &[EMI, FELIX, CITIZEN][..]),
        (modified, Alice, &[ULRICH, VAMPIRE, CITIZEN], &[EMI, FELIX]),
        (modified, Alice, &[CITIZEN], &[]),
        (modified, Alice, &[EMI, FELIX, ULRICH, VAMPIRE], &[EMI, FELIX, ULRICH, VAMPIRE, CITIZEN]),
        (modified, Daniel, &[CITIZEN], &[CITIZEN]),
        (modified, Daniel, &[CITIZEN, EMI], &[]),
        (modified, Daniel, &[EMI, FELIX], &[ULRICH, VAMPIRE, CITIZEN]),
        (modified, Daniel, &[ULRICH, VAMPIRE], &[EMI, FELIX]),
        (ORIGINAL, Daniel, &[ULRICH, VAMPIRE], &[EMI, FELIX, CITIZEN]),
    ] {
        let mut game = scene(rules, citizen);
        fallen.iter().for_each(|seat| game.hurt(*seat, 14, &mut Events::muted()));
        game.eliminate_fallen(&mut Events::muted());
        assert_eq!(game.end_if_won(&mut Events::muted()), !winners.is_empty());
        assert_eq!(game.winners(), seats(winners), "{citizen:?} with {fallen:?} out");
    }
}

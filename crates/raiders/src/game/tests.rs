//! The rules, case by case.
//!
//! Expected values come from the rules in `docs/reference/shadow-raiders.md` and the card effects that
//! [`Card`] documents. Expected frequencies count the 24 ways that the two dice can fall.

use turncoat_core::{Events, Game, GameId, Role, Seat, Seats, Stream};

use super::fixture::{CITIZEN, EMI, FELIX, ULRICH, VAMPIRE, game_with, modified_game};
use crate::Character::{Alice, Daniel};
use crate::Equipment::{
    Brooch, Compass, Excalibur, GatlingGun, HolyGrail, LeftPistol, Masamune, Robe, Rosary, Sabre,
};
use crate::pile::Pile;
use crate::{
    Area, Card, Character, Condition, Deck, Effect, Event, Faction, Factions, Gear, Move, Prompt,
    Question, Raiders, Reading, Rules, SEATS, Variant,
};

const MODIFIED: Rules = Rules { variant: Variant::Modified, reading: Reading::Written };
const ORIGINAL: Rules = Rules { variant: Variant::Original, reading: Reading::Written };
const AS_RUN: Rules = Rules { variant: Variant::Modified, reading: Reading::AsRun };

fn seats(list: &[Seat]) -> Seats {
    list.iter().copied().collect()
}

fn attack(game: &mut Raiders, attacker: Seat, target: Seat) {
    game.force_prompt(attacker, Prompt::Attack);
    game.play(Move::Attack(target));
}

/// Has `drawer` draw `card` and play it on `target`, and returns the events of playing it.
fn play_card(game: &mut Raiders, drawer: Seat, card: Card, target: Seat) -> Vec<Event> {
    game.force_draw(drawer, card);
    game.play(Move::Aim(target))
}

fn question(condition: Condition, effect: Effect) -> Card {
    Card::Question(Question { condition, effect })
}

/// Asserts that each of `counts` is within four standard errors of its share of 24 in `expected`.
#[track_caller]
fn assert_shares_of_24(counts: &[u32], expected: &[u32]) {
    let total = f64::from(counts.iter().sum::<u32>());
    for (&count, &share) in counts.iter().zip(expected) {
        let chance = f64::from(share) / 24.0;
        let standard_error = (chance * (1.0 - chance) / total).sqrt();
        let error = (f64::from(count) / total - chance).abs();
        assert!(error <= 4.0 * standard_error, "{counts:?}");
    }
}

/// The paper's section 3.2.2 removes one white card and two black ones.
#[test]
fn the_decks_have_the_papers_sizes() {
    let sizes = |rules| game_with(rules, Alice).piles.map(|mut pile| pile.cards_mut().len());
    assert_eq!(sizes(MODIFIED), [16, 15, 14]);
    assert_eq!(sizes(ORIGINAL), [16, 16, 16]);
    assert_eq!(sizes(Rules { reading: Reading::AsRun, ..ORIGINAL }), [16, 15, 14]);
}

#[test]
fn a_deck_is_drawn_through_before_its_discards_return() {
    let mut pile = Pile::new(Deck::White, MODIFIED);
    let mut stream = Stream::new(1);
    let first_pass: Vec<Card> = (0..15).map(|_| pile.draw(&mut stream)).collect();
    assert!(Deck::White.cards()[..15].iter().all(|card| first_pass.contains(card)));

    // The equipment cards are kept, so they do not come round again.
    let later_passes: Vec<Card> = (0..30).map(|_| pile.draw(&mut stream)).collect();
    assert!(!later_passes.iter().any(|card| matches!(card, Card::Equipment(_))));
}

#[test]
fn the_subject_is_a_raider_or_a_shadow_unless_asked_otherwise() {
    let deal = |fixed: &[Faction], number| {
        let id = GameId { seed: 1, number };
        Raiders::deal(&AS_RUN, fixed, id.chance(), &mut Events::muted())
    };
    let mut counts = [0; Faction::ALL.len()];
    for number in 0..6000 {
        let game = deal(&[], number);
        counts[game.role(Seat::SUBJECT).index()] += 1;
        assert_eq!(game.members(Faction::Raider).len(), 2);
        assert_eq!(game.members(Faction::Shadow).len(), 2);
        assert_eq!(deal(&[Faction::Citizen], number).role(Seat::SUBJECT), Faction::Citizen);
    }
    assert_shares_of_24(&counts, &[12, 12, 0]);
}

#[test]
fn movement_and_damage_follow_the_dice() {
    // There is a count for each of `Area::ALL`, and a last one for a roll of 10.
    let mut area_counts = [0; Area::ALL.len() + 1];
    // There is a count for each difference of the dice, from 0 to 5.
    let mut damage_counts = [0; 6];
    for key in 0..24_000 {
        let mut game = game_with(ORIGINAL, Alice);
        game.dice = Stream::new(key);
        area_counts[game.roll_area().map_or(Area::ALL.len(), |area| area as usize)] += 1;
        game.public.areas = [Some(Area::Cathedral); SEATS];
        attack(&mut game, EMI, ULRICH);
        damage_counts[usize::from(game.public.damage_of(ULRICH))] += 1;
    }
    assert_shares_of_24(&area_counts, &[3, 4, 7, 4, 2, 3, 1]);
    assert_shares_of_24(&damage_counts, &[4, 7, 6, 4, 2, 1]);
}

#[test]
fn original_range_is_ones_own_area_and_the_next() {
    use Area::{CityHall, DetectiveOffice, Hideout};

    let mut game = game_with(ORIGINAL, Alice);
    game.public.areas =
        [Some(CityHall), Some(CityHall), Some(DetectiveOffice), Some(Hideout), None];
    assert_eq!(game.public.in_range_of(EMI), seats(&[FELIX, ULRICH]));
    assert_eq!(game.public.in_range_of(ULRICH), Seats::NONE);
}

#[test]
fn weapons_add_up_and_excalibur_works_from_the_reveal_on() {
    let mut game = modified_game();
    game.equip(EMI, &[Sabre, LeftPistol, Excalibur]);
    attack(&mut game, EMI, ULRICH);
    game.play(Move::Decline);
    assert_eq!(game.public.damage_of(ULRICH), 3);
    attack(&mut game, EMI, ULRICH);
    game.play(Move::Reveal);
    attack(&mut game, EMI, VAMPIRE);
    assert_eq!(game.public.damage, [0, 0, 8, 5, 0]);
}

#[test]
fn a_miss_gets_no_bonus_and_the_three_removed_cards_work_under_the_original_rules() {
    for key in 0..200 {
        let mut game = game_with(ORIGINAL, Alice);
        game.dice = Stream::new(key);
        game.public.areas = [Some(Area::Cathedral); SEATS];
        game.equip(EMI, &[GatlingGun, Sabre]);
        game.equip(FELIX, &[Robe]);
        attack(&mut game, EMI, ULRICH);
        let hit = game.public.damage_of(ULRICH);
        assert_ne!(hit, 1, "a miss does 0, and a hit with the Sabre at least 2");
        assert_eq!(game.public.damage, [0, hit.saturating_sub(1), hit, hit, hit]);

        game.equip(VAMPIRE, &[Masamune]);
        game.force_prompt(VAMPIRE, Prompt::Attack);
        assert!(!game.view(VAMPIRE).allows(Move::Decline));
        game.play(Move::Attack(EMI));
        assert!((1..=4).contains(&game.public.damage_of(EMI)));
    }
}

#[test]
fn a_guardian_angel_stops_attacks_until_the_next_turn_or_as_run_for_ever() {
    for (rules, is_still_guarded) in [(MODIFIED, false), (AS_RUN, true)] {
        let mut game = game_with(rules, Alice);
        game.force_draw(EMI, Card::GuardianAngel);
        attack(&mut game, ULRICH, EMI);
        assert_eq!(game.public.damage_of(EMI), 0);
        game.public.active = EMI;
        game.roll_to_move();
        assert_eq!(game.public.guarded.contains(EMI), is_still_guarded);
    }
}

#[test]
fn cards_and_city_hall_get_no_bonus_ignore_the_angel_and_give_no_loot() {
    for (prompt, choice) in [
        (Prompt::CityHall, Move::Hurt(ULRICH)),
        (Prompt::Target(Card::VampireBat), Move::Aim(ULRICH)),
        (Prompt::Target(Card::BlackDog), Move::Aim(ULRICH)),
    ] {
        let mut game = modified_game();
        game.equip(EMI, &[Sabre, Rosary]);
        game.equip(ULRICH, &[Compass]);
        game.public.guarded = Seats::only(ULRICH);
        game.put_damage(ULRICH, 9);
        game.force_prompt(EMI, prompt);
        let events = game.play(choice);
        assert_eq!(game.public.damage_of(ULRICH), 11);
        assert!(events.contains(&Event::Passed { card: Compass, from: ULRICH, to: None }));
    }
}

#[test]
fn the_grail_and_the_brooch_protect() {
    let mut game = modified_game();
    game.equip(ULRICH, &[HolyGrail, Brooch]);
    game.put_damage(EMI, 3);
    play_card(&mut game, EMI, Card::VampireBat, ULRICH);
    assert_eq!(game.public.damage_of(EMI), 3);
    play_card(&mut game, ULRICH, Card::BlackDog, EMI);
    game.force_prompt(EMI, Prompt::CityHall);
    game.play(Move::Hurt(ULRICH));
    assert_eq!(game.public.damage, [5, 0, 0, 0, 0]);
}

#[test]
fn simple_cards_do_what_they_say() {
    let damage_after = |card, target: Option<Seat>| {
        let mut game = modified_game();
        game.public.damage = [5, 1, 9, 0, 0];
        game.force_draw(EMI, card);
        if let Some(target) = target {
            game.play(Move::Aim(target));
        }
        game.public.damage
    };
    assert_eq!(damage_after(Card::HealingWater, None), [3, 1, 9, 0, 0]);
    assert_eq!(damage_after(Card::Judgment, None), [5, 3, 11, 2, 2]);
    assert_eq!(damage_after(Card::BananaPeel, None), [6, 1, 9, 0, 0]);
    assert_eq!(damage_after(Card::FirstAid, Some(EMI)), [7, 1, 9, 0, 0]);
    assert_eq!(damage_after(Card::Blessing, Some(FELIX)), [5, 0, 9, 0, 0]);
    assert_eq!(damage_after(Card::VampireBat, Some(VAMPIRE)), [4, 1, 9, 2, 0]);
}

#[test]
fn the_doll_and_the_riot_follow_the_dice() {
    const GAMES: u32 = 4000;
    let mut doll_backfires = 0;
    let mut riot_hits = 0;
    for key in 0..GAMES {
        let mut game = modified_game();
        game.dice = Stream::new(key.into());
        play_card(&mut game, EMI, Card::CursedDoll, ULRICH);
        if game.public.damage_of(EMI) == 3 {
            doll_backfires += 1;
        }
        game.public.areas[FELIX.index()] = Some(Area::BlackMist);
        game.force_draw(FELIX, Card::Riot);
        if game.public.damage_of(FELIX) == 3 {
            riot_hits += 1;
        }
    }
    // The Doll backfires on two faces of six. The Black Mist is a sum of 4 or 5, in 7 ways of 24.
    assert_shares_of_24(&[doll_backfires, GAMES - doll_backfires], &[8, 16]);
    assert_shares_of_24(&[riot_hits, GAMES - riot_hits], &[7, 17]);
}

#[test]
fn only_those_that_a_card_names_are_revealed_by_it() {
    let mut game = modified_game();
    for seat in game.seats() {
        game.force_draw(seat, Card::Mirror);
    }
    assert_eq!(game.public.revealed, Seats::only(VAMPIRE));
    for (card, named) in [
        (Card::Advent, [EMI, FELIX]),
        (Card::DarkRitual, [ULRICH, VAMPIRE]),
        (Card::Cookie, [ULRICH, CITIZEN]),
    ] {
        let may_reveal = game.seats().such_that(|seat| {
            game.force_draw(seat, card);
            game.view(seat).allows(Move::Reveal)
        });
        assert_eq!(may_reveal, seats(&named));
    }

    // Alice was the last to draw the Cookie, and has yet to answer.
    game.put_damage(CITIZEN, 7);
    game.play(Move::Reveal);
    assert_eq!(game.public.damage_of(CITIZEN), 0);
    assert_eq!(game.view(EMI).own.notes.character(CITIZEN), Some(Alice));
}

#[test]
fn a_player_eliminated_by_their_own_card_does_nothing_more() {
    let mut game = modified_game();
    game.put_damage(EMI, 10);
    game.has_extra_turn = true;
    let events = play_card(&mut game, EMI, Card::BlackDog, ULRICH);
    let next_move = events.iter().find(|event| matches!(event, Event::Moved { .. }));
    assert!(!matches!(next_move, Some(Event::Moved { seat: EMI, .. })));
    assert_eq!(game.public.active, FELIX);
}

#[test]
fn sealed_wisdom_gives_another_turn() {
    let mut game = modified_game();
    game.force_draw(EMI, Card::SealedWisdom);
    game.apply(Move::Attack(ULRICH), &mut Events::muted()).unwrap();
    assert_eq!(game.public.active, EMI);
}

#[test]
fn the_eliminated_are_no_target() {
    let mut game = modified_game();
    game.put_damage(FELIX, 10);
    attack(&mut game, ULRICH, FELIX);
    for (prompt, choice) in [
        (Prompt::CityHall, Move::Heal(FELIX)),
        (Prompt::Target(Card::FirstAid), Move::Aim(FELIX)),
        (Prompt::Target(Card::Blessing), Move::Aim(FELIX)),
        (Prompt::Attack, Move::Attack(FELIX)),
    ] {
        game.force_prompt(EMI, prompt);
        assert!(!game.view(EMI).allows(choice), "{choice:?}");
    }
}

#[test]
fn eliminating_a_player_by_attack_gives_one_of_their_cards() {
    let mut game = modified_game();
    game.equip(ULRICH, &[Compass, Brooch]);
    game.put_damage(ULRICH, 10);
    attack(&mut game, EMI, ULRICH);
    game.play(Move::Take(ULRICH, Brooch));
    assert_eq!(game.public.gear_of(EMI), Gear::of(&[Brooch]));
    assert_eq!(game.public.gear_of(ULRICH), Gear::default());
}

#[test]
fn the_rosary_gives_all_of_a_victims_cards() {
    let mut game = modified_game();
    game.equip(ULRICH, &[Compass, Brooch]);
    game.equip(EMI, &[Rosary]);
    game.put_damage(ULRICH, 10);
    attack(&mut game, EMI, ULRICH);
    assert_eq!(game.public.gear_of(EMI), Gear::of(&[Compass, Rosary, Brooch]));
    assert_eq!(game.public.gear_of(ULRICH), Gear::default());
}

#[test]
fn a_reasoning_card_teaches_its_sender_and_nobody_else() {
    let mut game = modified_game();
    let untouched = game.view(FELIX).own.notes;
    let if_shadow = question(Condition::Among(Factions::only(Faction::Shadow)), Effect::Wound(2));
    let mut events = play_card(&mut game, EMI, if_shadow, ULRICH);
    events.extend(play_card(&mut game, EMI, if_shadow, CITIZEN));
    events.extend(play_card(&mut game, EMI, question(Condition::Anyone, Effect::Show), VAMPIRE));
    assert_eq!(game.view(EMI).own.notes.sure_of(Faction::Shadow), seats(&[ULRICH, VAMPIRE]));
    assert!(!game.view(EMI).own.notes.could_be(Faction::Shadow).contains(CITIZEN));

    let seen: Vec<Event> = events.iter().filter_map(|event| game.witness(event, FELIX)).collect();
    let asked = |to| Event::Asked { by: EMI, to, question: None };
    let wound = Event::Damage { seat: ULRICH, from: 0, to: 2 };
    assert_eq!(seen, [asked(ULRICH), wound, asked(CITIZEN), asked(VAMPIRE)]);
    assert_eq!(game.view(FELIX).own.notes, untouched);
}

#[test]
fn finding_ones_ally_rules_ones_faction_out_for_the_rest() {
    let mut game = modified_game();
    let if_raider = question(Condition::Among(Factions::only(Faction::Raider)), Effect::Soothe);
    play_card(&mut game, EMI, if_raider, FELIX);
    assert_eq!(game.public.damage_of(FELIX), 1, "an unhurt player takes 1 instead of healing");
    assert_eq!(game.view(EMI).own.notes.could_be(Faction::Raider), seats(&[EMI, FELIX]));
}

#[test]
fn the_hp_cards_go_by_the_hp_in_play_and_as_run_no_card_works() {
    for (rules, damage) in [(MODIFIED, 1), (ORIGINAL, 2)] {
        let mut game = game_with(rules, Alice);
        game.public.areas = [Some(Area::Cathedral); SEATS];
        play_card(&mut game, EMI, question(Condition::Frail, Effect::Wound(1)), VAMPIRE);
        play_card(&mut game, EMI, question(Condition::Sturdy, Effect::Wound(2)), VAMPIRE);
        assert_eq!(game.public.damage_of(VAMPIRE), damage);
    }
    let mut game = game_with(AS_RUN, Alice);
    game.force_draw(EMI, question(Condition::Anyone, Effect::Show));
    assert_eq!(game.decider(), Some(EMI));
    assert_eq!(game.take_prompt(), Some(Prompt::Attack));
}

/// The winners if these players are `eliminated` at once, or `None` if the game then goes on.
fn winners_after(rules: Rules, citizen: Character, eliminated: &[Seat]) -> Option<Vec<Seat>> {
    let mut game = game_with(rules, citizen);
    let mut log = Events::muted();
    for &seat in eliminated {
        game.hurt(seat, rules.hp(game.character(seat)), &mut log);
    }
    game.eliminate_pending(&mut log);
    if !game.is_won() {
        return None;
    }
    game.end_game(&mut log);
    Some(game.winners().collect())
}

#[test]
fn a_faction_wins_living_or_not_and_alice_wins_with_it_if_she_is_alive() {
    let winners = |eliminated: &[Seat]| winners_after(MODIFIED, Alice, eliminated);
    assert_eq!(winners(&[ULRICH, VAMPIRE, EMI]), Some(vec![EMI, FELIX, CITIZEN]));
    assert_eq!(winners(&[ULRICH, VAMPIRE, CITIZEN]), Some(vec![EMI, FELIX]));
    assert_eq!(winners(&[CITIZEN]), None);
    assert_eq!(winners(&[EMI, FELIX, ULRICH, VAMPIRE]), Some(Seats::all(SEATS).collect()));
}

#[test]
fn daniel_wins_by_being_eliminated_first_or_with_the_faction_that_the_rules_name() {
    let modified = |eliminated: &[Seat]| winners_after(MODIFIED, Daniel, eliminated);
    assert_eq!(modified(&[CITIZEN]), Some(vec![CITIZEN]));
    assert_eq!(modified(&[CITIZEN, EMI]), None);
    assert_eq!(modified(&[EMI, FELIX]), Some(vec![ULRICH, VAMPIRE, CITIZEN]));
    assert_eq!(modified(&[ULRICH, VAMPIRE]), Some(vec![EMI, FELIX]));

    let original = winners_after(ORIGINAL, Daniel, &[ULRICH, VAMPIRE]);
    assert_eq!(original, Some(vec![EMI, FELIX, CITIZEN]));
}

//! The moves that the paper's rules call for.

use turncoat_core::{Agent, Belief, Estimator, Game, Insight, Seat, Stream, Turn};

use super::Heuristic;
use crate::Character::{Alice, Daniel};
use crate::Equipment::*;
use crate::game::scene::*;
use crate::*;

struct Fixed(Belief<Faction>);

impl Estimator<Raiders> for Fixed {
    fn begin(&mut self, _: View<'_>, _: Stream) {}

    fn estimate(&mut self, _: View<'_>) -> &Belief<Faction> {
        &self.0
    }
}

/// The moves of `seat` over 2,000 streams: told the factions of `told`, or else going by its notes.
fn moves(game: &mut Raiders, seat: Seat, prompt: Prompt, told: Option<&[Seat]>) -> Vec<Move> {
    game.pose(seat, prompt);
    let mut belief = Belief::default();
    told.unwrap_or(&[]).iter().for_each(|&known| belief.settle(known, game.role(known)));
    let (mut agent, mut insight) =
        (Heuristic { advised: told.is_some() }, Insight::earned(Fixed(belief)));
    let decide =
        |key| agent.decide(Turn::new(game.view(seat), &mut Stream::new(key), &mut insight));
    (0..2000).map(decide).map(Result::unwrap).collect()
}

#[track_caller]
fn plays(game: &mut Raiders, seat: Seat, prompt: Prompt, told: Option<&[Seat]>, expected: &[Move]) {
    let moves = moves(game, seat, prompt, told);
    assert_eq!(moves.iter().find(|choice| !expected.contains(choice)), None);
    assert_eq!(expected.iter().find(|choice| !moves.contains(choice)), None);
}

fn modified() -> Raiders {
    scene(Rules::default(), Alice)
}

#[test]
fn the_subject_hits_known_enemies_then_strangers_by_seat_then_the_citizen() {
    let game = &mut modified();
    plays(game, EMI, Prompt::Attack, Some(&[]), &[Move::Attack(FELIX)]);
    plays(game, EMI, Prompt::Attack, Some(&[VAMPIRE]), &[Move::Attack(VAMPIRE)]);
    plays(game, EMI, Prompt::Attack, Some(&[FELIX]), &[Move::Attack(ULRICH)]);
    game.table_mut().guarded = [ULRICH, VAMPIRE].into_iter().collect();
    plays(
        game,
        EMI,
        Prompt::Attack,
        Some(&[FELIX, ULRICH, VAMPIRE, CITIZEN]),
        &[Move::Attack(CITIZEN)],
    );
}

#[test]
fn an_ordinary_player_hits_strangers_at_random_until_it_knows_an_enemy() {
    let game = &mut modified();
    game.unmask(&[FELIX, CITIZEN]);
    plays(game, EMI, Prompt::Attack, None, &[ULRICH, VAMPIRE].map(Move::Attack));
    game.unmask(&[VAMPIRE]);
    plays(game, EMI, Prompt::Attack, None, &[Move::Attack(VAMPIRE)]);
    game.equip(VAMPIRE, &[HolyGrail]);
    plays(game, EMI, Prompt::Target(Card::VampireBat), None, &[Move::Aim(ULRICH)]);
}

#[test]
fn under_the_original_rules_it_spares_an_ally_alone_in_range() {
    let game = &mut scene(Rules { variant: Variant::Original, ..Rules::default() }, Alice);
    game.table_mut().areas[..2].fill(Some(Area::Cathedral));
    plays(game, EMI, Prompt::Attack, Some(&[FELIX]), &[Move::Decline]);
    game.equip(EMI, &[Masamune]);
    plays(game, EMI, Prompt::Attack, Some(&[FELIX]), &[Move::Attack(FELIX)]);
}

#[test]
fn it_seeks_clues_until_it_has_one_and_then_city_hall() {
    use Area::*;
    let (game, ten) = (&mut modified(), Prompt::Destination(Reach([None, Some(CityHall)])));
    plays(game, EMI, ten, None, &[Move::Go(DetectiveOffice)]);
    game.unmask(&[CITIZEN]);
    plays(game, EMI, ten, None, &[Move::Go(CityHall)]);
    game.table_mut().areas[0] = Some(CityHall);
    plays(game, EMI, ten, None, &[Move::Go(BlackMist)]);
    let decks = Prompt::Destination(Reach([Some(Cathedral), Some(Underground)]));
    plays(game, EMI, decks, None, &[Move::Go(Cathedral)]);
    plays(game, ULRICH, decks, None, &[Move::Go(Underground)]);
    plays(game, CITIZEN, decks, None, &[Cathedral, Underground].map(Move::Go));
}

#[test]
fn black_mist_follows_the_papers_odds() {
    for (seat, unmasked, odds) in [
        (EMI, &[ULRICH, VAMPIRE][..], [0.9, 0.1, 0.0]),
        (ULRICH, &[], [0.9, 0.0, 0.1]),
        (EMI, &[ULRICH, VAMPIRE, CITIZEN], [0.0, 0.3, 0.7]),
        (CITIZEN, &[], [0.0, 0.5, 0.5]),
    ] {
        let game = &mut modified();
        game.unmask(unmasked);
        let moves = moves(game, seat, Prompt::Deck, None);
        for (deck, p) in Deck::ALL.into_iter().zip::<[f64; 3]>(odds) {
            let share =
                moves.iter().filter(|&&choice| choice == Move::Draw(deck)).count() as f64 / 2000.0;
            assert!(
                (share - p).abs() <= 4.0 * (p * (1.0 - p) / 2000.0).sqrt(),
                "{deck:?}: {share}"
            );
        }
    }
}

#[test]
fn city_hall_goes_by_the_first_rule_that_applies() {
    let game = &mut modified();
    plays(game, EMI, Prompt::CityHall, None, &[FELIX, ULRICH, VAMPIRE, CITIZEN].map(Move::Hurt));
    game.unmask(&[FELIX]);
    plays(game, EMI, Prompt::CityHall, None, &[Move::Heal(EMI)]);
    game.table_mut().damage = [5, 6, 0, 0, 0];
    plays(game, EMI, Prompt::CityHall, None, &[Move::Heal(FELIX)]);
    game.unmask(&[ULRICH]);
    plays(game, EMI, Prompt::CityHall, None, &[Move::Hurt(ULRICH)]);
    game.table_mut().damage[0] = 6;
    plays(game, EMI, Prompt::CityHall, None, &[Move::Heal(EMI)]);
}

#[test]
fn first_aid_helps_self_then_an_ally_then_hurts_an_enemy() {
    let (game, prompt) = (&mut modified(), Prompt::Target(Card::FirstAid));
    game.unmask(&[FELIX, ULRICH]);
    for (damage, target) in [([8, 9, 0], EMI), ([7, 9, 0], FELIX), ([7, 7, 6], ULRICH)] {
        game.table_mut().damage[..3].copy_from_slice(&damage);
        plays(game, EMI, prompt, None, &[Move::Aim(target)]);
    }
}

#[test]
fn it_takes_the_best_card_and_parts_with_the_worst() {
    let game = &mut modified();
    game.unmask(&[FELIX]);
    game.equip(EMI, &[Compass, Excalibur]);
    game.equip(FELIX, &[HolyGrail]);
    plays(game, EMI, Prompt::Steal, None, &[Move::Take(FELIX, HolyGrail)]);
    game.equip(ULRICH, &[Rosary, Sabre]);
    plays(game, EMI, Prompt::Steal, None, &[Move::Take(ULRICH, Sabre)]);
    plays(game, EMI, Prompt::Gift, None, &[Move::Give(FELIX, Excalibur)]);
}

#[test]
fn it_reveals_only_when_half_down_or_for_the_killing_blow() {
    let (game, blow) = (&mut modified(), Prompt::Excalibur { target: ULRICH, force: 1 });
    for (damage, choice) in [(5, Move::Decline), (6, Move::Reveal)] {
        game.table_mut().damage[0] = damage;
        plays(game, EMI, Prompt::Restore(Card::Advent), None, &[choice]);
    }
    for (damage, choice) in [(7, Move::Decline), (8, Move::Reveal), (10, Move::Decline)] {
        game.table_mut().damage[2] = damage;
        plays(game, EMI, blow, None, &[choice]);
    }
}

#[test]
fn it_questions_those_it_knows_least() {
    let game = &mut modified();
    game.unmask(&[FELIX, ULRICH]);
    let question = Question { condition: Condition::Anyone, effect: Effect::Show };
    plays(game, EMI, Prompt::Ask(question), None, &[VAMPIRE, CITIZEN].map(Move::Aim));
}

#[test]
fn alice_hastens_the_end_and_daniel_delays_it() {
    for (citizen, target, at_city_hall) in
        [(Alice, ULRICH, Move::Hurt(ULRICH)), (Daniel, EMI, Move::Heal(ULRICH))]
    {
        let game = &mut scene(Rules::default(), citizen);
        game.unmask(&[EMI, ULRICH]);
        game.table_mut().damage = [2, 0, 6, 0, 0];
        plays(game, CITIZEN, Prompt::Attack, None, &[Move::Attack(target)]);
        plays(game, CITIZEN, Prompt::CityHall, None, &[at_city_hall]);
    }
    plays(
        &mut scene(Rules::default(), Daniel),
        CITIZEN,
        Prompt::CityHall,
        None,
        &[Move::Hurt(CITIZEN)],
    );
}

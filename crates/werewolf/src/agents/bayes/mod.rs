//! The Bayes player: it acts on its belief in every role, says little, and counts declared votes.

mod village;
mod wolves;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::show::{name, percent};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move, text, why};

use super::odds::{Chances, Odds, settle};
use crate::{Move, Prompt, Role, Sentence, Statement, View, Werewolf};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("bayes", "Bayes player"),
    "Backs the likeliest wolf who is drawing votes and, as a wolf, attacks whoever seems to be the \
     seer. It is strong among sample players, but as a wolf among four kasukas it kills its own \
     possessed and nearly always loses.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Bayes::default())
}

#[derive(Default)]
struct Bayes {
    choice: Option<Seat>,
    prey: Option<Seat>,
    /// How many of its findings it has told, and the last day that it made one up.
    told: usize,
    invented: u8,
    /// Whom it has called black, and whom it has reported on at all.
    blacks: Seats,
    reported: Seats,
    whispered: u8,
}

/// One decision's materials.
struct Scene<'a> {
    view: View<'a>,
    odds: Odds,
    /// How much each seat is worth to the village: most as its seer.
    worth: Chances,
    stream: &'a mut Stream,
}

impl Scene<'_> {
    /// The votes that others have declared against each seat or, after a tie, have cast.
    fn votes(&self) -> Chances {
        let village = self.view.village;
        let declared = if self.view.own.prompt == Some(Prompt::Revote) {
            &village.ballots
        } else {
            &village.minutes.declared
        };
        Chances::new(|seat| declared.backers(seat).without(self.view.own.me).len() as f32)
    }

    #[cold]
    fn explain(&self) {
        let (odds, votes) = (&self.odds, self.votes());
        let row = |seat: Seat| {
            vec![
                name(seat),
                percent(odds.wolf.of(seat)),
                percent(odds.evil.of(seat)),
                votes.of(seat).to_string(),
            ]
        };
        why::figures(
            text!("Its belief"),
            vec![text!("Who"), text!("Wolf"), text!("Wolves' side"), text!("Votes against")],
            self.view.others().map(row),
        );
    }

    /// Its claim to `role`, unless that is made.
    fn claim(&self, role: Role) -> Option<Statement> {
        let me = self.view.own.me;
        (!self.view.village.minutes.claimants(role).contains(me))
            .then_some(Statement::ComingOut(me, role))
    }
}

impl Bayes {
    fn choose(&mut self, scene: &mut Scene<'_>) -> Option<Seat> {
        let pool = if scene.view.own.role.is_wolf_side() {
            why!("It backs the innocent who is likeliest to be executed.");
            self.scapegoats(scene)
        } else {
            why!("It backs the likeliest wolf, leaning towards those who already have votes.");
            village::suspects(scene)
        };
        self.choice = settle(self.choice, pool, scene.stream);
        self.choice
    }

    fn speak(&mut self, scene: &mut Scene<'_>) -> Option<Statement> {
        let view = scene.view;
        let news = if view.own.role.is_wolf_side() { self.lie(scene) } else { self.report(scene) };
        news.or_else(|| {
            self.choose(scene)
                .filter(|&choice| {
                    view.village.minutes.declared.choice_of(view.own.me) != Some(choice)
                })
                .map(Statement::Vote)
        })
    }
}

impl Agent<Werewolf> for Bayes {
    fn begin(&mut self, _: View<'_>, _: &mut Stream) {
        *self = Self::default();
    }

    fn decide(&mut self, mut turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        let (prompt, day) = (view.own.prompt.ok_or_else(no_move)?, view.village.day);
        if prompt.is_talk() && (day == 0 || prompt == Prompt::Whisper && self.whispered == day) {
            return Ok(Move::Say(Sentence::Over));
        }
        let belief = turn.belief();
        let gifts =
            [(Role::Seer, 4.0), (Role::Medium, 1.5), (Role::Bodyguard, 1.5), (Role::Villager, 1.0)];
        let worth = Chances::new(|seat| {
            gifts.iter().map(|&(role, worth)| worth * belief.chance(seat, role)).sum()
        });
        let scene = &mut Scene { view, odds: Odds::new(belief), worth, stream: turn.stream };
        if why::is_asked() {
            scene.explain();
        }
        Ok(match prompt {
            Prompt::Talk => Move::Say(self.speak(scene).map_or(Sentence::Skip, Sentence::State)),
            Prompt::Whisper => {
                self.whispered = day;
                Move::Say(
                    self.hunt(scene)
                        .map_or(Sentence::Over, |prey| Sentence::State(Statement::Attack(prey))),
                )
            }
            Prompt::Vote | Prompt::Revote => Move::Choose(self.choose(scene)),
            Prompt::Divine => Move::Choose(
                village::divine(scene)
                    .because("It divines its top suspect among those not yet divined."),
            ),
            Prompt::Guard => Move::Choose(
                scene
                    .stream
                    .pick(scene.worth.highest(view.others()))
                    .because("It guards whoever the village can least spare."),
            ),
            Prompt::Attack | Prompt::AttackRevote => Move::Choose(self.hunt(scene)),
        })
    }
}

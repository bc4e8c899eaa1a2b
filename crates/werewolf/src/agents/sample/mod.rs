//! The sample player of AIWolf 0.4.9, quirks and all: they move the win rates.
//!
//! It thinks only when asked to talk. Each time it queues any claim and reports, reviews its choice
//! for today's vote, queues that choice if it is new, and says the oldest sentence waiting.

mod bluff;
mod outbox;
mod possessed;
mod reasons;
mod seer;
mod villager;
mod wolf;

#[cfg(test)]
mod tests;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Message, Seat, Seats, Stream, Turn, no_move, why};

use crate::{Move, Prompt, Role, Sentence, Species, Statement, View, Werewolf};
use outbox::Outbox;

const ONE_REPORT: Setting = Setting::new(
    "one_report",
    "Lone wolf has one report",
    "A fresh sample wolf with no pack invents two results for day 1. Reused from game to game, as \
     in training, the platform's invents only one in 15% of games of 3 and 24% of games of 4.",
    Kind::Number { min: 0.0, max: 1.0, step: 0.01, default: 0.0 },
)
.percent_of(1.0);

const SETTINGS: &[Setting] = &[ONE_REPORT];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("sample", "Sample player"),
    "The AIWolf platform's own player. It believes reports until they prove false, and follows \
     the crowd.",
    SETTINGS,
)
.unadvised();

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Sample { one_report: table.number(&ONE_REPORT), ..Sample::default() })
}

/// One player, whatever its role. Each role's methods are in that role's file.
#[derive(Default)]
struct Sample {
    one_report: f64,
    today: u8,
    talk: Outbox,
    /// Whom it means to vote for today, and the last choice that it queued a VOTE for.
    choice: Option<Seat>,
    announced: Option<Seat>,
    /// A villager's suspects, a seer's rivals, or those that the possessed takes for allies.
    suspects: Seats,
    /// Today's reports and medium claims, as a villager last weighed them.
    weighed: Option<(usize, Seats)>,
    /// The seer that a villager believes.
    trusted: Option<Seat>,
    claim_day: u8,
    claimed: bool,
    /// How many of its results, real or invented, have been queued.
    reported: usize,
    bluff: bluff::Bluff,
    wolf: wolf::Wolf,
}

impl Sample {
    /// Whatever was left unsaid is lost, even reports.
    fn wake(&mut self, day: u8) {
        (self.today, self.choice, self.announced, self.weighed) = (day, None, None, None);
        self.talk.clear();
        self.wolf.wake();
    }

    fn speak(&mut self, view: View<'_>, stream: &mut Stream) -> Sentence {
        let role = view.own.role;
        match role {
            Role::Seer => self.think_as_seer(view, stream),
            Role::Possessed => self.think_as_possessed(view, stream),
            Role::Werewolf => self.think_as_wolf(view, stream),
            Role::Villager | Role::Medium | Role::Bodyguard => self.think_as_villager(view, stream),
        }
        if let Some(choice) = self.choice.filter(|_| self.choice != self.announced) {
            self.announced = self.choice;
            self.talk.state(Statement::Vote(choice));
            if role.is_wolf_side() {
                self.talk.request(None, Statement::Vote(choice));
            }
        }
        self.talk.next()
    }

    /// Keeps its choice if that is in `pool`, and otherwise draws from it.
    fn choose_within(&mut self, pool: Seats, stream: &mut Stream) {
        if !self.choice.is_some_and(|choice| pool.contains(choice)) {
            self.choice = stream.pick(pool).or(self.choice);
        }
    }

    /// Who is left to choose from after a tie. It may list itself; the game then replaces its vote.
    fn shortlist(&self, view: View<'_>) -> Seats {
        let (ballots, all) = (&view.village.ballots, view.village.seats);
        match view.own.role {
            Role::Possessed => {
                ballots.leaders(all - self.suspects).or(view.others() - self.suspects)
            }
            Role::Werewolf => ballots.leaders(all - view.pack()).or(self.wolf.prey(view)),
            Role::Seer => ballots
                .leaders(view.own.found(Species::Werewolf))
                .or(ballots.leaders(self.suspects))
                .or(ballots.leaders(all)),
            Role::Villager | Role::Medium | Role::Bodyguard => {
                ballots.leaders(self.suspects).or(ballots.leaders(all))
            }
        }
    }
}

/// The member of `among` with the most declared votes today, if any has one. A tie goes to the one
/// whose first backer sits furthest along, as it happens to on the platform.
fn crowds_choice(view: View<'_>, among: Seats) -> Option<Seat> {
    let declared = &view.village.minutes.declared;
    declared.leaders(among).max_by_key(|&target| declared.backers(target).first())
}

impl Agent<Werewolf> for Sample {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.wake(0);
        (self.suspects, self.trusted, self.claimed, self.reported) = (Seats::NONE, None, false, 0);
        self.claim_day = stream.roll(3);
        self.bluff.clear();
        if view.own.role == Role::Werewolf {
            self.begin_as_wolf(view, stream);
        }
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let (view, stream) = (turn.view, turn.stream);
        if view.village.day != self.today {
            self.wake(view.village.day);
        }
        self.wolf.spot_possessed(view);
        let choice = match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Talk => Move::Say(self.speak(view, stream)),
            Prompt::Whisper => Move::Say(self.whisper(view, stream)),
            Prompt::Vote => Move::Choose(self.choice),
            Prompt::Revote => {
                self.choose_within(self.shortlist(view), stream);
                Move::Choose(self.choice)
            }
            Prompt::Divine => Move::Choose(self.divine(view, stream)),
            Prompt::Guard => Move::Choose(self.guard(view, stream)),
            Prompt::Attack | Prompt::AttackRevote => Move::Choose(self.attack(view, stream)),
        };
        if why::is_asked() {
            self.explain(view, choice);
        }
        Ok(choice)
    }
}

//! Lets a test choose the roles of a game and make its moves.

use turncoat_core::{
    Agent, Belief, BeliefSource, Estimator, Events, Game, Role as _, Seat, Stream, Turn,
};

use crate::{Event, Move, Prompt, Role, RoleCounts, Rules, Sentence, View, Werewolf};

/// A game that a test steps through.
pub struct TestGame {
    /// The game itself.
    pub game: Werewolf,
    /// Everything that has happened in the game.
    pub events: Events<Event>,
}

/// A decision that the game asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Question {
    /// The index of the seat that is asked, counted from 0.
    pub seat: u8,
    /// What the seat is asked.
    pub prompt: Prompt,
}

/// The answer that chooses the seat with this index, counted from 0.
pub fn choose(seat: u8) -> Option<Move> {
    Some(Move::Choose(Some(Seat(seat))))
}

/// The answer that says this sentence of the protocol.
pub fn say(text: &str) -> Option<Move> {
    Some(Move::Say(text.parse().unwrap()))
}

impl TestGame {
    /// Deals these roles in this order, under the contest's rules.
    pub fn new(roles: &[Role]) -> Self {
        Self::with_rules(roles, 1, |_| ())
    }

    /// Deals these roles in this order, under the contest's rules as `change` leaves them.
    pub fn with_rules(roles: &[Role], seed: u64, change: impl FnOnce(&mut Rules)) -> Self {
        let mut counts = [0; Role::COUNT];
        for role in roles {
            counts[role.index()] += 1;
        }
        let mut rules = Rules::contest(RoleCounts::new(counts).unwrap());
        change(&mut rules);
        let mut events = Events::recording();
        let game = Werewolf::deal(&rules, roles, Stream::new(seed), &mut events);
        Self { game, events }
    }

    /// The view of the seat with this index.
    pub fn view(&self, seat: u8) -> View<'_> {
        self.game.view(Seat(seat))
    }

    /// Makes the next move, which must be legal.
    pub fn apply(&mut self, choice: Move) {
        self.game.apply(choice, &mut self.events).unwrap();
    }

    /// The decision that the game is waiting for, unless it is over.
    fn question(&self) -> Option<Question> {
        let seat = self.game.decider()?;
        Some(Question { seat: seat.0, prompt: self.game.view(seat).own.prompt? })
    }

    /// Plays until `stop` accepts the next prompt, and returns the questions that were answered.
    ///
    /// Where `answer` gives no move, the seat says Over or chooses nobody.
    pub fn play_until(
        &mut self,
        stop: impl Fn(&Werewolf, Prompt) -> bool,
        mut answer: impl FnMut(u8, Prompt) -> Option<Move>,
    ) -> Vec<Question> {
        let mut answered = Vec::new();
        while let Some(question) = self.question()
            && !stop(&self.game, question.prompt)
        {
            let Question { seat, prompt } = question;
            let pass =
                if prompt.is_talk() { Move::Say(Sentence::Over) } else { Move::Choose(None) };
            self.apply(answer(seat, prompt).unwrap_or(pass));
            answered.push(question);
        }
        answered
    }

    /// Plays as [`Self::play_until`] does, up to the dawn of `day` or the end of the game.
    pub fn play_until_day(
        &mut self,
        day: u32,
        answer: impl FnMut(u8, Prompt) -> Option<Move>,
    ) -> Vec<Question> {
        self.play_until(|game, _| game.round() == day, answer)
    }

    /// Lets `agent` play the first seat up to the dawn of `last_day`, and returns its moves.
    ///
    /// The agent believes that each seat is a wolf with its chance in `wolf_chances`.
    ///
    /// The other seats make the `other_moves`, and otherwise say Skip and choose nobody. Each line
    /// starts with a day, and numbers seats from 1, as the protocol does:
    ///
    /// - `"1 3 VOTE Agent[01]"` has the third seat say that at its next turn of day 1.
    /// - `"1 Vote 2"` has everyone who gets the prompt `Vote` on day 1 choose the second seat.
    ///
    /// The agent's moves come back as `"1 VOTE 2"` for a sentence and `"1 Vote 2"` for a choice.
    /// Skip and Over are left out.
    pub fn run_agent(
        &mut self,
        agent: &mut dyn Agent<Werewolf>,
        wolf_chances: &[f32],
        other_moves: &[&str],
        last_day: u32,
    ) -> Vec<String> {
        let mut stream = Stream::new(1);
        let mut insight = BeliefSource::from_estimator(FixedBelief::new(wolf_chances));
        let mut unused_lines = other_moves.to_vec();
        let mut agent_moves = Vec::new();

        agent.begin(self.view(0), &mut stream);
        while let Some(question) = self.question()
            && self.game.round() < last_day
        {
            let day = self.game.round();
            if question.seat == 0 {
                let turn = Turn::new(self.view(0), &mut stream, &mut insight);
                let choice = agent.decide(turn).unwrap();
                agent_moves.extend(describe(day, question.prompt, choice));
                self.apply(choice);
            } else {
                self.apply(listed_move(&mut unused_lines, day, question));
            }
        }
        agent_moves
    }
}

/// The answer to `question` that `lines` give. A sentence is said once, so its line is removed.
fn listed_move(lines: &mut Vec<&str>, day: u32, Question { seat, prompt }: Question) -> Move {
    match prompt {
        Prompt::Whisper => Move::Say(Sentence::Skip),
        Prompt::Talk => {
            let prefix = format!("{day} {} ", seat + 1);
            match lines.iter().position(|line| line.starts_with(&prefix)) {
                Some(index) => Move::Say(lines.remove(index)[prefix.len()..].parse().unwrap()),
                None => Move::Say(Sentence::Skip),
            }
        }
        _ => {
            let prefix = format!("{day} {prompt:?} ");
            let number = lines.iter().find_map(|line| line.strip_prefix(&prefix));
            Move::Choose(number.map(|number| Seat(number.parse::<u8>().unwrap() - 1)))
        }
    }
}

/// Writes a move in the short form that [`TestGame::run_agent`] returns.
fn describe(day: u32, prompt: Prompt, choice: Move) -> Option<String> {
    match choice {
        Move::Say(Sentence::Skip | Sentence::Over) => None,
        Move::Say(sentence) => {
            let line = format!("{day} {sentence}");
            Some(line.replace("Agent[0", "").replace("Agent[", "").replace(']', ""))
        }
        Move::Choose(target) => Some(format!("{day} {prompt:?} {}", target.unwrap().index() + 1)),
    }
}

/// Asserts that `moves` has the `expected` lines in this order, with or without others between.
#[track_caller]
pub fn assert_includes(moves: &[String], expected: &[&str]) {
    let mut remaining = moves.iter();
    for line in expected {
        assert!(remaining.any(|made| made == line), "{expected:?} are not in {moves:#?}");
    }
}

/// An estimator that holds one belief, whatever happens.
struct FixedBelief(Belief<Role>);

impl FixedBelief {
    /// Each seat is a wolf with its chance in `wolf_chances`, and otherwise a villager.
    fn new(wolf_chances: &[f32]) -> Self {
        let mut belief = Belief::default();
        for (seat, &wolf_chance) in (0..).map(Seat).zip(wolf_chances) {
            belief.weigh(seat, |role| match role {
                Role::Werewolf => wolf_chance,
                Role::Villager => 1.0 - wolf_chance,
                _ => 0.0,
            });
        }
        Self(belief)
    }
}

impl Estimator<Werewolf> for FixedBelief {
    fn begin(&mut self, _: View<'_>, _: Stream) {}

    fn estimate(&mut self, _: View<'_>) -> &Belief<Role> {
        &self.0
    }
}

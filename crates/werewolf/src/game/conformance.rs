//! Runs the conformance suite that all games share, over many villages and settings.

use turncoat_core::conformance::{Audited, check, soak};
use turncoat_core::{Game, Seat, Seats, Stream};

use super::{Phase, Werewolf};
use crate::{Ballots, Event, Move, RoleCounts, Rules, Sentence, TalkLimits};

/// Random players never stop talking by themselves, so most of these games limit their talk.
const SHORT_TALK: TalkLimits = TalkLimits { utterances: 2, turns: 3 };

impl Werewolf {
    /// Swaps the roles of two seats, together with everything that goes with a role.
    fn swap_roles(&mut self, first: Seat, second: Seat) {
        self.private.swap(first.index(), second.index());
        self.private[first.index()].me = first;
        self.private[second.index()].me = second;
        let swapped = |seat: Seat| {
            if seat == first {
                second
            } else if seat == second {
                first
            } else {
                seat
            }
        };
        self.pack.wolves = self.pack.wolves.map(swapped).collect();
    }

    /// Whether `seat` has a part in the current phase that needs it to keep its role.
    fn must_keep_role(&self, seat: Seat) -> bool {
        if matches!(self.phase, Phase::Talk | Phase::Vote) {
            !self.awaited.contains(seat) || self.decider() == Some(seat)
        } else {
            self.role(seat) == self.role(self.decider().unwrap())
        }
    }
}

impl Audited for Werewolf {
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
        let view = self.view(seat);
        let mut lookalike = self.clone();

        // Two of the living swap roles, and so do two of the dead.
        let known = view.pack().with(seat) | view.own.examined();
        for group in [self.public.alive, self.seats() - self.public.alive] {
            let swappable = (group - known).such_that(|other| !self.must_keep_role(other));
            let mut pair = stream.sample(swappable, 2);
            if let Some(first) = pair.next()
                && let Some(second) = pair.next()
            {
                lookalike.swap_roles(first, second);
            }
        }

        if view.den.is_none() {
            lookalike.pack.whispers.said.clear();
            lookalike.pack.ballots = Ballots::default();
        }

        // The others' answers in this phase are secret until the last one is in.
        if self.awaited.len() > 1 {
            for other in (self.seats() - self.awaited).without(seat) {
                lookalike.sentences[other.index()] = Sentence::Skip;
                lookalike.choices[other.index()] = stream.pick(self.seats());
            }
        }

        for other in self.seats().without(seat) {
            lookalike.private[other.index()].visited = stream.pick(self.seats());
        }
        lookalike
    }

    fn awaited(&self) -> Seats {
        self.awaited
    }

    fn before_disclosure(seen: &[Event], _: Seat) -> Option<usize> {
        seen.iter().enumerate().find_map(|(index, event)| match event {
            Event::Dawn { .. } => Some(index),
            // After an execution, one world may have nobody left to ask at night. The night then
            // passes at once in that world only.
            Event::Executed(_) => Some(index + 1),
            _ => None,
        })
    }

    fn stray_move(&self, stream: &mut Stream) -> Move {
        let targets = match self.decider() {
            Some(seat) => self.view(seat).others_outside_pack(),
            None => Seats::NONE,
        };
        let target = stream.pick(targets);
        if stream.below(2) == 0 { Move::Say(Sentence::Skip) } else { Move::Choose(target) }
    }

    fn invariants(&self) -> Result<(), String> {
        let public = &self.public;
        let require = |holds: bool, invariant: &str| {
            if holds { Ok(()) } else { Err(format!("not so that {invariant}: {public:?}")) }
        };
        require((self.awaited - public.alive).is_empty(), "only the living are asked")?;
        require((public.killed & public.alive).is_empty(), "the killed are dead")?;
        require((public.killed & self.pack.wolves).is_empty(), "the killed are human")?;
        for own in &self.private {
            let is_awaited = self.awaited.contains(own.me);
            require(own.prompt.is_some() == is_awaited, "just the awaited have a prompt")?;
            for finding in &own.findings {
                let species = self.role(finding.about).species();
                require(finding.species == species, "every finding is true")?;
            }
        }
        Ok(())
    }
}

#[test]
fn every_kind_of_village_conforms() {
    let several_of_each_role = RoleCounts::new([1, 2, 2, 2, 2, 3]).unwrap();
    let standard_villages = [3, 5, 8, 15].map(RoleCounts::standard);
    for village in standard_villages.into_iter().chain([several_of_each_role]) {
        let contest = Rules::contest(village);
        let brief = Rules { talk: SHORT_TALK, whisper: SHORT_TALK, ..contest };
        let unusual = Rules {
            talk_on_first_day: true,
            vote_visible: false,
            no_execution: true,
            no_attack: true,
            whisper_before_revote: true,
            ..brief
        };
        for (rules, games) in [(contest, 4), (brief, 40), (unusual, 40)] {
            assert_eq!(check::<Werewolf>(&rules, 1, games), Ok(()), "{rules:?}");
        }
    }
}

#[test]
#[ignore = "takes minutes; docs/reference/testing.md has the command"]
fn a_million_games_keep_the_invariants() {
    for players in 3..=18 {
        let rules = Rules {
            talk: SHORT_TALK,
            whisper: SHORT_TALK,
            sequential_talk: players % 2 == 0,
            ..Rules::contest(RoleCounts::standard(players))
        };
        assert_eq!(soak::<Werewolf>(&rules, 2, 62_500), Ok(()), "{rules:?}");
    }
}

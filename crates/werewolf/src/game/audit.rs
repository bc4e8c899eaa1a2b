//! The conformance suite, over villages and settings.

use turncoat_core::conformance::{Audited, check, soak};
use turncoat_core::{Game, Seat, Seats, Stream};

use super::Werewolf;
use crate::*;

impl Werewolf {
    /// Swaps two seats' roles, and with them everything that goes with a role.
    fn swap_roles(&mut self, a: Seat, b: Seat) {
        let swap = |seat: Seat| {
            if seat == a {
                b
            } else if seat == b {
                a
            } else {
                seat
            }
        };
        self.own.swap(a.index(), b.index());
        (self.own[a.index()].me, self.own[b.index()].me) = (a, b);
        self.den.wolves = self.den.wolves.map(swap).collect();
    }
}

impl Audited for Werewolf {
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
        let (view, mut twin) = (self.view(seat), self.clone());
        let known = view.pack().with(seat)
            | view.own.found(Species::Human)
            | view.own.found(Species::Werewolf);
        // Those in the middle of a night's business keep their roles, so that the game can go on.
        let by_day = matches!(self.phase, super::Phase::Talk | super::Phase::Vote);
        let busy = |other: Seat| {
            if by_day {
                !self.asking.contains(other) || self.decider() == Some(other)
            } else {
                self.role(other) == self.role(self.decider().unwrap())
            }
        };
        for group in [self.village.alive, self.seats() - self.village.alive] {
            let mut pair = stream.sample((group - known).such_that(|other| !busy(other)), 2);
            if let Some((a, b)) = pair.next().zip(pair.next()) {
                twin.swap_roles(a, b);
            }
        }
        if view.den.is_none() {
            (twin.den.whispers.said, twin.den.ballots) = (Vec::new(), Ballots::default());
        }
        // Others' answers in this round are secret until the last is in.
        for other in (self.seats() - self.asking).without(seat).filter(|_| self.asking.len() > 1) {
            (twin.sentences[other.index()], twin.choices[other.index()]) =
                (Sentence::Skip, stream.pick(self.seats()));
        }
        for other in self.seats().without(seat) {
            twin.own[other.index()].visited = stream.pick(self.seats());
        }
        twin
    }

    fn awaited(&self) -> Seats {
        self.asking
    }

    fn before_disclosure(seen: &[Event], _: Seat) -> Option<usize> {
        seen.iter().enumerate().find_map(|(at, event)| match event {
            Event::Dawn { .. } => Some(at),
            // With nobody left to ask, the night may then pass at once in one world only.
            Event::Executed(_) => Some(at + 1),
            _ => None,
        })
    }

    fn stray_move(&self, stream: &mut Stream) -> Move {
        let targets = self
            .decider()
            .map_or(Seats::NONE, |seat| self.view(seat).others() - self.view(seat).pack());
        [Move::Say(Sentence::Skip), Move::Choose(stream.pick(targets))][stream.below(2)]
    }

    fn invariants(&self) -> Result<(), String> {
        let village = &self.village;
        let true_to_life =
            |finding: &Finding| finding.species == self.role(finding.about).species();
        let sound = (self.asking - village.alive).is_empty()
            && (village.killed & (village.alive | self.den.wolves)).is_empty()
            && self.own.iter().flat_map(|own| &own.findings).all(true_to_life)
            && self
                .seats()
                .all(|seat| self.view(seat).own.prompt.is_some() == self.asking.contains(seat));
        if sound { Ok(()) } else { Err(format!("{village:?}")) }
    }
}

#[test]
fn every_kind_of_village_conforms() {
    let odd = Cast::new([1, 2, 2, 2, 2, 3]).unwrap();
    for cast in [3, 5, 8, 15].map(Cast::standard).into_iter().chain([odd]) {
        let short = TalkLimits { utterances: 2, turns: 3 };
        let brief = Rules { talk: short, whisper: short, ..Rules::contest(cast) };
        let switched = Rules {
            talk_on_first_day: true,
            vote_visible: false,
            no_execution: true,
            no_attack: true,
            whisper_before_revote: true,
            ..brief
        };
        for (rules, games) in [(Rules::contest(cast), 4), (brief, 40), (switched, 40)] {
            assert_eq!(check::<Werewolf>(&rules, 1, games), Ok(()), "{rules:?}");
        }
    }
}

#[test]
#[ignore = "takes minutes; docs/testing.md has the command"]
fn a_million_games_keep_the_invariants() {
    // Random players never stop talking by themselves.
    let short = TalkLimits { utterances: 2, turns: 3 };
    for players in 3..=18 {
        let rules = Rules {
            talk: short,
            whisper: short,
            sequential_talk: players % 2 == 0,
            ..Rules::contest(Cast::standard(players))
        };
        assert_eq!(soak::<Werewolf>(&rules, 2, 62_500), Ok(()), "{rules:?}");
    }
}

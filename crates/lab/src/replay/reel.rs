//! From a game's moves to what one seat, or an onlooker, saw of them.

use turncoat_core::setting::{Scope, Settings};
use turncoat_core::show::{Line, Shown, name, names};
use turncoat_core::{
    Decision, Events, Insight, Player, Role, Score, Seat, Seats, Uniform, text, tr,
};

use super::{Cue, Ending, Film, Move, Sitter, Step, Take};
use crate::schema::TRAINED;

/// A [`Take`] of any game.
pub(crate) trait Reel {
    /// The film from the `sight` of one seat, or with everything shown.
    fn develop(&mut self, sight: Option<u8>) -> Film;
}

/// The game's Bayes estimator, to follow a seat that has no estimator of its own.
pub fn onlooker<G: Shown>() -> Player<G> {
    let insight = G::estimator("bayes", &Scope::new(&Settings::new()));
    Player::new(Box::new(Uniform::default()), insight.unwrap_or_else(Insight::blank))
}

/// The game as dealt, and what happened before its first move.
type Opening<G> = (G, Events<<G as turncoat_core::Game>::Event>);

/// Goes through the game again with `player` in `seat`, only listening. `each` gets the game at the deal
/// and after every move, with the events that led there and the move that comes next.
fn follow<G: Shown>(
    (mut game, mut events): Opening<G>,
    minutes: &[Decision<G::Move>],
    (seat, player): (Seat, &mut Player<G>),
    mut each: impl FnMut(&G, &[G::Event], Option<&Decision<G::Move>>, &mut Player<G>),
) {
    for next in minutes.iter().map(Some).chain([None]) {
        events
            .as_slice()
            .iter()
            .filter_map(|event| game.witness(event, seat))
            .for_each(|seen| player.observe(&seen));
        each(&game, events.as_slice(), next, player);
        events.clear();
        // They were all legal the first time.
        if next.is_some_and(|next| game.apply(next.choice, &mut events).is_err()) {
            return;
        }
    }
}

impl<G: Shown> Take<G> {
    fn opening(&self) -> Opening<G> {
        let mut events = Events::recording();
        (G::deal(&self.table.rules, &self.table.fixed, self.id.chance(), &mut events), events)
    }

    /// The person's marks and the Bayes estimator, scored as a run scores its subject.
    fn accuracy(&self, me: Seat) -> Option<[f64; 2]> {
        let (opening, mut bayes) = (self.opening(), onlooker::<G>());
        let blank = G::blank_belief(opening.0.view(me));
        let (hidden, mut marks) = (blank.in_doubt(opening.0.seats()), self.person.marks.iter());
        let (mut scores, mut scored) = ([Score::default(); 2], None);
        bayes.sit(&opening.0, self.id, me);
        follow(opening, &self.minutes, (me, &mut bayes), |game, _, next, bayes| {
            let (view, Some(marks)) =
                (game.view(me), next.filter(|next| next.seat == me).and_then(|_| marks.next()))
            else {
                return;
            };
            if G::is_scored(view) && scored.replace(game.round()) != Some(game.round()) {
                let mut own = blank.clone();
                for seat in hidden {
                    if let Some(side) = G::known(view, seat)
                        .map(Role::side)
                        .or(marks[seat.index()].map(usize::from))
                    {
                        own.weigh(seat, |role| f32::from(role.side() == side));
                    }
                }
                for (score, belief) in scores.iter_mut().zip([&own, bayes.belief(view)]) {
                    score.add(belief, &blank, hidden, |seat| game.role(seat));
                }
            }
        });
        Some([scores[0].accuracy()?, scores[1].accuracy()?])
    }

    fn ending(&self) -> Ending {
        let (game, person) = (&self.game, self.cue.seat.map(Seat));
        let sitter = |seat: Seat| {
            let agent = self
                .table
                .seating
                .sitter(game, seat)
                .filter(|_| person != Some(seat))
                .map_or("", |(agent, _)| agent);
            let known = G::SPEC
                .agents
                .iter()
                .map(|agent| agent.choice)
                .chain([TRAINED])
                .find(|known| known.name == agent);
            Sitter {
                agent: agent.to_owned(),
                label: known.map_or_else(|| text!("You"), |known| tr(known.label)),
                role: game.role(seat).index() as u8,
                won: game.winners().contains(seat),
            }
        };
        let (opening, mut events) = self.opening();
        let replayed = self.minutes.iter().try_fold(opening, |mut game, made| {
            game.apply(made.choice, &mut events).map(|()| game)
        });
        let names = game.seats().map(|seat| {
            Some(sitter(seat).agent)
                .filter(|agent| !agent.is_empty())
                .unwrap_or_else(|| "person".to_owned())
        });
        Ending {
            log: replayed.ok().and_then(|game| game.log(events.as_slice(), names.collect())),
            won: person.map_or_else(|| self.table.is_won(game), |me| game.winners().contains(me)),
            sitters: game.seats().map(sitter).collect(),
            accuracy: person.and_then(|me| self.accuracy(me)),
        }
    }

    /// `mind` is the seat whose belief is kept, and `own` whether that is by its own estimator.
    fn steps(&mut self, sight: Option<Seat>, mind: Seat, own: bool) -> Vec<Step> {
        let (opening, person, over) =
            (self.opening(), self.cue.seat.map(Seat), self.person.ask.is_none());
        let (mut stand_in, mut lineup) = (
            if over {
                onlooker::<G>()
            } else {
                Player::new(Box::new(Uniform::default()), Insight::blank())
            },
            self.table.seating.lineup(&opening.0),
        );
        let player = lineup.at(mind).filter(|_| own).unwrap_or(&mut stand_in);
        player.sit(&opening.0, self.id, mind);
        let mut printed = Vec::new();
        // The heading of the move that is made next.
        let mut upcoming: Option<String> = None;
        let (marks, wrap) = (self.table.referee.marks(), self.wrap);
        let (mut steps, mut moves, mut seen, mut shown) =
            (Vec::<Step>::new(), Vec::new(), Vec::new(), 0);
        follow(opening, &self.minutes, (mind, player), |game, events, next, player| {
            let told = seen.len();
            seen.extend(events.iter().filter_map(|event| {
                sight.map_or_else(|| Some(event.clone()), |seat| game.witness(event, seat))
            }));
            let (mut lines, ended) = (G::tell(&seen[told..]), game.decider().is_none());
            let view = game.view(sight.unwrap_or_default());
            let now = G::when(view, &seen);
            let when = upcoming.replace(now.clone()).unwrap_or_else(|| now.clone());
            if when != now
                && !lines.is_empty()
                && let Some(end) =
                    G::round_end(view, &seen[told..]).filter(|end| told + end < seen.len())
            {
                let at = G::tell(&seen[told..told + end]).len().min(lines.len());
                lines.insert(at, Line::open(text!("{round} begins.", round = now)));
            }
            lines.extend(
                (steps.is_empty() && lines.is_empty())
                    .then(|| Line::open(text!("The cards are dealt."))),
            );
            // A replay numbers its steps alike from every seat. For a player, an empty step would be news.
            if !lines.is_empty()
                || ended
                || (person.is_none() || sight != person) && !G::tell(events).is_empty()
            {
                let views: Vec<_> = game
                    .seats()
                    .filter(|&seat| sight.is_none_or(|only| only == seat))
                    .map(|seat| game.view(seat))
                    .collect();
                let mut scene =
                    G::scene(&views, &seen, seen.len() - std::mem::replace(&mut shown, seen.len()));
                if sight.is_none() {
                    game.lay_bare(marks, events, &mut scene, &mut lines);
                }
                lines.extend(ended.then(|| outcome::<G>(game.winners(), |seat| game.role(seat))));
                let role = |seat: Seat| {
                    if sight.is_none() || ended {
                        Some(game.role(seat))
                    } else {
                        G::known(views[0], seat)
                    }
                };
                let belief = player.belief(game.view(mind));
                let chances = |seat: Seat| {
                    (0..G::SPEC.sides.len()).map(|side| belief.side_chance(seat, side)).collect()
                };
                lines.splice(..0, std::mem::take(&mut printed));
                steps.push(Step {
                    // A person who is being asked needs to know the day or the round of the question.
                    when: if next.is_none() && !over { now } else { when },
                    lines,
                    scene: wrap(scene),
                    roles: game
                        .seats()
                        .map(|seat| role(seat).map(|role| role.index() as u8))
                        .collect(),
                    moves: std::mem::take(&mut moves),
                    belief: game.seats().filter(|_| over).map(chances).collect(),
                });
            } else if let Some(last) =
                steps.last_mut().filter(|last| when != now && last.when == when)
            {
                // Nothing came of the round's last moves, and the next step is another round's.
                last.lines.append(&mut printed);
                last.moves.append(&mut moves);
            }
            let next = next.filter(|next| {
                Some(next.seat) != person && sight.is_none_or(|only| only == next.seat)
            });
            printed.extend(next.into_iter().flat_map(|next| {
                next.reason.printed.iter().map(|words| {
                    Line::secret(text!(
                        "The script of {who} prints: {words}",
                        who = name(next.seat),
                        words
                    ))
                })
            }));
            moves.extend(next.and_then(|next| {
                Some(Move {
                    seat: next.seat.0,
                    what: G::describe(game.view(next.seat), next.choice)?,
                    why: next.reason.clone(),
                })
            }));
        });
        // A game that was stopped has no later step to take these.
        steps.last_mut().into_iter().for_each(|last: &mut Step| last.lines.append(&mut printed));
        steps
    }
}

/// Each of the game's roles, as a [`Film`] has them.
pub fn roles<G: Shown>() -> Vec<(String, u8)> {
    G::Role::ALL
        .iter()
        .map(|role| (tr(G::SPEC.roles[role.index()].label), role.side() as u8))
        .collect()
}

/// The last line of the commentary.
pub fn outcome<G: Shown>(winners: Seats, role: impl Fn(Seat) -> G::Role) -> Line {
    let sides = G::SPEC
        .sides
        .iter()
        .enumerate()
        .filter(|&(side, _)| winners.into_iter().any(|seat| role(seat).side() == side));
    let sides = sides.map(|(_, side)| tr(side.label)).collect::<Vec<_>>().join(", ");
    Line::open(match winners.is_empty() {
        true => text!("The game ends with no winner."),
        false => text!(
            "The game is over. Winners: {sides} ({winners}).",
            sides,
            winners = names(winners)
        ),
    })
}

impl<G: Shown> Reel for Take<G> {
    fn develop(&mut self, asked: Option<u8>) -> Film {
        let (seats, over, mut problems) =
            (self.game.seats().len(), self.person.ask.is_none(), self.problems.clone());
        let sight =
            if over { asked.filter(|&seat| usize::from(seat) < seats) } else { self.cue.seat };
        problems.extend(
            (over && sight != asked).then(|| text!("This game has only {seats} seats.", seats)),
        );
        let mind = Seat(sight.or(self.cue.seat).unwrap_or(0));
        let estimator = self
            .table
            .seating
            .sitter(&self.game, mind)
            .and_then(|(_, estimator)| estimator.as_deref())
            .filter(|_| self.cue.seat != Some(mind.0));
        let own = G::SPEC.estimators.iter().find(|known| Some(known.choice.name) == estimator);
        let source = own.map_or_else(
            || text!("It has no estimator. This is what Bayes makes of its view."),
            |own| text!("By its estimator: {name}.", name = tr(own.choice.label)),
        );
        Film {
            cue: Cue { sight, ..self.cue.clone() },
            problems,
            game: G::SPEC.choice.name.to_owned(),
            games: self.games,
            roles: roles::<G>(),
            steps: self.steps(sight.map(Seat), mind, own.is_some()),
            mind: over.then_some((mind.0, source)),
            ask: self.person.ask.clone(),
            ending: self.game.decider().is_none().then(|| self.ending()),
        }
    }
}

//! The papers, and the claims of each.

use super::{Claim, Conclusion, Contrast, Paper, Test};

/// kasuka among strangers, never switching to its live model and switching halfway through a set.
const KASUKA: &str = "custom?game=werewolf&subject.agent=kasuka&subject.role=villager\
    &others.agent=habit&others.habits=unknown&sweep.subject.estimator.switch=1,0.5";

/// The parts of the wolves' search, added one at a time.
const SEARCH: &str = "werewolf-search?games=6000";

/// Every paper whose claims we test.
pub const PAPERS: &[Paper] = &[KIJIMA_YOKOYAMA, TAJIMA, Q_LEARNING, TEAM_KASUKA, NARUSE_SHIRAMATSU];

const KIJIMA_YOKOYAMA: Paper = Paper {
    name: "kijima-yokoyama",
    game: "raiders",
    citation: "Kijima and Yokoyama",
    authors: "Karen Kijima and Daisaku Yokoyama",
    title: Some(
        "Investigating the usefulness of \"ShadowRaiders\" in estimating teams in identity-hiding \
         games",
    ),
    question: "Does knowing who is on your side win more games?",
    summary: "The authors wanted a game in which a better guess at the hidden sides shows up as \
              more wins. They took most of the luck out of the board game Shadow Raiders, told \
              one computer player some of the others' sides, and counted its wins.",
    method: "We rebuilt the game and the paper's rule-following players, who fill every seat. The \
             first author's own program departs from the paper's text, and we follow its largest \
             departures.",
    manual_page: "shadow-raiders.md",
    claims: &[
        Claim {
            name: "knowing-helps",
            statement: "A player who knows everyone's side wins more than one who knows nobody's.",
            experiment: "raiders-accuracy?games=100000&sweep.subject.estimator.known=0,4",
            test: Test::Gains(Contrast {
                point: 1,
                from: "Knowing nobody",
                to: "Knowing everyone",
            }),
            reason_is_for: Conclusion::Holds,
            reason: "The gain is far too large to be luck. A player who knows its enemies stops \
                     hurting its friends.",
        },
        Claim {
            name: "win-rate-by-accuracy",
            statement: "The win rate climbs from 43.5% to 67.2% as the player is told more sides \
                        (Table 2).",
            experiment: "raiders-accuracy?games=100000",
            test: Test::Figures,
            reason_is_for: Conclusion::Agrees,
            reason: "Taken alone, our figure for knowing nothing is slightly low. Over the whole \
                     curve, the gaps are no more than chance would make.",
        },
        Claim {
            name: "win-rate-by-pair",
            statement: "Knowing two players wins from 55.0% to 67.1%, depending on which two they \
                        are (Table 3).",
            experiment: "raiders-pairs?games=100000",
            test: Test::Figures,
            reason_is_for: Conclusion::Agrees,
            reason: "The gaps are no more than chance would make. The paper does not say which of \
                     the two enemies is revealed, so we take the one in the lower seat, which \
                     fits its figures.",
        },
        Claim {
            name: "win-rate-by-rules",
            statement: "A player who knows everyone wins 58.3% under the original rules, and \
                        67.2% with less luck (Table 4).",
            experiment: "raiders-rules?games=100000",
            test: Test::Figures,
            reason_is_for: Conclusion::Differs,
            reason: "We too find that knowledge pays better with less luck, but our figure for \
                     the original rules is a little lower than the paper's, by more than chance \
                     explains. The cause may be one of a dozen small quirks of the authors' \
                     program that we do not copy.",
        },
    ],
};

const TAJIMA: Paper = Paper {
    name: "tajima",
    game: "saboteur",
    citation: "Tajima",
    authors: "Yasuhiro Tajima",
    title: Some("プレイヤの共謀によるお邪魔者の勝率変化"),
    question: "Can players gain by agreeing on secret signals?",
    summary: "In the card game Saboteur, miners dig for gold while hidden saboteurs get in their \
              way. Tajima gave the miners a code, so that one who is stuck can ask for help by \
              where it lays a card. The paper compares about 500 games with the code and 500 \
              without.",
    method: "We rebuilt the paper's rule-following players, who fill every seat, and play each \
             deal both ways. It leaves out three of their settings, which we fitted to its figure \
             without signals.",
    manual_page: "saboteur.md",
    claims: &[
        Claim {
            name: "win-rate-by-signals",
            statement: "The saboteurs win 75.2% of games without the miners' signals, and 74.0% \
                        with them.",
            experiment: "saboteur-collusion?games=100000",
            test: Test::Figures,
            reason_is_for: Conclusion::TooFewGames,
            reason: "Our figures don't conflict with the paper's. But about 500 games leave each \
                     of its figures uncertain by some 4 points either way, which is too much to \
                     confirm a match.",
        },
        Claim {
            name: "signals-help",
            statement: "The miners' signals make the saboteurs win less often.",
            experiment: "saboteur-collusion?games=100000",
            test: Test::Loses(Contrast {
                point: 1,
                from: "Saboteurs, without signals",
                to: "Saboteurs, with signals",
            }),
            reason_is_for: Conclusion::Reversed,
            reason: "Here the signals help the saboteurs, very slightly. Miners signal often, but \
                     hardly anyone can answer. A gap as small as the paper's often appears by \
                     luck in 500 games.",
        },
    ],
};

const Q_LEARNING: Paper = Paper {
    name: "q-learning",
    game: "werewolf",
    citation: "Study of Q-learning",
    authors: "A Japanese paper whose title and authors we could not confirm",
    title: None,
    question: "When should a learning program try something new?",
    summary: "A program learned to play Werewolf in villages of three and four by trial and \
              error, a method called Q-learning. The paper compares four rules for when to try a \
              new move, and trains the program once with each rule in each role.",
    method: "We train each learner several times, and test it against the opponents that it \
             trained against: the rule-following sample players of the AIWolf contest. The paper \
             gives none of its settings, so ours are guesses.",
    manual_page: "q-learning.md",
    claims: &[
        Claim {
            name: "win-rate-by-exploration",
            statement: "The trained program wins from 21.3% to 70.3%, depending on its role, its \
                        village and its rule (Tables 2 to 5).",
            experiment: "werewolf-learning-table",
            test: Test::Figures,
            reason_is_for: Conclusion::Differs,
            reason: "Many of our figures are close, but we have never seen the paper's 67–70% for \
                     villagers in a village of four. Nor have we seen its 52.2% for a seer, which \
                     may be a misprint.",
        },
        Claim {
            name: "exploration-ranking",
            statement: "Some of the four rules make a better player than others, in the order \
                        that the paper found.",
            experiment: "werewolf-learning-table",
            test: Test::Ranking,
            reason_is_for: Conclusion::DoesNotSurvive,
            reason: "No pair differs here by more than chance. Training twice with one rule often \
                     gives results as far apart as two rules do, so a single training can't rank \
                     them.",
        },
    ],
};

const TEAM_KASUKA: Paper = Paper {
    name: "kasuka",
    game: "werewolf",
    citation: "Team kasuka",
    authors: "Team kasuka, on its entry to the 2017 AIWolf contest for Werewolf programs",
    title: Some("第3回人狼知能大会 チーム概要"),
    question: "Can a program learn its opponents' habits as it plays?",
    summary: "The program kasuka guesses roles from how much each player talks about each topic. \
              For the first half of a 100-game match it goes by notes on players that it met \
              before. Then it switches to notes on the players at its table. The team gives no \
              figures.",
    method: "We rebuilt kasuka and seated it as a villager among four strangers. We made those \
             ourselves, with habits that are mostly the opposite of those it has practised on.",
    manual_page: "estimators.md#kasuka",
    claims: &[Claim {
        name: "learning-opponents-helps",
        statement: "Learning each opponent's habits during a match helps against strangers.",
        experiment: KASUKA,
        test: Test::Gains(Contrast {
            point: 1,
            from: "Keeping the old notes",
            to: "Switching to new notes",
        }),
        reason_is_for: Conclusion::Holds,
        reason: "The old notes mislead kasuka about these strangers, and the new ones put that \
                 right. Against opponents that it has practised on, the old notes are already as \
                 good.",
    }],
};

const NARUSE_SHIRAMATSU: Paper = Paper {
    name: "naruse-shiramatsu",
    game: "werewolf",
    citation: "Naruse and Shiramatsu",
    authors: "Masato Naruse and Shun Shiramatsu",
    title: Some("A Tactics Selection Method of Werewolf Agents based on Monte Carlo Tree Search"),
    question: "How can a wolf fit in with a plan that it was never told?",
    summary: "Three wolves do best when their plans fit together. The authors propose that a wolf \
              should guess its partners' plan, think ahead by imagining many games, and allow for \
              its guess being wrong. They report no experiment, so these claims are what their \
              method implies.",
    method: "We built the method, and add its parts one at a time in a village of fifteen. Every \
             other seat follows fixed rules that the wolf imagines exactly, which no real contest \
             would allow.",
    manual_page: "tactics.md",
    claims: &[
        Claim {
            name: "guessing-helps",
            statement: "Following a guess at the partners' plan beats picking a plan at random.",
            experiment: SEARCH,
            test: Test::Gains(Contrast {
                point: 1,
                from: "A random plan",
                to: "Following the guess",
            }),
            reason_is_for: Conclusion::Holds,
            reason: "The gain is real but small, because the guess is right only a little more \
                     often than a blind one.",
        },
        Claim {
            name: "searching-helps",
            statement: "Thinking ahead beats simply following the guess.",
            experiment: SEARCH,
            test: Test::Gains(Contrast {
                point: 2,
                from: "Following the guess",
                to: "Thinking ahead",
            }),
            reason_is_for: Conclusion::Holds,
            reason: "This is most of the method's gain, but it needs a true picture of the \
                     opponents. Against a village that the wolf imagines wrongly, it gains \
                     nothing. Nor does it if the imagined players move at random, as the paper \
                     literally has it.",
        },
        Claim {
            name: "second-branch-helps",
            statement: "Also planning for a wrong guess wins more still.",
            experiment: SEARCH,
            test: Test::Gains(Contrast {
                point: 3,
                from: "Thinking ahead",
                to: "Also planning for a wrong guess",
            }),
            reason_is_for: Conclusion::Holds,
            reason: "The guess is usually wrong, so it pays to have a move that works either way.",
        },
    ],
};

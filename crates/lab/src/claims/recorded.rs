// `cargo run --release --package turncoat-lab --example claims` writes this file.
&[
    Measurement {
        claim: "knowing-helps",
        experiment: "raiders-accuracy?games=100000&sweep.subject.estimator.known=0,4",
        games: 100000,
        figure: Difference {
            from: 0.425,
            to: 0.67,
            difference: Estimate {
                value: 0.245,
                low: 0.242,
                high: 0.248,
            },
        },
        conclusion: Holds,
    },
    Measurement {
        claim: "win-rate-by-accuracy",
        experiment: "raiders-accuracy?games=100000",
        games: 100000,
        figure: WidestGap {
            gap: 0.01,
            figures: 5,
        },
        conclusion: Agrees,
    },
    Measurement {
        claim: "win-rate-by-pair",
        experiment: "raiders-pairs?games=100000",
        games: 100000,
        figure: WidestGap {
            gap: 0.01,
            figures: 4,
        },
        conclusion: Agrees,
    },
    Measurement {
        claim: "win-rate-by-rules",
        experiment: "raiders-rules?games=100000",
        games: 100000,
        figure: WidestGap {
            gap: 0.017,
            figures: 2,
        },
        conclusion: Differs,
    },
    Measurement {
        claim: "win-rate-by-signals",
        experiment: "saboteur-collusion?games=100000",
        games: 100000,
        figure: WidestGap {
            gap: 0.012,
            figures: 2,
        },
        conclusion: TooFewGames,
    },
    Measurement {
        claim: "signals-help",
        experiment: "saboteur-collusion?games=100000",
        games: 100000,
        figure: Difference {
            from: 0.747,
            to: 0.752,
            difference: Estimate {
                value: 0.005,
                low: 0.003,
                high: 0.007,
            },
        },
        conclusion: Reversed,
    },
    Measurement {
        claim: "win-rate-by-exploration",
        experiment: "werewolf-learning-table",
        games: 30000,
        figure: WidestGap {
            gap: 0.274,
            figures: 24,
        },
        conclusion: Differs,
    },
    Measurement {
        claim: "exploration-ranking",
        experiment: "werewolf-learning-table",
        games: 30000,
        figure: Ranking {
            pairs: 35,
            runs: 3,
        },
        conclusion: DoesNotSurvive,
    },
    Measurement {
        claim: "learning-opponents-helps",
        experiment: "custom?game=werewolf&subject.agent=kasuka&subject.role=villager&others.agent=habit&others.habits=unknown&sweep.subject.estimator.switch=1,0.5",
        games: 10000,
        figure: Difference {
            from: 0.651,
            to: 0.684,
            difference: Estimate {
                value: 0.033,
                low: 0.028,
                high: 0.037,
            },
        },
        conclusion: Holds,
    },
    Measurement {
        claim: "guessing-helps",
        experiment: "werewolf-search?games=6000",
        games: 6000,
        figure: Difference {
            from: 0.581,
            to: 0.604,
            difference: Estimate {
                value: 0.023,
                low: 0.01,
                high: 0.037,
            },
        },
        conclusion: Holds,
    },
    Measurement {
        claim: "searching-helps",
        experiment: "werewolf-search?games=6000",
        games: 6000,
        figure: Difference {
            from: 0.604,
            to: 0.697,
            difference: Estimate {
                value: 0.093,
                low: 0.079,
                high: 0.106,
            },
        },
        conclusion: Holds,
    },
    Measurement {
        claim: "second-branch-helps",
        experiment: "werewolf-search?games=6000",
        games: 6000,
        figure: Difference {
            from: 0.697,
            to: 0.715,
            difference: Estimate {
                value: 0.019,
                low: 0.01,
                high: 0.027,
            },
        },
        conclusion: Holds,
    },
]

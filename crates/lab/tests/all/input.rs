//! Files, links and changes: good, mangled and bad.

use crate::common::{amended, changes, run, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use turncoat_core::setting::{Kind, Value};
use turncoat_lab::{Entry, Experiment, Problem, builtin, file, limits, link, registry, text};

const SAMPLE: &str = include_str!("../../../../tests/frozen/experiment-v1.toml");

#[track_caller]
fn refused(outcome: Result<Experiment, Problem>, words: &[&str]) {
    let message = outcome.map(|experiment| link::write(&experiment)).unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{message:?} lacks one of {words:?}");
}

#[test]
fn only_the_game_is_needed() {
    let experiment = file::read("game = 'raiders'").unwrap();
    let value = |key| experiment.value(key).unwrap().to_string();
    assert_eq!(
        ["rules.reading", "games", "others.agent"].map(value),
        ["written", "10000", "heuristic"]
    );
}

#[test]
fn each_built_in_experiment_is_what_its_file_says() {
    for name in builtin::names() {
        let text = std::fs::read_to_string(format!("experiments/{name}.toml")).unwrap();
        let from_file = file::write(&file::read(&text).unwrap());
        assert_eq!(file::write(&builtin::open(name).unwrap()), from_file, "{name}");
    }
}

#[test]
fn points_come_in_sweep_order_with_the_first_key_slowest() {
    let text = "game = 'raiders'\nsubject.estimator = { kind = 'oracle', known = 2 }\n\
                [sweep]\n'subject.estimator.known' = [4, 0]\nrules.variant = ['original', 'modified']";
    let experiment = file::read(text).unwrap();
    let labels: Vec<&str> = experiment.points().iter().map(|point| point.label.as_str()).collect();
    assert_eq!(labels, ["100% · Original", "100% · Modified", "0% · Original", "0% · Modified"]);
}

#[test]
fn a_bad_file_is_refused_with_its_line_its_value_and_what_is_allowed() {
    for (rest, words) in [
        ("gmaes = 5", &["Line 2", "\"gmaes\"", "Did you mean games?"][..]),
        ("known = 2", &["Did you mean subject.estimator.known?"]),
        ("[sweeps]\nseed = [1]", &["Did you mean sweep?"]),
        (
            "[rules]\nreading = 'asrun'",
            &["Line 3", "rules.reading", "\"asrun\"", "written, as-run"],
        ),
        ("games = 0", &["games", "\"0\"", "1 to 100,000,000"]),
        ("games = -5", &["\"-5\""]),
        ("games = 1.5", &["\"1.5\""]),
        ("games = [1, 2]", &["\"[1, 2]\""]),
        ("subject.estimator = { kind = 'noisy', p = nan }", &["\"nan\"", "0 to 1"]),
        ("subject.estimator.p = 0.5", &["Line 2", "no effect", "subject.estimator.kind is noisy"]),
        ("[sweep]\n'subject.estimator.p' = [0.5]", &["Line 3", "no effect"]),
        ("[sweep]\nseed = []", &["no values"]),
        ("[sweep]\nseed = [1, 1]", &["twice"]),
        ("games = 5\nGames = 6", &["Line 3", "twice"]),
        ("games = ", &["Line 2", "not valid TOML"]),
        ("games =\u{a0}5", &["Line 2", "U+00A0"]),
        ("\u{3000}games = 5", &["Line 2", "U+3000"]),
        ("games ＝ 5", &["Line 2", "U+FF1D"]),
        ("title = “Mine”", &["Line 2", "U+201C"]),
        ("version = 2\nfuture = 1", &["newer", "version 2"]),
        ("title = \"\\u001b[2J\"", &["control character"]),
        ("arms = [{ seed = 2 }]", &["Arm 1", "label"]),
        ("guests.count = 5", &["guests.count", "4 seats"]),
        ("published.figures = [{ win_rate = 0.5 }]", &["published needs"]),
    ] {
        refused(file::read(&format!("game = 'raiders'\n{rest}")), words);
    }
    refused(file::read(""), &["game is missing", "raiders"]);
    refused(file::read("game = 'chess'"), &["\"chess\"", "raiders"]);
}

#[test]
fn every_limit_is_enforced() {
    let with = |rest: String| file::read(&format!("game = 'raiders'\n{rest}"));
    let list = |count: usize| format!("{:?}", (1..=count).collect::<Vec<_>>());
    refused(with("#".repeat(limits::FILE_BYTES)), &["too large"]);
    refused(with(format!("x = {}", "[".repeat(100_000))), &["not valid TOML"]);
    refused(with(format!("{}x = 1", "x.".repeat(100_000))), &[]);
    refused(with(format!("{}x = 1", "x.".repeat(20))), &["no setting"]);
    refused(with(format!("title = '{}'", "x".repeat(121))), &["120 characters"]);
    refused(with(format!("sweep.seed = {}", list(401))), &["more than 400"]);
    refused(with(format!("sweep = {{ seed = {0}, games = {0} }}", list(21))), &["441 points"]);
    assert_eq!(
        with(format!("sweep = {{ seed = {0}, games = {0} }}", list(20))).unwrap().points().len(),
        400
    );
    refused(link::open(&format!("#/experiment/{}", "x".repeat(limits::LINK_BYTES))), &["too long"]);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let clean = file::read(SAMPLE).unwrap();
    let windows = format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    for bytes in [
        windows.clone().into_bytes(),
        SAMPLE.replace('\n', "\r").into_bytes(),
        SAMPLE.replace("[rules]", "[RULES]").replace("\"original\"", "\" Original\"").into_bytes(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        utf16(SAMPLE, u16::to_le_bytes),
    ] {
        assert_eq!(file::read(&text::decode(&bytes, |_| None).unwrap()).unwrap(), clean);
    }
    assert_eq!(text::decode(b"game = 1\ntitle = 'caf\xe9'", |_| None).unwrap_err().line, Some(2));
}

#[test]
fn numbers_are_read_as_people_type_them() {
    let games = |typed: &str| {
        builtin::open("raiders-rules").unwrap().amended(&[Entry::new("games", typed)])
    };
    for typed in ["12,000", "12 000", "12_000", "１２，０００", " 12000 "] {
        assert_eq!(games(typed).unwrap().value("games"), Some(&Value::Whole(12_000)));
    }
    for typed in ["1,2", "12.000", ",120", "", "1e99"] {
        refused(games(typed), &["games can't be"]);
    }
    refused(
        builtin::open("raiders-rules").unwrap().amended(&changes("sweep.games=1,000,2,000")),
        &["thousands"],
    );
}

#[test]
fn a_change_wins_over_what_it_makes_meaningless() {
    refused(
        builtin::open("raiders-rules").unwrap().amended(&changes("sweep.seed=1,2 seed=9")),
        &["both set and swept"],
    );
    assert_eq!(amended("raiders-accuracy", "subject.estimator.known=3").points().len(), 1);
    assert_eq!(
        amended("raiders-rules", "subject.estimator=noisy").value("subject.estimator.known"),
        None
    );
    refused(
        builtin::open("raiders-noise").unwrap().amended(&changes("subject.estimator.kind=own")),
        &["each arm"],
    );
}

#[test]
fn a_link_is_short_readable_and_can_be_written_by_hand() {
    let seeded = amended("raiders-accuracy", "seed=7");
    assert!(link::write(&seeded).ends_with("&v=1&seed=7"));
    assert_eq!(link::open("#/experiment/raiders-accuracy?seed=7").unwrap(), seeded);
    assert_eq!(
        link::write(&amended("raiders-accuracy", "seed=1")),
        "#/experiment/raiders-accuracy"
    );
}

#[test]
fn a_link_survives_mail_and_chat() {
    let experiment = amended("raiders-accuracy", "seed=7 sweep.rules.variant=original,modified");
    let address = format!("https://example.org/class/{}", link::write(&experiment));
    for mangled in [
        format!("<{address}>."),
        format!("{}\n  {}", &address[..60], &address[60..]),
        address.replace('&', "&amp;"),
        address.replace(',', "%2C"),
        address.replace('#', "%23").replace('?', "%3F").replace('&', "%26").replace('=', "%3D"),
    ] {
        assert_eq!(link::open(&mangled).unwrap(), experiment, "{mangled}");
    }
}

#[test]
fn a_link_cut_anywhere_or_altered_is_refused() {
    for experiment in
        [amended("raiders-accuracy", "seed=77 games=2000"), file::read(SAMPLE).unwrap()]
    {
        let address = link::write(&experiment);
        for end in address.find('?').unwrap() + 1..address.len() {
            refused(link::open(&address[..end]), &["cut"]);
        }
        let altered = address.replace("seed=", "seed=9");
        refused(link::open(&altered), &["altered"]);
        assert_ne!(
            link::open(&registry().suggest_link(&altered).unwrap().link).unwrap(),
            experiment
        );
        refused(link::open(&address.replace("v=1", "v=2")), &["newer"]);
    }
    refused(link::open("#/experiment/raiders-accur"), &["Did you mean raiders-accuracy?"]);
    refused(link::open("#/experim"), &["cut short"]);
    refused(link::open("#/experiment/raiders-accuracy?seed=%ff"), &["damaged"]);
}

/// Cuts the training short, if the experiment has any.
fn with_short_training(experiment: Experiment) -> Experiment {
    experiment.amended(&changes("training.games=9")).unwrap_or(experiment)
}

/// One of the valid values of a setting, chosen by `pick`.
fn some_value(kind: &Kind, pick: Index) -> Value {
    match *kind {
        Kind::File => Value::Name("a b,c.csv".to_owned()),
        Kind::Script => Value::Name("fn decide(view) { pick(view.moves) }".to_owned()),
        Kind::Flag { .. } => Value::Flag(pick.index(2) == 1),
        Kind::Whole { min, max, .. } => {
            Value::Whole(min + pick.index((max - min).min(20) as usize + 1) as u64)
        }
        Kind::Number { min, max, .. } => {
            Value::Number((min + (max - min) * pick.index(8) as f64 / 7.0).min(max))
        }
        Kind::Choice { ref options, .. } => Value::Name(pick.get(options).name.to_owned()),
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_experiment_that_controls_can_reach_runs_and_survives_its_link_and_its_file(
        start: Index,
        edits in prop::collection::vec((any::<[Index; 3]>(), prop::bool::weighted(0.25)), 0..10),
    ) {
        let names: Vec<&str> = builtin::names().collect();
        let mut experiment = with_short_training(amended(start.get::<&str>(&names), "games=6"));
        for ([field, first, second], is_swept) in edits {
            let fields: Vec<_> = experiment.open_fields().collect();
            let field = field.get(&fields);
            let first = some_value(&field.setting.kind, first);
            let second = some_value(&field.setting.kind, second);
            let change = if is_swept {
                Entry::new(&format!("sweep.{}", field.key), format!("{first},{second}"))
            } else {
                Entry::new(&field.key, first)
            };
            // The page leaves the experiment as it was when a change is refused, and so does this.
            experiment = experiment.amended(&[change]).unwrap_or(experiment);
        }

        let from_link = link::open(&link::write(&experiment)).unwrap();
        let from_file = file::read(&file::write(&experiment)).unwrap();
        prop_assert_eq!(from_file.points(), experiment.points());
        prop_assert_eq!(from_link.points(), experiment.points());
        prop_assert_eq!(link::write(&from_link), link::write(&experiment));
        let quick = with_short_training(from_link);
        prop_assert!(quick.plan().missing_table().is_some() || run(&quick).finding.is_some());
    }

    #[test]
    fn a_title_survives_whatever_it_holds(title in "\\PC{1,40}") {
        let untitled = file::read("game = 'raiders'").unwrap();
        let experiment = untitled.amended(&[Entry::new("title", &title)]).unwrap();
        prop_assert_eq!(&link::open(&link::write(&experiment)).unwrap(), &experiment);
        prop_assert_eq!(&file::read(&file::write(&experiment)).unwrap(), &experiment);
    }

    #[test]
    fn damaged_input_gives_a_message_or_a_usable_experiment(
        edits in prop::collection::vec((any::<Index>(), "[ -~é\n]{0,3}"), 1..5),
    ) {
        let damage = |text: &str| {
            let mut letters: Vec<char> = text.chars().collect();
            for (at, with) in &edits {
                let at = at.index(letters.len());
                letters.splice(at..=at, with.chars());
            }
            letters.into_iter().collect::<String>()
        };
        let address = link::write(&file::read(SAMPLE).unwrap());
        let unchecked = format!("#/experiment/custom?{}", address.split_once('&').unwrap().1);
        for outcome in [file::read(&damage(SAMPLE)), link::open(&damage(&unchecked))] {
            match outcome {
                Ok(experiment) => prop_assert!(link::open(&link::write(&experiment)).is_ok()),
                Err(problem) => prop_assert!(!problem.to_string().contains(char::is_control)),
            }
        }
    }
}

// Use every card
// Give each move a worth, and make the best.
fn play(view) {
    let best = ();
    let top = 0.0;
    for option in view.moves {
        let value = worth(view, option);
        if value > top { best = option; top = value; }
    }
    print(`${view.distance} from a goal. My move: ${best}`);
    best
}

fn worth(view, option) {
    let miner = view.role == "miner";
    switch option.kind {
        "lay" | "rockfall" => {
            let gain = view.distance - option.after;
            if miner { 2.0 * gain } else { -2.0 * gain }
        }
        "repair" if option.seat == view.me => 1.5,
        "repair" => 0.3 - view.suspicion[option.seat],
        "break" if view.broken[option.seat].is_empty() => view.suspicion[option.seat] - 0.5,
        "map" if miner && view.seen.is_empty() => 0.1,
        "discard" if miner && option.card.starts_with("dead end") => 0.02,
        "discard" if !miner && option.card.starts_with("path") => 0.02,
        _ => 0.0,
    }
}

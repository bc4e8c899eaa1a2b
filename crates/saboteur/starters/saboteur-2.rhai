// Dig, or spoil
// A path card's "after" is how far the tunnel would then be from a goal.
fn play(view) {
    let sign = if view.role == "miner" { 1 } else { -1 };
    let best = (); // If nothing helps, the built-in player chooses.
    let top = 0;
    for option in view.moves {
        if option.kind != "lay" { continue; }
        let gain = sign * (view.distance - option.after);
        if gain > top { best = option; top = gain; }
    }
    best
}

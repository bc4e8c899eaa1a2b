// Bayes, and finish them off
// Of the likely enemies, hit the one who is nearest to falling.
fn attack(view) {
    if view.role == "citizen" { return; } // The built-in player attacks.
    let enemy = if view.role == "raider" { "shadow" } else { "raider" };
    let best = ();
    let top = -9.0;
    for seat in view.in_range {
        let belief = view.belief[seat];
        let chance = if enemy == "shadow" { belief.shadow } else { belief.raider };
        let score = chance - 0.02 * view.hp[seat];
        if seat in view.guarded { score -= 0.3; }
        if score > top { best = seat; top = score; }
    }
    print(`Of ${view.in_range}, I hit ${best}`);
    best
}

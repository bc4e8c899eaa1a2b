// Believe the seers, unless they accuse me
// This is an estimator. The built-in player acts on what it says.
fn suspect(view, seat) {
    let chance = 0.4;
    for report in view.reports {
        if report.by == view.me { continue; }
        let false_of_me = report.seat == view.me && report.wolf != (view.role == "werewolf");
        if report.by == seat && false_of_me { return foe(view, 1.0); }
        if report.seat == seat { chance += if report.wolf { 0.2 } else { -0.1 }; }
    }
    for found in view.findings {
        if found.seat == seat { return if found.wolf { 1.0 } else { 0.1 }; }
    }
    if seat in view.killed { return foe(view, 0.1); }
    foe(view, min(max(chance, 0.0), 1.0))
}

// From the chance of being on the wolves' side, to the chance of being against me.
fn foe(view, chance) {
    if view.side == "village" { chance } else { 1.0 - chance }
}

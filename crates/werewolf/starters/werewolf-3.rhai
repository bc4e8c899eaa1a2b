// Bayes, and a vote that counts
// A vote for someone whom nobody else wants out is wasted.
let wins = 0; // Variables up here last through a set.

fn start(view) {
    if view.last_won == true { wins += 1; }
    print(`Game ${view.game} of the set. Wins so far: ${wins}`);
}

fn vote(view) {
    if view.side == "village" { return; } // The built-in player votes.
    let best = ();
    let top = -9.0;
    for seat in view.others {
        let score = view.suspicion[seat] - 9.0 * view.belief[seat].werewolf;
        for voter in view.others {
            if view.plans[voter] == seat { score += 1.0; }
        }
        if score > top { best = seat; top = score; }
    }
    print(`I join the vote against ${best}`);
    best
}

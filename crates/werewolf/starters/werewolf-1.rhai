// Vote at random
// The built-in player makes every other decision.
fn vote(view) {
    pick(view.others)
}

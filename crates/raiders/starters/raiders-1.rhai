// Hit anyone
// The built-in player makes every other decision.
fn attack(view) {
    pick(view.moves)
}

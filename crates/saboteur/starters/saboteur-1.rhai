// Play any card
// view.moves has everything that the rules allow.
fn play(view) {
    pick(view.moves)
}

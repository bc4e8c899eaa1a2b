// Trust my own cards
// This is an estimator. The built-in player acts on what it says.
fn suspect(view, seat) {
    let options = view.could_be[seat];
    if view.role in options { 1.0 - 1.0 / options.len() } else { 1.0 }
}

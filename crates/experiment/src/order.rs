//! One sort for every list. Each use of `sort_by` adds its own 4 kB to the page's first load.

/// `items` from the least `key` to the greatest; equals keep their order.
pub fn sorted_by<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    let order = order_of(items.iter().flatten().map(key).zip(0..).collect());
    order.into_iter().filter_map(|(_, at)| items[at].take()).collect()
}

fn order_of(mut keys: Vec<(f64, usize)>) -> Vec<(f64, usize)> {
    keys.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    keys
}

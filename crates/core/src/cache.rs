//! A small cache for values that are costly to work out.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// The values that were computed for the 32 newest keys.
///
/// An estimator keeps one in a `thread_local!`, so that each thread learns from a
/// [`Rehearsal`](crate::rehearsal::Rehearsal) only once for a given set of rules.
///
/// # Example
///
/// ```
/// use turncoat_core::Cache;
///
/// thread_local! {
///     static FACTORIALS: Cache<u64, u64> = const { Cache::new() };
/// }
///
/// FACTORIALS.with(|cache| {
///     assert_eq!(*cache.get_or_insert_with(&5, || (1..=5).product()), 120);
///     assert_eq!(*cache.get_or_insert_with(&5, || unreachable!()), 120);
/// });
/// ```
pub struct Cache<K, V> {
    /// Each key with its value, oldest first.
    entries: RefCell<VecDeque<(K, Rc<V>)>>,
}

impl<K: PartialEq + Clone, V> Cache<K, V> {
    /// The most values that are kept. A value that is dropped stays alive for whoever still uses it.
    const CAPACITY: usize = 32;

    /// Creates an empty cache.
    pub const fn new() -> Self {
        Self { entries: RefCell::new(VecDeque::new()) }
    }

    /// Returns the value for `key`, and calls `compute` for it only if the cache lacks it.
    pub fn get_or_insert_with(&self, key: &K, compute: impl FnOnce() -> V) -> Rc<V> {
        for (cached_key, value) in self.entries.borrow().iter() {
            if cached_key == key {
                return Rc::clone(value);
            }
        }
        // The entries are not borrowed during `compute`, which may use this cache itself.
        let value = Rc::new(compute());
        let mut entries = self.entries.borrow_mut();
        if entries.len() == Self::CAPACITY {
            entries.pop_front();
        }
        entries.push_back((key.clone(), Rc::clone(&value)));
        value
    }
}

impl<K: PartialEq + Clone, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

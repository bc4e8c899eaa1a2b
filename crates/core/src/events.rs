//! The buffer into which a game reports what happens.

/// The events that a game has reported, oldest first.
///
/// A game pushes every event, secret or not. When nobody needs them the buffer is muted, and a push
/// then costs only a branch.
#[derive(Clone, Debug)]
pub struct Events<E> {
    /// The events kept since the buffer was last cleared.
    list: Vec<E>,
    /// Whether new events are dropped.
    muted: bool,
}

impl<E> Events<E> {
    /// Creates a buffer that keeps every event.
    pub const fn recording() -> Self {
        Self { list: Vec::new(), muted: false }
    }

    /// Creates a buffer that drops every event.
    pub const fn muted() -> Self {
        Self { list: Vec::new(), muted: true }
    }

    /// Reports an event.
    #[inline]
    pub fn push(&mut self, event: E) {
        if !self.muted {
            self.list.push(event);
        }
    }

    /// Returns the events kept so far, oldest first.
    pub fn as_slice(&self) -> &[E] {
        &self.list
    }

    /// Removes the events kept so far. The memory is kept for reuse.
    pub fn clear(&mut self) {
        self.list.clear();
    }

    /// Sets whether events are dropped from now on.
    pub(crate) fn set_muted(&mut self, muted: bool) {
        self.muted = muted;
    }
}

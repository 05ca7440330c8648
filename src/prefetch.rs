//! Hints to the processor. A large program does not fit its cache, and a pass over one would
//! otherwise wait for one line of memory after another.

/// The bytes that a processor fetches at a time.
const LINE: usize = 64;

/// More would push one another out of the nearest cache.
const MOST: usize = 64 * LINE;

#[inline(always)]
fn start_of<T>(value: *const T) {
    branches::prefetch_read_data::<T, 0>(value);
}

/// Starts to fetch the line that an element begins in. It need not exist.
#[inline(always)]
pub(crate) fn element<T>(all: &[T], index: usize) {
    start_of(all.as_ptr().wrapping_add(index));
}

/// Starts to fetch what a pass that is at this element will come to in a while.
#[inline(always)]
pub(crate) fn further<T>(all: &[T], index: usize) {
    element(all, index + 6 * LINE / size_of::<T>());
}

/// Starts to fetch a value.
#[inline(always)]
pub(crate) fn all_of<T: ?Sized>(value: &T) {
    let (start, size) = (std::ptr::from_ref(value).cast::<u8>(), size_of_val(value).min(MOST));
    for line in 0..size.div_ceil(LINE) {
        start_of(start.wrapping_add(line * LINE));
    }
    start_of(start.wrapping_add(size).wrapping_sub(1));
}

/// What is reached through a pointer can be asked for only once the pointer has arrived.
#[derive(Clone, Copy)]
pub(crate) enum Stage {
    Early,
    Late,
}

/// The items in turn. Each is given to `fetch` at both stages, a few turns before its own.
#[inline(always)]
pub(crate) fn ahead<T>(items: &[T], fetch: impl Fn(&T, Stage)) -> impl Iterator<Item = &T> {
    const TURNS: usize = 4;
    items.iter().take(2 * TURNS).for_each(|item| fetch(item, Stage::Early));
    items.iter().take(TURNS).for_each(|item| fetch(item, Stage::Late));
    items.iter().enumerate().map(move |(at, item)| {
        items.get(at + 2 * TURNS).into_iter().for_each(|item| fetch(item, Stage::Early));
        items.get(at + TURNS).into_iter().for_each(|item| fetch(item, Stage::Late));
        item
    })
}

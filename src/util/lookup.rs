//! Indexes a list whose positions are known to be in it.
//!
//! `Index` hands each caller's file and line on to its panic, so a page would carry those of every use. These functions
//! report their own place instead, which saves about 500 bytes.

#[inline]
pub(crate) fn item<T>(items: &[T], position: usize) -> &T {
    &items[position]
}

#[inline]
pub(crate) fn item_mut<T>(items: &mut [T], position: usize) -> &mut T {
    &mut items[position]
}

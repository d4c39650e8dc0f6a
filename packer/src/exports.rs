//! What `web/unpack.js` calls. Bytes pass through one buffer.
#![allow(unsafe_code, reason = "exported names need `no_mangle`")]

use std::cell::RefCell;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Gives the buffer this length, and returns its address.
#[unsafe(no_mangle)]
pub extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Unpacks the buffer, and returns its new length: zero if it was damaged.
#[unsafe(no_mangle)]
pub extern "C" fn unpack() -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = crate::unpack(buffer).unwrap_or_default();
        buffer.len()
    })
}

//! The unpacker as `web/unpack.js` meets it. It does without the standard library, which would double its size.
#![allow(unsafe_code, reason = "names that cross to JavaScript need `extern` and `no_mangle`")]

use alloc::vec;

/// The unpacker runs once, and is then thrown away.
#[global_allocator]
static ALLOCATOR: lol_alloc::LeakingPageAllocator = lol_alloc::LeakingPageAllocator;

#[panic_handler]
fn stop(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    fn fill(packed: *mut u8);
    safe fn take(program: *const u8, length: usize);
}

/// Has the page `fill` in this many packed bytes, and `take` the program, unless they are damaged.
#[unsafe(no_mangle)]
pub extern "C" fn unpack(length: usize) {
    let mut packed = vec![0; length];
    // SAFETY: the page writes as many bytes as it has announced.
    unsafe { fill(packed.as_mut_ptr()) };
    if let Some(program) = crate::unpack(&packed) {
        take(program.as_ptr(), program.len());
    }
}

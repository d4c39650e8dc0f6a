//! Packs the site's program for the download, a quarter smaller than gzip makes it.
//!
//! Built for the browser, this library is the unpacker. The `pack` program appends the packed program to
//! it as a custom section, and `web/unpack.js` runs the one on the other.
#![no_std]

extern crate alloc;

#[cfg(target_arch = "wasm32")]
mod exports;
mod streams;
mod syntax;

use alloc::vec;
use alloc::vec::Vec;

use lzma_rust2::{LzmaOptions, LzmaReader, LzmaWriter, Read, Write};

const DICTIONARY_BYTES: u32 = 1 << 21;
const LITERAL_CONTEXT_BITS: u32 = 3;

/// The length of the module's sorted bytes, then those bytes in LZMA.
pub fn pack(module: &[u8]) -> Option<Vec<u8>> {
    let options = LzmaOptions {
        dict_size: DICTIONARY_BYTES,
        lc: LITERAL_CONTEXT_BITS,
        // Nothing in WebAssembly is aligned.
        lp: 0,
        pb: 0,
        nice_len: LzmaOptions::NICE_LEN_MAX,
        ..LzmaOptions::with_preset(9)
    };
    let sorted = streams::split(module);
    let length = u32::try_from(sorted.len()).ok()?.to_le_bytes();
    let mut writer = LzmaWriter::new_no_header(length.to_vec(), &options, false).ok()?;
    writer.write_all(&sorted).ok()?;
    writer.finish().ok()
}

/// The module that was packed; nothing if `packed` is cut short.
pub fn unpack(packed: &[u8]) -> Option<Vec<u8>> {
    let (length, compressed) = packed.split_first_chunk()?;
    let length = u32::from_le_bytes(*length);
    let mut reader =
        LzmaReader::new(compressed, length.into(), LITERAL_CONTEXT_BITS, 0, 0, DICTIONARY_BYTES, None)
            .ok()?;
    let mut sorted = vec![0; length as usize];
    reader.read_exact(&mut sorted).ok()?;
    streams::join(&sorted)
}

//! Sorts a module's bytes by their kind, and back. A compressor finds more repeats in the sorted bytes.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::syntax::{Kind, Syntax};

/// After a stream per kind come the bytes before the function bodies, and those after them.
const STREAMS: usize = Kind::COUNT + 2;
const PREAMBLE: usize = 8;
const CODE_SECTION: u8 = 10;

/// The lengths of the streams, then the streams.
pub fn split(module: &[u8]) -> Vec<u8> {
    let bodies = function_bodies(module).unwrap_or(0..0);
    let (mut streams, mut syntax) = (vec![Vec::new(); Kind::COUNT], Syntax::new());
    for &byte in &module[bodies.clone()] {
        streams[syntax.expected() as usize].push(byte);
        syntax.advance(byte);
    }
    streams.extend([module[..bodies.start].to_vec(), module[bodies.end..].to_vec()]);
    let lengths = streams.iter().flat_map(|stream| (stream.len() as u32).to_le_bytes());
    lengths.chain(streams.concat()).collect()
}

/// The module that was [`split`].
pub fn join(sorted: &[u8]) -> Option<Vec<u8>> {
    let (lengths, mut rest) = sorted.split_at_checked(4 * STREAMS)?;
    let mut streams: [&[u8]; STREAMS] = Default::default();
    for (stream, length) in streams.iter_mut().zip(lengths.as_chunks().0) {
        *stream = rest.split_off(..u32::from_le_bytes(*length) as usize)?;
    }
    let [mut by_kind @ .., before, after] = streams;
    let (mut module, mut syntax) = (Vec::with_capacity(sorted.len()), Syntax::new());
    module.extend_from_slice(before);
    while let Some(&byte) = by_kind[syntax.expected() as usize].split_off_first() {
        module.push(byte);
        syntax.advance(byte);
    }
    module.extend_from_slice(after);
    Some(module)
}

fn function_bodies(module: &[u8]) -> Option<Range<usize>> {
    let mut section = PREAMBLE;
    loop {
        let (length, start) = number_at(module, section + 1)?;
        let end = start.checked_add(length).filter(|&end| end <= module.len())?;
        if module[section] == CODE_SECTION {
            let (_, after_count) = number_at(&module[..end], start)?;
            return Some(after_count..end);
        }
        section = end;
    }
}

/// A number in LEB128, and the place after it.
fn number_at(bytes: &[u8], place: usize) -> Option<(usize, usize)> {
    let end = place + 1 + bytes.get(place..)?.iter().take(5).position(|&byte| byte < 0x80)?;
    Some((bytes[place..end].iter().rfold(0, |value, &byte| value << 7 | usize::from(byte & 0x7f)), end))
}

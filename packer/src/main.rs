//! Usage: `pack UNPACKER PROGRAM OUTPUT`. Writes the unpacker with the packed program inside it.

use std::error::Error;
use std::{env, fs};

/// A custom section's id, and its name after that name's length.
const CUSTOM_SECTION: u8 = 0;
const NAME: &[u8] = b"\x07program";

fn main() -> Result<(), Box<dyn Error>> {
    let [unpacker, program, output] = &env::args().skip(1).collect::<Vec<_>>()[..] else {
        return Err("usage: pack UNPACKER PROGRAM OUTPUT".into());
    };
    let program = fs::read(program)?;
    let packed = packer::pack(&program).ok_or("the program could not be packed")?;
    if packer::unpack(&packed) != Some(program) {
        return Err("the packed program does not unpack to the same bytes".into());
    }
    let length = NAME.len() + packed.len();
    // LEB128 may be padded to five bytes.
    let length =
        [0, 7, 14, 21, 28].map(|shift| (length >> shift) as u8 & 0x7f | if shift < 28 { 0x80 } else { 0 });
    Ok(fs::write(output, [&fs::read(unpacker)?, &[CUSTOM_SECTION][..], &length, NAME, &packed].concat())?)
}

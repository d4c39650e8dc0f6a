//! From bytes to text, and from a cell as it was stored to the text that it shows.

use super::{Note, TableError};

/// What the bytes 0x80 to 0x9f mean in Windows-1252; the other bytes are their own code point.
const WINDOWS_1252: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

/// A combining accent, the letters that take it, and the same letters with it.
const ACCENTS: [(char, &str, &str); 6] = [
    ('\u{300}', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
    ('\u{301}', "aeiouAEIOU", "áéíóúÁÉÍÓÚ"),
    ('\u{302}', "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
    ('\u{303}', "anoANO", "ãñõÃÑÕ"),
    ('\u{308}', "aeiouAEIOU", "äëïöüÄËÏÖÜ"),
    ('\u{327}', "cC", "çÇ"),
];

/// Reads UTF-16 or UTF-8, and whatever is neither as Windows-1252.
pub fn decode(bytes: &[u8], notes: &mut Vec<Note>) -> Result<String, TableError> {
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] | [b'%', b'P', b'D', b'F', ..] => {
            return Err(TableError::NotText);
        }
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => eight_bit(bytes, notes),
    };
    let controls = text.bytes().take(1000).filter(|&byte| byte < b'\t').count();
    if controls > 10 { Err(TableError::NotText) } else { Ok(text) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|sign| sign.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Goes byte by byte, because a file that was edited on two systems holds both encodings.
fn eight_bit(bytes: &[u8], notes: &mut Vec<Note>) -> String {
    let mut text = String::with_capacity(bytes.len());
    let mut guessed = false;
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for &byte in chunk.invalid() {
            text.push(WINDOWS_1252.chars().nth(usize::from(byte - 0x80)).unwrap_or(char::from(byte)));
            guessed = true;
        }
    }
    if guessed {
        notes.push(Note::Windows1252);
    }
    text
}

/// Makes texts that look alike equal: one line, single spaces, nothing invisible, accents composed and
/// full-width signs narrowed.
pub fn tidy(text: &str) -> String {
    let mut tidy = String::with_capacity(text.len());
    for sign in text.chars() {
        match sign {
            '\u{feff}' | '\u{200b}' | '\u{ad}' => {}
            '\u{ff01}'..='\u{ff5e}' => tidy.push(char::from((u32::from(sign) - 0xfee0) as u8)),
            '\u{300}'..='\u{327}' => push_accent(&mut tidy, sign),
            _ if sign.is_whitespace() || sign.is_control() => {
                if !tidy.is_empty() && !tidy.ends_with(' ') {
                    tidy.push(' ');
                }
            }
            _ => tidy.push(sign),
        }
    }
    if tidy.ends_with(' ') {
        tidy.pop();
    }
    tidy
}

fn push_accent(text: &mut String, accent: char) {
    let composed = ACCENTS.iter().find(|(own, ..)| *own == accent).and_then(|(_, plain, accented)| {
        let letter = text.chars().next_back()?;
        accented.chars().nth(plain.chars().position(|own| own == letter)?)
    });
    if composed.is_some() {
        text.pop();
    }
    text.push(composed.unwrap_or(accent));
}

//! Follows the bodies of WebAssembly functions byte by byte, to tell what kind of byte comes next.
//!
//! It looks only at earlier bytes, so packing and unpacking agree on any input. An instruction that it
//! does not know costs some compression, never a byte.

/// Bytes that resemble each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Opcodes, and the operands that nearly follow from them, such as the function that is called.
    Instruction,
    Size,
    Declaration,
    Label,
    LocalRead,
    LocalWritten,
    Offset,
    Integer,
    Wide,
}

impl Kind {
    pub const COUNT: usize = Self::Wide as usize + 1;
}

#[derive(Clone, Copy)]
enum Operand {
    /// A number in LEB128, which ends with a byte below 128.
    Number(Kind),
    Bytes(u32, Kind),
    /// How many numbers follow: `each` times its value, plus `more`.
    Count {
        kind: Kind,
        each: u32,
        more: u32,
    },
    /// The second opcode of a bulk or a vector instruction.
    Bulk,
    Vector,
}

const PLAIN: Operand = Operand::Number(Kind::Instruction);
const MEMORY: &[Operand] = &[PLAIN, Operand::Number(Kind::Offset)];
const FUNCTION: &[Operand] =
    &[Operand::Number(Kind::Size), Operand::Count { kind: Kind::Declaration, each: 2, more: 0 }];

pub struct Syntax {
    /// What is left of the instruction; nothing before an opcode.
    operands: &'static [Operand],
    /// The bytes of the first operand so far, and their value.
    length: u32,
    value: u32,
    /// The numbers that a count still has to bring.
    listed: Option<(Kind, u32)>,
    open_blocks: usize,
}

impl Syntax {
    /// Before the first function.
    pub fn new() -> Self {
        Self { operands: FUNCTION, length: 0, value: 0, listed: None, open_blocks: 0 }
    }

    pub fn expected(&self) -> Kind {
        match (self.listed, self.operands.first()) {
            (Some((kind, _)), _)
            | (_, Some(&(Operand::Number(kind) | Operand::Bytes(_, kind) | Operand::Count { kind, .. }))) => {
                kind
            }
            _ => Kind::Instruction,
        }
    }

    pub fn advance(&mut self, byte: u8) {
        let ends_number = byte < 0x80;
        if let Some((kind, left)) = self.listed {
            return self.list(kind, left - u32::from(ends_number));
        }
        let [operand, rest @ ..] = self.operands else {
            self.operands = self.operands_of(byte);
            return;
        };
        if self.length < 4 {
            self.value |= u32::from(byte & 0x7f) << (7 * self.length);
        }
        self.length += 1;
        self.operands = match (*operand, self.value) {
            (Operand::Bytes(length, _), _) if self.length < length => return,
            (Operand::Bytes(..), _) => rest,
            _ if !ends_number => return,
            (Operand::Count { kind, each, more }, count) => {
                self.list(kind, each * count + more);
                rest
            }
            (Operand::Bulk, 8 | 10 | 12 | 14) => &[PLAIN, PLAIN],
            (Operand::Bulk, 9 | 11 | 13 | 15..=17) | (Operand::Vector, 21..=34) => &[PLAIN],
            (Operand::Vector, 0..=11 | 92 | 93) => MEMORY,
            (Operand::Vector, 12 | 13) => &[Operand::Bytes(16, Kind::Wide)],
            (Operand::Vector, 84..=91) => &[PLAIN, Operand::Number(Kind::Offset), PLAIN],
            _ => rest,
        };
        (self.length, self.value) = (0, 0);
    }

    fn list(&mut self, kind: Kind, left: u32) {
        self.listed = (left > 0).then_some((kind, left));
    }

    fn operands_of(&mut self, opcode: u8) -> &'static [Operand] {
        match opcode {
            0x02..=0x04 => {
                self.open_blocks += 1;
                &[PLAIN]
            }
            0x0b if self.open_blocks == 0 => FUNCTION,
            0x0b => {
                self.open_blocks -= 1;
                &[]
            }
            0x0c | 0x0d => &[Operand::Number(Kind::Label)],
            0x0e => &[Operand::Count { kind: Kind::Label, each: 1, more: 1 }],
            0x10 | 0x23..=0x26 | 0x3f | 0x40 | 0xd0 | 0xd2 => &[PLAIN],
            0x11 | 0x1c => &[PLAIN, PLAIN],
            0x20 => &[Operand::Number(Kind::LocalRead)],
            0x21 | 0x22 => &[Operand::Number(Kind::LocalWritten)],
            0x28..=0x3e => MEMORY,
            0x41 => &[Operand::Number(Kind::Integer)],
            0x42 => &[Operand::Number(Kind::Wide)],
            0x43 => &[Operand::Bytes(4, Kind::Wide)],
            0x44 => &[Operand::Bytes(8, Kind::Wide)],
            0xfc => &[Operand::Bulk],
            0xfd => &[Operand::Vector],
            _ => &[],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Kind::{Declaration, Instruction, Integer, Label, LocalRead, Offset, Size, Wide};
    use super::*;

    #[test]
    fn tells_the_bytes_of_a_function_apart() {
        let function: [(&[u8], _); 16] = [
            (&[38], Size),
            (&[1, 2, 0x7f], Declaration),
            (&[0x02, 0x40, 0x20], Instruction), // block, local.get
            (&[0], LocalRead),
            (&[0x0e], Instruction), // br_table
            (&[2, 0, 0, 1], Label),
            (&[0x0b, 0x41], Instruction), // end, i32.const
            (&[0x80, 0x01], Integer),
            (&[0xfd, 0, 4], Instruction), // v128.load
            (&[0x90, 0x01], Offset),
            (&[0x1a, 0x44], Instruction), // drop, f64.const
            (&[0x0b, 0, 0, 0, 0, 0, 0xf0, 0xbf], Wide),
            (&[0x10, 0x8b, 0x0b, 0x0b], Instruction), // call, end
            (&[2], Size),
            (&[0], Declaration),
            (&[0x0b], Instruction),
        ];
        let mut syntax = Syntax::new();
        for (bytes, kind) in function {
            for &byte in bytes {
                assert_eq!(syntax.expected(), kind, "in {bytes:x?}");
                syntax.advance(byte);
            }
        }
    }
}

//! Delimited text, a record at a time.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::TableError;
use super::decode::tidy;

/// Cells further right than this are dropped, so that a line of nothing but delimiters costs no memory.
const MAX_CELLS: usize = 1024;

pub struct Record {
    /// The line on which the record starts.
    pub line: usize,
    pub cells: Vec<String>,
}

impl Record {
    pub fn filled(&self) -> impl Iterator<Item = &String> {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    /// The number of cells up to the last one that holds something.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

/// `text` without a byte-order mark and with every line ended by `\n`, as [`Records`] needs it.
pub fn plain_lines(text: &str) -> String {
    let mut lines = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    if !lines.ends_with('\n') {
        lines.push('\n');
    }
    lines
}

pub struct Records<'a> {
    reader: Reader,
    rest: &'a [u8],
    line: usize,
    field: Vec<u8>,
}

impl<'a> Records<'a> {
    pub fn new(lines: &'a str, delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        Self { reader, rest: lines.as_bytes(), line: 1, field: vec![0; lines.len()] }
    }

    /// The next record; an empty line is a record of no cells.
    pub fn read(&mut self) -> Result<Option<Record>, TableError> {
        let mut record = Record { line: self.line, cells: Vec::new() };
        match self.rest {
            [] => return Ok(None),
            [b'\n', ..] => self.advance(1),
            _ => while !self.read_cell(&mut record)? {},
        }
        Ok(Some(record))
    }

    /// Adds a cell to `record` and tells whether it was the last.
    fn read_cell(&mut self, record: &mut Record) -> Result<bool, TableError> {
        // A quote only opens a cell as its first sign, and people put spaces after delimiters.
        self.advance(self.rest.iter().take_while(|&&byte| byte == b' ').count());
        if record.cells.is_empty() && self.rest.starts_with(b"\n") {
            self.advance(1);
            return Ok(true);
        }
        let (result, used, length) = self.reader.read_field(self.rest, &mut self.field);
        self.advance(used);
        // Every line ends, so the text can only run out inside quotes.
        let ReadFieldResult::Field { record_end } = result else {
            return Err(TableError::OpenQuote(record.line));
        };
        if record.cells.len() < MAX_CELLS {
            record.cells.push(tidy(&String::from_utf8_lossy(&self.field[..length])));
        }
        Ok(record_end)
    }

    fn advance(&mut self, bytes: usize) {
        let (used, rest) = self.rest.split_at(bytes);
        for &byte in used {
            self.line += usize::from(byte == b'\n');
        }
        self.rest = rest;
    }
}

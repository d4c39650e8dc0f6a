//! Which delimiter a text uses and which of its cells belongs to which column.

use super::column::key;
use super::records::{Record, Records};
use super::{Column, MAX_CELL_LENGTH, Note, TableError};
use crate::formats::{Language, number};

const DELIMITERS: [u8; 3] = *b"\t;,";

/// How many records may stand above the header.
const HEADER_DEPTH: usize = 100;

/// Where the columns are in the text.
pub struct Layout {
    pub delimiter: u8,
    /// The header's line; 0 without one.
    pub header_line: usize,
    /// The cell of a record that each column is in.
    places: Vec<Option<usize>>,
    /// How many cells a record may have.
    width: usize,
    /// Whether the text is a block of cells, in which every row counts.
    pub block: bool,
}

impl Layout {
    fn in_order(delimiter: u8, width: usize, block: bool) -> Self {
        Self { delimiter, header_line: 0, places: (0..width).map(Some).collect(), width, block }
    }

    /// The header is the record that names most columns, under whichever delimiter.
    pub fn by_header(
        lines: &str,
        columns: &[Column],
        notes: &mut Vec<Note>,
    ) -> Result<Option<Self>, TableError> {
        let keys: Vec<_> = columns.iter().map(Column::keys).collect();
        let column_of = |cell: &str| {
            let cell = key(cell);
            keys.iter().position(|keys| keys.contains(&cell))
        };
        // One match may be a node that happens to be called "to".
        let mut most = columns.len().min(2).saturating_sub(1);
        let mut best = None;
        for delimiter in DELIMITERS {
            let mut records = Records::new(lines, delimiter);
            for _ in 0..HEADER_DEPTH {
                let Ok(Some(record)) = records.read() else { break };
                let named = record.filled().filter(|cell| column_of(cell).is_some()).count();
                if named > most {
                    (most, best) = (named, Some((delimiter, record)));
                }
            }
        }
        let Some((delimiter, header)) = best else { return Ok(None) };

        let mut places = vec![None; columns.len()];
        let (mut ignored, mut absent) = (Vec::new(), Vec::new());
        for (place, cell) in header.cells.iter().enumerate() {
            match column_of(cell) {
                Some(column) if places[column].is_some() => {
                    return Err(TableError::RepeatedColumn(columns[column].name));
                }
                Some(column) => places[column] = Some(place),
                None if cell.is_empty() => {}
                None => ignored.push(cell.chars().take(MAX_CELL_LENGTH).collect()),
            }
        }
        for (column, _) in columns.iter().zip(&places).filter(|(_, place)| place.is_none()) {
            if column.required {
                return Err(TableError::MissingColumn(column.name));
            }
            absent.push(column.name);
        }
        notes.extend((!ignored.is_empty()).then_some(Note::Ignored(ignored)));
        notes.extend((!absent.is_empty()).then_some(Note::Absent(absent)));
        Ok(Some(Self {
            delimiter,
            header_line: header.line,
            places,
            width: header.cells.len(),
            block: false,
        }))
    }

    /// A file without a header is taken only if its first record looks like a row of the table.
    pub fn of_bare_file(lines: &str, columns: &[Column], notes: &mut Vec<Note>) -> Result<Self, TableError> {
        if lines.trim().is_empty() {
            return Err(TableError::Empty);
        }
        let fits = |&delimiter: &u8| {
            let Ok(Some(record)) = Records::new(lines.trim_start(), delimiter).read() else { return false };
            columns.iter().enumerate().all(|(place, column)| match record.cells.get(place) {
                Some(cell) if !cell.is_empty() => !column.numeric || column.value(cell).is_some(),
                _ => !column.required,
            })
        };
        let delimiter = DELIMITERS.into_iter().find(fits).ok_or(TableError::NoHeader)?;
        notes.push(Note::ByPosition);
        Ok(Self::in_order(delimiter, columns.len(), false))
    }

    /// Spreadsheets copy with tabs. Other delimiters count only in what may be `whole_rows` of CSV, so that
    /// `a;b`, a column of `1,5` and a list in one cell are not split.
    pub fn of_block(lines: &str, width: usize, whole_rows: bool) -> Self {
        let first = lines.lines().next().unwrap_or_default();
        let splits = |delimiter: &u8| first.split(char::from(*delimiter)).nth(2).is_some();
        let csv = whole_rows && !lines.contains('\t') && number::parse(first, Language::English).is_err();
        Self::in_order(DELIMITERS.into_iter().find(splits).filter(|_| csv).unwrap_or(b'\t'), width, true)
    }

    /// The cells of `record` in the order of the columns.
    pub fn row(&self, mut record: Record) -> Result<Vec<String>, TableError> {
        // A decimal comma between commas would shift every later cell into the wrong column.
        if record.width() > self.width {
            return Err(TableError::TooManyCells(record.line));
        }
        let width = if self.block { record.cells.len().max(1) } else { self.places.len() };
        let mut row = Vec::new();
        for place in self.places.iter().take(width) {
            let cell = place.and_then(|place| record.cells.get_mut(place)).map(std::mem::take);
            row.push(cell.unwrap_or_default());
        }
        if row.iter().any(|cell| cell.chars().count() > MAX_CELL_LENGTH) {
            return Err(TableError::LongCell(record.line));
        }
        Ok(row)
    }
}

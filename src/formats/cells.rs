//! A whole table as one parameter: `A,B,120;B,C,80;`. Inside a cell, `~c`, `~s` and `~~` stand for a
//! comma, a semicolon and a tilde.

/// Writes rows of cells as one text.
pub fn encode(rows: &[Vec<String>]) -> String {
    let mut text = String::new();
    for row in rows {
        for (index, cell) in row.iter().enumerate() {
            if index > 0 {
                text.push(',');
            }
            for sign in cell.chars() {
                match sign {
                    ',' => text.push_str("~c"),
                    ';' => text.push_str("~s"),
                    '~' => text.push_str("~~"),
                    _ => text.push(sign),
                }
            }
        }
        text.push(';');
    }
    text
}

/// Reads what [`encode`] wrote. Any text is some table, so a damaged one shows up as bad cells.
pub fn decode(text: &str) -> Vec<Vec<String>> {
    text.split_terminator(';').map(|row| row.split(',').map(unescape).collect()).collect()
}

/// The number of rows, without reading them.
pub fn row_count(text: &str) -> usize {
    text.split_terminator(';').count()
}

fn unescape(cell: &str) -> String {
    let mut text = String::with_capacity(cell.len());
    let mut signs = cell.chars();
    while let Some(sign) = signs.next() {
        text.push(match (sign == '~').then(|| signs.next()).flatten() {
            Some('c') => ',',
            Some('s') => ';',
            Some(other) => other,
            None => sign,
        });
    }
    text
}

use serde_json::Value;

use super::Parameters;

const FORMAT: &str = "wavin-rule";
/// Far more names than any release uses; the limit keeps a hostile file from taking minutes to open.
const MAX_NAMES: usize = 1000;

/// All of a user's work: the [`Parameters`] of each panel that has any.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Project(Vec<(String, Parameters)>);

/// Why a file is no project that this release can open.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProjectError {
    #[error("the file is too large")]
    TooLarge,
    #[error("the JSON is broken at line {line}, column {column}")]
    BrokenJson { line: usize, column: usize },
    #[error("this is not a wavin-rule project")]
    OtherFormat,
    #[error("format version {0} is newer than this release")]
    Newer(u64),
    #[error("the entry “{0}” is damaged")]
    DamagedEntry(String),
}

impl Project {
    /// The format version that this release writes, in files, browser storage and links.
    pub const VERSION: u64 = 1;
    /// The largest file that is read.
    pub const MAX_BYTES: usize = 20_000_000;

    /// One panel's parameters; empty if it has none.
    pub fn section(&self, name: &str) -> Parameters {
        self.0
            .iter()
            .find(|(own, _)| own == name)
            .map(|(_, parameters)| parameters.clone())
            .unwrap_or_default()
    }

    /// Replaces one panel's parameters.
    pub fn set_section(&mut self, name: &str, parameters: Parameters) {
        self.0.retain(|(own, _)| own != name);
        if !parameters.is_empty() {
            let index = self.0.partition_point(|(own, _)| own.as_str() < name);
            self.0.insert(index, (name.to_owned(), parameters));
        }
    }

    /// The project as JSON, a parameter to a line.
    pub fn to_json(&self) -> String {
        let quoted = |text: &str| serde_json::to_string(text).unwrap_or_default();
        let mut sections = Vec::new();
        for (name, parameters) in &self.0 {
            let entries: Vec<String> = parameters
                .iter()
                .map(|(name, value)| format!("\n      {}: {}", quoted(name), quoted(value)))
                .collect();
            sections.push(format!("\n    {}: {{{}\n    }}", quoted(name), entries.join(",")));
        }
        let (version, sections) = (Self::VERSION, sections.join(","));
        format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {version},\n  \"panels\": {{{sections}\n  }}\n}}\n"
        )
    }

    /// Reads a project of this or an earlier format version.
    pub fn from_json(bytes: &[u8]) -> Result<Self, ProjectError> {
        if bytes.len() > Self::MAX_BYTES {
            return Err(ProjectError::TooLarge);
        }
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let file: Value = serde_json::from_slice(bytes)
            .map_err(|error| ProjectError::BrokenJson { line: error.line(), column: error.column() })?;
        if file["format"].as_str() != Some(FORMAT) {
            return Err(ProjectError::OtherFormat);
        }
        match file["version"].as_u64() {
            Some(Self::VERSION) => {}
            Some(version) if version > Self::VERSION => return Err(ProjectError::Newer(version)),
            _ => return Err(ProjectError::DamagedEntry("version".to_owned())),
        }

        let mut project = Self::default();
        for (panel, section) in entries(&file["panels"], "panels")? {
            let mut parameters = Parameters::default();
            for (name, value) in entries(section, panel)? {
                let damaged = || ProjectError::DamagedEntry(format!("{panel}.{name}"));
                parameters.set(name, value.as_str().ok_or_else(damaged)?);
            }
            project.set_section(panel, parameters);
        }
        Ok(project)
    }
}

fn entries<'a>(value: &'a Value, name: &str) -> Result<&'a serde_json::Map<String, Value>, ProjectError> {
    let object = value.as_object().filter(|object| object.len() <= MAX_NAMES);
    object.ok_or_else(|| ProjectError::DamagedEntry(name.to_owned()))
}

use std::sync::Arc;

/// The state of one panel: texts by name, as typed. Cheap to clone, so every undo step can keep one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Parameters(Vec<(Arc<str>, Arc<str>)>);

impl Parameters {
    /// Parameters from name and value pairs.
    pub fn of(pairs: &[(&str, &str)]) -> Self {
        let mut parameters = Self::default();
        for (name, value) in pairs {
            parameters.set(name, value);
        }
        parameters
    }

    /// The text under `name`.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.position(name).ok().map(|index| &*self.0[index].1)
    }

    /// Adds or replaces one.
    pub fn set(&mut self, name: &str, value: &str) {
        self.insert(name.into(), value.into());
    }

    /// Takes one out.
    pub fn remove(&mut self, name: &str) -> Option<Arc<str>> {
        self.position(name).ok().map(|index| self.0.remove(index).1)
    }

    /// Adds all of `other`, replacing those with the same name.
    pub fn overlay(&mut self, other: &Self) {
        for (name, value) in &other.0 {
            self.insert(name.clone(), value.clone());
        }
    }

    /// Names and values, in the order of the names.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (&**name, &**value))
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn insert(&mut self, name: Arc<str>, value: Arc<str>) {
        match self.position(&name) {
            Ok(index) => self.0[index].1 = value,
            Err(index) => self.0.insert(index, (name, value)),
        }
    }

    fn position(&self, name: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(own, _)| (**own).cmp(name))
    }
}

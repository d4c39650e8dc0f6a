/// Numbers distinct names in order of arrival. The standard maps cost kilobytes of WebAssembly each.
pub struct Names {
    names: Vec<String>,
    slots: Vec<Option<usize>>,
}

impl Names {
    /// Room for up to `count` names.
    pub fn with_room(count: usize) -> Self {
        Self { names: Vec::new(), slots: vec![None; 2 * count + 1] }
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.slots[self.slot(name)]
    }

    /// The number of `name`, which is the count so far if it is new.
    pub fn number(&mut self, name: &str) -> usize {
        let slot = self.slot(name);
        *self.slots[slot].get_or_insert_with(|| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        })
    }

    /// FNV-1a with linear probing.
    fn slot(&self, name: &str) -> usize {
        let hash =
            name.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        let mut slot = hash as usize % self.slots.len();
        while self.slots[slot].is_some_and(|number| self.names[number] != name) {
            slot = (slot + 1) % self.slots.len();
        }
        slot
    }
}

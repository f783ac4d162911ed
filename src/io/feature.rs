//! What every format of shapes is read into.

use crate::geometry::Xy;

/// One numbered thing in a file. It may have no geometry at all.
#[derive(Debug, Default)]
pub(super) struct Feature {
    /// Each is a list of rings.
    pub(super) parts: Vec<Vec<Vec<Xy>>>,
    pub(super) lines: Vec<Vec<Xy>>,
    pub(super) points: Vec<Xy>,
    pub(super) properties: Vec<(String, String)>,
}

/// The properties of all features, with each name kept once.
#[derive(Debug, Clone, Default)]
pub(super) struct Properties {
    /// In the order that they first appear.
    pub(super) names: Vec<String>,
    numbers: foldhash::HashMap<String, usize>,
    values: Vec<Vec<(usize, String)>>,
}

impl Properties {
    pub(super) fn push(&mut self, properties: Vec<(String, String)>) {
        let numbered = properties.into_iter().map(|(name, value)| {
            let number = self.numbers.entry(name).or_insert_with_key(|name| {
                self.names.push(name.clone());
                self.names.len() - 1
            });
            (*number, value)
        });
        let values = numbered.collect();
        self.values.push(values);
    }

    pub(super) fn get(&self, feature: usize, name: &str) -> Option<&str> {
        let wanted = self.numbers.get(name)?;
        let found = self.values.get(feature)?.iter().find(|(number, _)| number == wanted);
        found.map(|(_, value)| value.as_str())
    }
}

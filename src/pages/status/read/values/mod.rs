//! The built-in values, with a file for each family. To add one, add a [`Kind`] to a family's `VALUES`.

mod figures;
mod file;
pub mod host;
pub mod kind;
mod network;
mod processor;
mod sensors;
mod space;
#[cfg(test)]
mod tests;
pub mod units;
mod uptime;

use self::kind::Kind;

const FAMILIES: [&[Kind]; 7] = [
    network::VALUES,
    processor::VALUES,
    sensors::VALUES,
    space::VALUES,
    uptime::VALUES,
    units::VALUES,
    file::VALUES,
];

pub fn all() -> impl Iterator<Item = &'static Kind> {
    FAMILIES.into_iter().flatten()
}

pub fn named(name: &str) -> Option<&'static Kind> {
    all().find(|kind| kind.name == name)
}

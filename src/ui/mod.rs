//! The page: a shell, the rule on its bench, and a folder per panel.

#[macro_use]
mod text;

mod bench;
mod browser;
mod building;
mod collect;
mod district;
mod error_map;
mod learn;
mod panel;
mod pipe;
mod sewer;
mod shell;
mod signals;
mod state;
mod surge;
mod widgets;

pub use shell::mount;

/// The panels, in the order of their tabs. The first opens by default.
static PANELS: &[&panel::Panel] = &[
    &pipe::RULE_PANEL,
    &pipe::PANEL,
    &learn::PANEL,
    &error_map::PANEL,
    &building::PANEL,
    &district::PANEL,
    &sewer::PANEL,
    &surge::PANEL,
    &collect::PANEL,
];

//! The parts that every panel is made of.

pub mod blocks;
pub mod chart;
mod controls;
mod fields;
mod job;
mod layout;
mod live;
mod number_field;
pub mod on_rule;
mod patch;
pub mod printing;
mod table_editor;
mod texts;

pub use controls::{Icon, button, icon_button, picker};
pub use fields::{field, fields, folded_group, group, steps};
pub use job::Job;
pub use layout::{card, stack, two_columns};
pub use live::{actions, live, remount, still, when};
pub use table_editor::{linked_table_editor, save_csv, table_editor};

//! Learning the rule: worked moves, a course, generated practice, and the judging of all three.
//!
//! Values are in the engraved units, as in [`crate::rule`].

mod branches;
mod course;
mod exercise;
mod mistake;
mod practice;
mod question;
mod step;
mod travel;

pub use branches::{SECTORS, Sector};
pub use course::Lesson;
pub use exercise::Exercise;
pub use mistake::{FINGER_TOLERANCE, MOVE_TOLERANCE, Mistake, Rule, Slip, Spot};
pub use practice::{Level, MAX_EXERCISES};
pub use question::Question;
pub use step::{Step, Task, walkthrough};
pub use travel::Travel;

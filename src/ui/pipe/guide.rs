//! The moves for the problem at hand, and the note on what is known of the rule.

use wavin_rule::formats::markup::{Node, el};
use wavin_rule::formats::number::round_significant;
use wavin_rule::rule::{Medium, Part, Problem as Question, Scale, Setting};

use super::reading::Study;
use super::texts;
use crate::ui::text::{plain, sig};
use crate::ui::widgets::blocks;

pub fn moves(study: &Study) -> Node {
    let (question, medium) = (study.question, study.medium());
    if !question.fits(medium) {
        return blocks::nothing();
    }
    let steps = question.moves(medium, Setting::default()).map(|step| {
        let scale = if step.scale == Scale::Loss { "h_v/km" } else { step.scale.code() };
        let given = [&*plain(round_significant(step.value, 4)), scale];
        el("li").text(match step.part {
            Some(Part::Cursor)
                if matches!(question, Question::Flow { .. }) && step.scale == Scale::SlideFlow =>
            {
                texts::MOVE_AGREE.get().to_owned()
            }
            Some(Part::Cursor) => texts::MOVE_CURSOR.fill(&given),
            Some(Part::Slide) => texts::MOVE_SLIDE.fill(&given),
            None => texts::MOVE_READ.fill(&[&sig(step.value, 3), scale]),
        })
    });
    let for_gas = (medium != Medium::Water).then(|| blocks::caption(texts::GAS_HAIRLINE));
    blocks::card(texts::MOVES, vec![el("ol").class("moves").children(steps)]).children(for_gas)
}

pub fn note() -> Node {
    let parts = [
        (texts::DOCUMENTED, texts::DOCUMENTED_TEXT),
        (texts::RECONSTRUCTED, texts::RECONSTRUCTED_TEXT),
        (texts::UNITS, texts::UNITS_TEXT),
    ];
    let parts = parts.map(|(title, text)| el("div").child(el("h3").text(title)).child(blocks::prose(text)));
    blocks::folded(texts::NOTE, parts.into())
}

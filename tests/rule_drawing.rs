//! The rule's graduation, its drawing and the window on it.

mod support;

use proptest::prelude::*;
use support::{assert_relative, assert_within, seeded};
use wavin_rule::formats::markup::Node;
use wavin_rule::formats::{Language, number};
use wavin_rule::rule::drawing::Drawing;
use wavin_rule::rule::{MAX_STRETCH, Mark, Medium, Scale, Setting, TICK_GAP, Tick, Viewport};

const SCALES: [Scale; 5] = [Scale::Loss, Scale::Diameter, Scale::SlideFlow, Scale::Flow, Scale::Density];

fn whole(scale: Scale, stretch: f64) -> Vec<Mark> {
    scale.graduate(stretch, &(-50.0..=300.0))
}

fn numerals(scale: Scale, stretch: f64, from: f64, to: f64) -> String {
    let shown = whole(scale, stretch)
        .into_iter()
        .filter(|mark| mark.has_numeral && (from..=to).contains(&mark.value()));
    shown.map(|mark| mark.numeral(Language::English)).collect::<Vec<_>>().join(" ")
}

fn find<'a>(node: &'a Node, name: &str, value: &str, found: &mut Vec<&'a Node>) {
    if node.attribute(name) == Some(value) {
        found.push(node);
    }
    node.nodes().iter().for_each(|child| find(child, name, value, found));
}

#[track_caller]
fn only<'a>(node: &'a Node, name: &str, value: &str) -> &'a Node {
    let mut found = Vec::new();
    find(node, name, value, &mut found);
    assert_eq!(found.len(), 1, "{name}={value}");
    found[0]
}

/// From the shortest rule to the magnifier at the greatest zoom.
fn any_stretch() -> impl Strategy<Value = f64> {
    (0.12_f64.ln()..(3.0 * MAX_STRETCH).ln()).prop_map(f64::exp)
}

#[test]
fn a_decade_is_divided_as_on_a_real_rule() {
    assert_eq!(numerals(Scale::Flow, 1.0, 1.0, 10.0), "1 2 3 4 5 6 8 10");
    let marks: Vec<_> =
        whole(Scale::Flow, 1.0).into_iter().filter(|mark| (1.0..=10.0).contains(&mark.value())).collect();
    // Tenths to 2, fifths to 5, halves to 10.
    assert_eq!(marks.len(), 1 + 10 + 15 + 10);
    assert_eq!([marks[0].tick, marks[1].tick, marks[5].tick], [Tick::Long, Tick::Short, Tick::Medium]);
}

#[test]
fn zooming_refines_the_scales() {
    for scale in SCALES {
        let counts = [0.25, 1.0, 4.0, 16.0].map(|stretch| whole(scale, stretch).len());
        assert!(counts.windows(2).all(|pair| pair[1] > 2 * pair[0]), "{scale:?}: {counts:?}");
    }
    assert_eq!(numerals(Scale::Loss, MAX_STRETCH, 40.0, 45.0), "40 41 42 43 44 45");
}

#[test]
fn both_ends_of_each_scale_have_a_numeral() {
    for scale in Scale::READ {
        let marks = whole(scale, 1.0);
        let ends = [marks[0], marks[marks.len() - 1]];
        assert_eq!(ends[0].value()..=ends[1].value(), scale.range());
        assert!(ends.iter().all(|end| end.has_numeral));
    }
}

#[test]
fn each_hook_occurs_once_and_numerals_stand_on_their_value() {
    let picture =
        Drawing::new(Medium::Gas { relative_density: 0.64 }, Language::Dutch).picture(Setting::default());
    for part in ["slide", "cursor", "hairline", "gas-hairline"] {
        only(&picture, "data-part", part);
    }
    for scale in Scale::READ {
        let texts = only(only(&picture, "data-scale", scale.code()), "text-anchor", "middle").nodes();
        assert!(texts.len() > 20);
        for text in texts {
            let value = number::parse(text.nodes()[0].content(), Language::Dutch).unwrap();
            assert_within(
                text.attribute("x").unwrap().parse::<f64>().unwrap() / 100.0,
                scale.position(value),
                1e-3,
            );
        }
    }
}

#[test]
fn the_file_stands_alone_at_true_size_and_holds_a_drawn_out_slide() {
    let setting = Setting { slide: -200.0, cursor: 10.0 };
    let file = Drawing::new(Medium::Water, Language::English).file(setting, "a < b".to_owned());
    assert!(file.contains(r#"viewBox="-228 -6.5 506 54" width="506mm" height="54mm""#));
    assert!(file.contains("<title>a &lt; b</title>"));
    assert!(!file.contains("style") && !file.contains("href"));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn no_two_numerals_overlap_and_no_ticks_merge(stretch in any_stretch(), scale in prop::sample::select(&SCALES[..])) {
        let marks = whole(scale, stretch);
        let apart = |pair: &[Mark]| (scale.position(pair[1].value()) - scale.position(pair[0].value())).abs() * stretch;
        for pair in marks.windows(2) {
            prop_assert!(pair[0].value() < pair[1].value());
            prop_assert!(apart(pair) > TICK_GAP * 0.99, "{pair:?}");
        }
        // Every sign is taken as wide as a bold Helvetica digit, the point too.
        let width = |mark: Mark| mark.numeral(Language::English).len() as f64 * 0.556 * mark.font_size();
        let numbered: Vec<_> = marks.into_iter().filter(|mark| mark.has_numeral).collect();
        prop_assert!(!numbered.is_empty());
        for pair in numbered.windows(2) {
            prop_assert!(apart(pair) > f64::midpoint(width(pair[0]), width(pair[1])), "{pair:?}");
        }
    }

    #[test]
    fn a_window_only_crops(stretch in 0.12..8.0, from in 0.0..200.0, scale in prop::sample::select(&Scale::READ[..])) {
        let window = from..=from + 50.0;
        let mut expected = whole(scale, stretch);
        expected.retain(|mark| window.contains(&scale.position(mark.value())));
        prop_assert_eq!(scale.graduate(stretch, &window), expected);
    }

    #[test]
    fn zooming_holds_what_is_under_the_pointer(width in 80.0..300.0, share in 0.0..1.0, factor in 1.0..20.0) {
        let before = Viewport::new(width, 125.0);
        let after = before.zoomed(factor, share * width);
        assert_relative(after.stretch(), factor, 1e-12);
        if (0.0..=250.0).contains(&before.place(share * width)) {
            assert_within(after.place(share * width), before.place(share * width), 1e-9);
        }
    }

    #[test]
    fn the_view_never_loses_rule_or_hairline(
        width in 60.0..700.0, factor in 0.001..100.0, pan in -1e4..1e4, cursor in 0.0..=250.0, gas in -30.0..30.0,
    ) {
        let view = Viewport::new(width, 125.0).zoomed(factor, 0.0).centred_on(pan);
        prop_assert!(view.x(0.0) < width && view.x(250.0) > 0.0);
        prop_assert!((0.0..=width).contains(&view.following(cursor, gas).x(cursor)));
        prop_assert!(width < 90.0 || view.zoomed(0.0, 0.0).shows_all());
    }
}

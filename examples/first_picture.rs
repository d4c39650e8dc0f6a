//! Prints the bench as it stands before the WebAssembly arrives, for the build to put in the page.

use wavin_rule::formats::Language;
use wavin_rule::formats::markup::el;
use wavin_rule::rule::drawing::Drawing;
use wavin_rule::rule::{Medium, Problem};

fn main() {
    let rule =
        Drawing::new(Medium::Water, Language::English).picture(Problem::EXAMPLE.setting(Medium::Water));
    let rule = rule.class("first-picture").attr("role", "img").attr("aria-label", "Aristo 80109 WAVIN");
    let bench = el("div").class("bench large").child(el("div").class("desk").child(rule));
    print!("{}", bench.child(el("div").class("bench-bar")));
}

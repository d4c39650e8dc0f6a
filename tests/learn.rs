//! The course, the judging of moves and answers, and the practice sets.

mod support;

use proptest::prelude::*;
use support::{assert_relative, assert_within, seeded};
use wavin_rule::learn::{
    Exercise, Lesson, Level, MAX_EXERCISES, MOVE_TOLERANCE, Mistake, Rule, SECTORS, Slip, Spot, Step, Task,
    Travel, walkthrough,
};
use wavin_rule::rule::{Medium, Part, Problem, Scale, Setting, TICK_GAP};

fn step(lesson: Lesson, number: usize) -> Step {
    lesson.steps()[number - 1]
}

fn spot(scale: Scale, value: f64) -> Spot {
    Spot { scale, value }
}

fn water(setting: Setting) -> Rule {
    Rule { setting, medium: Medium::Water }
}

fn set_for(exercise: Exercise) -> Rule {
    Rule { setting: exercise.problem.setting(exercise.medium), medium: exercise.medium }
}

#[track_caller]
fn after_moving(step: Step, change: impl Fn(Setting) -> Setting) -> Mistake {
    step.judge_move(Rule { setting: change(step.before.setting), ..step.before }, MOVE_TOLERANCE)
        .unwrap()
        .unwrap_err()
}

#[track_caller]
fn after_answering(step: Step, answer: f64) -> Mistake {
    step.judge_answer(step.after, answer).unwrap_err()
}

#[track_caller]
fn assert_can_be_done(step: &Step) {
    assert!(step.before.setting.is_reachable() && step.after.setting.is_reachable(), "{step:?}");
    assert_eq!(step.judge_move(step.before, MOVE_TOLERANCE), None);
    match step.answer() {
        Some((answer, _)) => assert_eq!(step.judge_answer(step.after, answer), Ok(()), "{step:?}"),
        None => assert_eq!(step.judge_move(step.after, MOVE_TOLERANCE), Some(Ok(())), "{step:?}"),
    }
    if let Task::Read(spot) = step.task {
        assert_relative(step.before.setting.read(spot.scale, step.before.medium).unwrap(), spot.value, 1e-9);
    }
}

#[test]
fn every_step_of_the_course_can_be_done() {
    Lesson::ALL.iter().flat_map(|lesson| lesson.steps()).for_each(|step| assert_can_be_done(&step));
}

#[test]
fn the_course_gives_the_answers_of_the_printed_formulas() {
    let expected: [&[f64]; 7] = [
        &[64.0, 31.62],
        &[44.67, 11.40],
        &[18.78, 3.463],
        &[119.8, 140.0, 5.587],
        &[138.8, 398.5],
        &[30.0, 11.40, 6.840, 3.894, 7.153, 13.99],
        &[1.76, 3.387],
    ];
    for (lesson, expected) in Lesson::ALL.into_iter().zip(expected) {
        let answers: Vec<f64> = lesson.steps().iter().filter_map(|step| Some(step.answer()?.0)).collect();
        assert_eq!(answers.len(), expected.len());
        answers.iter().zip(expected).for_each(|(&answer, &expected)| assert_relative(answer, expected, 1e-3));
    }
    assert_eq!(SECTORS.map(|sector| sector.flow_m3h().to_string()), ["30", "15", "7"]);
}

#[test]
fn a_move_must_land_nearer_than_the_next_tick() {
    let first = step(Lesson::Moves, 1);
    let off_by =
        |gap| first.judge_move(water(Setting { cursor: 125.0 + gap, slide: 0.0 }), MOVE_TOLERANCE).unwrap();
    assert_eq!(off_by(0.99 * MOVE_TOLERANCE), Ok(()));
    assert!(matches!(off_by(-TICK_GAP), Err(Mistake::Beside { to_the_right: true, is_close: true, .. })));
    assert!(matches!(off_by(20.0), Err(Mistake::Beside { to_the_right: false, is_close: false, .. })));
}

#[test]
fn a_wrong_move_is_named() {
    let [flow, slide, bore] = [1, 2, 3].map(|number| step(Lesson::Moves, number));
    let cursor_to = |scale, value| move |setting: Setting| setting.cursor_to(scale, value, Medium::Water);
    let (on_q, on_q1) = (spot(Scale::Flow, 10.0), spot(Scale::SlideFlow, 10.0));

    assert_eq!(
        after_moving(flow, cursor_to(Scale::SlideFlow, 10.0)),
        Mistake::WrongScale { used: Scale::SlideFlow, wanted: Scale::Flow }
    );
    assert!(matches!(
        after_moving(flow, cursor_to(Scale::Flow, 100.0)),
        Mistake::WrongDecade { found, wanted } if wanted == on_q && (found - 100.0).abs() < 1e-6
    ));
    assert_eq!(
        after_moving(flow, |setting| setting.with(Part::Slide, 9.0)),
        Mistake::WrongPart(Part::Cursor)
    );
    assert_eq!(after_moving(slide, cursor_to(Scale::SlideFlow, 10.0)), Mistake::CursorMoved(on_q));
    assert!(matches!(
        after_moving(slide, |setting| setting.slide_to(Scale::SlideFlow, 1.0)),
        Mistake::WrongDecade { wanted, .. } if wanted == on_q1
    ));
    // Q1 runs backwards: to lower its reading, the slide goes left.
    assert!(matches!(
        after_moving(slide, |setting| setting.slide_to(Scale::SlideFlow, 17.0)),
        Mistake::Beside { part: Part::Slide, to_the_right: false, .. }
    ));
    assert_eq!(
        after_moving(bore, |setting| setting.slide_to(Scale::Diameter, 50.0)),
        Mistake::SlideNotAligned { spot: on_q1, over: on_q }
    );
    assert_eq!(
        after_moving(step(Lesson::Reverse, 3), cursor_to(Scale::Flow, 12.0)),
        Mistake::NotAgreed { to_the_right: true }
    );
    assert!(matches!(
        after_moving(step(Lesson::TwoScales, 6), |setting| setting.with(Part::Slide, 0.0)),
        Mistake::SetForOther { to_the_right: false, .. }
    ));
}

#[test]
fn a_gas_needs_its_own_hairline() {
    let density = step(Lesson::Gas, 1);
    let heavy = Rule { medium: Medium::Gas { relative_density: 0.8 }, ..density.before };
    assert_eq!(density.judge_move(heavy, MOVE_TOLERANCE), Some(Err(Mistake::WrongDensity(0.64))));
    assert_eq!(after_answering(step(Lesson::Gas, 5), 95.0), Mistake::WrongHairline);

    let reverse = Problem::Flow { loss_per_km: 50.0, diameter_mm: 80.0 };
    let to_loss = walkthrough(Exercise::plain(reverse, Medium::Gas { relative_density: 1.0 }))[1];
    let main_hairline = |setting: Setting| setting.cursor_to(Scale::Loss, 50.0, Medium::Water);
    assert_eq!(after_moving(to_loss, main_hairline), Mistake::WrongHairline);
}

#[test]
fn a_wrong_reading_is_named() {
    let loss = step(Lesson::Moves, 4);
    assert_eq!(after_answering(loss, 4.5), Mistake::AnswerDecade { too_high: false });
    assert_eq!(after_answering(loss, 49.0), Mistake::AnswerOff { too_high: true, is_close: true });
    assert_eq!(
        after_answering(loss, 1.4),
        Mistake::WrongScale { used: Scale::SlideFlow, wanted: Scale::Loss }
    );
    assert_eq!(loss.judge_answer(water(Setting::default()), 3.0), Err(Mistake::Disturbed));

    for (lesson, number, answer, slip) in [
        (Lesson::Scales, 6, 76.0, Slip::Backwards),
        (Lesson::Scales, 6, 56.0, Slip::Backwards),
        (Lesson::Scales, 7, 55.0, Slip::EvenSpacing),
        (Lesson::Scales, 7, 50.0, Slip::EvenSpacing),
        (Lesson::Diameter, 5, 125.0, Slip::TooNarrow),
        (Lesson::Diameter, 5, 160.0, Slip::TooWide),
        (Lesson::Branches, 1, 22.0, Slip::DrawLeftOut),
        (Lesson::Branches, 3, 11.4, Slip::LengthLeftOut),
        (Lesson::Branches, 4, 9.7, Slip::LengthLeftOut),
        (Lesson::Branches, 6, 17.9, Slip::BranchesAdded),
        (Lesson::Branches, 6, 10.7, Slip::OtherRoute),
        (Lesson::TwoScales, 5, 0.76, Slip::OneScale),
        (Lesson::TwoScales, 7, 2.0, Slip::Proportional),
        (Lesson::TwoScales, 7, 4.0, Slip::Square),
    ] {
        assert_eq!(after_answering(step(lesson, number), answer), Mistake::Slip(slip));
    }
}

#[test]
fn a_lesson_wants_the_rule_set_but_practice_only_the_answer() {
    let solve = step(Lesson::Moves, 5);
    assert!(matches!(solve.judge_answer(solve.before, 11.4), Err(Mistake::SlideNotAligned { .. })));
    assert_eq!(solve.exercise.unwrap().judge(solve.before, 11.4), Ok(()));
}

#[test]
fn a_wrong_answer_is_traced_to_the_setting_or_the_units() {
    let exercise = Exercise::plain(Problem::EXAMPLE, Medium::Water);
    let as_read =
        |setting: Setting| exercise.judge(water(setting), setting.read(Scale::Loss, Medium::Water).unwrap());
    assert!(matches!(as_read(Setting::for_loss(11.0, 50.0)), Err(Mistake::SlideNotAligned { .. })));
    assert!(matches!(
        as_read(Setting::for_loss(10.0, 60.0)),
        Err(Mistake::Beside { scale: Scale::Diameter, .. })
    ));
    assert_eq!(exercise.judge(exercise.opening(), 447.0), Err(Mistake::AnswerDecade { too_high: true }));

    let problem = Problem::Loss { flow_m3h: 36.0, diameter_mm: 50.0 };
    let in_litres = Exercise { problem, in_litres: true, ..exercise };
    assert_eq!(in_litres.judge(exercise.opening(), 44.7), Err(Mistake::Slip(Slip::Litres)));
}

#[test]
fn answers_are_judged_to_a_millimetre_on_their_scale() {
    let share = |problem| {
        let exercise = Exercise::plain(problem, Medium::Water);
        exercise.accepted().end() / exercise.answer() - 1.0
    };
    assert_within(share(Problem::EXAMPLE), 0.0568, 1e-4);
    assert_within(share(Problem::Diameter { flow_m3h: 10.0, loss_per_km: 10.0 }), 0.0117, 1e-4);
}

#[test]
fn the_two_flow_scales_add_up_to_the_exponent() {
    let [along_q, along_q1, slide] = Travel::of(Setting::for_loss(10.0, 50.0));
    assert_within(along_q.factor(), 10.0, 1e-9);
    assert_within(along_q1.decades, 0.76, 1e-9);
    assert_relative(slide.factor(), 44.67 / 0.7763, 1e-3);
}

#[test]
fn a_value_beyond_its_scale_is_named() {
    let off = |flow_m3h, diameter_mm| {
        Exercise::plain(Problem::Loss { flow_m3h, diameter_mm }, Medium::Water).off_scale()
    };
    assert_eq!(off(100.0, 330.0), None);
    assert_eq!(off(10.0, 400.0), Some(spot(Scale::Diameter, 400.0)));
    assert_eq!(off(500.0, 20.0).unwrap().scale, Scale::Loss);
}

fn in_short(exercise: &Exercise) -> String {
    let [one, other] =
        exercise.given().map(|spot| exercise.stated(spot)).map(|(value, unit)| format!("{value:.3} {unit}"));
    format!("{one}, {other}, {:?}, {:?}", exercise.length_m, exercise.medium)
}

/// Links and worksheets that are out there depend on this. Never update it; add a level instead.
#[test]
fn a_seed_gives_the_same_set_for_ever() {
    let first = Level::ALL.map(|level| in_short(&level.exercises(80109, 2)[1]));
    let sets =
        Level::ALL.iter().flat_map(|level| (1..=40).flat_map(|seed| level.exercises(seed, MAX_EXERCISES)));
    let text: String = sets.map(|exercise| in_short(&exercise)).collect();
    let digest = text.bytes().fold(0_u64, |sum, byte| sum.wrapping_mul(131).wrapping_add(byte.into()));
    assert_eq!(
        first,
        [
            "6.000 m³/h, 60.000 mm, None, Water",
            "27.000 m/km, 180.000 mm, None, Water",
            "3.000 mm, 140.000 mm, Some(40.0), Gas { relative_density: 0.64 }"
        ]
    );
    assert_eq!(digest, 17_324_485_920_984_017_828);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_exercise_fits_the_rule_and_can_be_walked_through(seed: u32, level in 0..3_usize) {
        let set = Level::ALL[level].exercises(seed, usize::MAX);
        prop_assert_eq!(set.len(), MAX_EXERCISES);
        prop_assert_eq!(&Level::ALL[level].exercises(seed, 4), &set[..4]);
        for exercise in set {
            prop_assert!(exercise.fits(), "{:?}", exercise);
            let steps = walkthrough(exercise);
            // By chance the closed slide can already be in place.
            let is_no_move = |step: &Step| matches!(step.task, Task::Slide { .. }) && step.after.setting.slide.abs() < 0.01;
            steps.iter().filter(|step| !is_no_move(step)).for_each(assert_can_be_done);
            let moves = exercise.problem.moves(exercise.medium, steps[0].before.setting);
            for (step, made) in steps[steps.len() - 4..].iter().zip(moves) {
                prop_assert!(step.after.setting.distance(made.setting) < 1e-9);
            }
        }
    }

    #[test]
    fn careful_hands_are_always_right(seed: u32, level in 0..3_usize, errors in prop::array::uniform4(-0.25..0.25)) {
        for exercise in Level::ALL[level].exercises(seed, 6) {
            let (Rule { setting, medium }, scale) = (set_for(exercise), exercise.problem.answer_scale());
            let slide = setting.slide + errors[0] + errors[1];
            let is_on_bore = scale == Scale::Loss;
            let cursor = setting.cursor + errors[2] + errors[3] + if is_on_bore { slide - setting.slide } else { 0.0 };
            let setting = Setting { slide, cursor };
            let value = if scale == Scale::Flow { setting.agreed_flow() } else { setting.read(scale, medium).unwrap() };
            prop_assert_eq!(exercise.judge(Rule { setting, medium }, exercise.stated(spot(scale, value)).0), Ok(()));
        }
    }

    #[test]
    fn any_setting_and_any_number_get_a_verdict_without_nan(
        slide in Part::Slide.travel(), cursor in Part::Cursor.travel(), answer: f64,
    ) {
        for step in Lesson::ALL.iter().flat_map(|lesson| lesson.steps()) {
            let rule = Rule { setting: Setting { slide, cursor }, ..step.before };
            let verdicts = format!("{:?} {:?}", step.judge_move(rule, MOVE_TOLERANCE), step.judge_answer(rule, answer));
            prop_assert!(!verdicts.contains("NaN") && !verdicts.contains("inf"), "{}", verdicts);
        }
    }
}

/// Why a system cannot be computed. `main`, `station` and `point` count from zero in their lists.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("there are no mains")]
    NoMains,
    #[error("there are no stations")]
    NoStations,
    #[error("there are too many mains")]
    TooManyMains,
    #[error("main {main} has an impossible value")]
    BadMain { main: usize },
    #[error("the profile of main {main} is out of order or off the main at {distance} m")]
    BadProfile { main: usize, distance: f64 },
    #[error("station {station} has an impossible value")]
    BadStation { station: usize },
    #[error("the liquid, the outlet or a setting has an impossible value")]
    BadSetting,
    #[error("a pump curve needs three points or more")]
    ShortCurve,
    #[error("point {point} of a pump curve does not have a greater flow than the one before")]
    BadCurve { point: usize },
    /// Of one station, or through the factor of all.
    #[error("a pump without inertia has no run-down")]
    ZeroInertia { station: Option<usize> },
    #[error("main {main} lies in a loop")]
    Loop { main: usize },
    #[error("main {main} is the second to leave its node, which makes a loop or a second outlet")]
    Fork { main: usize },
    #[error("mains {first} and {second} end at different outlets")]
    SeveralOutlets { first: usize, second: usize },
    #[error("no main leaves station {station}")]
    StrayStation { station: usize },
    #[error("station {station} is the second at its node")]
    DoubleStation { station: usize },
    /// The head in the main at the station, and the most that the station gives.
    #[error("station {station} reaches {available} m and the main stands at {needed} m")]
    CannotDeliver { station: usize, needed: f64, available: f64 },
    #[error("no steady flow balances the heads")]
    NoSteadyState,
    #[error("the steady pressure in main {main} is below vapour pressure at {distance} m")]
    SteadyVapour { main: usize, distance: f64 },
    #[error("a run of {nodes} nodes and {steps} steps is too large")]
    TooLarge { nodes: f64, steps: f64 },
    #[error("the computation diverged at {time} s")]
    Diverged { time: f64 },
}

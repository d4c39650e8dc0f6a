"""Writes tests/data/surge_valve.csv: two valve closures by rthym-moc 0.4.1, unsteady friction off.

A reservoir at 150 m feeds 1200 m of 300 mm pipe that ends in a valve against 120 m.
Run from the project's root after `pip install rthym-moc==0.4.1`.
"""

from pathlib import Path

import rthym_moc as moc

TIME_STEP = 0.01
DURATION = 20.0
OPEN_SHARE = 0.1  # rthym-moc's valve loses (1/share² − 1)·v²/2g
RESERVOIR = 150.0
OUTLET = 120.0
KEEP_EVERY = 10


def solver(flow: float, head: float) -> moc.MOCSolver:
    """The system, starting from `flow` in m³/s and `head` in m at the valve."""
    system = moc.MOCSolver()
    system.add_node(moc.node_si("R", "PressureBoundary", elevation_m=0.0, head_m=RESERVOIR))
    system.add_node(
        moc.node_si(
            "V",
            "Valve",
            elevation_m=0.0,
            head_m=head,
            diameter_mm=300.0,
            current_setting=100 * OPEN_SHARE,
        )
    )
    system.add_node(moc.node_si("U", "PressureBoundary", elevation_m=0.0, head_m=OUTLET))
    wall = {"wall_thickness_mm": 6.0, "youngs_modulus_pa": 1.9e11}
    system.add_pipe(
        moc.pipe_si(
            "main",
            "R",
            "V",
            length_m=1200.0,
            diameter_mm=300.0,
            roughness=130.0,
            flow_m3s=flow,
            **wall,
        )
    )
    # A valve needs a pipe behind it; one this short and wide is part of the outlet.
    system.add_pipe(
        moc.pipe_si(
            "tail",
            "V",
            "U",
            length_m=12.0,
            diameter_mm=30000.0,
            roughness=130.0,
            flow_m3s=flow,
        )
    )
    return system


def run(system: moc.MOCSolver, duration: float) -> tuple[list[float], list[float], list[float]]:
    """Times, heads at the valve and mean flows in the main."""
    result = moc.run_si(system, duration, TIME_STEP, usf_tau=TIME_STEP, k_bru=0.0)
    return (
        list(result["time"]),
        list(result["node_head_m"]["V"]),
        list(result["pipe_flow_m3s"]["main"]),
    )


def steady_state() -> tuple[float, float]:
    """rthym-moc takes its friction factor from the first flow, so it runs until that flow stays."""
    flow, head = 0.1, 140.0
    for _ in range(10):
        _, heads, flows = run(solver(flow, head), 200.0)
        flow, head = flows[-1], heads[-1]
    return flow, head


def check_wave_speed(flow: float, head: float) -> None:
    """The wall is chosen to give 1200 m/s: after a slam, the wave must return in two seconds."""
    system = solver(flow, head)
    system.set_valve_schedule("V", [(0.0, 0.0)])
    _, heads, _ = run(system, 3.0)
    assert sum(value > RESERVOIR for value in heads) == round(2.0 / TIME_STEP)


def main() -> None:
    flow, head = steady_state()
    check_wave_speed(flow, head)
    lines = ["closing_s,time_s,valve_head_m,mean_flow_m3_s"]
    for closing in (4.0, 10.0):
        system = solver(flow, head)
        system.set_valve_schedule("V", [(0.0, 100 * OPEN_SHARE), (closing, 0.0)])
        rows = [(0.0, head, flow), *zip(*run(system, DURATION), strict=True)]
        lines += [f"{closing:g},{t:.2f},{h:.4f},{q:.6f}" for t, h, q in rows[::KEEP_EVERY]]
    Path("tests/data/surge_valve.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()

"""Writes tests/data/sewer-duty.csv: Dedemsvaart with fixed-speed pumps, solved by fluids and SciPy.

Usage: python scripts/reference/sewer.py > tests/data/sewer-duty.csv
"""

from itertools import product
from math import pi

from fluids.friction import Colebrook
from iapws import IAPWS95
from scipy.optimize import brentq

VISCOSITY: float = IAPWS95(T=277.15, P=0.101325).nu
# Length, bore and Σξ of the two branches and the collector.
BALKBRUG, SLAGHAREN, COLLECTOR = (
    (5220, 0.235, 1.37),
    (5570, 0.297, 3.25),
    (660, 0.297, 2.37),
)

Main = tuple[float, float, float]


def loss(main: Main, flow: float) -> float:
    """Head loss in m for a flow in m³/h."""
    length, bore, fittings = main
    velocity = flow / 3600 / (pi / 4 * bore**2)
    if velocity < 1e-3:
        return 0.0
    factor = Colebrook(velocity * bore / VISCOSITY, 0.0005 / bore)
    return (factor * length / bore + fittings) * velocity**2 / (2 * 9.81)


def branch_flow(main: Main, duty: tuple[float, float], count: int, junction: float) -> float:
    """What `count` pumps through the duty point deliver against the head at the junction."""

    def excess(flow: float) -> float:
        return duty[1] * (4 - (flow / count / duty[0]) ** 2) / 3 - 0.1 - loss(main, flow) - junction

    return brentq(excess, 0, 5000, xtol=1e-12) if count and excess(0) > 0 else 0.0


def solve(counts: tuple[int, int]) -> tuple[float, float]:
    """Both stations' flows, by a search for the head at the junction."""

    def flows(junction: float) -> tuple[float, float]:
        return (
            branch_flow(BALKBRUG, (150, 40), counts[0], junction),
            branch_flow(SLAGHAREN, (250, 60), counts[1], junction),
        )

    return flows(brentq(lambda head: loss(COLLECTOR, sum(flows(head))) - head, 0, 100, xtol=1e-12))


print("balkbrug_pumps,slagharen_pumps,balkbrug_m3_h,slagharen_m3_h")
for first, second in list(product(range(3), range(4)))[1:]:
    print(first, second, *(f"{flow:.4f}" for flow in solve((first, second))), sep=",")

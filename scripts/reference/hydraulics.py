"""Writes the friction, water and gas tables in tests/data from the packages fluids and iapws."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path

from fluids.compressible import isothermal_gas
from fluids.friction import Colebrook
from iapws import IAPWS95

DATA = Path(__file__).resolve().parents[2] / "tests" / "data"
ATMOSPHERE = 101_325.0

Row = tuple[float, ...]


def friction() -> Iterator[Row]:
    for step in range(23):
        reynolds = 4e3 * (1e8 / 4e3) ** (step / 22)
        for roughness in (0, 1e-7, 1e-6, 1e-5, 1e-4, 5e-4, 1e-3, 5e-3, 0.01, 0.025, 0.05):
            yield reynolds, roughness, Colebrook(reynolds, roughness)


def water() -> Iterator[Row]:
    for celsius in range(0, 101, 5):
        # A little over one atmosphere keeps 100 °C liquid.
        state = IAPWS95(T=celsius + 273.15, P=0.102)
        yield celsius, state.rho, state.mu


def gas() -> Iterator[Row]:
    """Natural gas at 10 °C in a pipe with k = 0.01 mm: the flow that a pair of pressures drives."""
    density, viscosity = 0.64 * ATMOSPHERE / (287.05 * 283.15), 1.14e-5
    for inlet, outlet, length, bore in (
        (3e3, 2.5e3, 100, 0.05),
        (10e3, 3e3, 1000, 0.1),
        (100e3, 20e3, 2000, 0.08),
        (800e3, 300e3, 10_000, 0.15),
    ):
        factor, mass_flow = 0.02, 0.0
        for _ in range(50):
            mass_flow = isothermal_gas(
                rho=density * (1 + inlet / ATMOSPHERE),
                fd=factor,
                P1=ATMOSPHERE + inlet,
                P2=ATMOSPHERE + outlet,
                L=length,
                D=bore,
            )
            factor = Colebrook(4 * mass_flow / (math.pi * bore * viscosity), 1e-5 / bore)
        yield inlet, outlet, length, bore, mass_flow / density


def write(name: str, header: str, rows: Iterable[Row]) -> None:
    lines = [",".join(repr(float(value)) for value in row) for row in rows]
    (DATA / name).write_text("\n".join([header, *lines, ""]))


if __name__ == "__main__":
    write("colebrook.csv", "reynolds,relative_roughness,friction_factor", friction())
    write("water.csv", "celsius,density_kg_m3,viscosity_pa_s", water())
    write("gas.csv", "inlet_gauge_pa,outlet_gauge_pa,length_m,bore_m,flow_m3_s", gas())

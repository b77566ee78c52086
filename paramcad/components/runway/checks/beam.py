"""The beam: stress, fatigue, its stops' holes, and buckling."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.components.runway.checks.loads import Acting
from paramcad.components.runway.checks.solved import Solved, worst_of
from paramcad.components.runway.geometry import Stop
from paramcad.mechanics.buckling import beam_curve, reduction_for
from paramcad.mechanics.details import Detail, toe_category
from paramcad.mechanics.frame import Curves, SectionForces
from paramcad.mechanics.load_cases import Load, state_load
from paramcad.mechanics.members import web_area
from paramcad.mechanics.states import Array
from paramcad.mechanics.strength import YIELD, allowable, check_detail, yield_strength
from paramcad.mechanics.stress import von_mises
from paramcad.units import show
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor

HOLE_CATEGORY = Detail(40, "A hole in a web: plain metal's 140, over a notch of 3.5", "hole")
BESIDE_HOLE = Factor(
    "beam.hole_factor", "k_h", "Mean stress over a radius beside a hole, over the nominal one", 2.2
)
SOLVED = "space frame, with the trolley at its worst place"


class UnitForces(NamedTuple):
    """Under the unit actions."""

    x: Array  # of the stations
    places: tuple[float, ...]  # of the trolley
    section: SectionForces  # [station, place, action]
    side_levers: Array  # [station, place]: of the side force, with the flanges' bending


class Runway:
    """The beam's figures on the sheet, and its design forces [station, place]."""

    def __init__(
        self,
        sheet: Sheet,
        key: str,
        section: ISection,
        forces: UnitForces,
        *,
        acting: Acting,
        steel: Material,
    ) -> None:
        self.key, self.section, self.forces = key, section, forces
        self.acting, self.steel = acting, steel
        self.solved = Solved(sheet, acting, f"the {key} at x = {{}}", forces.x, forces.places)
        figure, unit = sheet.figures(f"{key}.", section), forces.section
        self.strong = figure("W_y", "Section modulus", "modulus_y")
        self.weak = figure("W_z", "The same, sideways", "modulus_z")
        self.area = figure("A", "Area", "area")
        self.limit = allowable(sheet, steel, section.flange)
        self.moment, self.thrust = acting.peak(unit.moment_y), abs(acting.peak(unit.axial))
        self.shear = abs(acting.peak(unit.shear_z))
        high = sheet.figure(f"{key}.height", "h", "Its height", section, column="height")
        title, formula = "Moment of the buffer force, at the underside", acting.buffer * high / 2
        self.bump = sheet.let(f"{key}.buffer_moment", "M_b", title, formula, unit="kN*m")
        self.normal = (
            (abs(self.moment) + float(self.bump)) / float(self.strong)
            + forces.side_levers * float(acting.side.peak / self.weak)
            + (self.thrust + float(acting.buffer)) / float(self.area)
        )

    def stress_at(self, sheet: Sheet, key: str, share: float, near: NDArray[Any]) -> Load:
        """Over the web, at a `share` of half the height: the worst of the stations `near`."""
        acting, unit, frame = self.acting, self.forces.section, self.solved
        strong, area = float(self.strong / share), float(self.area)
        peaks = abs(self.moment) / strong + self.thrust / area
        ranges = acting.range(unit.moment_y) / strong + acting.range(unit.axial) / area
        spot, station = worst_of(peaks * near[:, None]), int((ranges * near).argmax())

        def load(name: str, symbol: str, title: str, force: Array, unit: str) -> Load:
            id = f"{key}_{name}"
            peak = frame.peak(id, symbol, title, force, unit=unit, spot=spot)
            id, symbol = f"{id}_range", f"Delta_{symbol}"
            swing = frame.range(id, symbol, "Its range", force, unit=unit, station=station)
            return acting.load(swing, peak)

        moment = load("moment", "M_y", f"Moment in the {self.key} there", unit.moment_y, "kN*m")
        thrust = load("thrust", "N_j", "Thrust in it", unit.axial, "kN")
        moment.peak += self.bump
        thrust.peak += acting.buffer
        return moment * share / self.strong + thrust / self.area


def solved(sheet: Sheet, key: str, symbol: str, title: str, value: float, *, unit: str) -> float:
    return sheet.state(key, symbol, title, value, unit=unit, basis=SOLVED)


def check_stress(sheet: Sheet, beam: Runway) -> None:
    key, frame, unit = beam.key, beam.solved, beam.forces.section
    x, worst = beam.forces.x, worst_of(beam.normal)
    if sheet.record:
        shears = -beam.acting.peak(beam.forces.section.shear_z)[:, worst[1]]
        curves = Curves(x.tolist(), shears.tolist(), (-beam.moment[:, worst[1]]).tolist())
        sheet.diagram(f"The {key}, with the trolley where it stresses it most", curves)
    solved(
        sheet,
        f"{key}.worst_place",
        "x_F",
        "Place of the trolley",
        beam.forces.places[worst[1]],
        unit="mm",
    )
    solved(
        sheet,
        f"{key}.worst_station",
        "x",
        "Place of the greatest stress",
        float(x[worst[0]]),
        unit="mm",
    )
    moment = frame.peak(
        f"{key}.greatest_moment", "M_y", "Moment there", unit.moment_y, unit="kN*m", spot=worst
    )
    title = "Lever of the side force, with the flanges' bending as it twists it"
    lever = frame.lever(f"{key}.side_lever", title, beam.forces.side_levers, worst)
    axial = frame.peak(f"{key}.compression", "N", "Compression", unit.axial, unit="kN", spot=worst)
    shear = frame.peak(f"{key}.shear", "V", "Greatest shear force", unit.shear_z, unit="kN")
    row, basis = beam.section, ""
    if sheet.record:
        thick, flange = show(row.web, "mm"), show(row.flange, "mm")
        basis = f"{thick} · (h − 2 · {flange}): the web, between the flanges"
    web = sheet.state(
        f"{key}.web_area",
        "A_w",
        "Area of the web",
        web_area(beam.section),
        unit="cm**2",
        basis=basis,
    )
    formula = (
        (moment + beam.bump) / beam.strong
        + beam.acting.side.peak * lever / beam.weak
        + (axial + beam.acting.buffer) / beam.area
    )
    sheet.remark("The shear of twist and of the side force is nil at a flange's corner.")
    normal = sheet.let(
        f"{key}.normal_stress", "sigma", "Normal stress at a flange's tip", formula, unit="MPa"
    )
    stress, title = (
        von_mises(normal, shear / web),
        f"{key.capitalize()}, biaxial bending with shear",
    )
    sheet.check(
        f"{key}.stress", title, stress, beam.limit, rule=YIELD, case=beam.acting.trolley.case
    )


def check_fatigue(
    sheet: Sheet, beam: Runway, title: str, category: float, welded: bool = False
) -> None:
    key = beam.key
    acting, forces, unit = beam.acting, beam.forces, beam.forces.section
    moments, thrusts = acting.range(unit.moment_y), acting.range(unit.axial)
    levers = forces.side_levers.max(axis=1)
    stresses = moments / float(beam.strong) + levers * float(acting.side.range / beam.weak)
    worst = int((stresses + thrusts / float(beam.area)).argmax())
    swing = partial(beam.solved.range, station=worst)
    moment = swing(
        f"{key}.moment_range", "Delta_M", "Range of the moment", unit.moment_y, unit="kN*m"
    )
    spot = worst, forces.side_levers[worst].argmax()
    lever = beam.solved.lever(
        f"{key}.range_lever", "Lever of the side force there", forces.side_levers, spot
    )
    axial = swing(
        f"{key}.compression_range", "Delta_N", "Range of the compression", unit.axial, unit="kN"
    )
    formula = moment / beam.strong + acting.side.range * lever / beam.weak + axial / beam.area
    stress = sheet.let(f"{key}.stress_range", "Delta_sigma", "Stress range", formula, unit="MPa")
    check_detail(
        sheet,
        f"{key}.fatigue",
        title,
        stress,
        category=toe_category(category, beam.section.flange) if welded else category,
        cycles=acting.cycles,
        case=acting.trolley.cycle,
    )


def check_holes(sheet: Sheet, beam: Runway, stop: Stop) -> None:
    key, acting, row, basis = beam.key, beam.acting, beam.section, ""
    sheet.remark("An end stop's lower bolt hole is taken to lie where the web is stressed most.")
    share = (row.flat_web - stop.length + stop.pitch) / row.height
    title = "From the axis to an end stop's lower bolt, over half the beam's height"
    if sheet.record:
        flat, long, pitch = (show(each, "mm") for each in (row.flat_web, stop.length, stop.pitch))
        basis = (
            f"({flat} − {long} + {pitch}) / h: the web's flat between its root radii, the stop's "
            "length, and its bolts' pitch. The stop stands at the foot of that flat"
        )
    share = sheet.state(f"{key}.hole_share", "k_z", title, share, unit="", basis=basis)
    stress = beam.stress_at(sheet, f"{key}.hole", share, np.ones_like(beam.forces.x))
    title = "Stress of the web at that hole"
    stress = state_load(sheet, f"{key}.hole_stress", "sigma", title, stress, unit="MPa")
    title, peak = "Web beside an end stop's bolt hole", BESIDE_HOLE.on(sheet) * stress.peak
    sheet.check(f"{key}.hole_static", title, peak, beam.limit, rule=YIELD, case=stress.case)
    check_detail(
        sheet,
        f"{key}.hole_fatigue",
        f"{title}, fatigue",
        stress.range,
        category=HOLE_CATEGORY,
        cycles=acting.cycles,
        case=stress.cycle,
    )


def buckling_stress(
    sheet: Sheet,
    key: str,
    beam: Runway,
    index: int,
    *,
    critical: float,
    share: float = 1,
    basis: str,
) -> float:
    """With the trolley at its place `index`. Only a `share` of the `critical` moment is counted."""
    row, title = beam.section, f"Critical moment, trolley at {beam.forces.places[index]:.0f} mm"
    critical = sheet.state(
        f"{key}_critical_moment", "M_cr", title, critical, unit="kN*m", basis=basis
    )
    spot, moments = (abs(beam.moment[:, index]).argmax(), index), beam.forces.section.moment_y
    moment = beam.solved.peak(
        f"{key}_moment", "M_y", "Greatest moment", moments, unit="kN*m", spot=spot
    )
    reduction = reduction_for(
        sheet,
        f"{key}_lateral",
        mark="LT",
        curve=beam_curve(row.height, row.width),
        resistance=yield_strength(sheet, beam.steel, row.flange) * beam.strong,
        critical=share * critical,
    )
    levers = beam.forces.side_levers
    spot = levers[:, index].argmax(), index
    lever = beam.solved.lever(f"{key}_side_lever", "Lever of the side force", levers, spot)
    return (moment + beam.bump) / (
        reduction * beam.strong
    ) + beam.acting.side.peak * lever / beam.weak

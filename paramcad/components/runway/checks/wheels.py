"""The lower flange under the trolley's wheels."""

import numpy as np

from paramcad.catalog.jib import ParallelFlangeBending, TaperedFlangeBending
from paramcad.components.runway.checks.beam import Runway
from paramcad.components.runway.geometry import Carriage
from paramcad.components.runway.loads import ELASTIC, OWN
from paramcad.mechanics import flange
from paramcad.mechanics.strength import yield_strength
from paramcad.units import digits, show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import largest

WHEELS = 4
TRANSCRIBED = "EN 1993-6, as transcribed"
RESISTANCE = Rule(
    "strength", "kN", f"{TRANSCRIBED}: a wheel at a free end, which bends a length of 2 (m + n)"
)


def check_flange(sheet: Sheet, beam: Runway, carriage: Carriage, run_in: bool = False) -> float:
    """Returns its greatest stress in service.

    A cantilever's trolley is solved at the tip alone, but may be `run_in` to its first station.
    """
    key, row, base = beam.key, beam.section, carriage.trolley.wheel_base
    offset = sheet.recall("hoist.wheel_offset", carriage.wheel_offset)
    wheel = sheet.let(
        f"{key}.wheel_load",
        "F_w",
        "Load on one of the four wheels",
        beam.acting.trolley.peak / WHEELS,
        unit="kN",
    )
    basis = ""
    if sheet.record:
        basis = f"the flange of {row.name}"
        taper = f": {show(row.flange, 'mm')} at b / 4 from its tip, less {row.slope:g} (b / 4 − n)"
        basis += taper * bool(row.slope)
    thickness = sheet.state(
        f"{key}.wheel_thickness",
        "t_1",
        "Flange under the wheel",
        flange.thickness_at(row, offset),
        unit="mm",
        basis=basis,
    )
    whole = _stress_at_wheels(sheet, beam, base)
    if run_in:
        whole = _at_root(sheet, beam, whole)
    width = sheet.figure(f"{key}.flange_width", "b", "Width of the flange", row, column="width")
    web = sheet.figure(f"{key}.web_thickness", "t_w", "Thickness of the web", row, column="web")
    ratio = sheet.let(
        f"{key}.wheel_ratio", "mu", "Place of the wheel", 2 * offset / (width - web), unit=""
    )
    table = TaperedFlangeBending if row.slope else ParallelFlangeBending
    sheet.remark(
        "The flange must stay elastic in service, and resist the design load. Wheels closer than "
        "1.5 flange widths add their stresses: σ_w then has a factor of 2."
    )
    if sheet.record:
        apart = f"{show(base, 'mm')} apart, which is {digits(base / row.width, 3)} flange widths"
        sheet.remark(f"The trolley's wheels are {apart}. Each stress is taken on both faces.")
    service = beam.acting.service / beam.acting.trolley.peak
    near = 2 if base < flange.NEIGHBOUR_REACH * row.width else 1
    unit = sheet.let(
        f"{key}.wheel_stress",
        "sigma_w",
        "Wheel load in service, over the thickness squared",
        near * service * wheel / thickness**2,
        unit="MPa",
    )
    served = sheet.let(
        f"{key}.service_stress",
        "sigma_s",
        "Stress of the beam in service",
        service * whole,
        unit="MPa",
    )
    stresses = []
    for point, where in enumerate(("the web", "the wheel", "the tip")):
        along, across = (
            sheet.state(
                f"{key}.c_{way}{point}",
                f"c_{way}{point}",
                f"Coefficient at {where}, {name}",
                flange.coefficient(sheet.cite(sheet.catalog.find(table, f"{way}{point}")), ratio),
                unit="",
                basis=TRANSCRIBED,
            )
            for way, name in (("x", "along"), ("y", "across"))
        )
        faces = (
            flange.biaxial(each, across * unit)
            for each in (along * unit + served, along * unit - served)
        )
        stresses.append(
            sheet.let(
                f"{key}.flange_stress_{point}",
                f"sigma_{point}",
                f"Combined stress at {where}",
                largest(*faces),
                unit="MPa",
            )
        )
    sheet.check(
        f"{key}.flange_stress",
        "Lower flange, local and global stress",
        largest(*stresses),
        yield_strength(sheet, beam.steel, row.flange),
        rule=Rule("strength", "MPa", "Elastic in service: EN 1993-6, from memory"),
        case=ELASTIC,
    )
    root = sheet.figure(f"{key}.root_radius", "r", "Root radius", row, column="root_radius")
    lever = sheet.state(
        f"{key}.wheel_lever",
        "m",
        "From the wheel to the web's root",
        max(flange.wheel_lever(width, web, root, offset), 1.0),
        unit="mm",
        basis=f"{TRANSCRIBED}: the flange yields at 0.8 of the root radius",
    )
    resistance = flange.wheel_resistance(lever, offset, thickness, beam.limit, whole)
    sheet.check(
        f"{key}.flange_resistance",
        "Lower flange, resistance to a wheel",
        wheel,
        resistance,
        rule=RESISTANCE,
        case=beam.acting.trolley.case,
    )
    return largest(*stresses)


def _at_root(sheet: Sheet, beam: Runway, at_tip: float) -> float:
    title, own = "Moment of own weight at the root", beam.forces.section.moment_y[0, 0, OWN]
    own = sheet.state(
        f"{beam.key}.resting_moment", "M_0", title, abs(own), unit="kN*m", basis="the frame's table"
    )
    title, formula = "With the trolley run in", at_tip + beam.acting.dead * own / beam.strong
    return sheet.let(f"{beam.key}.inner_wheel_stress", "sigma_r", title, formula, unit="MPa")


def _stress_at_wheels(sheet: Sheet, beam: Runway, base: float) -> float:
    x, places, basis = beam.forces.x, beam.forces.places, ""
    stress, worst = max(
        (float(np.interp(place - base / 2, x, beam.normal[:, n])), n)
        for n, place in enumerate(places)
    )
    if sheet.record:
        at = places[worst] - base / 2
        moment, lever, thrust = (
            np.interp(at, x, abs(each[:, worst]))
            for each in (beam.moment, beam.forces.side_levers, beam.thrust)
        )
        basis = (
            f"(M_y + M_b) / W_y + {show(beam.acting.side.peak, 'N')} · l_z / W_z + (N + H_b) / A, "
            f"under the inner wheels at x = {show(at, 'mm')}, with the trolley at "
            f"{show(places[worst], 'mm')}. The frame gives M_y = {show(moment, 'kN*m')}, l_z = "
            f"{show(lever, 'mm')} and N = {show(round(thrust), 'kN')} there, read straight "
            "between its stations"
        )
    key, title = f"{beam.key}.wheel_beam_stress", "Stress of the beam at the wheels"
    return sheet.state(key, "sigma_g", title, stress, unit="MPa", basis=basis)

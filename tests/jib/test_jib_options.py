"""Each key of the crane's duty changes what it should."""

import math

import pytest
from designs import capacity, clashes, demand, failing, sized, value

from paramcad.catalog.sections import AmericanSection, ISection
from paramcad.catalog.table import Catalog
from paramcad.model.members import length_of
from paramcad.model.tree import leaves

DUTY = {"kind": "jib_crane", "capacity": "500 kg", "outreach": "4 m", "lift": "3 m"}
BRACED, CANTILEVER = (DUTY | {"style": style} for style in ("braced", "cantilever"))


@pytest.fixture(scope="module")
def plain():
    return sized(CANTILEVER)


def sound(duty, pins):
    design = sized(duty, pins)
    assert failing(design) == []
    assert clashes(design.top) == []
    return design


def names(design):
    return {item.name for item in design.items.values()}


@pytest.mark.parametrize(("group", "lifts"), [("M1", 15625), ("M5", 250e3), ("M8", 2e6)])
def test_the_group_sets_the_number_of_lifts(group, lifts):
    assert value(sized(CANTILEVER, {"duty": group}), "loads.cycles") == lifts


def test_the_ties_pin_passes_a_force_along_the_tie():
    """The trolley stands at the tip, so the tie holds up more than its load."""
    design = sound(BRACED, {})
    placed = {part.name: place for part, place in leaves(design.top)}
    tie, gusset = placed["Tie"], placed["Gusset"]
    to_pin = gusset.origin._replace(y=0) - tie.origin
    assert to_pin.unit == pytest.approx(tie.x, abs=1e-6)
    upwards = value(design, "tie.force", "N") * -tie.x.z
    assert 1.2 < upwards / value(design, "loads.trolley", "N") < 2
    assert {"Pin of the tie", "Keeper plate"} <= names(design)


def test_both_bearings_align_themselves_and_are_sealed(plain):
    housed = [item.name for item in plain.items.values() if "roller bearing" in item.name]
    assert len(housed) == 2 and all(name.startswith("Spherical") for name in housed)
    assert {"Shaft seal", "Sealing cap"} <= names(plain)


def test_a_cylindrical_bearing_fails_and_leaves_the_jib_alone(plain):
    design = sized(CANTILEVER, {"bracket.upper_bearing": "NJ2312"})
    assert failing(design) == ["bracket.upper_alignment"]
    assert value(design, "jib.section") == value(plain, "jib.section")


def test_the_bolts_fit_the_column(plain):
    holes = next(i for i in plain.items.values() if i.name == "Wall plate, upper").shape.holes
    assert all(abs(hole.at.x) + 1.2 * hole.diameter <= 150 for hole in holes)
    narrow = sound(CANTILEVER, {"wall.column_width": "200 mm"})
    assert value(narrow, "wall.bolt_span", "mm") < value(plain, "wall.bolt_span", "mm")
    assert "wall.column_width" in failing(sized(CANTILEVER, {"wall.column_width": "120 mm"}))


def test_friction_holds_a_bracket_with_the_jib_along_the_wall(plain):
    needed = value(plain, "bracket.upper_reaction", "kN") / (4 * 0.2)
    assert 1.1 * needed < demand(plain, "wall.bolt_slip", "kN") < 1.3 * needed


def test_an_emergency_stop_slips_the_limiter_within_the_design_torque():
    design = sound(CANTILEVER, {"slewing": "powered"})
    slipping = 1.2 * value(design, "drive.slip_torque", "N*m")
    assert 1.1 * 2.4 * slipping <= value(design, "bracket.side_moment", "N*m")
    motor = next(item for item in design.items.values() if item.name == "Slewing gearmotor")
    assert "torque limiter" in motor.requirement
    sudden = sized(CANTILEVER, {"slewing": "powered", "drive.ramp": "0.5 s"})
    assert "drive.limiter" in failing(sudden)


def test_wind_adds_to_the_side_force(plain):
    design = sized(CANTILEVER, {"outdoors": True, "jib.section": value(plain, "jib.section")})
    wind = value(design, "loads.wind", "N")
    assert wind > 250 * (1.2 * 0.5 + 1.7 * 0.2 * 4 / 2)  # on the load, and on a jib 0.2 m high
    more = value(design, "loads.side", "N") - value(plain, "loads.side", "N")
    assert more == pytest.approx(1.22 * wind)


def test_the_height_places_the_bolts_and_a_low_one_fails():
    design = sound(CANTILEVER, {"height": "3.5 m", "slewing_angle": "120 deg"})
    assert value(design, "hoist.hook_height", "mm") == 3500 - 490
    assert any("120°" in note for note in design.top.notes)
    assert failing(sized(CANTILEVER, {"height": "1 m", "bracket.bearing_spacing": "1.5 m"}))


def test_a_hoist_that_is_not_supplied_is_carried_but_not_bought(plain):
    design = sized(CANTILEVER, {"hoist.supplied": False})
    assert names(plain) - names(design) == {"Chain hoist with trolley"}
    assert value(design, "loads.trolley", "N") == value(plain, "loads.trolley", "N")


def test_a_hand_hoist_lifts_gently(plain):
    design = sound(CANTILEVER, {"hoist.operation": "hand"})
    assert value(design, "loads.phi_2") < value(plain, "loads.phi_2")


@pytest.mark.parametrize("series", ["W", "S"])
def test_american_shapes(series):
    assert value(sound(BRACED, {"jib.series": series}), "jib.section").startswith(series)


def test_each_american_outline_has_its_tables_area():
    for row in Catalog().every(AmericanSection):
        assert length_of(row, 1).area == pytest.approx(row.area, rel=0.01), row.name
    w8 = Catalog().find(AmericanSection, "W8X18")
    assert w8.mass * 1e6 == pytest.approx(18 * 0.45359 / 0.3048, rel=1e-3)


def test_a_section_of_the_users_own(tmp_path):
    """An IPE 240 under another name."""
    row = Catalog().find(ISection, "IPE 240")
    columns = ("height", "width", "web", "flange", "root_radius", "toe_radius")
    header = [f"{name} [mm]" for name in columns] + ["slope [percent]", "mass [kg/m]"]
    cells = [getattr(row, name) for name in columns] + [0, row.mass * 1e6]
    powers = {"area": 2, "inertia_y": 4, "inertia_z": 4, "modulus_y": 3, "modulus_z": 3}
    for name, power in (powers | {"torsion": 4, "warping": 6}).items():
        header.append(f"{name} [mm**{power}]")
        cells.append(math.floor(getattr(row, name)))
    file = tmp_path / "beams.csv"
    file.write_text(f"name,{','.join(header)}\nMB 240,{','.join(map(str, cells))}\n", "utf-8")
    own = sized(CANTILEVER, {"shop.add.i_sections": str(file), "jib.section": "MB 240"})
    listed = sized(CANTILEVER, {"jib.section": "IPE 240"})
    for read in (demand, capacity):
        assert read(own, "jib.buckling") == pytest.approx(read(listed, "jib.buckling"), rel=1e-3)


@pytest.mark.parametrize(
    ("capacity", "outreach", "pins"),
    [
        ("400 kg", "4 m", {"jib": {"section": "HEA 120"}}),
        ("3200 kg", "7 m", {"jib": {"section": "HEB 260"}, "tie": {"section": "RHS 150x150x8"}}),
    ],
    ids=["a pin's neck", "the tie"],
)
def test_a_weak_part_is_mended_itself_and_not_by_a_heavier_jib(capacity, outreach, pins):
    given = {"kind": "jib_crane", "style": "braced", "lift": "4 m"}
    given |= {"capacity": capacity, "outreach": outreach}
    free, light = sized(given), sized(given | pins)
    assert light.passed
    assert free.ledger.price(free.top) < 1.01 * light.ledger.price(light.top)

"""Where the jib, its tie and its drive are held, against finite elements and hand values."""

import numpy as np
import pytest
from designs import capacity, demand, sized, value
from ranges import duty as seeded

CANTILEVER = {
    "kind": "jib_crane",
    "capacity": "800 kg",
    "outreach": "3.5 m",
    "lift": "5 m",
    "style": "cantilever",
    "slewing": "powered",
}


def upright(section, depth, web, flange, stiffener):
    sizes = {"depth": depth, "web": web, "flange": flange, "stiffener": stiffener}
    return {"jib.section": section} | {f"bracket.{k}": f"{size} mm" for k, size in sizes.items()}


@pytest.fixture(scope="module")
def cantilever():
    pins = {"jib.joint": "butt", "bracket.stiffener_weld": "8 mm", "drive.bolt": "M12"}
    return sized(CANTILEVER, upright("IPE 300", 270, 8, 8, 12) | pins | {"material": "S235JR"})


@pytest.mark.parametrize(
    ("seed", "pins", "throat", "solved"),
    [
        (0, upright("HEA 240", 160, 5, 10, 5) | {"tie.section": "RHS 80x80x4"}, 4, 110),
        (4, upright("IPE 270", 210, 5, 8, 5) | {"style": "cantilever"}, 5, 115),
    ],
)
def test_a_thin_stiffener_overloads_the_fillet_at_a_flanges_tip(seed, pins, throat, solved):
    """`solved` is the range in MPa that solid finite elements find, where 91 are allowed."""
    pins = pins | {"jib.joint": "fillet", "jib.weld": f"{throat} mm"}
    design = sized(seeded("jib_crane", seed), pins)
    assert 0.95 * solved < demand(design, "jib.weld_fatigue", "MPa") < 1.3 * solved
    assert not design.passed


def test_the_outer_fillet_is_alone_at_the_web():
    """Solid finite elements find 136 MPa there, where 123 are allowed."""
    pins = {"style": "cantilever", "jib.joint": "fillet", "jib.weld": "7 mm"}
    design = sized(seeded("jib_crane", 19), upright("IPE 400", 240, 6, 10, 25) | pins)
    assert 136 < demand(design, "jib.weld_static", "MPa") < 1.2 * 136


@pytest.mark.parametrize(
    ("seed", "pins", "solved"),
    [(1, upright("IPE 450", 270, 8, 12, 20), 42), (2, upright("IPE 400", 310, 6, 12, 20), 34.4)],
)
def test_an_end_plate_draws_the_thrust_to_the_end_of_the_webs_fillet(seed, pins, solved):
    """`solved` is the range in MPa that solid finite elements find."""
    pins = pins | {"tie.section": "RHS 120x120x6", "jib.joint": "butt", "jib.weld": "3 mm"}
    found = demand(sized(seeded("jib_crane", seed), pins), "jib.weld_fatigue", "MPa")
    assert 0.95 * solved < found < 1.3 * solved


def test_the_edge_of_a_butt_welded_flange_is_a_hot_spot(cantilever):
    """A shell model has 173 MPa at a toe 2 mm from the upright, and 258 MPa in strength."""
    assert 173 < demand(cantilever, "jib.edge_fatigue", "MPa") < 1.1 * 173
    assert 258 < demand(cantilever, "jib.edge_static", "MPa") < 1.15 * 258


def test_a_stiffeners_weld_from_one_side_has_a_root(cantilever):
    """Category 36, twice that at 250 000 lifts, over 1.25."""
    assert capacity(cantilever, "bracket.stiffener_weld_fatigue", "MPa") == pytest.approx(57.6)


def test_four_m12_do_not_hold_the_gearmotor(cantilever):
    """18.1 kN pull 96 mm under a square of 183 mm, with 1026 N·m; μ is 0.2."""
    tension, shear = 18.1 * 96 / (2 * 183), 18.1 / 4 + 1026 / (4 * 129.4)
    needed = 1.1 * (tension + shear / 0.2)
    assert demand(cantilever, "drive.bolts", "kN") == pytest.approx(needed, rel=0.01)
    assert capacity(cantilever, "drive.bolts", "kN") == pytest.approx(28.3, abs=0.05)


def test_the_uprights_flange_is_tested_for_laminations(cantilever):
    assert "laminations" in " ".join(cantilever.items[111].notes)


def test_a_ties_pull_gathers_its_bending_at_the_head():
    """Against the bar's equation by differences, with a fixed head and a pinned foot."""
    duty = {"kind": "jib_crane", "capacity": "800 kg", "outreach": "3.3 m", "lift": "4.5 m"}
    design = sized(duty, {"jib.section": "IPE 240", "tie.section": "RHS 50x50x5"})
    pull, length = value(design, "tie.design_force", "N"), value(design, "tie.length", "mm")
    squared, n = pull * length**2 / (210e3 * 27.04e4), 200
    second = n**2 * np.diff(np.eye(n + 3), 2, axis=0)  # with a point beyond each end
    inner = n**2 * np.diff(second, 2, axis=0) - squared * second[1:-1]
    point = np.eye(n + 3)
    ends = [point[1], point[2] - point[0], second[-1], point[-2]]
    shape = np.linalg.solve(np.vstack([inner, *ends]), point[-1])
    assert value(design, "tie.taut_factor") == pytest.approx(second[0] @ shape / 3, rel=0.01)
    assert demand(design, "tie.fatigue", "MPa") > 73  # of a second-order shell model


def test_a_fork_that_holds_the_jibs_twist_bends_the_ties_head():
    """Another program's beams, with warping, gave a lever of 1500 mm for a ball joint. With a fork
    they gave up to 2640 mm, and 71 MPa at the head."""
    duty = {"kind": "jib_crane", "capacity": "1250 kg", "outreach": "5 m", "lift": "4 m"}
    pins = {"jib.section": "IPE 300", "tie.section": "RHS 120x120x6", "tie.reach": "3750 mm"}
    design = sized(duty, pins | {"slewing": "powered", "bracket.bearing_spacing": "1500 mm"})
    assert value(design, "tie.side_lever", "mm") == pytest.approx(1500, rel=0.1)
    assert 2640 <= value(design, "tie.gripped_lever", "mm") <= 1.15 * 2640
    assert 71 <= demand(design, "tie.fatigue", "MPa") <= 1.1 * 71

"""The lift's forces, found again from the places and sizes of the modelled parts."""

import numpy as np
import pytest
from designs import capacity, demand, sized, value
from ranges import duty
from scipy.integrate import solve_ivp
from scipy.special import j1
from worked import LIFT

from paramcad.catalog.sections import HollowSection
from paramcad.catalog.table import Catalog
from paramcad.machines.lift.checks.caps import INNER_WEB
from paramcad.machines.lift.checks.crossings import STOCKY
from paramcad.mechanics.stress import patch_moment
from paramcad.mechanics.tube_joints import stoutness
from paramcad.meshing.joints import joints_of
from paramcad.meshing.reach import sequence_of
from paramcad.model.place import X
from paramcad.model.tree import leaves

LARGE = {key: LIFT[key] for key in ("kind", "lift", "lift_time", "coil")}
SMALL_COIL = {
    "mass": "3 t",
    "outer_diameter": "950 mm",
    "inner_diameter": "500 mm",
    "width": "800 mm",
}


@pytest.fixture(scope="module", params=[{}, {"coil": SMALL_COIL}], ids=["44 t", "3 t"])
def lift(request):
    return sized(LARGE | request.param)


def named(item, name):
    return [(part, place) for part, place in leaves(item) if part.name.startswith(name)]


def extent(part, place):
    """Of a plate or a profile that lies square to the axes: its least and greatest corner."""
    shape = part.shape
    if hasattr(shape, "section"):
        left, low, right, high = shape.section.bounds
        corners = (0, left, low), (shape.length, right, high)
    else:
        left, low, right, high = shape.outline.bounds
        corners = (left, low, 0), (right, high, shape.thickness)
    points = np.array([place.point(type(X)(*corner)) for corner in corners])
    return points.min(axis=0), points.max(axis=0)


def on_building(lift, what):
    chapter = next(each for each in lift.record.chapters if each.title == "Loads on the building")
    rows = chapter.entries[0].rows
    return 1e3 * float(next(row[1] for row in rows if row[0].startswith(what)).split()[0])


def test_a_wheel_takes_its_share_of_a_coil_off_the_middle(lift):
    left, right = sorted(place.origin.x for _, place in named(lift.items[800], "Side beam"))
    coil, own = (9.81 * value(lift, key, "kg") for key in ("coil.mass", "carriage.own_mass"))
    nearer = coil * (100 - left) / (right - left) + own / 2
    assert value(lift, "carriage.wheel_load", "N") == pytest.approx(nearer / 2, rel=1e-3)


def test_a_lock_bears_its_share_of_the_carriage_wherever_that_stands(lift):
    """By the lever rule, between the middles of what the pins lay on the landing."""
    tips = [
        place.point(X * part.shape.length).y for part, place in named(lift.items[700], "Lock, pin")
    ]
    half = lift.items[708].shape.length / 2
    seat = (max(tips) + half + 20) / 2
    axles = max(place.origin.y for _, place in named(lift.items[800], "Axle"))
    first = np.linspace(half, -axles, 4001)
    second = first + 2 * axles
    shares = (first + seat + np.where(second <= half, second + seat, 0)) / (2 * seat)
    own = 9.81 * (value(lift, "cage.mass", "kg") + value(lift, "rope.mass", "kg")) / 4
    gauge = 2 * max(place.origin.x for _, place in named(lift.items[700], "Lock, pin"))
    coil, empty = (9.81 * value(lift, key, "kg") for key in ("coil.mass", "carriage.own_mass"))
    lock = named(lift.items[700], "Lock, pin")[0][1].origin.z
    beams = named(lift.items[800], "Side beam")[0][1].origin.z
    centre = lift.items[800].ghosts[0][1].origin.z
    tipping = coil * 100 + 0.1 * (coil * (centre - lock) + empty * (beams - lock))
    force = 1.1 * (shares.max() * ((coil + empty) / 4 + tipping / (2 * gauge)) + own)
    assert len(tips) == 4
    assert value(lift, "cage.lock_force", "N") == pytest.approx(force, rel=0.005)
    sideways = 1.1 * 0.1 * (coil + empty)
    assert on_building(lift, "Each landing's edge, along it") == pytest.approx(sideways, rel=0.005)


def test_the_coil_rolls_a_side_beam_about_the_axles(lift):
    top = max(extent(*each)[1][2] for each in named(lift.items[800], "Coil stop"))
    axle = named(lift.items[800], "Axle")[0][1].origin.z
    push = 1.1 * 0.1 * 9.81 * value(lift, "coil.mass", "kg")
    assert value(lift, "carriage.beam_roll", "N*mm") == pytest.approx(push * (top - axle) / 2)


def test_a_housing_is_held_by_the_bolts_that_its_pad_has(lift):
    bolts = len(named(lift.items[800], "Bearing pad")[0][0].shape.holes)
    push = 1.1 * 2 * 0.1 * value(lift, "carriage.wheel_load", "N")
    height, width = (value(lift, f"carriage.housing_{key}", "mm") for key in ("height", "width"))
    needed = push / bolts * (height / (width / 2) + 1 / 0.2)
    assert demand(lift, "carriage.housing_bolts", "N") == pytest.approx(1.5 * needed)


def test_the_ribs_take_more_at_the_end_that_the_coil_is_heavier(lift):
    """A straight line of pressure whose resultant lies 100 mm off the middle."""
    width, pitch = (value(lift, key, "mm") for key in ("coil.width", "carriage.rib_pitch"))
    x = np.linspace(-width / 2, width / 2, 100001)
    pressure = 1 + x * 100 / np.mean(x**2)
    last = pressure[x > width / 2 - pitch].sum() / pressure.sum()
    force = 9.81 * value(lift, "coil.mass", "kg") * last / 3**0.5
    assert value(lift, "carriage.rib_force", "N") == pytest.approx(force, rel=1e-3)


def test_a_wheel_presses_a_stop_along_the_line_from_its_axle(lift):
    radius = value(lift, "carriage.wheel", "mm") / 2
    below = radius - named(lift.items[700], "Stop, pin")[0][1].origin.z
    apart = radius + value(lift, "cage.stop", "mm") / 2
    force = value(lift, "cage.stop_force", "N") * apart / (apart**2 - below**2) ** 0.5
    assert value(lift, "cage.stop_pressing", "N") == pytest.approx(force)


def test_the_stops_hold_each_wheel_within_a_few_millimetres(lift):
    """And they stand high enough that a tenth of the weight does not lift a wheel over them."""
    cage, carriage = (dict(lift.top.children)[lift.items[n]] for n in (700, 800))
    assert cage == carriage
    radius = value(lift, "carriage.wheel", "mm") / 2
    pins = named(lift.items[700], "Stop, pin")
    for _, wheel in named(lift.items[800], "Wheel"):
        pin, place = min(pins, key=lambda each: (each[1].origin - wheel.origin).length)
        along, up = np.abs(np.array(place.origin - wheel.origin)[1:])
        assert 0 < np.hypot(along, up) - radius - pin.shape.diameter / 2 < 6
        assert abs(place.origin.y) > abs(wheel.origin.y) and along / up > 4 * 0.1


def test_the_end_stops_bear_what_the_limiter_lets_the_ropes_pull(lift):
    pull = value(lift, "loads.stall") * value(lift, "hoisted_mass", "kg")
    empty = value(lift, "cage.mass", "kg") + value(lift, "rope.mass", "kg")
    force = value(lift, "tower.end_stop_force", "N") / value(lift, "loads.relief")
    assert force == pytest.approx(9.81 * (pull - empty) / 2, rel=1e-3)
    for (_, stop), (_, lid) in zip(
        *(
            sorted(named(lift.top, name), key=lambda each: each[1].origin.x)
            for name in ("End stop", "Plate under")
        ),
        strict=True,
    ):
        gap = stop.origin.z - lid.origin.z - value(lift, "cage.striker", "mm")
        assert gap >= 50 + value(lift, "tower.stopping_way", "mm")


def test_a_wheels_pressure_takes_the_factors_for_speed_and_duty(lift):
    """FEM's: c2 is 0.8 in M7, and c1 is 1.12 up to 11.2 rpm and 1.03 up to 25."""
    c1 = {450: 1.12, 200: 1.03}[value(lift, "carriage.wheel", "mm")]
    empty = 9.81 * value(lift, "carriage.own_mass", "kg") / 4
    area = value(lift, "carriage.wheel", "mm") * value(lift, "cage.rail", "mm")
    mean = (empty + 2 * value(lift, "carriage.wheel_load", "N")) / 3
    assert demand(lift, "carriage.wheel_contact", "MPa") == pytest.approx(mean / area)
    assert capacity(lift, "carriage.wheel_contact", "MPa") == pytest.approx(
        5.0 * c1 * 0.8,
        rel=0.005,  # C45 has less than 600 MPa
    )


def test_it_has_a_second_brake_on_the_drum(lift):
    assert named(lift.top, "Safety brake") and lift.record.checks["brake.drum_holding"].passed


def test_a_flanges_moment_holds_a_guide_wheel_anywhere_under_the_head(lift):
    force, span = value(lift, "cage.guide_range", "N"), value(lift, "tower.tie_spacing", "mm")
    x = np.linspace(0, span, 2001)
    head = value(lift, "tower.tipped_moment_range", "N*mm") / 2
    moments = (value(lift, "tower.flange_share") * force * x + head) * (1 - x / span)
    assert value(lift, "tower.flange_range", "N*mm") == pytest.approx(moments.max(), rel=1e-5)


def test_the_columns_weigh_what_their_parts_do(lift):
    names = "Right column", "Left column", "Tie"
    groups = [
        item
        for item, _ in lift.top.children
        if item.name.startswith(names) and item.type == "weldment"
    ]
    assert value(lift, "tower.mass", "t") == pytest.approx(
        sum(map(lift.ledger.mass, groups)), rel=1e-3
    )


def test_a_buffer_stops_the_cage_where_its_equation_of_motion_does(lift):
    """From where it carries the whole weight. Units are t, mm and s."""
    (buffer, _), _ = named(lift.top, "Buffer")
    row, mass = buffer.row, value(lift, "hoisted_mass", "t") / 2
    power = max(row.force * row.stroke / value(lift, "tower.buffer_capacity", "N*mm"), 2) - 1
    assert power > 1
    start = (
        row.stroke * (mass * 9810 / row.force) ** (1 / power),
        1.15 * value(lift, "drive.speed", "mm/s"),
    )
    motion = solve_ivp(
        lambda _, s: (s[1], 9810 - row.force * (s[0] / row.stroke) ** power / mass),
        (0, 2),
        start,
        events=lambda _, s: s[1],
        rtol=1e-8,
    )
    deepest = motion.y_events[0][0, 0] / row.stroke
    assert value(lift, "tower.buffer_used") == pytest.approx(deepest, rel=1e-3)
    assert value(lift, "tower.buffer_force", "N") >= max(
        row.force * deepest**power, 2 * mass * 9810
    )


def test_a_thick_plate_covers_each_buffer(lift):
    plates = [extent(*each) for each in named(lift.top, "Plate over the buffer")]
    buffers = named(lift.top, "Buffer")
    assert len(buffers) == 2
    for buffer, place in buffers:
        centre, radius = np.array(place.origin)[:2], buffer.row.diameter / 2
        assert any(
            (low[:2] <= centre - radius).all() and (centre + radius <= high[:2]).all()
            for low, high in plates
        )


@pytest.mark.parametrize(
    ("above", "tube"),
    [
        ("Rail", "Rail beam"),
        ("Base, gearbox", "Bearer, gearbox"),
        ("Base, plummer", "Bearer, plummer"),
    ],
)
def test_what_stands_on_a_tube_reaches_its_webs(lift, above, tube):
    found = [each for each in named(lift.top, above) if each[0].name != tube]
    found = found or named(lift.top, above.replace("Base", "Pad"))  # a low one
    low, high = extent(*found[0])
    left, _, right, _ = named(lift.top, tube)[0][0].shape.hollow.bounds
    assert high[0] - low[0] >= right - left


@pytest.mark.parametrize("radius", [0.1, 0.25, 0.4, 0.5])
def test_the_moment_under_a_buffer_is_that_of_naviers_series(radius):
    """A plate of 1 by 4. A round patch has the terms 2 J1(kr) / kr."""
    m, n = np.meshgrid(np.arange(1, 400, 2), np.arange(1, 1600, 2) / 4)
    wave = np.pi * radius * np.hypot(m, n)
    terms = 2 * j1(wave) / wave * (m**2 + 0.3 * n**2) / (np.pi * (m**2 + n**2)) ** 2
    assert 0.99 <= patch_moment(1, radius) / terms.sum() <= 1.07


def test_a_torch_reaches_every_weld_below_the_head_frame(lift):
    weldments = (w for n, w in lift.items.items() if getattr(w, "joints", None))
    shut = {(w.name, run.id) for w in weldments for run in sequence_of(joints_of(w)).unreached}
    assert not shut


def test_a_rib_under_a_tapped_hole_is_reached():
    """The safety brake's outer rib, whose short seam is cut across right at a screw."""
    frame = sized(duty("coil_lift", 2), {"brake.caliper": "SHI 75-1"}).items[100]
    assert not sequence_of(joints_of(frame)).unreached


def test_a_longer_drum_puts_the_drive_beyond_the_seats():
    lift = sized(LARGE)
    assert value(lift, "drum.extension", "mm") > 0
    seats = [extent(*each)[0][0] for each in named(lift.items[100], "Seat")]
    for bearer in named(lift.items[100], "Bearer, gearbox"):
        assert extent(*bearer)[1][0] <= min(seats)
    plain = sized(LARGE, {"drum.extension": "0 mm"})
    assert "frame.seat_room" in [check.id for check in plain.record.failures]


def test_no_hole_breaks_through_a_cap_plate_under_its_welds(lift):
    for plate, _ in named(lift.items[100], "Cap plate"):
        assert len(plate.shape.holes) == 4
        assert all(
            hole.depth + hole.diameter / 2 <= plate.shape.thickness for hole in plate.shape.holes
        )


@pytest.mark.slow
def test_the_formulas_cover_what_the_elements_found_in_the_carriage():
    pins = {"carriage.cross_beam": "HEA 320", "carriage.side_beam": "IPE 450"}
    lift = sized(LARGE, pins | {"carriage.beam_weld": "6 mm", "carriage.rib": "20 mm"})
    for check, found in (
        ("beam_weld_static", 191),
        ("end_rib_fatigue", 173),
        ("stiffener_static", 182),
    ):
        assert 0.97 * found <= demand(lift, f"carriage.{check}", "MPa") <= 1.3 * found


def test_a_rails_foot_has_the_strength_of_its_stock(lift):
    """S355 keeps 355 MPa to 16 mm, 345 to 40, 335 to 63, 315 to 100, and 295 to 150."""
    thickness = float(lift.ledger.stock(lift.items[708]).name.replace("x", " ").split()[-1])
    steps = (16, 355), (40, 345), (63, 335), (100, 315), (150, 295)
    strength = next(strength for most, strength in steps if thickness <= most)
    assert capacity(lift, "cage.sole_static", "MPa") == pytest.approx(strength / 1.5)


def test_an_end_stops_rib_bears_its_pressure_with_the_shear_beside_it(lift):
    (rib, _), _ = named(lift.top, "End stop")
    left, _, _, height = rib.shape.outline.bounds
    contact = float(value(lift, "cage.upright").split("x")[-1]) + 30
    neck = np.interp(contact, (0, -left), (contact, height))
    force = value(lift, "tower.end_stop_force", "N") / rib.shape.thickness
    stress = np.hypot(force / contact, 3**0.5 * force / neck)
    assert demand(lift, "tower.end_stop_rib", "MPa") == pytest.approx(stress)
    assert any(
        "tower.end_stop_rib" in dict(b.covered).get(rib.number, ()) for b in lift.free_bodies
    )


def test_the_top_guide_pad_takes_a_share_of_an_end_stops_force(lift):
    """The elements found 560 N/mm on its seam, under 300 kN on a plate of 45 mm."""
    width = 5 * value(lift, "cage.striker", "mm")
    found = 560 * value(lift, "tower.end_stop_force", "kN") / 300 * 225 / width
    assert value(lift, "cage.pad_weld_force", "N/mm") >= 0.83 * found


def test_a_thick_rib_has_the_strength_of_its_own_plate(lift):
    """S355 keeps 355 MPa to 16 mm and 345 to 40, however shallow each bevel is."""
    for key in ("carriage.rib", "tower.end_stop"):
        strength = 355 if value(lift, key, "mm") <= 16 else 345
        assert capacity(lift, f"{key}_weld_static", "MPa") == pytest.approx(strength)


def test_no_case_on_a_columns_top_is_worse_than_all_peaks_together(lift):
    peaks = {"force": "head_peak", "strong": "head_strong", "moment": "tipped_moment"}
    values = lift.record.values
    for check in ("buckling", "stop"):
        for name, peak in peaks.items():
            assert (
                0 < values[f"tower.{check}_{name}"].value <= values[f"tower.{peak}"].value * 1.001
            )
    stress = value(lift, "tower.head_moment_peak", "N*mm") / value(
        lift, "tower.column_modulus_z", "mm**3"
    )
    assert demand(lift, "tower.buckling", "MPa") > stress


def test_a_seats_weld_covers_what_the_elements_found():
    """Under a long beam: 51.3 MPa on a throat of 16 mm, where 130.7 kN spread over 381 mm. The
    beam's stress and its distortion gave 132 N/mm of that."""
    assert INNER_WEB * 130.7e3 / 381 + 132 >= 0.99 * 51.3 * 16


def test_the_pad_rules_cover_what_the_elements_found_in_a_small_lift():
    """In N/mm. Under a rail beam of 300 by 10, 333 where the crossing web gives 186 and the beam's
    stress 67. On a pad of 80 under a wall of 12.5, 378 from 96, 175 and, across those, 143."""
    assert 300 / (STOCKY * 10) * 186 + 67 >= 333
    drawn = stoutness(80, Catalog().find(HollowSection, "RHS 300x300x12.5")) * 175
    assert np.hypot(96 + drawn, 143) >= 0.98 * 378


def test_close_seams_hold_a_stout_beams_distortion_as_a_couple():
    """Under a cross beam of 900 by 300 by 30 they lie 120 mm apart. The elements found 331 N/mm."""
    lift = sized(LARGE, {"frame.cross_beam": "RHS 900x300x30"})
    assert 0.95 <= value(lift, "frame.sheave_weld_force_range", "N/mm") / 331 <= 1.2


@pytest.mark.parametrize(("check", "found"), [("cam", 67), ("lock_weld", 44)])
def test_the_hot_spots_cover_what_the_elements_found_in_a_small_cage(check, found):
    """On the upright beside the cam, and on a lock's plate over its pin."""
    lift = sized(duty("coil_lift", 3), {"cage.rail_beam": "RHS 250x250x10"})
    assert 0.95 <= demand(lift, f"cage.{check}_fatigue", "MPa") / found <= 1.4


def test_an_end_plate_loads_a_columns_web_as_the_elements_found():
    """In a small lift they used 62 % of the fatigue strength at its toe, and 46 % of the static."""
    lift = sized(duty("coil_lift", 3), {"tower.column": "HEA 180"})
    for check, found in (("fatigue", 0.62), ("static", 0.46)):
        assert 0.95 <= lift.record.checks[f"tower.joint_{check}"].utilisation / found <= 1.6


@pytest.mark.parametrize(
    ("check", "found"), [("carriage.end_rib", 0.82), ("frame.caliper_pad_weld", 0.51)]
)
def test_the_formulas_cover_what_the_elements_found_in_the_smallest_lift(check, found):
    """A saddle's plate turns its end rib, and a stiff pedestal is peeled off its beam."""
    pins = {"carriage.rib": "8 mm", "carriage.saddle": "15 mm", "carriage.cross_beam": "HEA 120"}
    pins |= {"frame.long_beam": "RHS 250x100x8", "frame.caliper_pad_weld": "4 mm"}
    lift = sized(duty("coil_lift", 0), pins)
    assert 0.95 <= lift.record.checks[f"{check}_fatigue"].utilisation / found <= 1.2


def test_each_piece_is_covered_by_checks_of_its_own(lift):
    words = {"sole": "rail", "striker": "buffer", "face": "end plate", "tie_plate": "plate"}
    for body in (each for each in lift.free_bodies if each.item in (701, 801, 970)):
        assert body.covered
        for number, ids in body.covered:
            assert set(ids) <= lift.record.checks.keys()
            name = lift.items[number].name.lower()
            key = ids[0].split(".")[1].rsplit("_", 1)[0]
            assert words.get(key, key.split("_")[0]) in name, (number, name)


def test_the_formulas_cover_what_the_elements_found_in_a_busy_head_frame():
    """On a long beam's seat 136 N/mm, and at the hole of the lever's plate 97 MPa for 10.06 kN."""
    pins = {"frame.long_beam": "RHS 300x300x12.5", "tower.cap_beam": "RHS 300x100x6"}
    lift = sized(duty("coil_lift", 4), pins | {"lever.plate": "8 mm", "lever.pin": "35 mm"})
    assert 0.97 <= value(lift, "tower.seat_weld_force_range", "N/mm") / 136 <= 1.2
    found = 97 * value(lift, "rope.force", "kN") / 10.06
    # That pin had no play. The factor that adds it is held against a contact model of its own
    snug = demand(lift, "lever.plate_fatigue", "MPa") / value(lift, "lever.plate_tapped", "")
    assert 0.97 <= snug / found <= 1.2


def test_the_elements_get_a_guide_wheel_only_where_the_rails_are_welded():
    """This lift's top tie lies above the end stop, beside which the rails have no weld."""
    lift = sized(duty("coil_lift", 4))
    column = next(body for body in lift.free_bodies if body.item == 905)
    wheels = [pose.loads["peak"][-1].on.at.z for pose in column.poses if "wheel" in pose.title]
    stop = extent(*named(lift.items[905], "End stop")[0])[0][2]
    assert len(wheels) == 3
    assert stop - 200 < max(wheels) < stop

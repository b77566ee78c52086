"""The frame analysis against closed formulas and PyNite."""

import random

import numpy as np
import pytest
from Pynite import FEModel3D

from paramcad.mechanics.forces import Force, OwnWeight, Patch, Pose, Support
from paramcad.mechanics.frame import Connection, Frame, MechanismError, Member, Stiffness
from paramcad.mechanics.load_cases import DEAD, PAYLOAD, Action, LoadCase, Loading
from paramcad.model.place import ORIGIN, Vec, X, Y, Z

EA, GA, GI, EIY, EIZ = 4e8, 7e7, 3e11, 9e11, 2e11
BEAM = Stiffness(EA, GA, GA, GI, EIY, EIZ)
SLENDER = BEAM._replace(shear_y=np.inf, shear_z=np.inf)
ONE = Loading((DEAD, PAYLOAD), (LoadCase("A", "All", {"dead": 1, "payload": 1}),))
L = 2000.0


def point(at):
    return Patch(at, ORIGIN)


def clamp(at, member):
    return Support(point(at), "xyz", "xyz", member)


def solved(frame, *loads):
    return frame.solve(ONE, [Pose("", {"payload": loads})])


def test_a_cantilever_stretches_bends_shears_and_twists():
    frame = Frame((Member("a", ORIGIN, X * L, BEAM),), (), (clamp(ORIGIN, "a"),))
    result = solved(frame, Force(point(X * L), Vec(100, 200, -300), X * 5e4, "a"))
    assert result.displacement("a", [X * L])[0, :4, 0] == pytest.approx([
        100 * L / EA,
        200 * (L**3 / (3 * EIZ) + L / GA),
        -300 * (L**3 / (3 * EIY) + L / GA),
        5e4 * L / GI,
    ])  # fmt: skip
    at_root = [float(each[0, 0]) for each in result.forces("a", [0])]
    assert at_root == pytest.approx([100, 200, -300, 5e4, 300 * L, 200 * L])


def test_a_propped_cantilever_under_its_weight():
    prop = Support(point(X * L), "z", member="a")
    frame = Frame((Member("a", ORIGIN, X * L, SLENDER, 2.0),), (), (clamp(ORIGIN, "a"), prop))
    result = solved(frame, OwnWeight(-Z))
    assert result.reaction(prop)[2, 0] == pytest.approx(3 * 2 * L / 8)
    moments = result.forces("a", [0, 5 * L / 8]).moment_y[:, 0]
    assert moments == pytest.approx([2 * L**2 / 8, -9 * 2 * L**2 / 128])
    assert result.displacement("a", [X * (L / 2)])[0, 2, 0] == pytest.approx(
        -2 * L**4 / (192 * EIY)
    )


def test_a_hinge_passes_no_moment_and_a_spring_gives():
    members = Member("a", ORIGIN, X * L, SLENDER), Member("b", X * L, X * 2 * L, SLENDER)
    spring = L**3 / (3 * EIY)
    hinge = Connection("a", "b", X * L, forces="z", moments="", flexibility=(spring,))
    frame = Frame(members, (hinge,), (clamp(ORIGIN, "a"), clamp(X * 2 * L, "b")))
    result = solved(frame, Force(point(X * L), Z * -900, member="a"))
    assert result.reaction(hinge)[:, 0] == pytest.approx([0, 0, 300, 0, 0, 0])


def test_a_load_off_the_axis_twists_the_member():
    frame = Frame((Member("a", ORIGIN, X * L, SLENDER),), (), (clamp(ORIGIN, "a"),))
    spot = Vec(L, 300, 0)
    result = solved(frame, Force(point(spot), -Z, member="a"))
    sag = L**3 / (3 * EIY) + 300**2 * L / GI
    assert result.displacement("a", [spot])[0, 2, 0] == pytest.approx(-sag)


@pytest.mark.parametrize("way", [X, Vec(1, 2, 3).unit])
def test_a_mechanism_is_refused(way):
    pins = tuple(Support(point(at), member="a") for at in (ORIGIN, way * L))
    with pytest.raises(MechanismError):
        solved(Frame((Member("a", ORIGIN, way * L, BEAM),), (), pins), OwnWeight(-Z))


def test_the_envelope_names_its_cases_and_a_range_spans_the_poses():
    side = Action("side", "side force", Y, reversible=True)
    loading = Loading(
        (PAYLOAD, side),
        (
            LoadCase("A", "", {"payload": 1.5}),
            LoadCase("B", "", {"payload": 1.2, "side": 1}),
            LoadCase("F", "", {"payload": 1.1}, "fatigue"),
            LoadCase("S", "", {"payload": 1}, "service"),
        ),
    )
    frame = Frame((Member("a", ORIGIN, X * L, BEAM),), (), (clamp(ORIGIN, "a"),))
    poses = [
        Pose("", {
            "payload": [Force(point(Vec(L, y, 0)), -Z, member="a")],
            "side": [Force(point(Vec(L, 0, -100)), Y, member="a")],
        })
        for y in (200, -100)
    ]  # fmt: skip
    result = frame.solve(loading, poses)
    torque = result.envelope(result.forces("a").torque)
    assert (torque.working, torque.range, torque.peak) == pytest.approx((200, 330, 340))
    assert (torque.case, torque.cycle) == ("B", "F")
    by_hand = loading.envelope(payload=-200, side=100)
    assert (by_hand.working, by_hand.range, by_hand.peak) == pytest.approx((200, 220, 340))
    assert (by_hand.case, by_hand.cycle) == ("B", "F")


@pytest.mark.parametrize(("lever", "expected"), [(100, 300), (-100, 300), (500, 700)])
def test_a_side_force_adds_to_a_range_whichever_way_it_is_drawn(lever, expected):
    """Torques of 200 and of `lever`. Within a cycle the side force does not turn round."""
    side = Action("side", "side force", Y, reversible=True)
    loading = Loading((PAYLOAD, side), (LoadCase("F", "", {"payload": 1, "side": 1}, "fatigue"),))
    frame = Frame((Member("a", ORIGIN, X * L, BEAM),), (), (clamp(ORIGIN, "a"),))
    loads = {
        "payload": [Force(point(Vec(L, 200, 0)), -Z, member="a")],
        "side": [Force(point(Vec(L, 0, -lever)), Y, member="a")],
    }
    result = frame.solve(loading, [Pose("", loads)])
    assert result.envelope(result.forces("a").torque).range == pytest.approx(expected)
    assert loading.envelope(payload=-200, side=lever).range == pytest.approx(expected)


def against_pynite(seed):
    """Displacements and reactions of a random space frame with closed loops: ours, and PyNite's."""
    draw = random.Random(seed).uniform

    def vector(size):
        return Vec(*(draw(-size, size) for _ in range(3)))

    nodes, model = [vector(L) for _ in range(6)], FEModel3D()
    model.add_material("m", 2e5, 8e4, 0.3, 0)
    for index, node in enumerate(nodes):
        model.add_node(f"n{index}", *node)
    members, meeting, gravity = [], {}, vector(1)
    for a, b in (0, 1), (1, 2), (2, 3), (3, 0), (1, 4), (4, 3), (2, 5), (4, 5):
        name, mass = f"{a}{b}", draw(0, 1)
        area, strong, weak, torsion = draw(1e3, 5e3), *(draw(1e6, 2e7) for _ in range(3))
        model.add_section(name, area, strong, weak, torsion)
        model.add_member(name, f"n{a}", f"n{b}", "m", name)
        for axis, load in zip("XYZ", gravity * mass, strict=True):
            model.add_member_dist_load(name, f"F{axis}", load, load)
        stiffness = Stiffness(2e5 * area, np.inf, np.inf, 8e4 * torsion, 2e5 * strong, 2e5 * weak)
        up = Vec(*model.members[name].T()[2, :3])
        members.append(Member(name, nodes[a], nodes[b], stiffness, mass, up))
        for node in (a, b):
            meeting.setdefault(node, []).append(name)
    joints = [Connection(m[0], other, nodes[n]) for n, m in meeting.items() for other in m[1:]]
    supports = clamp(nodes[0], "01"), Support(point(nodes[5]), member="25")
    model.def_support("n0", *[True] * 6)
    model.def_support("n5", *[True] * 3)
    force, moment, loaded = vector(5e3), vector(5e6), members[4]
    for axis, f, m in zip("XYZ", force, moment, strict=True):
        model.add_member_pt_load(loaded.name, f"F{axis}", f, 0.3 * loaded.length)
        model.add_node_load("n2", f"M{axis}", m)
    model.analyze_linear(check_stability=False)
    result = solved(
        Frame(tuple(members), tuple(joints), supports),
        Force(point(loaded.place.point(X * (0.3 * loaded.length))), force, member=loaded.name),
        Force(point(nodes[2]), ORIGIN, moment, "12"),
        OwnWeight(gravity),
    )
    ours = [result.displacement(meeting[n][0], [nodes[n]])[0, :, 0] for n in range(1, 5)]
    ways = "DX", "DY", "DZ", "RX", "RY", "RZ"
    theirs = [[getattr(model.nodes[f"n{n}"], w)["Combo 1"] for w in ways] for n in range(1, 5)]
    ours.append(result.reaction(supports[0])[:, 0])
    ways = "FX", "FY", "FZ", "MX", "MY", "MZ"
    theirs.append([getattr(model.nodes["n0"], f"Rxn{w}")["Combo 1"] for w in ways])
    return np.array(ours), np.array(theirs)


@pytest.mark.parametrize("seed", range(8))
def test_a_random_space_frame_agrees_with_pynite(seed):
    ours, theirs = against_pynite(seed)
    assert ours == pytest.approx(theirs, rel=1e-6)

"""The finite elements, on bodies whose answers are known."""

import pickle
from dataclasses import replace
from unittest.mock import Mock

import numpy as np
import pytest
import specimens
from specimens import CLOSED_FORMS, JOINTS, STEEL

from paramcad.catalog.sections import ISection
from paramcad.catalog.table import Catalog
from paramcad.mechanics.forces import Force, Patch, Support
from paramcad.model.members import length_of
from paramcad.model.outline import rectangle
from paramcad.model.place import Vec, X, Z, along, at
from paramcad.model.shapes import Plate
from paramcad.model.tree import Group, Made
from paramcad.model.welds import Bead, Seam, Weld
from paramcad.verification.detail import Detail
from paramcad.verification.elements import mesh_solid
from paramcad.verification.judge import Judge
from paramcad.verification.model import Welded
from paramcad.verification.seams import far_toes, smooth_lines, stretches
from paramcad.verification.stresses import SeamGauge
from paramcad.verification.whole import Whole, mesh_whole


@pytest.mark.parametrize("specimen", CLOSED_FORMS)
def test_closed_forms(specimen):
    for what, ours, theirs in specimen():
        assert ours == pytest.approx(theirs, rel=0.03), what


@pytest.mark.parametrize("specimen", JOINTS)
def test_joints(specimen):
    for what, ours, theirs in specimen():
        assert ours == pytest.approx(theirs, rel=0.1), what


def test_a_toe_round_a_wide_shaft_is_read_on_the_discs_face():
    """Read at the bore's edge, it is half as high again. Scaling the zone errs upwards."""
    ((_, ours, theirs),) = specimens.disc_on_a_shaft()
    assert 0.95 < ours / theirs < 1.15


def test_a_box_that_holds_the_entire_body_is_right_without_a_scale(monkeypatch):
    monkeypatch.setattr(Detail, "_shortfall", lambda *_: 2.0)  # whatever the coarse mesh says
    ((_, ours, theirs),) = specimens.disc_on_a_shaft(inner=45, outer=200)
    assert ours == pytest.approx(theirs, rel=0.05)


@pytest.mark.slow
def test_t_joints_of_square_tubes():
    """The formula extrapolates by a parabola, and so reads more than our straight line."""
    for what, ours, theirs in specimens.t_joints():
        assert 0.75 < ours / theirs < 1.1, what


def test_points_a_hair_outside_a_face_are_found_in_its_elements(tmp_path):
    body = specimens.body(Made(1, "Plate", Plate(rectangle(100, 100), 30), STEEL), tmp_path, [], [])
    mesh = mesh_solid(body.pieces[0].true_solid, 8, []).mesh
    points = np.random.default_rng(1).uniform([-50, -50, 30], [50, 50, 30 + 1e-9], (90, 3))
    assert mesh.locate(points).shares.min() > -1e-6


def test_a_flares_toe_is_refined_where_it_lies_on_the_tubes_corner(tmp_path):
    """The root of a plate on a tube of 200 × 10 lies 20 mm inside its web, and the toe beyond."""
    tube, plate = specimens.rectangular(1, "Tube", 200, 200, 10, 300), rectangle(300, 190)
    children = (tube, at(z=-100)), (Made(2, "Plate", Plate(plate, 30), STEEL), at(150))
    weld = Weld((2, 1), Seam.through(Vec(20, 80), Vec(280, 80)), Bead(10, "bevel", ("weld",)))
    body = specimens.body(Group(3, "Pad", children, (weld,)), tmp_path, [], [])
    roots = next(smooth_lines(body.runs[0].points, 20))
    toes, beyond = far_toes(body, body.runs[0], roots, 0, beyond=8)
    assert abs(body.pieces[0].distance(np.vstack([toes, beyond]))).max() < 0.5
    assert (toes[:, 1] > 92).all() and (beyond[:, 2] < toes[:, 2] - 5).all()


def test_a_groove_on_an_open_section_is_set_against_the_wall_that_it_is_cut_in(tmp_path):
    """HEM 340 has a web of 21 mm and flanges of 40. Their mean is over 30."""
    column = Made(1, "Column", length_of(Catalog().find(ISection, "HEM 340"), 500), STEEL)
    plate = Made(2, "Plate", Plate(rectangle(500, 500), 100), STEEL)
    seams = (Vec(-100, 10.5), Vec(100, 10.5)), (Vec(188.5, -150), Vec(188.5, 150))
    welds = tuple(Weld((1, 2), Seam.through(*s), Bead(20, "bevel", ("weld",))) for s in seams)
    foot = Group(3, "Foot", ((column, along(Z, Vec(), -X)), (plate, at(z=-100))), welds)
    body = specimens.body(foot, tmp_path, [], [])
    for run, wall in zip(body.runs, (21, 40), strict=True):
        (stretch,) = stretches(run, next(smooth_lines(run.points, 40)), body.pieces)
        gauge = SeamGauge(Mock(body=body, block_of=[0, 1]), Welded(stretch, []))
        assert gauge._thinner_wall() == pytest.approx(wall, abs=0.5)


def test_a_groove_weld_that_is_pressed_carries_the_force_of_statics(tmp_path):
    """Were its faces also tied as a contact, that would take a part, or pull against the weld."""
    post, plate = Plate(rectangle(100, 6), 60), Plate(rectangle(120, 80), 6)
    children = (Made(1, "Post", post, STEEL), at()), (Made(2, "Plate", plate, STEEL), at(z=-6))
    weld = Weld((1, 2), Seam.through(Vec(-50, 3), Vec(50, 3)), Bead(6, "bevel", ("weld",)))
    held = Support(Patch(Z * -6, Vec(120, 80, 0)), moments="xyz")
    load = Force(Patch(Z * 60, Vec(100, 6, 0)), Z * -1000)
    body = specimens.body(Group(3, "Foot", children, (weld,)), tmp_path, [held], [load])
    whole = Whole(mesh_whole(body), Judge(body))
    whole.settle_contact()
    forces = whole.solve(2).passed[0].forces.sum(axis=0)
    assert np.linalg.norm(forces) == pytest.approx(1000, rel=0.01)


def test_a_groove_weld_just_inside_a_zones_cut_still_joins_its_pieces():
    """A lid on two like walls, pressed in its middle: each wall takes half."""
    wall = Made(1, "Wall", Plate(rectangle(20, 100), 200), STEEL)
    lid = Made(2, "Lid", Plate(rectangle(120, 100), 30), STEEL)
    outer = (Seam.through(Vec(x, -50, 200), Vec(x, 50, 200)) for x in (-60, 60))
    weld = Weld((1, 2), next(outer) + next(outer), Bead(20, "bevel", ("weld",)))
    joint = Group(0, "Joint", ((wall, at(-50)), (wall, at(50)), (lid, at(z=200))), (weld,))
    floor, top = (Patch(Z * z, Vec(120, 100, 0)) for z in (0, 230))
    with specimens.whole(joint, [Support(floor, moments="xyz")], [Force(top, Z * -1e5)]) as found:
        task, done = found
        zone = replace(done.zones[0], centre=np.array([60.0, 0, 200]), radius=60, reach=130)
        detail = Detail(task.body, zone, pickle.loads(task.solution.read_bytes()))
        passed = detail.model.passed(detail.driven.solve(2)).values()
    forces = [abs(each.forces[:, 2].sum(axis=0)).max() for each in passed]
    assert forces == pytest.approx([5e4, 5e4], rel=0.05)

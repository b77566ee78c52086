"""Bodies whose answers are known, solved as a design's are. A row is a name, ours and theirs."""

import math
import pickle
import tempfile
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from paramcad.catalog.materials import Material
from paramcad.catalog.table import Catalog
from paramcad.mechanics.forces import Bore, Force, Patch, Pose, Support
from paramcad.mechanics.free_body import FreeBody, Spot
from paramcad.mechanics.load_cases import PAYLOAD, LoadCase, Loading
from paramcad.model.features import Hole
from paramcad.model.outline import circle, rectangle
from paramcad.model.place import ORIGIN, Vec, X, Y, Z, along, at, facing
from paramcad.model.shapes import Plate, Profile
from paramcad.model.tree import Group, Made
from paramcad.model.turning import Step, stepped
from paramcad.model.welds import Bead, Seam, Weld
from paramcad.verification import jobs
from paramcad.verification.body import Factors
from paramcad.verification.deck import greatest_displacement
from paramcad.verification.detail import Detail
from paramcad.verification.judge import Judge
from paramcad.verification.prepare import body_of
from paramcad.verification.tasks import Task

STEEL = Catalog().find(Material, "S355J2")
E, G = STEEL.modulus, STEEL.shear_modulus
POISSON = E / (2 * G) - 1
TOE = "Hot-spot stress range at the toe on"
CASES = LoadCase("A", "Once", {"payload": 1}), LoadCase("F", "Often", {"payload": 1}, "fatigue")


def body(item, folder, supports, loads, spots=()):
    free = FreeBody(
        item=item.number,
        supports=tuple(supports),
        poses=(Pose("Loaded", {"payload": loads}),),
        loading=Loading((PAYLOAD,), CASES),
        cycles=2e6,
        spots=tuple(spots),
    )
    return body_of(item, free, id="T", factors=Factors(), folder=Path(folder))


@contextmanager
def whole(item, supports, loads, spots=()):
    """The task of the whole model, and what it gave."""
    with tempfile.TemporaryDirectory() as name:
        (Path(name) / "verify").mkdir()
        found = body(item, name, supports, loads, spots)
        task = Task(body=found, folder=Path(name), solution=Path(name, "solved"))
        yield task, jobs.do(task)


def solved(item, supports, loads, spots):
    """The whole model's greatest displacement, and the worst stress range at the first spot."""
    with whole(item, supports, loads, spots) as (task, done):
        (chosen,) = (each for each in done.zones if each.name == "S1")
        worst = jobs.do(replace(task, zone=chosen)).worst
        field = pickle.loads(task.solution.read_bytes()).field
    return greatest_displacement(field, np.ones(1)), next(
        each for each in worst if each.category == "fatigue"
    )


def at_weld(task, zone, weld, basis):
    """The greatest stress at a weld, of the readings whose basis starts so."""
    detail, judge = (
        Detail(task.body, zone, pickle.loads(task.solution.read_bytes())),
        Judge(task.body),
    )
    readings = (each for id, each in detail.read(detail.solve(3, judge), judge) if id == weld)
    return max(each.stresses.max() for each in readings if each.basis.startswith(basis))


def end(x, size=300):
    return Patch(X * x, Vec(0, size, size))


def tube():
    """Ø100 × 6, 1500 long, held at one end."""
    item = Made(1, "Tube", Profile("", circle(100), 1500, circle(88)), STEEL)
    area, inertia = math.pi / 4 * (100**2 - 88**2), math.pi / 64 * (100**4 - 88**4)
    held, spots = [Support(end(0, 100), moments="xyz")], [Spot(Vec(500, 0, 50), 30, ("spot",))]
    moved, worst = solved(item, held, [Force(end(1500, 100), Z * -2000)], spots)
    sag = 2000 * (1500**3 / (3 * E * inertia) + 1500 / (0.53 * G * area))
    yield "Tube in bending: deflection, mm", moved, sag
    yield "Tube in bending: stress, MPa", worst.stress, 2000 * (1500 - worst.at.x) * 50 / inertia
    moved, worst = solved(item, held, [Force(end(1500, 100), ORIGIN, X * 5e6)], spots)
    yield "Tube in torsion: travel of its rim, mm", moved, 5e6 * 1500 / (G * 2 * inertia) * 50
    yield "Tube in torsion: stress, MPa", worst.stress, 5e6 * 50 / (2 * inertia)


def plate_with_a_hole():
    """Heywood's factor on the net section, for a hole of a fifth of the width."""
    shape = Plate(rectangle(600, 200), 5, (Hole(ORIGIN, 40, 5),))
    first, second = (Patch(Vec(x, 0, 2.5), Vec(0, 200, 5)) for x in (-300, 300))
    _, worst = solved(
        Made(1, "Plate", shape, STEEL),
        [Support(first, moments="xyz")],
        [Force(second, X * 40e3)],
        [Spot(Vec(0, 20, 2.5), 15, ("spot",))],
    )
    yield "Plate with a hole: stress, MPa", worst.stress, (2 + 0.8**3) * 40e3 / (160 * 5)


def plate_in_bending():
    """A disc Ø400 × 10 under 0.2 MPa, resting on its rim, by Kirchhoff's theory."""
    rim = Support(Bore(Z * 5, Z, 400, 10), moments="xyz")
    load = Force(Patch(Z * 10, Vec(400, 400, 0)), Z * (-0.2 * math.pi * 200**2))
    disc = Made(1, "Disc", Plate(circle(400), 10), STEEL)
    moved, worst = solved(disc, [rim], [load], [Spot(ORIGIN, 30, ("spot",))])
    rigidity = E * 10**3 / (12 * (1 - POISSON**2))
    sag = (5 + POISSON) / (1 + POISSON) * 0.2 * 200**4 / (64 * rigidity)
    yield "Plate in bending: deflection, mm", moved, sag
    yield "Plate in bending: stress, MPa", worst.stress, 3 * (3 + POISSON) * 0.2 * 200**2 / 800


def rectangular(number, name, width, height, wall, length):
    """Its corners' outer radius is twice the wall."""
    inner = rectangle(width - 2 * wall, height - 2 * wall, wall)
    return Made(number, name, Profile("", rectangle(width, height, 2 * wall), length, inner), STEEL)


def offset_cross():
    """Plates of 10 against a third, 3 out of line and pulled: the factor is 1 + 3 e / t."""
    arm = Made(1, "Arm", Plate(rectangle(600, 60), 10), STEEL)
    cross = Made(2, "Cross", Plate(rectangle(80, 80), 10), STEEL)
    children, welds, ends = [(cross, facing(X, X * -5, Y))], [], []
    for side in (-1, 1):
        children.append((arm, at(x=305 * side, z=1.5 * side - 5)))
        start = Vec(5 * side, -30, 1.5 * side - 5)
        seam = Seam.pair(start, start + Y * 60, Z * 10)
        welds.append(Weld((1, 2), seam, Bead(7, checks=("weld",))))
        ends.append(Patch(Vec(605 * side, 0, 1.5 * side), Vec(0, 60, 10)))
    supports = [Support(ends[0], moments="x"), Support(ends[1], "yz")]
    joint = Group(0, "Cross", tuple(children), tuple(welds))
    with whole(joint, supports, [Force(ends[1], X * 30e3)]) as (task, done):
        stress = at_weld(task, done.zones[0], done.zones[0].welds[0], f"{TOE} Arm")
    yield "Cruciform joint out of line: hot spot, MPa", stress, 50 * (1 + 3 * 3 / 10)


def disc_on_a_shaft(inner=100, outer=300):
    """15 thick, between two radii, pushed along it: a plate with a rigid hub, resting on its rim.

    The chords of so wide a seam lie well inside the bore. The stress is extrapolated as at a toe.
    """
    shaft = Made(1, "Shaft", stepped(Step(2 * inner, 95)), STEEL)
    disc = Made(2, "Disc", Plate(circle(2 * outer), 15, (Hole(ORIGIN, 2 * inner, 15),)), STEEL)
    far, near = (Seam.around(circle(2 * inner), facing(X, X * x, Y)) for x in (15, 0))
    weld = Weld((2, 1), Seam((far + near).paths, both_sides=True), Bead(7.5, "bevel", ("weld",)))
    joint = Group(0, "Joint", ((shaft, at(-40)), (disc, facing(X, ORIGIN, Y))), (weld,))
    rim = Support(Bore(X * 7.5, X, 2 * outer, 15), moments="xyz")
    with whole(joint, [rim], [Force(end(55), X * 20e3)]) as (task, done):
        stress = at_weld(task, done.zones[0], "W1", f"{TOE} Disc")

    def radial(r):
        more, less = 1 + POISSON, 1 - POISSON
        hub = inner**2 * (1 + more * math.log(outer / inner)) / (more * outer**2 + less * inner**2)
        moment = more * math.log(outer / r) + less * hub * ((outer / r) ** 2 - 1)
        return 6 * 20e3 / (4 * math.pi * 15**2) * moment

    yield (
        "Disc welded round a shaft: hot spot, MPa",
        stress,
        (5 * radial(inner + 6) - 2 * radial(inner + 15)) / 3,
    )


def t_joint(chord_wall, width, wall):
    """Square tubes, butt welded and pulled apart: the chord's hot spot over the brace's stress.

    The moments at the chord's ends take its own bending out.
    """
    chord = rectangular(1, "Chord", 200, 200, chord_wall, 1200)
    brace, force = rectangular(2, "Brace", width, width, wall, 420), 1e5
    seam = Seam.around(brace.shape.section, facing(Z, Z * 100))
    beads = Bead(wall, "bevel", ("weld",)), Bead(wall / 2 / math.sqrt(2), checks=("weld",))
    children = (chord, at(x=-600)), (brace, along(Z, Z * 100, Y))
    joint = Group(0, "Joint", children, tuple(Weld((2, 1), seam, bead) for bead in beads))
    supports = [Support(end(-600), moments="x"), Support(end(600), "yz")]
    loads = [Force(Patch(Z * 520, Vec(width, width, 0)), Z * force)]
    loads += [Force(end(x), ORIGIN, Y * (-x * force / 2)) for x in (-600, 600)]
    with whole(joint, supports, loads) as (task, done):
        corner = replace(done.zones[0], welds=("W1", "W2"))
        return at_weld(task, corner, "W2", f"{TOE} Chord") * brace.shape.area / force


def t_joints():
    """Van Wingerde's formula for the chord beside the brace's corner (HERON 37, no. 2, 1992)."""
    for sizes in T_JOINTS:
        chord_wall, width, wall = sizes
        beta, slenderness, tau = width / 200, 200 / chord_wall, wall / chord_wall
        power = 1.377 + 1.715 * beta - 1.103 * beta**2
        factor = (0.143 - 0.204 * beta + 0.064 * beta**2) * slenderness**power * tau**0.75
        yield f"{width} × {wall} on 200 × {chord_wall}", t_joint(*sizes), factor


def crossed_tubes():
    """RHS 100x100x5 across RHS 250x150x6, held by two seams of 120 mm, and pulled off by 27 kN.

    Their mean force is 112 N/mm. The other figure is from one conforming mesh with solid beads.
    """
    lower = rectangular(1, "Lower", 150, 250, 6, 600)
    upper = rectangular(2, "Upper", 100, 100, 5, 400)
    seam = Seam.pair(Vec(-40, -60, 125), Vec(-40, 60, 125), X * 80)
    children = (lower, at(x=-300)), (upper, along(Y, Vec(0, -200, 175), X))
    joint = Group(0, "Joint", children, (Weld((2, 1), seam, Bead(4, checks=("weld",))),))
    supports = [Support(end(x), moments="xyz") for x in (-300, 300)]
    loads = [Force(Patch(Vec(0, y, 175), Vec(100, 0, 100)), Z * 13500) for y in (-200, 200)]
    with whole(joint, supports, loads) as (task, done):
        stress = at_weld(task, done.zones[0], "W1", "Force along the seam")
    yield "Tube welded across a tube: force at the seam's end, N/mm", 4 * stress, 407


T_JOINTS = (12.5, 80, 8), (8, 100, 4), (8, 140, 5), (12.5, 140, 8), (12.5, 140, 5)
CLOSED_FORMS = tube, plate_with_a_hole, plate_in_bending
JOINTS = offset_cross, crossed_tubes

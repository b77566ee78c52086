"""Fillet welds taken as lines: the force per length of a seam, and the throat that bears it."""

import math
from functools import lru_cache
from itertools import pairwise

import numpy as np

from paramcad import units
from paramcad.catalog.materials import Material
from paramcad.mechanics.details import THICK, Detail, toe_category
from paramcad.mechanics.fatigue import detail_strength
from paramcad.mechanics.load_cases import Load, explained, state_load
from paramcad.mechanics.states import Array, JointForces, crossing, spelled
from paramcad.mechanics.strength import allowable, check_detail
from paramcad.model.place import Vec
from paramcad.model.welds import Bead, Seam
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.sketch import JointLoad
from paramcad.worksheet.term import PI, sqrt

THROATS = (1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 25.0)
THROAT_SHARE = 0.7  # of the thinner part, at most
LEAST_THROAT = 3.0  # mm, where the parts are thick enough
_ROOT = "The root of a fillet or a partial weld"
ROOT_CATEGORY = {"aluminium": Detail(12, f"{_ROOT}, in aluminium", "root")}
STEEL_ROOT_CATEGORY = Detail(36, _ROOT, "root", "EN 1993-1-9, Table 8.5, detail 3")
HOT_SPOT_CATEGORY = Detail(100, "The hot spot at the toe of a weld that goes through", "groove")
FILLET_TOE_CATEGORY = Detail(90, "The hot spot at the toe of a loaded fillet", "toe")
HOT_SPOT = Rule("strength", "MPa", "Membrane and bending stress, to 1.5 times the allowable stress")
WITH_BENDING = 1.5  # times the allowable stress, for membrane and bending stress together
_CROSS = np.array([-crossing(axis) for axis in np.eye(3)])  # a @ _CROSS @ b is a × b
NARROW_TOE = (
    "A toe on the {:g} mm plate is reduced as one on the {:g} mm plate that stands on it: so "
    "narrow a joint counts by half its width from toe to toe, which is less than that (IIW's "
    "effective thickness, from memory)."
)
ELASTIC_LINE = "the seam as an elastic line"
LINE_RULE = (
    "A seam as an elastic line of length L carries F/L at every point. A moment M about one of its "
    "principal axes adds M r/I, square to that axis and to r, the point's distance from it; I is "
    "∫r² ds along the seam. The parts along x, y and z are added in quadrature, at the worst "
    "corner."
)
STATIC = Rule("strength", "MPa", "Force per length over the throat, against the shear strength")


def ring_line_force(diameter: float, shear: float, torque: float = 0, moment: float = 0) -> float:
    """One seam round a shaft or a disc."""
    along = shear / (PI * diameter) if shear else 0
    if torque:  # a formula in the report holds no term for a load that is not there
        twist = 2 * torque / (PI * diameter**2)
        along = along + twist if shear else twist
    return sqrt(along**2 + (4 * moment / (PI * diameter**2)) ** 2) if moment else along


def box_line_force(
    height: float, width: float, shear: float, pull: float = 0, moment: float = 0
) -> float:
    """A seam all round a rectangle. The two sides along `height` take the shear alone."""
    across = pull / (2 * (height + width)) + moment / (height * width + height**2 / 3)
    return sqrt(across**2 + (shear / (2 * height)) ** 2)


def pair_line_force(length: float, shear: float, pull: float = 0, moment: float = 0) -> float:
    """A seam on each side of a plate; the moment lies in the plate's plane."""
    across = 3 * moment / length**2
    if pull:
        across = pull / (2 * length) + across if moment else pull / (2 * length)
    return sqrt(across**2 + (shear / (2 * length)) ** 2)


def seam_force(seam: Seam, forces: JointForces, resting: Vec | None = None) -> Load:
    """The greatest force per length, with the seam as one elastic line between two rigid parts.

    `forces` hold the first part. If it rests on the second, they press along `resting` by contact.
    """
    found, states = _line_forces(seam, forces, resting), forces.states

    def made_of() -> list[str]:
        held = forces.about(_centre(seam)).values
        held = np.concatenate([np.tile(held, (1, found.shape[1] // held.shape[1], 1)), found])
        sizes, ranges = (np.add.reduce(each * each) for each in (found, states.ranges(found)))
        worst = states.at_worst(sizes, ranges, held)
        return [f"{spelled(each[:6])} about its centre{_parts(each[6:])}" for _, each in worst]

    return explained(states.resultant(found), made_of)


def _parts(line: Array) -> str:
    """Of the force per length at a corner, if it has more than one."""
    parts = [
        f"{units.show(abs(size), 'N/mm')} along {axis}"
        for axis, size in zip("xyz", line, strict=True)
        if abs(size) > 0.01 * abs(line).max()
    ]
    return f"; that is {', '.join(parts)}" * (len(parts) > 1)


def _centre(seam: Seam) -> Vec:
    runs = [pair for path in seam.paths for pair in pairwise(path.points)]
    middle = np.average(np.mean(runs, axis=1), axis=0, weights=[math.dist(*run) for run in runs])
    return Vec(*middle.tolist())


def _line_forces(seam: Seam, forces: JointForces, resting: Vec | None) -> Array:
    """[axis, point and joint, state]"""
    found = _unit_forces(seam) @ forces.values.reshape(6, -1)
    if resting:
        normal = np.array(resting, float)
        found -= normal[:, None, None] * (found.T @ normal).T.clip(min=0)
    return found.reshape(3, -1, forces.values.shape[-1])


def joint_load(title: str, seam: Seam, forces: JointForces, resting: Vec | None) -> JointLoad:
    """For the report: the joint and the state that give `seam_force` its peak."""
    sizes = np.add.reduce(_line_forces(seam, forces, resting) ** 2)
    index, state = forces.states.governing(sizes)
    centre = _centre(seam)
    held = forces.about(centre).values[:, index % forces.values.shape[1], state].tolist()
    paths = tuple(tuple(point - centre for point in path.points) for path in seam.paths)
    title += f", in {forces.states.describe(state)}"
    spread = _spread(seam)[2]
    inertias = np.trace(spread) - spread.diagonal()
    title += f". L = {units.show(seam.length, 'mm')}"
    if np.allclose(spread, np.diag(spread.diagonal()), atol=1e-6 * inertias.max()):
        shown = (units.show(each, "cm**3") for each in inertias)
        title += f", and I about x, y and z is {', '.join(shown)}"
    title += ". What presses the parts together passes by contact" * bool(resting)
    return JointLoad(title, paths, Vec(*held[:3]), Vec(*held[3:]))


def _spread(seam: Seam) -> tuple[float, Array, Array]:
    """Its length, its centre, and its second moments [3, 3] about that."""
    lines = [np.array(path.points, float) for path in seam.paths]
    starts = np.concatenate([line[:-1] for line in lines])
    runs = np.concatenate([line[1:] for line in lines]) - starts
    lengths = np.sqrt((runs**2).sum(axis=1))
    centre = lengths @ (starts + runs / 2) / lengths.sum()
    middles = starts + runs / 2 - centre
    spread = middles.T * lengths @ middles + runs.T * lengths @ runs / 12
    return lengths.sum(), centre, spread


@lru_cache(maxsize=1024)
def _unit_forces(seam: Seam) -> Array:
    """[axis, point, 6]: at each of its corners, of each unit force and moment about its origin."""
    length, centre, spread = _spread(seam)
    turn = np.linalg.solve(
        np.trace(spread) * np.eye(3) - spread, np.hstack([-crossing(centre), np.eye(3)])
    )
    arms = np.array([point for path in seam.paths for point in path.points], float) - centre
    return np.eye(3, 6)[:, None] / length - arms @ _CROSS @ turn


def throats(thinner: float, share: float = THROAT_SHARE) -> list[float]:
    """Those that suit parts of which the thinner has this thickness."""
    fitting = [throat for throat in THROATS if throat <= share * thinner] or [THROATS[0]]
    return [throat for throat in fitting if throat >= LEAST_THROAT] or fitting[-1:]


def greatest_range(sheet: Sheet, thinner: float, cycles: float) -> float:
    """Of the force per length that any fillet on steel this thick bears. For sifting candidates."""
    strength = detail_strength(STEEL_ROOT_CATEGORY, float(cycles)) / sheet.peek("safety.fatigue")
    return strength * max(THROAT_SHARE * thinner, THROATS[0])


def least_throat(thicker: float) -> float:
    """A thick plate quenches a small weld. German practice, from memory."""
    return max(LEAST_THROAT, round(math.sqrt(min(thicker, 30)) - 0.5, 2))


def _least_words(thicker: float) -> str:
    if least_throat(thicker) == LEAST_THROAT:
        return "the least for any fillet, from memory"
    counted = ", which counts as 30 mm" * (thicker > 30)
    return (
        f"√t − 0.5 in millimetres, for the thicker part's t = {thicker:g} mm{counted}; "
        "German practice, from memory"
    )


def size_weld(
    sheet: Sheet,
    key: str,
    title: str,
    line_force: Load,
    *,
    material: Material,
    thinner: float,
    thicker: float = 0,
    share: float = THROAT_SHARE,
    least: float = 0,
    why: str = "the thinner part's thickness",
    cycles: float = 0,
    stock: float = 0,
) -> Bead:
    """The least fillet that passes. `key` is declared with `keys.throat`.

    `line_force` is per length of seam. Checks: `<key>_static`, with `cycles` `<key>_fatigue`, and
    with the `thicker` part's thickness `<key>_throat`. It is at most a `share` of the `thinner`,
    and at least `least`, which `why` explains. A thicker `stock` of its parts sets its strength.
    """
    if thicker and least_throat(thicker) >= least:
        least, why = least_throat(thicker), _least_words(float(thicker)) if sheet.record else ""

    def step(sheet: Sheet, throat: float) -> Bead:
        if thicker:
            sheet.clearance(f"{key}_throat", f"{title}, least throat", {why: least}, throat)
        return check_fillet(
            sheet,
            key,
            title,
            line_force,
            throat=throat,
            material=material,
            thinner=max(thinner, stock),
            cycles=cycles,
        )

    # The least throat goes before the share of the thinner part, up to its whole thickness.
    stout = [throat for throat in THROATS if least <= throat <= thinner][:1]
    sizes = [throat for throat in throats(thinner, share) if throat >= least] or stout
    return sheet.least(key, "a", sizes or throats(thinner), step)


def check_fillet(
    sheet: Sheet,
    key: str,
    title: str,
    line_force: Load,
    *,
    throat: float,
    material: Material,
    thinner: float,
    cycles: float,
) -> Bead:
    """Checks `<key>_static`, and with `cycles` `<key>_fatigue`."""
    static, fatigue = f"{key}_static", f"{key}_fatigue"
    limit = allowable(sheet, material, thinner, welded=True) / sqrt(3)
    sheet.check(static, title, line_force.peak / throat, limit, rule=STATIC, case=line_force.case)
    if not cycles:
        return Bead(float(throat), checks=(static,))
    category = ROOT_CATEGORY.get(material.family, STEEL_ROOT_CATEGORY)
    stress, case = line_force.range / throat, line_force.cycle
    check_detail(
        sheet, fatigue, f"{title}, fatigue", stress, category=category, cycles=cycles, case=case
    )
    return Bead(float(throat), checks=(static, fatigue))


def hot_spot_factor(sheet: Sheet, key: str, factor: float) -> float:
    title, basis = "Hot spot over nominal stress", "own choice, set against solid finite elements"
    return sheet.state(key, "k_t", title, factor, unit="", basis=basis)


def size_groove(
    sheet: Sheet,
    key: str,
    title: str,
    hot_spot: Load,
    *,
    material: Material,
    depth: float,
    cycles: float,
    thickness: float,
    standing: float = 0.0,
) -> Bead:
    """A bevel weld, `depth` deep, that goes right through. Checks `<key>_static` and, with
    `cycles`, `_fatigue`.

    A pinned throat that is less leaves a root, which must bear the whole hot spot's force.
    `thickness` is that of the thickest plate whose stress is in `hot_spot`. It sets both the
    yield strength and the category. If a thinner plate is `standing` across that one, the category
    goes by the thinner, and the report says why.
    """
    throat = sheet.given(key, "a", depth, "right through")
    thickness = max(depth, thickness)
    category = toe_category(HOT_SPOT_CATEGORY, standing or thickness, material)
    if standing and thickness > max(standing, THICK) and sheet.record:
        sheet.remark(NARROW_TOE.format(float(thickness), float(standing)))
    stress, rule = hot_spot, HOT_SPOT
    allowed = allowable(sheet, material, thickness, welded=True)
    limit = WITH_BENDING * allowed
    if throat < depth:
        stress, rule = hot_spot * (depth / float(throat)), STATIC
        category = ROOT_CATEGORY.get(material.family, STEEL_ROOT_CATEGORY)
        limit = allowed / sqrt(3)
    checks = f"{key}_static", f"{key}_fatigue"
    sheet.check(checks[0], title, stress.peak, limit, rule=rule, case=stress.case)
    if not cycles:
        return Bead(float(throat), "bevel", checks[:1])
    title, case = f"{title}, fatigue", stress.cycle
    check_detail(sheet, checks[1], title, stress.range, category=category, cycles=cycles, case=case)
    return Bead(float(throat), "bevel", checks)


def state_seam(
    sheet: Sheet, key: str, seam: Seam, forces: JointForces, resting: Vec | None = None
) -> Load:
    sheet.sketch(lambda: joint_load("The seam", seam, forces, resting))
    sheet.rules({"a seam as an elastic line": LINE_RULE})
    return state_line_force(sheet, key, seam, seam_force(seam, forces, resting))


def state_line_force(
    sheet: Sheet, key: str, seam: Seam, found: Load, basis: str = ELASTIC_LINE, counted: str = ""
) -> Load:
    """On the sheet as `<key>_force`, with the seam's length, as `counted`, as `<key>_seam`."""
    if not sheet.record:
        return found
    sheet.state(f"{key}_seam", "l_w", "Length of the seam", seam.length, unit="mm", basis=counted)
    return state_load(sheet, f"{key}_force", "q", "Force on it", found, unit="N/mm", basis=basis)

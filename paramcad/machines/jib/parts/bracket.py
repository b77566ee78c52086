"""A jib crane's bracket alone: the upright in its bearings and wall fixings."""

import math
from dataclasses import replace

from paramcad.components.fasteners import circlip
from paramcad.components.runway.parts.notes import load_table
from paramcad.machines.jib.crane import BUFFER, DRIVE, LOWER, UPPER, UPRIGHT, WHEEL, Crane
from paramcad.machines.jib.geometry.pillar import CARRIED_MASS, GROUT, Pillar
from paramcad.machines.jib.parts.fixings import building, support_note, wall_bracket
from paramcad.machines.jib.parts.pillar import footing_outline, pillar_parts
from paramcad.machines.jib.parts.slewing import chain_notes, chain_run, driven_bracket, on_the_pin
from paramcad.machines.jib.parts.stops import buffer_parts
from paramcad.machines.jib.parts.upright import upright
from paramcad.mechanics.bolts import torque_note
from paramcad.model.marks import Distance, Mark, Site
from paramcad.model.place import HERE, ORIGIN, Vec, X, Z, at
from paramcad.model.tree import Group, Placed
from paramcad.units import show

PLUMB = "Set the slewing axis plumb within 1 in 500."
SWITCH_LEAD = 5  # degrees before a buffer


def fixed_parts(crane: Crane) -> list[Placed]:
    (upper, lower), steel = crane.brackets, crane.steel
    level = at(z=crane.wall.buffers.holder.level)
    placed = [(part, level @ place) for part, place in buffer_parts(BUFFER, crane.wall.buffers)]
    placed += wall_bracket(LOWER, lower, steel)
    if crane.drive:
        placed = driven_bracket(DRIVE, crane.drive, upper, steel) + placed
    else:
        placed = wall_bracket(UPPER, upper, steel) + placed
    if not crane.pillar:
        return placed
    weighed = {part.number: replace(part, weighed_as=CARRIED_MASS) for part, _ in placed}
    return [(weighed[part.number], place) for part, place in placed] + pillar_parts(
        crane.pillar, steel
    )


def pin_parts(crane: Crane) -> list[Placed]:
    """What sits on the upper pin, and turns with it."""
    upper = crane.brackets[0]
    placed: list[Placed] = []
    if crane.drive:
        placed = on_the_pin(WHEEL, crane.drive, upper, crane.steel)
    elif not upper.pivot.bolt:
        placed = [(circlip(WHEEL + 3, upper.pivot.shaft_clip), at(z=upper.pivot.shoulder))]
    return [(part, upper.place @ place) for part, place in placed]


def mounted(
    crane: Crane, name: str, turning: list[Placed], notes: tuple[str, ...], marks: tuple[Mark, ...]
) -> Group:
    """`turning` in its brackets, with what a fitter and the building's engineer must know."""
    collar, spacing, pillar = crane.striker.collar, crane.jib.arm.spacing, crane.pillar
    touch = round(math.degrees(collar.touch))
    switches = (
        f"Working range {2 * (touch - SWITCH_LEAD)}°. Two limit switches must stop the drive at "
        f"{touch - SWITCH_LEAD}° to each side. They and their brackets come with the controls, "
        "and are not in this list."
    )
    notes += (
        f"It needs room to slew through {math.degrees(crane.site.slewing_angle):.0f}°, half to "
        f"each side. The jib meets a buffer at {touch}°.",
        f"Do not let the jib's tip move faster than {show(collar.impact.speed, 'm/min', 2)} "
        "when it meets a stop, wherever the trolley stands. Never pull at a slant while the jib "
        "lies against a stop, which is not proved for that.",
        *[switches] * bool(crane.drive),
        *["Out of service, tie it back: it is not proved for a storm."] * crane.site.outdoors,
        "Seat the jib in the lower bearing before tightening the upper bracket.",
        "Leave the upper unit's set screws out, so that its pin can slide."
        if crane.brackets[0].pivot.bolt
        else "The upper bearing must float in its housing. Fill both housings with grease.",
        torque_note("The brackets' screws" if pillar else "Wall bolts", crane.wall.bolting.bolt),
    )
    marks += (
        *(_on_footing(crane, pillar) if pillar else _on_wall(crane)),
        Distance(ORIGIN, Z * spacing, Z, "bearings"),
    )
    if crane.drive:
        notes += chain_notes(crane.drive, crane.brackets[0])
        marks += (chain_run(crane.drive, crane.brackets[0]),)
    ghost = footing_outline(pillar) if pillar else building(crane.wall, spacing)
    return Group(
        0, name, (*turning, *fixed_parts(crane)), notes=notes, marks=marks, ghosts=(ghost,)
    )


def _on_wall(crane: Crane) -> tuple[Mark, ...]:
    bolt, loads = crane.wall.bolting.bolt, load_table(crane.building_loads)
    holes = [each.place.point(hole) for each in crane.brackets for hole in each.holes]
    holes.sort(key=lambda hole: (hole.z, hole.y))
    notes: tuple[str, ...] = (support_note(crane.wall), PLUMB)
    if height := crane.site.height:
        lowest = height - crane.jib.underside + holes[0].z
        notes += (
            f"Height under the jib {height:.0f}: the lowest bolts are {lowest:.0f} above "
            "the floor.",
        )
    return (
        Distance(holes[0], ORIGIN, X, "wall to axis"),
        Site(tuple(holes), X, bolt.clearance, f"{bolt.name} 8.8", loads, notes),
    )


def _on_footing(crane: Crane, pillar: Pillar) -> tuple[Mark, ...]:
    anchors, footing = pillar.base.anchors, pillar.footing
    unproved = (
        "The ground and the reinforcement are not proved here: give the loads to an engineer."
    )
    bolt, floor = anchors.bolt, Vec(pillar.head.centre, 0, pillar.floor)
    holes = tuple(floor + spot + Z * GROUT for spot in anchors.spots)
    notes = (
        f"Footing {footing.side:.0f} square and {footing.depth:.0f} deep, centred on the pillar, "
        f"of reinforced concrete with a cylinder strength of {show(footing.concrete, 'MPa')}.",
        "Wrap the anchors' shanks in tape, so that they can stretch in the concrete.",
        f"Cast the anchors in with a template, their plates {footing.embedment:.0f} deep. Grout "
        f"{GROUT:.0f} under the base plate, as strong as the concrete.",
        PLUMB,
        f"{torque_note('Anchors', bolt)} Tighten them again after the load test.",
    )
    return (
        Distance(floor, ORIGIN, X, "pillar to axis"),
        Distance(floor, Vec(crane.jib.root.x, 0, crane.jib.underside), Z, "under the jib"),
        Site(
            holes,
            Z,
            bolt.clearance,
            f"{bolt.name} 8.8",
            load_table(crane.building_loads),
            notes,
            unproved,
        ),
    )


def bracket_alone(crane: Crane) -> Group:
    arm, tie = crane.jib.arm, crane.jib.arm.tie
    notes = (
        f"For {show(arm.carriage.hoist.capacity, 'kg')} at {show(arm.outreach, 'm')}, on a "
        "jib of "
        f"{arm.section.name}" + (f" with a tie of {tie.section.name}." if tie else "."),
    )
    marks = (Distance(ORIGIN, crane.jib.root, Z, "to the jib's axis"),)
    return mounted(
        crane, "Jib bracket", [(upright(UPRIGHT, crane), HERE), *pin_parts(crane)], notes, marks
    )

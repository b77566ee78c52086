"""The wheels that guide the cage on the columns."""

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import GuideWheel
from paramcad.machines.lift.analysis import GUIDES, CageForces
from paramcad.machines.lift.checks.lines import FITTED, filled, placed, recalled, state_size
from paramcad.machines.lift.geometry.cage import Cage, Guides, laid_flat
from paramcad.machines.lift.loads import ON_END_STOPS, Weights
from paramcad.mechanics.bolts import check_in_shear, tapped_depth
from paramcad.mechanics.load_cases import Load, rare
from paramcad.mechanics.members import SPREAD, Service
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import RATING
from paramcad.mechanics.tube_joints import Pad, size_pad_weld
from paramcad.model.place import X, Y, Z, along
from paramcad.model.welds import Bead
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor

UNDER_END_STOP = Factor("cage.pad_share", "k_E", "Share of that which the pad takes", 0.35, FITTED)
SPREADS = f"{SPREAD} · {{}} through the plate on the upright, but no more than that is wide"
LEVER = (
    "{} from the pad to its middle (its plate's {}, {} for the bolts' heads, and half of its {}), "
    "over the {} between the holes of that pad. Two of its four bolts hold that moment, and all "
    "share the shear. The axial load only presses it on its pad"
)
PAD = (
    "It is a guide wheel's pad, a little longer than the wheel's own plate of {}. Its forces are "
    "those of a wheel, whose middle is {} from the upright, with x upwards"
)
PULLED = "the ropes' greatest pull, less the empty cage, on two stops, in C8"


def size_guides(sheet: Sheet, forces: CageForces, weights: Weights) -> Guides:
    sheet.chapter("Cage: guide wheels", "use a larger guide wheel")
    sheet.remark(
        "The top and bottom wheels take all. The middle ones guide the cage over the rails' joints."
        " In the cage's free body, B is the top right one, C the bottom left, D the bottom right "
        "and E the top left. Their Fy is radial, and their Fx axial."
    )
    cage, wheels = forces.cage, forces.guides()
    radial, axial = wheels.force(Y), wheels.force(X)
    title = "Between the top and bottom wheels"
    made = "from z = {} to {}, as in the cage's free body", *cage.guide_levels[::2]
    state_size(sheet, "cage.guide_spacing", "h_g", title, cage.guide_spacing, *made)
    tipping = sheet.recall("coil.weight", weights.coil) * cage.carriage.coil.offset
    sheet.state("cage.tipping", "M_e", "Moment of the coil off the middle", tipping, unit="kN*m")
    basis = "the cage's frame, in service"
    for key, symbol, title, load in (
        ("radial", "F_r", "On a wheel, along the rails", radial),
        ("axial", "F_a", "On a wheel, across them", axial),
    ):
        sheet.state(f"cage.guide_{key}", symbol, title, load.working, unit="kN", basis=basis)
    found = [placed(wheels.states, wheels.values[axis], GUIDES) for axis in (1, 0) if sheet.record]
    title, basis = "Range of the first in a trip", found[0].origins[1] if found else ""
    radial.range = sheet.state(
        "cage.guide_range", "Delta_F_r", title, radial.range, unit="kN", basis=basis
    )
    loads = {"radial": ("F_R", radial), "axial": ("F_A", axial)}
    for (name, (symbol, load)), source in zip(loads.items(), found, strict=False):
        key, title, basis = f"cage.guide_{name}_peak", f"Peak {name} load", source.origins[0]
        load.peak = sheet.state(key, f"{symbol}p", title, load.peak, unit="kN", basis=basis)

    def step(sheet: Sheet, wheel: GuideWheel) -> Guides:
        for name, (symbol, load) in loads.items():
            rated = sheet.figure(
                f"cage.guide_rated_{name}", symbol, f"Its {name} rating", wheel, column=name
            )
            rule, title = Rule("strength", "kN", RATING), f"Guide wheel, {name}"
            sheet.check(f"cage.guide_{name}", title, load.peak, rated, rule=rule, case=load.case)
        bolt = sheet.catalog.find(Bolt, wheel.bolt)
        guides = Guides(wheel, bolt, plates(sheet, tapped_depth(bolt))[0])
        lever, title = (
            guides.overhang / guides.bolt_pitch,
            "Its overhang over the pitch of its bolts",
        )
        sizes = guides.overhang, guides.flange, guides.stud, wheel.width, guides.bolt_pitch
        lever = state_size(sheet, "cage.guide_lever", "k", title, lever, LEVER, *sizes, unit="")
        tension, shear, title = radial.peak * lever / 2, radial.peak / 4, "Bolts of a guide wheel"
        check_in_shear(
            sheet, "cage.guide_bolts", title, bolt, tension=tension, shear=shear, case=radial.case
        )
        return guides

    rows = sheet.catalog.by_price(GuideWheel)
    return sheet.pick("cage.guide_wheel", rows, step, main=True)


def _from_end_stop(sheet: Sheet, cage: Cage, weights: Weights, relief: float) -> Load:
    """An end stop bears on the wall just above the top pad, before its force has spread."""
    force = sheet.recall("loads.relief", relief) * recalled(sheet, weights).on_end_stop
    title = "Force of an end stop"
    peak = sheet.let("cage.end_stop_force", "F_E", title, force, unit="kN", basis=PULLED)
    width = min(SPREAD * cage.striker, cage.upright.height)
    title, made = "Width of wall that carries it, at the top guide pad", (SPREADS, cage.striker)
    width = state_size(sheet, "cage.end_stop_width", "b_E", title, width, *made)
    title, line = "Force on that pad's seam from it", UNDER_END_STOP.on(sheet) * peak / width
    return rare(sheet.let("cage.pad_stopped", "q_1", title, line, unit="N/mm"), ON_END_STOPS)


def weld_pads(sheet: Sheet, cage: Cage, forces: CageForces, stress: Load, service: Service) -> Bead:
    """`stress` is the upright's nominal one at the pads."""
    relief = next(case for case in service.loading.cases if case.id == ON_END_STOPS).relief
    guides, local = cage.guides, _from_end_stop(sheet, cage, forces.weights, relief)
    behind = X * (guides.pad + guides.overhang)  # for those at +X, and safe for the others
    held = forces.guides().seen_from(along(Z, -behind, X))
    source = filled(sheet, PAD, guides.wheel.plate, behind.x)
    return size_pad_weld(
        sheet,
        "cage.pad_weld",
        "Welds of a guide wheel's pad",
        laid_flat(cage.upright),
        pads=[Pad(length=guides.pad_size, held=held, stress=stress, local=local, source=source)],
        thickness=guides.pad,
        service=service,
    )

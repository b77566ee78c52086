"""The pillar's head: a pad and a diaphragm behind each bracket."""

from dataclasses import dataclass, replace

from paramcad.machines.jib.checks.collar import GAMMA
from paramcad.machines.jib.checks.loads import resultant
from paramcad.machines.jib.checks.sections import Job, LoadedArm
from paramcad.machines.jib.geometry.jib import Jib
from paramcad.machines.jib.geometry.pillar import Head
from paramcad.machines.jib.geometry.pivots import Pivots
from paramcad.machines.jib.geometry.stops import Impact
from paramcad.machines.jib.geometry.upright import Box
from paramcad.machines.jib.geometry.wall import Wall, brackets_of, rib_height
from paramcad.mechanics.bolts import tapped_depth, tapped_lengths
from paramcad.mechanics.load_cases import Load, greatest, state_load
from paramcad.mechanics.series import plates
from paramcad.mechanics.strength import check_welded_plate
from paramcad.mechanics.welds import size_groove
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import largest, smallest, sqrt

PLATES = "of its four plates, as on its sheet"
SOLVED = "own choice; the solid finite elements of one pillar gave 2.3"
TOE = Factor("pillar.toe_factor", "k_h", "Hot spot over mean stress, in a web", 1.5)
AT_CAP = Factor("pillar.cap_factor", "k_c", "Hot spot over mean stress, at its edge", 2.7, SOLVED)
AT_PAD = Factor(
    "pillar.pad_factor", "k_p", "Hot spot under a pad, over a corner's stress", 2.5, SOLVED
)
REVERSED = "the range is that of half a turn with the load"


@dataclass(frozen=True, kw_only=True)
class Carried:
    """The jib that the pillar carries."""

    job: Job
    loaded: LoadedArm
    jib: Jib
    pivots: Pivots
    impact: Impact
    deflection: float  # at the hook, were the pillar rigid


def _slewed(sheet: Sheet, carried: Carried, load: Load, resting: float) -> Load:
    """A load that reverses as the jib slews. `resting` is the share of the jib's own weight."""
    return replace(load, range=2 * (load.range + sheet.given("loads.phi_1", "phi_1") * resting))


def on_a_bracket(sheet: Sheet, carried: Carried) -> Load:
    """On one bracket."""
    loads = carried.loaded.reactions
    return _slewed(sheet, carried, resultant(loads.radial, loads.sideways), loads.resting)


def state_torque(sheet: Sheet, carried: Carried) -> Load:
    """From the side force, or a slewing stop."""
    torque, stop = carried.loaded.reactions.torque, carried.impact.torque
    peak = largest(torque.peak, sheet.recall("stops.torque", sheet.peek(GAMMA) * stop))
    torque = replace(torque, range=2 * torque.range, peak=peak)
    return state_load(sheet, "pillar.torque", "T", "Torque about the pillar", torque, unit="kN*m")


def size_head(sheet: Sheet, carried: Carried, box: Box, wall: Wall) -> tuple[Head, Bead, Bead]:
    """A pad and its diaphragm mirror the wall plate and its shelf."""
    steel, cycles, bolting = carried.job.steel, carried.loaded.acting.cycles, wall.bolting
    basis = REVERSED
    radial = on_a_bracket(sheet, carried)
    radial = state_load(
        sheet, "pillar.radial", "R", "Force on a pad", radial, unit="kN", basis=basis
    )

    def size(key: str, symbol: str, title: str, value: float, basis: str = "") -> float:
        return sheet.state(f"pillar.{key}", symbol, title, value, unit="mm", basis=basis)

    span = sheet.recall("wall.bolt_span", bolting.span)
    reach = size(
        "reach",
        "s_p",
        "From the slewing axis to the pads",
        -wall.face,
        "as on the assembly sheet: the brackets' backs",
    )
    turning = radial * reach + state_torque(sheet, carried)
    on_side = turning / span + radial / 4
    ribbed = bolting.shelves.thickness + bolting.gauge + rib_height(bolting.shelves.standoff)
    weight = carried.loaded.reactions.axial.range * reach / sheet.recall("wall.bolt_lever", ribbed)
    on_side.range = largest(on_side.range, turning.range / span + weight)
    on_side.peak = largest(on_side.peak, 2 * sheet.recall("wall.bolt_tension", wall.tension))
    sheet.remark("The second figure of each pair is twice that of the lower bracket's top screw.")
    title = "Force of the two screws at one side of a shelf"
    on_side = state_load(sheet, "pillar.side_pull", "F_b", title, on_side, unit="kN")
    lever = bolting.gauge + bolting.shelves.thickness / 2
    lever = size(
        "pad_lever",
        "m",
        "From a screw to the diaphragm's middle",
        lever,
        "from a row of screws to a shelf's face, and half that shelf",
    )
    width = size(
        "pad_width",
        "b_e",
        "Width that takes one screw",
        smallest(sheet.recall("pillar.width", box.width) / 2, 4 * lever),
    )

    def padded(sheet: Sheet, pad: float) -> float:
        title = "The pads hold the screws' thread"
        sheet.clearance("pillar.thread", title, tapped_lengths(bolting.bolt), {"t_p": pad})
        stress = on_side * (3 * lever / (width * pad**2))
        check_welded_plate(
            sheet, "pillar.pad", "Pad", stress, material=steel, thickness=pad, cycles=cycles
        )
        return float(pad)

    pad = sheet.least("pillar.pad", "t_p", plates(sheet, tapped_depth(bolting.bolt)), padded)
    spread = size(
        "spread",
        "b_d",
        "Width of diaphragm that takes one side",
        min(box.inside[1] / 2, 2 * (bolting.gauge + pad)),
        "2 (g + t_p), or half the width between the webs if that is less",
    )

    def backed(sheet: Sheet, plate: float) -> tuple[float, Bead]:
        return float(plate), size_groove(
            sheet,
            "pillar.diaphragm_weld",
            "Welds of the diaphragms to the pads",
            on_side * (AT_CAP.on(sheet) / (spread * plate)),
            material=steel,
            depth=float(plate),
            cycles=cycles,
            thickness=plate,
        )

    diaphragm, backing = sheet.least("pillar.diaphragm", "t_d", plates(sheet, box.web), backed)
    head = Head(
        box=box,
        brackets=brackets_of(wall, carried.pivots, carried.jib.arm.spacing),
        pad=pad,
        diaphragm=diaphragm,
    )
    length = head.levels[2] - head.pads[0][0] + box.inside[0] / 2
    length = size(
        "web_length",
        "l_w",
        "Length of web that takes one side",
        length,
        "from the upper pad's lower edge to the cap, and half a web's width",
    )
    between = size(
        "webs",
        "b_w",
        "Between the webs' middles",
        box.inside[1] + box.web,
        "on the pillar's sheet: the clear width, and one wall",
    )
    flange = sheet.recall("pillar.wall", box.web)
    arm = carried.jib.arm
    lever = size(
        "couple",
        "l_c",
        "Its lever, under the lower pad",
        arm.spacing * (1 - head.centre / arm.outreach),
        "h_b (1 + e / L), with e from the pillar's centre to the axis",
    )
    moment = radial * lever
    modulus = sheet.state(
        "pillar.modulus", "W", "Section modulus", box.side_modulus, unit="cm**3", basis=PLATES
    )
    sheet.remark(
        "A web's shear counts √3 times, and the jib over a diagonal bends a corner √2 times."
    )
    in_web = (turning / between + radial / 2) * (sqrt(3) / (length * flange))
    weld = size_groove(
        sheet,
        "pillar.pad_weld",
        "Welds of the walls to the pads and the diaphragms",
        greatest(in_web * TOE.on(sheet), moment * (AT_PAD.on(sheet) * sqrt(2) / modulus)),
        material=steel,
        depth=box.web,
        thickness=box.web,
        cycles=cycles,
    )
    return head, weld, backing

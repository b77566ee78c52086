"""A rope drum with its clamps and bearing. It lies along X, from the shell's driven end."""

import dataclasses
import math
from functools import lru_cache

from paramcad.components.bearing.parts import bearing
from paramcad.components.drum.geometry import Drum, Grooves
from paramcad.components.drum.stub import MASS
from paramcad.components.fasteners import circlip, circlip_end, screws, tapped
from paramcad.mechanics.series import round_up
from paramcad.model.features import Flats, Hole, Seat
from paramcad.model.machining import Finish
from paramcad.model.marks import Callout, Cut
from paramcad.model.outline import circle, outline
from paramcad.model.place import HERE, ORIGIN, Place, Vec, X, Y, Z, at, facing, turn
from paramcad.model.shapes import GroovedShell, Helix, Plate, Profile
from paramcad.model.stock import rim_allowance
from paramcad.model.tree import Colour, Group, Made, Placed
from paramcad.model.turning import Step, stepped
from paramcad.model.welds import Weld

WELDMENT = 10  # after the number of the drum with its bearing
SHELL, HUB, DISC, SHAFT, FLANGE = 1, 2, 3, 4, 5  # after the weldment's
SEAT_RADIUS, SEAT_DEPTH = 0.55, 0.25  # of a clamp's seat, in rope diameters
SEAT_FINISH, SEAL_FINISH = 0.8, 0.8  # Ra, µm
TRUE = 0.05  # mm, within which what is machined after welding runs true
BESIDE_TOE = 3.0  # mm, that a tool keeps from a weld


def helices(grooves: Grooves) -> tuple[Helix, ...]:
    """The far one first."""
    far = Helix(grooves.length - grooves.end, grooves.turns, -1)
    return (far, Helix(grooves.end + grooves.extension, grooves.turns, 1))[: grooves.ropes]


def spin(grooves: Grooves) -> float:
    """How far the drum is turned about -X, for its full grooves to end towards +Y."""
    return math.tau * ((0.25 - grooves.turns) % 1)


def flange_bolts(drum: Drum) -> list[Vec]:
    """Round the X axis."""
    spoke = Z * (drum.coupling.bolt_circle / 2)
    return [spoke.turned(X, angle) for angle in drum.coupling.bolt_angles]


def driving_flats(drum: Drum, start: float, slot: bool) -> tuple[Flats, ...]:
    """Of the coupling's flange, which begins at x = `start`, or of the `slot` that takes it."""
    width, depth = drum.slot
    return (Flats(start, start + depth, width, Z, slot, "F8"),) if depth else ()


def _clamp_places(grooves: Grooves) -> list[Place]:
    """On the shell under the rope, with Z outwards and Y towards the shell's end."""
    places = []
    for helix in helices(grooves):
        for n in range(grooves.clamps.count):
            angle = (n + 0.6) * grooves.clamps.spacing / (grooves.root_diameter / 2)
            out = Z.turned(-X, angle)
            x = helix.start + helix.advance * grooves.pitch * angle / math.tau
            origin = X * x + out * (grooves.outer_diameter / 2)
            places.append(Place(origin, (X * -helix.advance).cross(out), out))
    return places


def _lifting_points(drum: Drum) -> list[Vec]:
    """For eye bolts, opposite the clamps and as far from the ends as their bolts."""
    grooves = drum.grooves
    inset = grooves.end - grooves.clamps.arm
    return [Vec(x, 0, -grooves.outer_diameter / 2) for x in (inset, grooves.length - inset)]


def _shell(number: int, drum: Drum) -> Made:
    grooves, stub = drum.grooves, drum.stub
    wall, length = drum.wall + grooves.depth, grooves.length
    holes = tuple(
        tapped(grooves.clamps.bolt, place.point(Y * grooves.clamps.arm), -place.z, wall)
        for place in _clamp_places(grooves)
    )
    holes += tuple(tapped(grooves.clamps.bolt, spot, Z, wall) for spot in _lifting_points(drum))
    seats = (
        Seat(0, _spigot(drum), drum.bore, "H7"),
        Seat(length - round_up(stub.depth + stub.spacing + drum.disc, 5), length, drum.bore, "H7"),
    )
    sizes = grooves.outer_diameter, drum.bore, grooves.diameter, grooves.radius, grooves.depth
    shape = GroovedShell(length, *sizes, grooves.pitch, helices(grooves), holes, seats)
    welds = drum.shell_weld, drum.flange_weld
    near, far = (round_up(math.sqrt(2) * weld.throat + BESIDE_TOE) for weld in welds)
    stop = "Stop the cut at the places given, clear of the welds' toes, and blend it out."
    finish = Finish(turned=(near, length - far), note=stop)
    notes = (
        f"For a rope of Ø{grooves.rope:g}.",
        "Turn the whole bore before welding, while the shell is open.",
        "Cut the grooves after welding, true to the stub shaft and the hub.",
        f"The allowance stays under the welds: {near:g} mm at the left end, {far:g} mm at the "
        "right.",
    )
    return Made(number, "Drum shell", shape, drum.material, Colour.MACHINED, notes, finish=finish)


def _spigot(drum: Drum) -> float:
    return round_up(max(6, 0.6 * drum.wall))


def _hub(number: int, drum: Drum) -> Made:
    depth = drum.slot[1]
    steps = Step(drum.hub_diameter, depth + drum.flange), Step(drum.bore, _spigot(drum), fit="k6")
    bore = Step(
        min(drum.coupling.spigot, drum.bore - 2),
        depth + drum.flange + _spigot(drum),
        fit="H7",
        roughness=1.6,
    )
    holes = tuple(tapped(drum.coupling_bolt, X * depth + spot, X) for spot in flange_bolts(drum))
    flats = driving_flats(drum, 0, slot=True)
    shape = dataclasses.replace(stepped(*steps, bore=(bore,)), holes=holes, flats=flats)
    notes = ("Drill the bolt holes to suit the coupling.",)
    finish = Finish((-X,), bored=(0, shape.length), within=TRUE)
    return Made(number, "Drive hub", shape, drum.material, notes=notes, finish=finish)


def _stub(number: int, drum: Drum) -> tuple[Made, float]:
    """With the x of its inner end."""
    stub, clip = drum.stub, drum.stub.circlip
    inside = stub.depth + stub.spacing + drum.disc / 2 + round_up(drum.shaft_weld.throat + 5)
    seal = stub.overhang - stub.gap / 2 - stub.bearing.width / 2
    shape = stepped(
        Step(stub.body, inside + stub.gap / 2, fit="k6"),
        Step(stub.seal, seal, "h9", roughness=SEAL_FINISH, fillet=stub.fillets[1], seal=True),
        Step(stub.bearing.bore, stub.bearing.width, "m6", "", SEAT_FINISH, fillet=stub.fillets[0]),
        *circlip_end(clip, stub.bearing.bore),
        chamfer=1.0,
    )
    finish = Finish(turned=(inside + stub.gap / 2, shape.length), within=TRUE)
    shaft = Made(number, "Stub shaft", shape, stub.material, Colour.MACHINED, finish=finish)
    return shaft, drum.grooves.length - inside


def _weldment(number: int, drum: Drum) -> Group:
    grooves, stub = drum.grooves, drum.stub
    hole = Hole(ORIGIN, stub.body, drum.disc, fit="H7")
    plate = Plate(circle(drum.bore), drum.disc, (hole,), edge_fit="r6")
    rim = (
        f"BEFORE WELDING: finish the bore, but leave the rim as cut, Ø"
        f"{drum.bore + rim_allowance(plate):g}. It is turned to its fit on the stub shaft, after "
        "weld W3 and the furnace."
    )
    later = Callout(Vec(0, -drum.bore / 2, drum.disc), "Turn the rim after welding")
    disc = Made(number + DISC, "End disc", plate, drum.material, notes=(rim,), marks=(later,))
    shaft, shaft_x = _stub(number + SHAFT, drum)
    ring = drum.far_flange
    shape = Plate(circle(ring.diameter), ring.thickness, cutouts=(circle(drum.bore),))
    faced = Finish((Z, -Z), within=TRUE) if ring.braking else None
    name = "Brake disc" if ring.braking else "Drum flange"
    clear = round_up(grooves.outer_diameter + 4 * drum.flange_weld.throat + 20, 10)
    recess = f"Before welding, turn one side down to its finished face within Ø{clear:g}: the "
    recess += "shell stands there."
    children: tuple[Placed, ...] = (
        (
            Made(
                number + FLANGE,
                name,
                shape,
                drum.material,
                notes=(recess,) * bool(faced),
                finish=faced,
            ),
            facing(X, X * grooves.length, Y),
        ),
        (_shell(number + SHELL, drum), HERE),
        (_hub(number + HUB, drum), at(-drum.flange - drum.slot[1]) @ turn(X, spin(grooves))),
        *((disc, facing(X, X * x, Y)) for x in drum.discs),
        (shaft, at(shaft_x)),
    )
    welds = (
        Weld((number + SHELL, number + HUB), drum.hub_seam, drum.shell_weld),
        Weld((disc.number, number + SHELL), drum.rim_seam, drum.rim_weld),
        Weld(
            (disc.number, shaft.number),
            drum.shaft_seam,
            drum.shaft_weld,
            [at(x) for x in drum.discs],
        ),
        Weld((number + FLANGE, number + SHELL), drum.flange_seam, drum.flange_weld),
    )
    sequence = (
        "Weld the hub to the shell (W1), and the discs to the shaft (W3), as two separate sets.",
        "Relieve the stresses of both sets in a furnace.",
        f"Turn the discs' rims to Ø{drum.bore:g} r6, true to the shaft. Gauge the shell's seat "
        "first: if it has moved, skim it round, and make the rims larger by as much.",
        "Shrink the discs into the shell. Weld the outer disc (W2), then the flange (W4).",
        "Machine it to sheet 2. No second furnace: it would loosen the shrink fit.",
    )
    # Its lifting holes are tapped after welding
    marks = Cut(ORIGIN, Y), Callout(_lifting_points(drum)[0], "Lift in 2 slings round the shell")
    return Group(
        number, "Drum", children, welds, (), marks, stress_relieved=True, sequence=sequence
    )


def _marks(drum: Drum) -> tuple[Cut, Callout]:
    return Cut(ORIGIN, Y), Callout(
        _lifting_points(drum)[0], f"2× {drum.grooves.clamps.bolt.name} for lifting"
    )


def _clamp(number: int, drum: Drum) -> Made:
    grooves, clamps = drum.grooves, drum.grooves.clamps
    rope = grooves.rope
    crown = rope - grooves.depth  # of the rope, above the shell
    under, top = crown - SEAT_DEPTH * rope, crown + clamps.thickness
    half = rope * math.sqrt(SEAT_DEPTH * (2 * SEAT_RADIUS - SEAT_DEPTH))
    tip, heel = -round_up(SEAT_RADIUS * rope), clamps.reach - clamps.heel
    section = outline(
        (tip, under),
        (-half, under, -SEAT_DEPTH * rope / half),
        (half, under),
        (heel, under),
        (heel, 0),
        (clamps.reach, 0),
        (clamps.reach, top),
        (tip, top),
    )
    hole = Hole(Vec(clamps.width / 2, clamps.arm, under), clamps.bolt.clearance, top - under)
    shape = Profile("", section, clamps.width, holes=(hole,))
    notes = ("Round the ends of the rope's seat.",)
    return Made(number, "Rope clamp", shape, drum.material, Colour.WARNING, notes)


@lru_cache(maxsize=4)  # a search asks for the same again
def drum_unit(number: int, drum: Drum) -> Group:
    """Takes `number` to `number` + 24."""
    grooves, stub, clamps = drum.grooves, drum.stub, drum.grooves.clamps
    places, clamp = _clamp_places(grooves), _clamp(number + 20, drum)
    grip = grooves.rope - grooves.depth + clamps.thickness
    middle = grooves.length + stub.overhang
    children: tuple[Placed, ...] = (
        (_weldment(number + WELDMENT, drum), HERE),
        *((clamp, place @ at(-clamps.width / 2)) for place in places),
        *screws(number + 21, clamps.bolt, grip, (p @ at(0, clamps.arm, grip) for p in places)),
        (bearing(number + 23, stub.bearing), at(middle)),
        (circlip(number + 24, stub.circlip), facing(X, X * (middle + stub.bearing.width / 2))),
    )
    notes = (
        "Tighten the rope clamps again after the first lifts.",
        f"At least {grooves.turns - grooves.wound_turns:.1f} turns stay on the drum.",
    )
    return Group(
        number, "Drum with bearing", children, notes=notes, marks=_marks(drum), weighed_as=MASS
    )

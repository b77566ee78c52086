"""A rod's spring link, along X from the ball of its rod end."""

import math
from dataclasses import replace

from paramcad.catalog.materials import Material
from paramcad.components.fasteners import STEEL
from paramcad.machines.spreader.geometry.link import COILS, END_COILS, SCATTER, Link, engaged_in
from paramcad.model.features import Flats
from paramcad.model.marks import Cut
from paramcad.model.place import ORIGIN, Place, X, Y, Z, at, facing
from paramcad.model.shapes import Turned
from paramcad.model.tree import Bought, Colour, Group, Made, Placed
from paramcad.model.turning import Step, ring, stepped
from paramcad.units import show

SPRING_PRICE = 3.0, 40e3  # EUR a piece and a tonne, indicative
COLLAR_PLAY = 0.2  # mm, on the plunger
SPANNER = 0.85  # across the flats, over the barrel's diameter


def spring_link(number: int, link: Link, steel: Material, bronze: Material, nut: Bought) -> Group:
    """Takes `number` to `number` + 6."""
    sizes, pin, end = link.barrel, link.barrel.pin, link.end
    bore, flange, outer = pin.diameter, sizes.flange, sizes.diameter
    first, tip = sizes.overhang(end, link.travel), end.reach - engaged_in(end)
    last, collar = first + link.chamber, sizes.collar(link.travel)
    size, pitch = sizes.thread
    thread, across = f"M{size:g}x{pitch:g}", math.ceil(SPANNER * outer)

    def made(offset: int, name: str, shape: Turned, material: Material = steel) -> Made:
        colour = Colour.BEARING if material is bronze else Colour.MACHINED
        return Made(number + offset, f"Link {name}", shape, material, colour)

    inside = (
        Step(size, 2 * flange, thread=thread),
        Step(sizes.chamber, link.chamber, "H9"),
        Step(sizes.passage, link.recess),
        Step(bore, link.socket, thread=pin.name),
    )
    whole = sum(step.length for step in inside)
    barrel = stepped(Step(outer, whole), bore=inside)
    barrel = replace(barrel, flats=(Flats(whole - link.socket, whole, across),))
    steps = Step(outer, flange), Step(size, 2 * flange, thread=thread)
    gland = stepped(*steps, bore=(Step(sizes.passage, sizes.gland),))
    gland = replace(gland, flats=(Flats(0, flange, across),))
    threaded = round(first - collar / 2 - tip, 2)
    plunger = stepped(
        Step(bore, threaded, thread=pin.name),
        Step(bore, round(last - tip - threaded, 2), "f9"),
        Step(sizes.head, 2 * flange),
    )
    nose = (link.spring - link.travel) / 2
    steps = Step(sizes.chamber, flange, "d9"), Step(sizes.nose, nose)
    sleeve = made(4, "sleeve", stepped(*steps, bore=(Step(bore, flange + nose, "H9"),)), bronze)
    children: tuple[Placed, ...] = (
        (made(1, "barrel", barrel), at(first - 2 * flange)),
        (made(2, "gland", gland), at(first - sizes.gland)),
        (made(3, "plunger", plunger), at(tip)),
        (sleeve, at(first)),
        (sleeve, Place(X * last, -X, Z)),
        (made(5, "collar", ring(sizes.head, bore + COLLAR_PLAY, collar)), at(first - collar)),
        (_spring(number + 6, link), at(first + flange)),
        (nut, facing(X, X * (first - collar - pin.nut), Y)),
    )
    notes = (
        f"Grease all that slides. The spring has Ø{link.wire:g} wire on a mean Ø{sizes.coil:g}, "
        f"and is fitted {link.spring:g} mm long. Press the gland home against it, and screw it "
        "tight with thread lock.",
        "Hold the plunger by its rod end, and run the nut up to the collar until the end play is "
        "just gone. Play comes back if it goes further.",
        f"Test it both ways: it must not move under {show(0.8 * link.preload, 'N', 2)}, must "
        f"travel {link.travel:g} ±0.3 mm, and must return.",
    )
    return Group(number, "Spring link", children, notes=notes, marks=(Cut(ORIGIN, Y),))


def _spring(number: int, link: Link) -> Bought:
    """Modelled as the ring that it fills."""
    coil, wire, coils = link.barrel.coil, link.wire, COILS + END_COILS
    mass = STEEL * coils * coil * (math.pi * wire / 2) ** 2
    requirement = (
        f"Wire Ø{wire:g} EN 10270-1 DH, mean Ø{coil:g}, {coils:g} coils of which {COILS:g} active, "
        f"ends closed and ground, preset, zinc flake coated; {show(link.preload, 'N', 3)} "
        f"±{100 * SCATTER:g} % at {link.spring:g} mm; {show(link.rate, 'N/mm', 3)}; about "
        f"{link.spring + link.preload / link.rate:.1f} mm free"
    )
    shape, price = ring(coil + wire, coil - wire, link.spring), SPRING_PRICE
    return Bought(
        number, "Compression spring", shape, requirement, mass, price[0] + price[1] * mass
    )

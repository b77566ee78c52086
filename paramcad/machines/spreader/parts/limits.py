"""What the calculation took for granted, in words for the sheets."""

import math

from paramcad.machines.spreader.checks.hanger import SLING_PLAY
from paramcad.machines.spreader.geometry.hangers import Block
from paramcad.machines.spreader.geometry.whole import Spreader
from paramcad.model.marks import Distance, Site
from paramcad.model.place import ORIGIN, X, Y, Z
from paramcad.units import GRAVITY, express, show

AIR = 1.225  # kg/m³
SENSORS = (
    "Fit a landed sensor at each corner; it is not supplied. The lock motor may run only while all "
    "four have landed, and the hoist only with all four locks fully locked or fully open."
)
NO_PINS = " A model has no landing pins: nothing else stops its locks from turning."


def frame_life(sized: Spreader) -> str:
    lifts = math.ceil(sized.duty.cycles)
    return f"The frame's life is {lifts} lifts of the full load. Then withdraw it from service."


def on_the_crane(sized: Spreader) -> Site:
    hanger, load = sized.hanger, sized.on_hanger
    if isinstance(hanger, Block):
        name, wheel = "sheave", hanger.sheaves.sheave
        spots = [place.point(Z * hanger.height) for place in sized.hanger_places]
        hung = (
            f"Reeve a rope of Ø{hanger.rope.diameter:g} under each sheave, whose pitch diameter is "
            f"{wheel.pitch_diameter:g}. Both its falls rise in the plane of the sheave."
        )
    else:
        name = "lug"
        spots = [place.point(X * hanger.lean + Z * hanger.height) for place in sized.lug_places]
        hung = (
            f"Shackle four slings of one length to the holes of Ø{hanger.hole:g}, in plates of "
            f"{hanger.plate:g}. They rise at {math.degrees(hanger.angle):.0f}°."
        )
    distances = (
        *(
            Distance(min(spots, key=way.dot), max(spots, key=way.dot), way, f"{name}s")
            for way in (X, Y)
        ),
        Distance(ORIGIN._replace(x=spots[0].x), spots[0], Z, "above the container"),
    )
    loads = (
        (f"Upwards, on the worst of {len(spots)} {name}s", "Force"),
        ("Rated load and own mass, off centre, at rest", show(load.working, "kN", 3)),
        ("Greatest in any load case", show(load.peak, "kN", 3)),
    )
    notes = (
        hung,
        "Before the first lift, see that it hangs level, and that all four locks open and close."
        + " Every landing pin must drop, with the locks open and with them closed."
        * bool(sized.housing.pin),
        f"Set the lengths so that under a centred load each {name} takes its equal share, within "
        "5 %. Do so again whenever a rope or sling is changed.",
    )
    unproved = "The crane, and its ropes or slings, are not proved here."
    return Site((), Z, 0, "", loads, notes, unproved, distances=distances)


def _sway(sized: Spreader, skew: float) -> str:
    """The fatigue checks have one range of the whole skew in a lift. Half the sways are the
    trolley's and half the bridge's, so half of them run along the axles."""
    sways = max(1.0, float(sized.on_lock.sways) / 2)
    half = skew / (2 * sways ** (1 / 3))
    often = "once" if sways == 1 else f"{sways:g} times"
    speeding = GRAVITY * math.tan(math.radians(half)) / 2  # a sudden start doubles the angle
    return (
        f"Skew is the ropes' lean along the sheaves' axles, sway included. In a lift it may rise "
        f"to {skew:.2g}° once, always on the same side. Plumb ropes may instead sway {half:.2g}° "
        f"to each side, {often} a lift: a crane that starts at "
        f"{show(speeding, 'm/s**2', 2)} that way causes so much. Along the axles, this limit "
        "goes before the one above."
    )


def limits_of_use(sized: Spreader) -> tuple[str, ...]:
    face, duty, hanger = sized.face, sized.duty, sized.hanger
    skewed: tuple[str, ...] = ()
    if isinstance(hanger, Block):
        skew = math.degrees(math.asin(sized.loads.skew))
        hung = f"a rope of Ø{hanger.rope.diameter:g}, at most {skew:.2g}° skew"
        skewed = (_sway(sized, skew), "Fit guards that keep a slack rope in its groove.")
        if sized.beams.hangers == 4:
            skewed += ("Never hang it from a reeving that lets it tilt under an uneven load.",)
    else:
        hung = f"four slings at {math.degrees(hanger.angle):.0f}° ±{math.degrees(SLING_PLAY):.0f}°"
    gale = math.floor(math.sqrt(2 * express(duty.wind, "Pa") / AIR))
    return (
        f"Rated load {show(duty.capacity, 'kg')}, container {face.container.name}"
        + f" at 1:{face.reduction:g}" * (not face.full_size)
        + f", group {duty.group.name}, for {hung}.",
        f"Limits of use: hoisting at {show(duty.speed, 'm/min')}; the crane accelerating at "
        f"{show(duty.acceleration, 'm/s**2')}; the load's centre of gravity "
        f"{100 * duty.off_centre:.3g} % of its length and width off the middle; "
        f"full sways of the load in a lift, {float(sized.on_lock.sways):g} on average; "
        + (f"wind of {gale} m/s." if duty.wind else "no wind, so indoors only."),
        *skewed,
        SENSORS + NO_PINS * (not sized.housing.pin),
        frame_life(sized),
        f"{sized.lock.replacement} Look under their heads each month. Replace one at once that has "
        "lifted on one lobe, or that is bent, or dented in that fillet.",
    )

"""The limits of size of every fit on a sheet."""

from collections.abc import Iterable, Iterator

from paramcad.catalog.fits import deviations
from paramcad.drawing import lettering
from paramcad.drawing.grooves import WIDTH_FIT
from paramcad.drawing.milling import KEYWAY_FIT
from paramcad.drawing.steps import CIRCLIP_FITS
from paramcad.drawing.tables import Table
from paramcad.model.features import Hole, Seat
from paramcad.model.shapes import GroovedShell, MadeShape, Plate, Turned

FINE_GRADE, FINE_FINISH = 8, 1.6  # of ISO 286; Ra, µm

Fit = tuple[str, float, str]  # "Ø" or nothing, the size, and the class


def fits_of(shape: MadeShape) -> Iterator[Fit]:
    yield from (("Ø", hole.diameter, hole.fit) for hole in shape.holes)
    if isinstance(shape, Plate):
        yield "Ø", shape.outline.bounds[2] - shape.outline.bounds[0], shape.edge_fit
    if isinstance(shape, Turned | GroovedShell):
        yield from (("Ø", seat.diameter, seat.fit) for seat in shape.seats)
    if isinstance(shape, Turned):
        yield from (("", way.width, KEYWAY_FIT) for way in shape.keyways)
        yield from (("", flats.across, flats.fit) for flats in shape.flats)
        for groove in shape.circlip_grooves:
            yield "Ø", groove.diameter, CIRCLIP_FITS[groove.internal]
            yield "", groove.width, WIDTH_FIT


def tables(fits: Iterable[Fit]) -> list[Table]:
    """One, or none if no fit has known limits."""
    rows = {
        (f"{sign}{size:g} {fit}", *(f"{size + each / 1000:.3f}" for each in limits)): None
        for sign, size, fit in fits
        if (limits := deviations(size, fit))
    }
    return [Table(("Fit, ISO 286", "Least, mm", "Greatest, mm"), tuple(rows))] if rows else []


def roughness(holes: Iterable[Hole], seats: Iterable[Seat]) -> list[str]:
    """One note, or none: a rough face does not hold a fine fit."""
    fits = [hole.fit for hole in holes] + [seat.fit for seat in seats if not seat.roughness]
    grades = ("".join(filter(str.isdigit, fit)) for fit in fits)
    fine = any(grade and int(grade) <= FINE_GRADE for grade in grades)
    finish = lettering.roughness(FINE_FINISH)
    return [f"Fits of grade {FINE_GRADE} or finer: {finish}, unless marked."] * fine

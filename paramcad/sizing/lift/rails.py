"""The two guide rails that are welded to a column's inner flange."""

from paramcad.calc.term import largest, sqrt
from paramcad.catalog.sections import ISection
from paramcad.sizing.lift.guides import Guides
from paramcad.sizing.members import Service
from paramcad.sizing.strength import Load, check_welded_plate
from paramcad.sizing.welding import size_fillet
from paramcad.worksheet import Sheet

LEDGE = 5.0  # mm, from a rail to the flange's tip


def least_flange(guides: Guides) -> float:
    return 2 * (guides.rail_y + LEDGE) + guides.rail[0]


def railed_inertia(column: ISection, guides: Guides) -> float:
    """Of one flange with its rails, sideways."""
    width, depth = guides.rail
    return column.inertia_z / 2 + 2 * width * depth * (guides.rail_y**2 + width**2 / 12)


def size_rail_weld(
    sheet: Sheet, column: ISection, guides: Guides, wheel: Load, share: float, service: Service
) -> float:
    """`share` is the flange's shear force over the wheel's force."""
    title = "The guide rails fit on the flange"
    sheet.room("tower.rail_room", title, least_flange(guides), column.width)

    def length(name: str, symbol: str, title: str, size: float) -> float:
        return sheet.state(f"tower.{name}", symbol, title, size, "mm")

    width = length("rail_width", "b_r", "Width of a guide rail", guides.rail[0])
    height = length("wheel_height", "h_w", "From the flange to a wheel's middle", guides.height)
    spread = 2 * sum(guides.rail)
    spread = length(
        "rail_spread", "l_r", "Length of rail that a wheel's force spreads over", spread
    )
    flow = railed_inertia(column, guides) / (guides.rail[0] * guides.rail[1] * guides.rail_y)
    flow = length("rail_flow", "l_s", "Shear force over the shear flow under a rail", flow)
    each = sqrt(
        (1 / (2 * spread)) ** 2 + (height / (spread * width)) ** 2 + (share / (2 * flow)) ** 2
    )
    steel, title = service.material, "Welds of the guide rails"
    thinner = min(column.flange, guides.rail[0] / 2)
    weld = size_fillet(
        sheet, "tower.rail_weld", title, steel, thinner, wheel * each, service.cycles
    )

    reach = spread + 2 * guides.rail_y
    flange, web = (reach * column.flange**2 / 6, (reach + column.height) * column.web**2 / 6)
    flange, web = (
        sheet.state(f"tower.{name}_strip", f"W_{name[0]}", title, float(modulus), "cm**3")
        for name, title, modulus in (
            ("flange", "Modulus of the strip of flange that a rail tilts", flange),
            ("web", "The same of the web", web),
        )
    )
    stress, title = wheel * largest(height / flange, height / web), "Flange and web under a rail"
    check_welded_plate(sheet, "tower.tilting", title, stress, steel, column.flange, service.cycles)
    return weld

"""How stiffly a column and its ties hold the head frame."""

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import ISection
from paramcad.machines.lift.checks.lines import COLUMNS, state_drawn
from paramcad.machines.lift.geometry.tower import Tower
from paramcad.machines.lift.restraint import Restraint
from paramcad.mechanics.strength import elastic_modulus
from paramcad.worksheet import Sheet

SLACK = 0.1  # mm/N
GIVE = "12 (a + y)² / (E t_w b³) + 1.2 / (G t_w b), summed along the web, whose width is b at y"
HELD = (
    "The head frame sags, so its cap beams turn and spread, and the columns resist that. For cap "
    "beams, seats and tower it is solved again, on the springs of “Columns: their hold on the head "
    "frame”. All else in it takes the forces on hinges, without that relief."
)


def no_restraint(column: ISection) -> Restraint:
    """For a first try. A thick cap beam draws in the force that asks for it, so start from none."""
    return Restraint(column=column, overhang=0, depth=0, along=SLACK, turning=SLACK / 1000**2)


def state_restraint(sheet: Sheet, tower: Tower, steel: Material) -> Restraint:
    """By unit loads on its top. It overhangs the top tie, and is hinged at the next."""
    sheet.chapter("Columns: their hold on the head frame")
    sheet.remark(
        "A column overhangs its top tie, and is hinged at the next. A tie gives as its web bends "
        "and shears. Its plates and anchors give too, which only lessens these forces."
    )
    tie, modulus = tower.tie, elastic_modulus(sheet, steel)
    rigidity = modulus * sheet.recall("tower.column_inertia_y", tower.column.inertia_y)
    pitch = sheet.recall("tower.tie_spacing", tower.shaft.tie_spacing(tower.pitch))
    title = "From the cap beam to the top tie"
    over = state_drawn(sheet, "tower.overhang", "c_o", title, tower.overhang, COLUMNS)

    def let(name: str, symbol: str, title: str, formula: float, unit: str) -> float:
        return sheet.let(f"tower.{name}", symbol, title, formula, unit=unit)

    give, title = (
        tie.give(steel.modulus, steel.shear_modulus),
        "A tie's travel along the wall, for its force",
    )
    give = sheet.state("tower.tie_give", "f_t", title, give, unit="mm/kN", basis=GIVE)
    turning = (over + pitch / 3) / rigidity + 2 * give / pitch**2
    turning = let("top_turning", "f_M", "Turn of the top, for its moment", turning, "1/(kN*m)")
    both = over * (over / 2 + pitch / 3) / rigidity + give * (1 + 2 * over / pitch) / pitch
    depth = let("top_depth", "z_f", "Depth of the point that it turns about", both / turning, "mm")
    along = over**2 * (over + pitch) / (3 * rigidity)
    along += give * ((1 + over / pitch) ** 2 + (over / pitch) ** 2)
    title = "Travel of that point, for its force"
    along = let("top_give", "f_H", title, along - turning * depth**2, "mm/kN")
    return Restraint(
        column=tower.column,
        overhang=tower.overhang,
        depth=float(depth),
        along=float(along),
        turning=float(turning),
    )

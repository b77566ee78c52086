"""A welded rope drum: grooves, rope clamps, shell, end discs, stub shaft and its bearing."""

from paramcad.catalog.drives import DrumCoupling
from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.components.drum.coupling import hub_flange
from paramcad.components.drum.discs import size_discs
from paramcad.components.drum.geometry import Drum, Flange, Grooves
from paramcad.components.drum.grooves import Winding
from paramcad.components.drum.shell import size_flange_weld, size_shell
from paramcad.components.drum.stub import Reactions, size_stub
from paramcad.mechanics.series import plates
from paramcad.model.welds import Bead
from paramcad.worksheet import Sheet

STOUTER = [1.0, 1.25, 1.5]  # a thicker wall squeezes the inner disc less
FLANGE_THICKNESS, LEAST_FLANGE = 0.5, 5.0  # in rope diameters, and mm


def size_drum(
    sheet: Sheet, winding: Winding, grooves: Grooves, coupling: DrumCoupling
) -> tuple[Drum, Reactions]:
    sheet.chapter(
        "Drum: stub shaft and bearing", "pin a larger bearing or shaft, or leave them open"
    )
    steel = sheet.row("material", Material)
    bolt = sheet.catalog.find(Bolt, coupling.bolt)
    thickness = plates(sheet, max(FLANGE_THICKNESS * grooves.rope, LEAST_FLANGE))[0]
    ring = winding.brake_disc or Flange(grooves.flange_diameter, thickness)
    stub, loads = size_stub(
        sheet,
        winding,
        grooves,
        flange=hub_flange(bolt),
        reach=coupling.outside / 2,
        ring=ring.thickness,
    )

    def step(sheet: Sheet, stout: float) -> tuple[float, tuple[float, Bead, tuple[Bead, Bead]]]:
        sheet.chapter("Drum: shell", "use a thicker wall or a larger drum")
        wall = size_shell(
            sheet, winding, grooves, stub, moment=loads.moment, steel=steel, stout=stout
        )
        sheet.chapter("Drum: end discs, welds and coupling", "use a thicker wall or thicker discs")
        return wall, size_discs(sheet, winding, grooves, stub, loads=loads, wall=wall, steel=steel)

    walls = STOUTER[:1] if sheet.peek("drum.wall") else STOUTER
    wall, (disc, shaft_weld, (shell_weld, rim_weld)) = sheet.choose(walls, step)
    flange_weld = size_flange_weld(sheet, winding, grooves, ring, wall=wall, steel=steel)
    drum = Drum(
        grooves=grooves,
        wall=wall,
        stub=stub,
        disc=disc,
        shaft_weld=shaft_weld,
        shell_weld=shell_weld,
        rim_weld=rim_weld,
        far_flange=ring,
        flange_weld=flange_weld,
        coupling=coupling,
        coupling_bolt=bolt,
        material=steel,
    )
    return drum, loads

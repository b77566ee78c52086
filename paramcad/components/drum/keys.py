"""Keys of a rope drum."""

from paramcad.catalog.bearings import SphericalBearing
from paramcad.catalog.fasteners import Bolt
from paramcad.config.common import WELDABLE, material
from paramcad.config.keys import Keys, Name, Pin, count, number, quantity, row
from paramcad.mechanics.keys import throat, usual


class DrumKeys(Keys):
    pitch_diameter: Pin = quantity("Pitch diameter of the drum", "mm", 40, 4000)
    diameter_ratio: Pin = number("Least pitch diameter, in rope diameters", 8, 100)
    slenderness: Pin = number("Greatest length of the drum over its diameter", 1, 30)
    groove_radius: Pin = quantity("Groove radius", "mm", 1, 30)
    groove_pitch: Pin = quantity("Groove pitch", "mm", 3, 80)
    groove_depth: Pin = quantity("Groove depth", "mm", 0.5, 25)
    turns: Pin = number("Turns of each helix", 3, 400)
    spare_turns: Pin = usual("Least turns that stay on the drum", 3, 10, 3)
    wall: Pin = quantity("Wall under the groove", "mm", 2, 150)
    middle_length: Pin = quantity(
        "Plain length between the helices, or before a single one", "mm", 10, 5000
    )
    end_length: Pin = quantity("Plain length at each end", "mm", 10, 2000)
    extension: Pin = quantity("More plain length at the driven end", "mm", 0, 3000)
    efficiency: Pin = usual("Efficiency of the drum", 0.8, 1, 0.96)
    stress_share: Pin = usual(
        "Limit of the shell's stress, over its yield strength", 0.1, 0.7, 0.31
    )
    buckling_safety: Pin = usual("Safety factor against buckling of the shell", 1, 20, 3)
    rope_friction: Pin = usual("Friction between rope and drum", 0.05, 0.2, 0.1)
    clamp_bolt: Name = row("Bolt of each rope clamp", Bolt)
    clamps: int | None = count("Clamps on each rope end", 1, 8)
    clamp_thickness: Pin = quantity("Thickness of a clamp over the rope", "mm", 1, 150)
    disc: Pin = quantity("Thickness of the end discs", "mm", 2, 150)
    shell_weld: Pin = throat("discs and hub to shell")
    shaft_weld: Pin = throat("stub shaft to discs")
    flange_weld: Pin = throat("far flange to shell")
    bearing: Name = row("Bearing of the stub shaft", SphericalBearing)
    shaft: Pin = quantity("Diameter of the stub shaft in the discs", "mm", 20, 600)
    bolt: Name = row("Bolts that hold the plummer block", Bolt)
    shaft_material: Name = material("Material of the stub shaft", WELDABLE, "S355J2")

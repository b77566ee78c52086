"""The buffers in the pit."""

from dataclasses import dataclass

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.lift import BUFFERS, Buffer, RubberBuffer
from paramcad.machines.lift.loads import ON_BUFFERS
from paramcad.mechanics.buffers import stroke_used
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.factor import Factor
from paramcad.worksheet.term import G, largest, sqrt

OVERSPEED = Factor("tower.overspeed", "k_v", "Speed past a landing, over the rated one", 1.15)
LINEAR = 2.0  # the power of the stroke with which a plain spring's energy grows
USED = (
    "the root of E_B (uⁿ − u₀ⁿ) = E_k + W s (u − u₀), with W = m g/2. The ropes go slack where the "
    "buffer carries W, at u₀ = (W s/(n E_B))^(1/(n − 1))"
)
BALANCE = Rule("strength", "kN", "Energy balance, against the force at the full stroke")


@dataclass(frozen=True)
class Buffers:
    row: Buffer
    bolt: Bolt | None  # of its base plate; without one, it has a central stud
    energy: float  # that each of the two takes
    force: float  # on each
    factor: float  # on the weights of cage and carriage, as they are stopped


def size_buffers(sheet: Sheet, *, mass: float, speed: float, hoisting: float) -> Buffers:
    """`hoisting` is the dynamic factor in ordinary service."""
    sheet.chapter("Buffers", "use a larger buffer")
    sheet.remark(
        "The drive lowers the loaded cage onto two buffers at 115 % of its speed. The force is "
        "taken as no less than that of a linear spring under slack ropes. They do not stop a "
        "falling cage."
    )
    weight = mass * G / 2
    title, formula = "Energy of motion for each", mass / 2 * (OVERSPEED.on(sheet) * speed) ** 2 / 2
    kinetic = sheet.let("tower.buffer_motion", "E_k", title, formula, unit="kN*m")

    def step(sheet: Sheet, buffer: Buffer) -> tuple[Buffer, float, float]:
        rated = sheet.figure(
            "tower.buffer_rating", "F_B", "Force at its full stroke", buffer, column="force"
        )
        stroke = sheet.figure("tower.buffer_stroke", "s", "That stroke", buffer, column="stroke")
        key, title = "tower.buffer_capacity", "Energy that it then holds"
        if isinstance(buffer, RubberBuffer):
            holds = sheet.figure(key, "E_B", title, buffer, column="energy")
        else:
            formula = sheet.given("tower.buffer_fullness", "k_B") * rated * stroke
            holds = sheet.let(key, "E_B", title, formula, unit="kN*m")
        title, formula = "Power of the stroke in its energy", rated * stroke / holds
        formula, basis = largest(formula, LINEAR), "at least that of a linear spring"
        power = sheet.let("tower.buffer_power", "n", title, formula, unit="", basis=basis)
        used = stroke_used(
            kinetic=float(kinetic / holds),
            falling=float(weight * stroke / holds),
            power=float(power),
        )
        title = "Share of its stroke that is used"
        used = sheet.state("tower.buffer_used", "u", title, used, unit="", basis=USED)
        title, formula = "Energy that it takes", holds * used**power
        energy = sheet.let("tower.buffer_energy", "E", title, formula, unit="kN*m")
        sprung = weight + sqrt(weight**2 + 2 * kinetic * rated / stroke)
        formula = largest(power * energy / (stroke * used), sprung)
        title, basis = "Force on a buffer", "on its own curve, or as a linear spring"
        force = sheet.let("tower.buffer_force", "F", title, formula, unit="kN", basis=basis)
        sheet.check("tower.buffer_strength", "Buffer", force, rated, rule=BALANCE, case=ON_BUFFERS)
        return buffer, float(energy), float(force)

    rows = sheet.catalog.preferred(BUFFERS)
    row, energy, force = sheet.pick("tower.buffer", rows, step, main=True)
    force = sheet.recall("tower.buffer_force", force)
    rare = sheet.given("tower.buffer_safety", "S_B") / sheet.given("safety.static", "S")
    title = "Peak over working load in cage and carriage"
    factor = sheet.let(
        "cage.peak_factor", "phi_C", title, largest(hoisting, rare * force / weight), unit=""
    )
    bolt = sheet.catalog.find(Bolt, row.bolt) if isinstance(row, RubberBuffer) else None
    return Buffers(row, bolt, energy, force, factor)

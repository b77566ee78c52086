"""The buffers in the pit."""

from paramcad.calc.term import G, sqrt
from paramcad.catalog.lift import Buffer
from paramcad.worksheet import Sheet

OVERSPEED = 1.15


def size_buffer(sheet: Sheet, mass: float, speed: float) -> tuple[Buffer, float]:
    sheet.chapter("Buffers", "use a larger buffer")
    sheet.remark(
        "Two buffers stop the loaded cage from 115 % of its speed, with slack ropes. They do not "
        "stop a falling cage."
    )
    weight = mass * G / 2

    def step(sheet: Sheet, buffer: Buffer) -> tuple[Buffer, float]:
        rated = sheet.figure(
            "tower.buffer_rating", "F_B", "Force at its full stroke", buffer, "force"
        )
        rate = rated / sheet.figure("tower.buffer_stroke", "s", "That stroke", buffer, "stroke")
        force = sheet.let(
            "tower.buffer_force",
            "F",
            "Force on a buffer",
            weight + sqrt(weight**2 + rate * mass / 2 * (OVERSPEED * speed) ** 2),
            "kN",
        )
        sheet.check(
            "tower.buffer_strength",
            "Buffer",
            force,
            rated,
            "kN",
            "Energy balance, with a linear spring",
        )
        return buffer, float(force)

    return sheet.pick("tower.buffer", sheet.catalog.by_price(Buffer), step, main=True)

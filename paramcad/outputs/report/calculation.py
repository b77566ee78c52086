"""The calculation's entries, each with where its inputs come from."""

import math
import re
from itertools import starmap

from paramcad import units
from paramcad.outputs import findings
from paramcad.outputs.report import basis, blocks, diagrams, formulas, joints
from paramcad.outputs.report.blocks import Data
from paramcad.outputs.report.dimensioned import dimensioned_svg
from paramcad.outputs.report.trace import Trace
from paramcad.worksheet.record import GEOMETRY, Chapter, Check, Diagram, Entry, Grid, Value
from paramcad.worksheet.sketch import Dimensioned, JointLoad, MemberForces, Sketch
from paramcad.worksheet.term import inputs

FAILING_BAR = 1e9  # stands for an infinite utilisation, which JSON lacks


def is_clearance(check: Check) -> bool:
    """One that passes is listed in the appendix alone."""
    return check.basis == GEOMETRY.basis and check.passed


class Calculation:
    def __init__(self, trace: Trace) -> None:
        self.trace, self.design, self.system = trace, trace.design, trace.design.system

    def chapter(self, chapter: Chapter) -> Data:
        shown = [e for e in chapter.entries if not (isinstance(e, Check) and is_clearance(e))]
        bodies = self.trace.bodies_of([entry for entry in shown if isinstance(entry, Check)])
        entries = [self._entry(entry, bodies) for entry in shown]
        if bodies:
            entries.insert(0, {"is": "note", "text": f"See {self._bodies(bodies)}."})
        return {"title": self.system.words(chapter.title), "entries": entries}

    def _bodies(self, indices: list[int]) -> str:
        design = self.design
        numbers = (design.number(design.items[design.free_bodies[n].item]) for n in indices)
        named = (f"{n + 1} ({number})" for n, number in zip(indices, numbers, strict=True))
        return f"free bod{'ies' if len(indices) > 1 else 'y'} {', '.join(named)}"

    def _entry(self, entry: Entry, bodies: list[int]) -> Data:
        system = self.system
        match entry:
            case Value():
                return self._value(entry, bodies)
            case Check():
                return self._check(entry)
            case Grid():
                return self._grid(entry)
            case Diagram():
                svg = diagrams.beam_svg(system, entry.beam)
            case MemberForces():
                svg = diagrams.member_svg(system, entry)
            case JointLoad():
                svg = diagrams.joint_svg(system, entry)
            case Sketch():
                svg = diagrams.sketch_svg(system, entry)
            case Dimensioned():
                svg = dimensioned_svg(system, entry)
            case _:
                return blocks.remark(system.words(entry))
        return blocks.picture(system.words(entry.title), svg)

    def _grid(self, grid: Grid) -> Data:
        """A column whose heading ends with its unit holds bare numbers."""
        header, columns = [], []
        for index, title in enumerate(grid.header):
            cells, (name, _, unit) = [row[index] for row in grid.rows], title.rpartition(", ")
            other = self.system.words(f"1 {unit}").partition(" ")[2]
            if name and other != unit:
                title = f"{name}, {other}"
                cells = [self.system.words(f"{cell} {unit}").rpartition(" ")[0] for cell in cells]
            header.append(title)
            columns.append([self.system.words(cell) for cell in cells])
        widths = [max(map(len, cells), default=0) for cells in columns]
        letters = [
            "l" if any(re.search(r"^[A-Za-z]", c) for c in cells) else "r" for cells in columns
        ]
        letters[widths.index(max(widths))] = letters[widths.index(max(widths))].upper()
        rows = zip(*columns, strict=True)
        return blocks.table(self.system.words(grid.title), "".join(letters), header, rows)

    def _inputs(self, *terms: float) -> list[tuple[str, str, int, str]]:
        """Each symbol as its letter and its subscript, with the line that gives it and a note."""
        used = (each for term in terms for each in inputs(term) if hasattr(each, "note"))
        lines, notes = self.trace.lines, {e.key: f", {self.system.words(e.note)}" for e in used}
        return [
            (*formulas.plain(each.symbol), lines[each.key], notes.get(each.key, ""))
            for each in self.trace.direct(*terms)
        ]

    def _value(self, value: Value, bodies: list[int]) -> Data:
        origin, source = self._origin(value, bodies)
        data = {
            "is": "value",
            "line": self.trace.lines[value.key],
            "key": value.key,
            "title": self.system.words(value.title),
            "symbol": formulas.symbol(value.symbol).source if value.symbol else None,
            "shown": findings.shown(value, self.system),
            "origin": origin,
            "basis": source if origin == "pinned" else self.system.words(source),
            "unconfirmed": value.unconfirmed,
        }
        if value.key not in self.trace.formulas or isinstance(value.value, str):
            return data
        result = formulas.quantity(self.system, value.value, value.unit)
        forms = (form(self.system, value.value) for form in (formulas.symbolic, formulas.numeric))
        steps = [step for step in dict.fromkeys(forms) if step.source != result.source]
        return data | {
            "is": "formula",
            "lines": formulas.equation(value.symbol, steps, result),
            "inputs": self._inputs(value.value),
        }

    def _origin(self, value: Value, bodies: list[int]) -> tuple[str, str]:
        """A figure that has neither a formula nor a basis points to the body that it is of."""
        bare = not value.basis or re.fullmatch(r"in \w+( reversed)?( \(.+\))?", value.basis)
        if value.origin != "derived" or not bare or value.key in self.trace.formulas:
            return value.origin, value.basis
        using = self.trace.bodies_of(self.trace.users.get(value.key, []))
        bodies = [each for each in using if each in bodies] or bodies
        powers = units.dimension(value.unit)
        if not powers["[time]"] and (powers["[length]"] or powers["[mass]"] or value.unit == "deg"):
            return (
                "geometry",
                f"{self._bodies(bodies)}, and its sheets" if bodies else "the parts' sheets",
            )
        source = f"worked out for {self._bodies(bodies)}" if bodies else "worked out by the program"
        return "derived", ", ".join(filter(None, (source, value.basis)))

    def summary(self, check: Check) -> Data:
        demand, capacity = findings.sides(check, self.system)
        return {
            "is": "check",
            "id": check.id,
            "title": self.system.words(check.title),
            "chapter": self.system.words(self.trace.chapters[check.id].title),
            "demand": demand,
            "capacity": capacity,
            "case": check.case or "",
            "utilisation": check.utilisation if math.isfinite(check.utilisation) else FAILING_BAR,
            "percent": findings.percent(check),
            "passed": check.passed,
            "sums": self._sums(check),
        }

    def _sums(self, check: Check) -> list[str]:
        """What a clearance's two lengths are made of."""

        def term(words: str, length: float) -> str:
            size = self.system.show(abs(length), "mm")
            lines = [f"line {self.trace.lines[each.key]}" for each in self.trace.direct(length)]
            words = ", ".join(filter(None, (self.system.words(words), *lines)))
            return f"{'−' if length < 0 else '+'} {size} ({words})"

        lengths = self.design.record.lengths.get(check.id, ())
        sides = (each if isinstance(each, dict) else {"": each} for each in lengths)
        return [
            f"{name}: {' '.join(starmap(term, side.items())).removeprefix('+ ')}"
            for name, side in zip(("Needed", "There"), sides, strict=False)
            if any(side) or self.trace.direct(*side.values())
        ]

    def _check(self, check: Check) -> Data:
        system, sides = self.system, (check.demand, check.capacity)
        results = [formulas.quantity(system, side, check.unit) for side in sides]
        forms = (formulas.symbolic, formulas.numeric)
        steps = [[form(system, side) for side in sides] for form in forms]
        steps = [each for n, each in enumerate(steps) if each != results and each not in steps[:n]]
        data = self.summary(check)
        room = len(data["demand"] + data["capacity"])
        fatigue = check.fatigue
        return data | {
            "steps": [[side.source for side in step] for step in steps],
            "narrow": sum(side.width + 4 for step in steps for side in step) + room
            < formulas.LINE + 8,
            "inputs": self._inputs(*sides),
            "basis": self._basis(check),
            "welds": self.trace.weld_names(check.id),
            "detail": joints.describe(system, fatigue) if fatigue else None,
            "sketch": fatigue.sketch if fatigue else None,
            "remedy": None if check.passed else findings.remedy(self.design, check),
        }

    def _basis(self, check: Check) -> str:
        case = self.design.record.load_cases.get(check.case or "")
        governing = f", in case {case.id} ({case.title})" if case else ""
        words, clause = (
            f"{check.category.capitalize()}{governing}. {check.basis}",
            basis.clause_of(self.trace, check),
        )
        return self.system.words(words + f" ({clause})" * (clause not in words) + ".")

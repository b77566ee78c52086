"""The basis of design: methods and their clauses, materials, and load cases."""

import re
from collections import Counter
from collections.abc import Iterator

from paramcad import units
from paramcad.catalog.materials import Material
from paramcad.catalog.table import read_table
from paramcad.design import Design
from paramcad.model.tree import Made
from paramcad.outputs.findings import figure
from paramcad.outputs.report import formulas
from paramcad.outputs.report.blocks import Cell, Data, heading, paragraph, styled, table
from paramcad.outputs.report.trace import Trace
from paramcad.worksheet.record import GEOMETRY, Check, LoadCase
from paramcad.worksheet.term import Term

CATEGORIES = ("strength", "stability", "fatigue", "stiffness", "life", "drive", "geometry")
_THICKNESSES = (16, 40, 63, 100, 150)
_USES = {"ultimate": "strength", "fatigue": "fatigue", "service": "service"}
_METHOD = (
    "The calculation is linear and elastic. A check of strength or stability takes the greatest "
    "effect of the load cases below, with their factors. A check of fatigue takes the range "
    "between its cases and no load. Life and deflection take the service case. Each check names "
    "the case that governs it."
)
_CLAUSES = (
    "No standard was read in full. A clause is given only where it was seen, in another's notes "
    "or transcription: compare it with the standard. It says where a method or a limit comes "
    "from, and claims no compliance."
)


def clause_of(trace: Trace, check: Check) -> str:
    """Where its method comes from; empty for a maker's rating or a clearance."""
    if check.clause:
        return check.clause
    limit = trace.direct(check.capacity)
    plain = getattr(check.capacity, "operator", "") == "/" and len(limit) == 2
    if plain and re.match(r"materials\.S\d", limit[0].key) and limit[1].key == "safety.static":
        halves = check.capacity.operands  # type: ignore[attr-defined]
        seen = re.match(r"FEM 1.001 \(1998\), (.*), in ", limit[1].basis)
        if seen and not any(getattr(each, "operator", "x") for each in halves):
            return f"FEM 1.001, {seen[1]}"
    if check.basis == GEOMETRY.basis or re.search(r"[Rr]ating|load limit|The duty", check.basis):
        return ""
    return "no clause seen" if re.search("transcribed|published", check.basis) else "from memory"


def chapter(trace: Trace) -> Iterator[Data]:
    design = trace.design
    yield heading("Methods")
    yield paragraph(_METHOD)
    yield paragraph(_CLAUSES)
    checks = design.record.checks.values()
    methods = Counter((check.category, check.basis, clause_of(trace, check)) for check in checks)
    yield table(
        "",
        "lLlr",
        ("Category", "Method", "Clause", "Checks"),
        (
            (category.capitalize(), design.system.words(basis), clause or "–", str(count))
            for wanted in CATEGORIES
            for (category, basis, clause), count in methods.most_common()
            if category == wanted
        ),
    )
    yield from _materials(design)
    yield from _load_cases(design)


def _materials(design: Design) -> Iterator[Data]:
    parts = [item for item in design.items.values() if isinstance(item, Made)]
    materials = {part.material.name: part.material for part in parts}
    if not materials:
        return
    system, shipped = design.system, read_table(Material.table)
    columns = [*(f"yield_{each}" for each in _THICKNESSES), "yield_over", "tensile", "modulus"]

    def cell(material: Material, column: str) -> Cell:
        text = figure(system.express(getattr(material, column), "MPa"))
        own = design.catalog.overridden(material, column)
        text += "*" if own else "†" * shipped.doubts(material.name, column)
        used = f"materials.{material.name}.{column}" in design.record.values
        return styled(text, "strong") if used else text

    limits = [units.digits(system.express(each, "mm"), 3) for each in _THICKNESSES]
    yield heading("Materials")
    yield table(
        f"Least yield strength in {system.label('MPa')}, by thickness in {system.label('mm')}",
        "L" + "r" * len(columns),
        ("", *(f"≤ {each}" for each in limits), f"> {limits[-1]}", "Tensile", "E"),
        ((name, *(cell(row, column) for column in columns)) for name, row in materials.items()),
    )
    words = "Bold figures are in the calculation. † is unconfirmed, and * is the user's own."
    for name, row in materials.items():
        numbers = [design.number(part) for part in parts if part.material.name == name]
        some = ", ".join(numbers) if len(numbers) <= 12 else f"{len(numbers)} parts"
        words += f" {name}: {some}."
        if 0 < row.yield_welded < row.yield_16:
            words += f" Beside a weld it yields at {system.show(row.yield_welded, 'MPa')}."
    yield {"is": "note", "text": words}


def _load_cases(design: Design) -> Iterator[Data]:
    record = design.record
    if not record.load_cases:
        return

    def terms(case: LoadCase) -> Cell:
        found = []
        for id, factor in case.factors.items():
            if factor and (action := record.actions.get(id)):
                either = action.reversible and case.limit_state != "service"
                number = "±" * either + units.digits(factor).replace("-", "−")
                made = (
                    formulas.symbolic(design.system, factor).source
                    if isinstance(factor, Term)
                    else ""
                )
                found.append({"text": f"{number} × {action.title}", "math": made})
        return {"style": "terms", "terms": found}

    yield heading("Load cases")
    yield table(
        "",
        "lLlL",
        ("", "Load case", "For", "Factors, and what they are made of"),
        (
            (case.id, design.system.words(case.title), _USES[case.limit_state], terms(case))
            for case in record.load_cases.values()
        ),
    )
    cycles = [case for case in record.load_cases.values() if case.limit_state == "fatigue"]
    if cycles:
        words = "A range runs from no load to a fatigue case, or between two of them or two poses."
        if any(case[id] for case in cycles for id, a in record.actions.items() if a.reversible):
            words += " A force with ± is tried both ways, but keeps its way within one cycle."
        words += " Where a formula adds peaks or ranges, each is taken at its own worst."
        yield {"is": "note", "text": words}
    if any(case.relief != 1 for case in record.load_cases.values()):
        words = "A rare case may use a lower safety factor. Its factors are lowered by that ratio "
        words += "instead, so that one limit serves all cases; its real loads are higher."
        yield {"is": "note", "text": words}

"""An item's drawing and cutting file, and drawings.pdf of all sheets."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import typst

from paramcad.design import Design
from paramcad.drawing import lettering
from paramcad.drawing.bevels import blank_of
from paramcad.drawing.sheets import cutting_file, sheets_of
from paramcad.drawing.style import Paper
from paramcad.drawing.wording import setting
from paramcad.model.gauge import Claim
from paramcad.model.tree import Bought, Item, Made, walk
from paramcad.outputs.cut_list import Cuts, cuts_of
from paramcad.outputs.cutting import write_cutting
from paramcad.outputs.dxf import write_dxf
from paramcad.outputs.svg import svg_of

# The content comes as JSON, so no text of the user's is read as markup.
_BOOK = """
#let book = json("book.json")
#set document(title: book.title)
#show heading: none
#for sheet in book.sheets {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0mm, {
    heading(level: sheet.level, sheet.title)
    place(top + left, image(sheet.file, width: 100%, height: 100%))
  })
}
"""


class Page(NamedTuple):
    drawing: str
    paper: Paper
    svg: str  # the whole sheet, true to scale


@dataclass(frozen=True)
class WrittenSheet:
    """An item's sheets. The paths are relative to the build folder."""

    number: int
    pages: tuple[Page, ...]
    cutting: str | None
    warnings: tuple[str, ...]
    claims: tuple[Claim, ...]
    cuts: Cuts

    @property
    def drawing(self) -> str:
        return self.pages[0].drawing

    @property
    def paper(self) -> Paper:
        return self.pages[0].paper

    @property
    def svg(self) -> str:
        return self.pages[0].svg


def write_sheet(design: Design, item: Item, folder: Path) -> WrittenSheet:
    if isinstance(item, Bought):
        raise ValueError(f"'{item.name}' is bought, and has no drawing")
    number, pages, warnings = design.number(item), [], list[str]()
    version = setting(design, "dxf_version")
    with lettering.in_units(design.system):
        sheets, claims = sheets_of(design, item)
        for count, sheet in enumerate(sheets, 1):
            drawing = f"drawings/{number}{f'_{count}' * (count > 1)}.dxf"
            write_dxf(sheet, folder / drawing, version)
            pages.append(Page(drawing, sheet.paper, svg_of(sheet)))
            warnings += (f"{drawing}: {warning}" for warning in sheet.warnings)
    if (cutting := cutting_file(design, item)) and isinstance(item, Made):
        r12, plain = (bool(setting(design, f"{key}_cutting")) for key in ("r12", "plain"))
        write_cutting(blank_of(design, item), folder / cutting, "R12" if r12 else version, plain)
    cuts = cuts_of(design, [item])
    return WrittenSheet(item.number, tuple(pages), cutting, tuple(warnings), claims, cuts)


def all_cuts(sheets: Sequence[WrittenSheet]) -> Cuts:
    return Cuts(
        {number: blank for each in sheets for number, blank in each.cuts.blanks.items()},
        {number: some for each in sheets for number, some in each.cuts.strips.items()},
    )


def write_drawings_pdf(design: Design, sheets: Sequence[WrittenSheet], file: Path) -> None:
    """One page a sheet, with bookmarks nested as the parts tree is."""
    levels = {item.number: level for item, level, _ in reversed(list(walk(design.top)))}
    pages, sources = [], {}
    for sheet in sheets:
        title = f"{design.number(item := design.items[sheet.number])} {item.name}"
        for count, page in enumerate(sheet.pages, 1):
            sources[name := f"{sheet.number}_{count}.svg"] = page.svg
            pages.append(
                {
                    "file": name,
                    "title": title + f", sheet {count}" * (count > 1),
                    "level": levels[sheet.number] + 1 + (count > 1),
                    "width": page.paper.width,
                    "height": page.paper.height,
                }
            )
    sources |= {"book.json": json.dumps({"title": design.name, "sheets": pages}), "book.typ": _BOOK}
    covered = lettering.covers("".join(map(str, design.spec.wording.typed.values())))
    with TemporaryDirectory() as folder:
        for name, text in sources.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        Path(folder, "font.ttf").write_bytes(lettering.font_file().read_bytes())
        book = str(Path(folder, "book.typ"))
        pdf = typst.compile(book, font_paths=[folder], ignore_system_fonts=covered)
    file.write_bytes(pdf)

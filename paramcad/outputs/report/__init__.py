"""report.pdf: the calculation, for a checking engineer.

The template gets its content as JSON, so no text of the user's is ever read as Typst markup.
"""

import json
from collections.abc import Callable
from functools import partial
from importlib import resources
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from paramcad.design import Design
from paramcad.outputs.report.content import content_of

_LAST_BUNDLED_LETTER = "\u052f"  # Typst's own fonts cover Latin, Greek and Cyrillic


def write_report(design: Design, file: Path, picture: bytes | None) -> None:
    """`picture` is a PNG. Those of a verification are read from the folder of `file`."""
    typesetting(design, file, picture)()


def typesetting(design: Design, file: Path, picture: bytes | None) -> Callable[[], None]:
    """What is left of `write_report` once the content is gathered. Any thread may do that."""
    here = resources.files(__name__)
    sources = {
        "main.typ": (here / "report.typ").read_bytes(),
        "elements.typ": (here / "elements.typ").read_bytes(),
        "blocks.typ": (here / "blocks.typ").read_bytes(),
        "verification.typ": (here / "verification.typ").read_bytes(),
        "content.json": json.dumps(content_of(design) | {"picture": bool(picture)}).encode(),
        "picture.png": picture or b"",
    }
    models = design.verification.models if design.verification else ()
    sources |= {model.picture: (file.parent / model.picture).read_bytes() for model in models}
    users_text = "".join(map(str, design.spec.wording.typed.values()))
    bundled = all(sign <= _LAST_BUNDLED_LETTER for sign in users_text)
    return partial(_typeset, sources, bundled, file)


def _typeset(sources: dict[str, bytes], bundled: bool, file: Path) -> None:
    with TemporaryDirectory() as folder:
        for name, data in sources.items():
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_bytes(data)
        main = str(Path(folder, "main.typ"))
        pdf = typst.compile(main, ignore_system_fonts=bundled, pdf_tags=False)  # tags are slow
    file.write_bytes(pdf)

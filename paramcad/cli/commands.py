"""The commands. Each imports what it needs, so that `--help` and `check` start quickly."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console

import paramcad
from paramcad.errors import BuildError, InputError, NoDesignError
from paramcad.process import hidden, load_pint_alone, tune_process


class Status(IntEnum):
    PASSED = 0
    FAILING = 1
    WRONG_INPUT = 2
    BROKEN = 3


app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)

File = Annotated[Path, typer.Argument(help="The design file.", metavar="FILE", readable=False)]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="If left out, it is printed.")
]
Jobs = Annotated[
    int | None,
    typer.Option(min=1, max=32, metavar="N", help="Processes. If left out: as many as are of use."),
]
Folder = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="DIR", help="If left out: outputs/<file stem>."),
]
Debug = Annotated[bool, typer.Option("--debug", help="Show the traceback of an error.")]


def _console(stderr: bool = False) -> Console:
    """One that takes the user's text as it is: "[drum]" is not markup."""
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False, soft_wrap=True)


def _tell(label: str, *messages: str) -> None:
    for message in messages:
        _console(stderr=True).print(f"{label}: {message}", style="red" if label == "error" else "")


@contextmanager
def _errors_as_messages(context: typer.Context, debug: bool) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if debug or context.obj:
            import traceback

            traceback.print_exc()
        if isinstance(error, InputError):
            _tell("error", *error.messages)
            raise typer.Exit(Status.WRONG_INPUT) from None
        if isinstance(error, NoDesignError):
            _tell("error", str(error))
            raise typer.Exit(Status.FAILING) from None
        if isinstance(error, BuildError):
            _tell("error", str(error))
        else:
            _tell("error", f"a fault in paramcad: {error!r}. Run with --debug to see where.")
        raise typer.Exit(Status.BROKEN) from None


def _print_version(asked: bool) -> None:
    if asked:
        print(f"paramcad {paramcad.__version__}")
        raise typer.Exit


@app.callback()
def options(
    context: typer.Context,
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_print_version, is_eager=True),
    ] = False,
    debug: Debug = False,
) -> None:
    """From a duty to a checked lifting machine: STEP, drawings, bill of materials, report.

    Exit status: 0 every check passes, 1 a check fails, 2 the input is wrong, 3 the build failed.
    """
    context.obj = debug


@app.command()
def build(
    context: typer.Context,
    file: File,
    output: Folder = None,
    force: Annotated[
        bool,
        typer.Option(
            "--force", help="Write everything, even if a check fails or a weld is shut in."
        ),
    ] = False,
    jobs: Jobs = None,
    debug: Debug = False,
) -> None:
    """Size a design, and write its STEP files, drawings, bill of materials and report."""
    with _errors_as_messages(context, debug):
        from paramcad.cli.progress import progress_bar

        folder = output or _folder_for(file)
        with hidden("dask"), progress_bar(_console(stderr=True)) as progress:  # from pint
            built = paramcad.build(file, folder, force=force, jobs=jobs, progress=progress)
        from paramcad.cli.summary import print_files, print_summary  # after the workers' start

        _tell("note", *built.notices)
        print_summary(_console(), built.design)
        print_files(_console(), built.folder, built.files)
    raise typer.Exit(Status.PASSED if built.passed else Status.FAILING)


@app.command()
def verify(
    context: typer.Context,
    file: File,
    output: Folder = None,
    jobs: Jobs = None,
    debug: Debug = False,
) -> None:
    """Build a design, and check it again by solid finite elements. This takes minutes."""
    with _errors_as_messages(context, debug):
        from paramcad.cli.progress import progress_bar
        from paramcad.cli.summary import print_files, print_summary, print_verification

        with progress_bar(_console(stderr=True)) as progress:
            built = paramcad.verify(file, output or _folder_for(file), jobs=jobs, progress=progress)
        _tell("note", *built.notices)
        print_summary(_console(), built.design)
        print_verification(_console(), built.design)
        print_files(_console(), built.folder, built.files)
    raise typer.Exit(Status.PASSED if built.passed else Status.FAILING)


def _folder_for(file: Path) -> Path:
    return Path("outputs", file.stem.strip(". ") or "design")


@app.command()
def check(
    context: typer.Context,
    file: File,
    json: Annotated[bool, typer.Option("--json", help="Print every value and check.")] = False,
    debug: Debug = False,
) -> None:
    """Size and check a design. Writes nothing."""
    with _errors_as_messages(context, debug):
        load_pint_alone()
        from paramcad.cli.summary import print_summary

        design = paramcad.check(file)
        _tell("note", *design.notices)
        if json:
            from paramcad.outputs import design_json

            sys.stdout.write(design_json.as_text(design_json.calculation(design)))
        else:
            print_summary(_console(), design)
    raise typer.Exit(Status.PASSED if design.passed else Status.FAILING)


@app.command()
def rate(
    context: typer.Context,
    file: File,
    json: Annotated[bool, typer.Option("--json", help="Print it for another program.")] = False,
    debug: Debug = False,
) -> None:
    """Find the greatest capacity at which the pinned sizes pass. The file needs no capacity."""
    with _errors_as_messages(context, debug):
        load_pint_alone()
        from paramcad.cli.rating import as_json, print_rating

        rating = paramcad.rate(file)
        _tell("note", *rating.notices)
        if json:
            sys.stdout.write(as_json(rating))
        else:
            print_rating(_console(), rating)


@app.command()
def sweep(
    context: typer.Context,
    file: File,
    vary: Annotated[
        list[str],
        typer.Option(
            metavar="KEY=V1,V2",
            help='Such as "capacity=500 kg,1 t". With decimal commas, separate by ";".',
        ),
    ],
    build: Annotated[
        bool, typer.Option("--build", help="Build each variant's folder too.")
    ] = False,
    verify: Annotated[
        bool, typer.Option("--verify", help="Build and verify each variant too.")
    ] = False,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="DIR", help="If left out: outputs/<file stem>-sweep."
        ),
    ] = None,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Of a Dask cluster to run on.")
    ] = None,
    debug: Debug = False,
) -> None:
    """Size a product family: every combination of the varied keys' values."""
    with _errors_as_messages(context, debug):
        from paramcad.cli.progress import progress_bar
        from paramcad.cli.varying import varied

        folder = output or Path("outputs", f"{file.stem.strip('. ')}-sweep")
        with progress_bar(_console(stderr=True)) as progress:
            family = paramcad.sweep(
                file,
                varied(vary),
                folder,
                build=build,
                verify=verify,
                jobs=jobs,
                scheduler=scheduler,
                progress=progress,
            )
        failing = [each for each in family.outcomes if not each.passed]
        _tell("note", *family.notices, *(f"{each.number}: {each.reason}" for each in failing[:5]))
        count = len(family.outcomes)
        _console().print(
            f"{count - len(failing)} of {count} variants pass. Written to {folder}: sweep.csv, "
            "sweep.html"
        )
    broken = any(each.broken for each in failing)
    raise typer.Exit(Status.BROKEN if broken else Status.FAILING if failing else Status.PASSED)


@app.command()
def serve(
    context: typer.Context,
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="A design file to open.", readable=False)
    ] = None,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, metavar="N", help="0 takes any that is free.")
    ] = None,
    browser: Annotated[bool, typer.Option(help="From a terminal, open the page.")] = True,
    debug: Debug = False,
) -> None:
    """Design in the browser: a form, with live checks and the model. Ctrl-C ends it."""
    with _errors_as_messages(context, debug):
        from paramcad.serve import server

        def announce(address: str) -> None:
            print(f"Open {address} in a browser. Ctrl-C ends the server.", flush=True)
            if browser and sys.stdout.isatty():
                server.open_browser(address)

        server.serve(file, port, announce)


@app.command()
def new(
    context: typer.Context,
    kind: Annotated[str, typer.Argument(metavar="KIND", help="Such as rope_hoist.")],
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="If left out: <kind>.toml.")
    ] = None,
    debug: Debug = False,
) -> None:
    """Write a commented design file to start from. Never overwrites a file."""
    with _errors_as_messages(context, debug):
        from paramcad.config.meant import kind_fault, kind_meant
        from paramcad.config.values import first_spelt
        from paramcad.config.writing import template
        from paramcad.kinds import KINDS, spec_of

        if not (name := first_spelt(kind, KINDS)):
            raise InputError(f"the kind {kind_fault(kind, kind_meant(kind, KINDS), KINDS)}")
        file = file or Path(f"{name}.toml")
        _write(template(name, spec_of(name)), file, "x")
        _console().print(f"Wrote {file}. Edit it, then run `paramcad build` on it.")


@app.command()
def catalog(
    context: typer.Context,
    table: Annotated[
        str | None,
        typer.Argument(
            metavar="[TABLE]",
            help='Such as motors; "prices"; or "matches": how each line of the price lists of '
            "--design was read.",
        ),
    ] = None,
    output: Output = None,
    design: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="With this design's own tables, stock and currency."),
    ] = None,
) -> None:
    """List the catalogue's tables, or export one as a CSV or XLSX template for your own."""
    with _errors_as_messages(context, False):
        from paramcad.cli.catalog import MATCHES, Exporter

        exporter = Exporter(design)
        if not output:
            sys.stdout.write(exporter.text(table) if table else exporter.overview())
        elif not table:
            raise InputError("name the table to export; `paramcad catalog` lists them")
        else:
            _write(exporter.data(table, output.suffix), output, "x")
            advice = " Edit it, then name it under [shop] in a design file."
            _console().print(f"Wrote {output}.{advice * (table.lower() != MATCHES)}")


@app.command()
def keys(context: typer.Context, output: Output = None) -> None:
    """List the keys of every kind of design file, in Markdown."""
    with _errors_as_messages(context, False):
        from paramcad.config.reference import markdown
        from paramcad.kinds import all_specs

        _write(markdown(all_specs(partial(_tell, "note"))), output, "w")


@app.command()
def schema(context: typer.Context, output: Output = None) -> None:
    """Give the JSON Schema of design files, with which editors complete the keys."""
    with _errors_as_messages(context, False):
        from paramcad.config.reference import json_schema
        from paramcad.kinds import all_specs

        _write(json_schema(all_specs(partial(_tell, "note"))), output, "w")


def _write(text: str | bytes, file: Path | None, mode: str) -> None:
    if not file:
        print(text, end="")
        return
    try:
        with file.open(f"{mode}b") as stream:
            stream.write(text.encode() if isinstance(text, str) else text)
    except FileExistsError:
        raise InputError(f"{file} exists already; give another name") from None
    except OSError as error:
        raise InputError(f"cannot write {file}: {error.strerror}") from None


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe its code page, which has no γ, and an old console has no Ø.
            as_it_is = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if as_it_is else "utf-8", errors="replace")
    tune_process()
    app(prog_name="paramcad")

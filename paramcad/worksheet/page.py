"""What a sheet tells the reader, beside its values and checks."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from paramcad.catalog.table import R, read_table
from paramcad.worksheet.record import BeamCurves, Diagram, Grid, Record, Value
from paramcad.worksheet.sketch import Picture


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


class Page:
    """Without a record, all of it does nothing."""

    record: Record | None

    def diagram(self, title: str, beam: BeamCurves) -> None:
        """Asks the report for the beam's shear force and moment."""
        if self.record:
            self.record.chapters[-1].entries.append(Diagram(title, beam))

    def sketch(self, draw: Callable[[], Picture]) -> None:
        if self.record:
            self.record.chapters[-1].entries.append(draw())

    def remark(self, text: str) -> None:
        if self.record:
            self.record.chapters[-1].entries.append(text)

    def rules(self, texts: Mapping[str, str]) -> None:
        """Remarks that many chapters need, by subject. The first has each; others refer to it."""
        if not self.record:
            return
        chapters, pointers = self.record.chapters, defaultdict(list)
        for subject, text in texts.items():
            first = next((each for each in chapters if text in each.entries), None)
            if not first:
                self.remark(text)
            elif first is not chapters[-1]:
                pointers[first.title].append(subject)
        if pointers:
            where = (f"for {_listed(some)}, see “{title}”" for title, some in pointers.items())
            self.remark(f"Rules: {'; '.join(where)}.")

    def grid(self, title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        if self.record:
            grid = Grid(title, tuple(header), tuple(map(tuple, rows)))
            self.record.chapters[-1].entries.append(grid)

    def explain(self, bases: Mapping[str, str]) -> None:
        """Says, by their keys, where derived values on the sheet come from."""
        if not self.record:
            return
        values = self.record.values
        for key in bases.keys() & values.keys():
            if values[key].origin == "derived":
                values[key] = replace(values[key], basis=bases[key])
        for chapter in self.record.chapters:
            entries = chapter.entries
            entries[:] = [values[e.key] if isinstance(e, Value) else e for e in entries]

    def not_checked(self, *subjects: str) -> None:
        if self.record:
            self.record.not_checked += [s for s in subjects if s not in self.record.not_checked]

    def cite(self, row: R) -> R:
        """Lists the row's table among the report's sources."""
        if self.record:
            table = read_table(row.table)
            self.record.tables[table.title] = table.source
        return row

    def _add(self, value: Value) -> None:
        """A figure that is needed again, such as a safety factor, is listed the first time."""
        assert self.record
        earlier = self.record.values.setdefault(value.key, value)
        if earlier is value:
            self.record.chapters[-1].entries.append(value)
        elif earlier.value != value.value:
            raise ValueError(f"{value.key} is recorded twice, with different values")

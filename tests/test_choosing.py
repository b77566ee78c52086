"""Which option a sheet takes, where some pass only by using the reserve."""

from pathlib import Path

import pytest

import paramcad
from paramcad.worksheet import Rule, Sheet

DESIGN = paramcad.check(Path(__file__).parent.parent / "parts" / "sheave.toml")
RULE = Rule("strength", "MPa", "A test")
ROOMY, TIGHT, FAILING = (50, 50), (95, 50), (95, 120)  # two stresses, against 100


@pytest.mark.parametrize(
    ("options", "taken"),
    [
        ([TIGHT, FAILING, ROOMY], 2),
        ([FAILING, TIGHT, TIGHT], 1),
        ([FAILING] * 8 + [TIGHT, ROOMY], 9),
        ([FAILING] + [TIGHT] * 6 + [ROOMY], 1),
    ],
)
def test_the_first_that_leaves_the_reserve_is_taken_unless_six_pass_without(options, taken):
    def step(sheet, index):
        for stress in options[index]:
            sheet.check("stress", "Stress", stress, 100, rule=RULE)
        return index

    sheet = Sheet(DESIGN.spec.changed({"reserve": 0.1}), DESIGN.catalog, strict=True)
    assert sheet.choose(range(len(options)), step) == taken
    assert bool(sheet.tight) == (options[taken] == TIGHT)

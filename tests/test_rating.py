"""`rate`: the greatest load at which what is pinned passes."""

import json
import tomllib
from dataclasses import replace

import pytest
from designs import ROOT, pinned
from plug_in.tiny_post import POST
from typer.testing import CliRunner

import paramcad
from paramcad import kinds
from paramcad.cli.commands import app
from paramcad.config.values import read_value
from paramcad.outputs.pinned import write_pinned
from paramcad.worksheet import Rule
from paramcad.worksheet.rejection import NO_CANDIDATE

SHEAVE = {"kind": "sheave", "duty": "M5"}
JIB = {"kind": "jib_crane", "outreach": "3.5 m", "lift": "5 m", "style": "cantilever"}
ROPE = {"rope.diameter": "16 mm", "rope.breaking_force": "181 kN", "rope.safety_factor": 4.5}


@pytest.fixture
def post(monkeypatch):
    """Installs a kind of another package, which knows nothing of rating."""

    def install(kind=POST):
        monkeypatch.setitem(kinds._BUILT_IN, "post", "plug_in.tiny_post:POST")
        monkeypatch.setattr("plug_in.tiny_post.POST", kind)
        return {"kind": "post", "plate": "10 mm"}

    return install


def passes(source, rating, times=1):
    load = f"{rating.capacity * times:.6f} {rating.unit}"
    return paramcad.check(source, changes={rating.key: load}).passed


def test_a_rope_is_rated_at_its_breaking_force_over_its_factor_rounded_down():
    rating = paramcad.rate(pinned(SHEAVE, ROPE))  # 181 / 4.5 = 40.22 kN
    assert (rating.key, rating.capacity, rating.unit) == ("rope.force", 40.2, "kN")
    assert rating.governing == "rope.strength"
    assumed = {value.key for value in rating.assumed}
    assert {"sheave.bearing", "sheave.web", "sheave.material"} <= assumed
    assert not assumed & ROPE.keys()


def test_a_plug_in_is_rated_as_its_formula_says(post):
    rating = paramcad.rate(post())  # 355 / 1.5 · 60 · 10² / (6 · 150) = 1578 N
    assert (rating.capacity, rating.unit, rating.governing) == (1.57, "kN", "post.stress")


def test_a_rating_stands_if_only_the_sizes_that_led_to_it_pass(monkeypatch):
    monkeypatch.setattr("paramcad.search.passing", lambda *_: NO_CANDIDATE)
    rating = paramcad.rate(pinned(SHEAVE, ROPE))
    assert (rating.capacity, rating.design.passed) == (40.2, True)
    assert any("pinned too" in notice for notice in rating.notices)


def test_the_greatest_load_is_found_above_loads_that_fail(post):
    def size(sheet):
        sized = POST.size(sheet)
        gap = 2 if sized.force < 200 or 1000 < sized.force < 1400 else 0.5
        sheet.check("post.gap", "A gap", gap, 1, rule=Rule("geometry", "", ""))
        return sized

    source = post(replace(POST, size=size))
    for start in ("0.1 kN", "0.9 kN", "1.2 kN", "10 kN"):
        assert paramcad.rate(source | {"force": start}).capacity == 1.57


def test_the_reserve_does_not_lower_a_rating():
    source = pinned(JIB, {"wall.bolt": "M16", "material": "S235JR", "jib.section": "IPE 270"})
    source["reserve"] = "30 %"  # which makes the rest heavier
    rating = paramcad.rate(source)
    assert rating.capacity == paramcad.rate(source, changes={"reserve": "0 %"}).capacity
    assert passes(source, rating)
    assert not passes(source, rating, 1.01)


def examples():
    for file in sorted(
        [ROOT / "config.toml", *ROOT.glob("parts/*.toml"), *ROOT.glob("assemblies/*.toml")]
    ):
        quick = file.stem in (
            "sheave",
            "twistlock",
            "rope_drum",
            "jib_cantilever",
            "lifting_lug",
            "monorail",
        )
        yield pytest.param(file, id=file.stem, marks=[] if quick else [pytest.mark.slow])


@pytest.mark.parametrize("file", list(examples()))
def test_a_pinned_design_is_rated_at_its_own_load_or_a_little_more(file, tmp_path):
    design = paramcad.check(file)
    write_pinned(design, whole := tmp_path / "pinned.toml")
    rating = paramcad.rate(whole)
    given = design.spec.value(rating.key)
    assert given <= rating.design.spec.value(rating.key) < 1.6 * given
    assert not [value for value in rating.assumed if value.origin == "chosen"]
    assert passes(whole, rating)
    assert not passes(whole, rating, 1.01)

    unloaded = pinned(tomllib.loads(whole.read_text(encoding="utf-8")), {rating.key: None})
    assert paramcad.rate(unloaded).capacity == pytest.approx(rating.capacity, rel=0.01)


@pytest.mark.slow
def test_a_hoisted_mass_follows_the_capacity_or_is_refused(tmp_path):
    design = paramcad.check(ROOT / "config.toml", changes={"hoisted_mass": "17 t"})
    write_pinned(design, whole := tmp_path / "pinned.toml")
    spec = paramcad.rate(whole, changes={"capacity": "8 t", "hoisted_mass": "9 t"}).design.spec
    assert spec.capacity >= 16
    assert spec.hoisted_mass == pytest.approx(spec.capacity + 1)
    unloaded = pinned(tomllib.loads(whole.read_text(encoding="utf-8")), {"capacity": None})
    with pytest.raises(paramcad.InputError, match="hoisted_mass: it stands in for the load"):
        paramcad.rate(unloaded)


def test_a_design_force_would_hide_the_load():
    pins = {"loads.design_force": "600 kN", "lock.neck": "40 mm"}
    with pytest.raises(paramcad.InputError, match="design_force: it stands in for the load"):
        paramcad.rate(ROOT / "assemblies/spreader_40ft.toml", changes=pins)


def run(tmp_path, rope, *options):
    file = tmp_path / "old.toml"
    file.write_text(f'kind = "sheave"\nduty = "M5"\n{rope}', encoding="utf-8")
    return CliRunner().invoke(app, ["rate", str(file), *options])


def test_the_command_gives_the_rating_and_what_it_assumes(tmp_path):
    rope = "".join(f"{key} = {json.dumps(value)}\n" for key, value in ROPE.items())
    told, document = run(tmp_path, rope), json.loads(run(tmp_path, rope, "--json").stdout)
    assert told.exit_code == 0
    assert all(
        each in told.stdout for each in ("40.2 kN", "rope.strength", "ASSUMED", "sheave.web")
    )
    assert document["capacity"] == {"value": 40.2, "unit": "kN"}
    assert document["governing"] == "rope.strength"
    assert document["assumed"]["sheave.web"]["unit"] == "mm"
    assert "9.03 kip" in run(tmp_path, f'units = "imperial"\n{rope}').stdout  # 9.037


def test_the_command_says_when_there_is_no_rating(tmp_path):
    nothing = run(tmp_path, 'rope.safety_factor = 5\nsheave.material = "C45"')
    assert (nothing.exit_code, "nothing is pinned" in nothing.stderr) == (2, True)
    never = run(tmp_path, 'rope.diameter = "20 mm"\nsheave.pitch_diameter = "200 mm"')
    assert never.exit_code == 1
    assert "nothing passes at any load" in never.stderr
    assert "sheave.diameter" in never.stderr


@pytest.mark.parametrize("kind", kinds._BUILT_IN)
def test_every_kind_has_a_load_with_a_proven_range_and_sizes_to_pin(kind):
    spec = kinds.spec_of(kind)
    key, notices = dict(spec.declared())[spec.load_key()], []
    read_value(key, f"{key.limits[1]} {key.unit}", notices.append)
    assert any("outside the proven range" in notice for notice in notices)
    assert spec.size_keys()

"""Product families: here, resumed, built, and on a cluster."""

import csv
import json
import os
import time

import pytest
from designs import sized, value
from distributed import LocalCluster
from typer.testing import CliRunner

import paramcad
from paramcad.cli.commands import app
from paramcad.pipeline import pool

JIB = {"kind": "jib_crane", "lift": "4 m", "style": "cantilever"}
FAMILY = {
    "capacity": [f"{kg} kg" for kg in (125, 250, 500, 1000, 2000, 3200)],
    "outreach": [f"{m} m" for m in (2, 3, 4, 6, 8)],
}
SHEAVES = {"kind": "sheave", "duty": "M5"}, {"rope.force": ["5 kN", "20 kN"]}


def rows(folder):
    with (folder / "sweep.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def cluster():
    with LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as started:
        yield started.scheduler_address


@pytest.mark.xdist_group("cluster")
def test_a_family_has_the_same_rows_here_and_on_a_cluster(tmp_path, cluster):
    assert paramcad.sweep(JIB, FAMILY, tmp_path / "here", jobs=2).passed
    paramcad.sweep(JIB, FAMILY, tmp_path / "there", scheduler=cluster)
    here = rows(tmp_path / "here")
    assert len(here) == 30
    assert here == rows(tmp_path / "there")
    alone = sized(JIB, {"capacity": "1000 kg", "outreach": "4 m"})
    assert (here[17]["jib.section"], float(here[17]["price [EUR]"])) == (
        value(alone, "jib.section"),
        alone.ledger.price(alone.top),
    )


@pytest.mark.xdist_group("cluster")
def test_built_variants_come_back_from_a_cluster_with_numbers_of_their_own(tmp_path, cluster):
    for name, scheduler in (("here", None), ("there", cluster)):
        paramcad.sweep(*SHEAVES, tmp_path / name, build=True, scheduler=scheduler)
    here, there = (
        sorted(f.relative_to(tmp_path / n) for f in (tmp_path / n).rglob("*"))
        for n in ("here", "there")
    )
    assert here == there
    numbers = [
        item["number"]
        for file in tmp_path.glob("there/*/design.json")
        for item in json.loads(file.read_text())["items"]
    ]
    assert len(numbers) == len(set(numbers)) == 12


@pytest.mark.slow
@pytest.mark.xdist_group("cluster")
def test_a_cluster_verifies_each_variant(tmp_path, cluster):
    assert paramcad.sweep(*SHEAVES, tmp_path, verify=True, scheduler=cluster).passed
    files = sorted(tmp_path.glob("*/verify.json"))
    assert len(files) == 2
    for file in files:
        models = json.loads(file.read_text())["models"]
        assert models and all((file.parent / model["deck"]).exists() for model in models)


def test_an_interrupted_sweep_resumes_unless_its_input_has_changed(tmp_path):
    vary, done = {"rope.force": ["5 kN", "10 kN", "20 kN"]}, []

    def interrupt(text, share):
        if share > 0.5:
            raise KeyboardInterrupt

    def run(duty):
        done.clear()
        paramcad.sweep(duty, vary, tmp_path, progress=lambda text, _: done.append(text))
        return list(done)

    with pytest.raises(KeyboardInterrupt):
        paramcad.sweep(SHEAVES[0], vary, tmp_path, progress=interrupt)
    with (tmp_path / ".paramcad-sweep.jsonl").open("a") as journal:
        journal.write('\n{"digest": "cut sh')
    assert run(SHEAVES[0]) == ["SH003 (20 kN)"]
    assert [row["passed"] for row in rows(tmp_path)] == ["yes"] * 3
    assert len(run(SHEAVES[0] | {"duty": "M8"})) == 3


def test_the_command_makes_a_row_of_a_failure_and_refuses_a_slip(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.toml").write_text('kind = "sheave"\nduty = "M5"\nname = "<b>=1"\n')

    def sweep(*vary):
        return CliRunner().invoke(
            app, ["sweep", "a.toml", "--jobs=1", *(f"--vary={each}" for each in vary)]
        )

    for slip in ("rope.force=2,5 kN", "rope.forse=1 kN", "rope.force", "kind=sheave"):
        assert sweep(slip).exit_code == 2
    assert not (tmp_path / "outputs").exists()
    assert sweep("rope.force=2,5 kN;900 kN", "safety.static=1.5,2").exit_code == 1
    found = rows(tmp_path / "outputs" / "a-sweep")
    assert [row["passed"] for row in found] == ["yes", "yes", "no", "no"]
    assert "exceeds" in found[2]["reason"]
    assert found[2]["price [EUR]"] == ""
    assert "<b>=1" not in (tmp_path / "outputs" / "a-sweep" / "sweep.html").read_text(
        encoding="utf-8"
    )


class Fatal:
    def do(self, task):
        if task == "dies":
            os._exit(1)
        time.sleep({"rests": 0.5, "hangs": 3600}.get(task, 0))
        return task


@pytest.mark.parametrize(("task", "words"), [("dies", "died on dies"), ("hangs", "hung on hangs")])
def test_a_worker_that_dies_or_hangs_is_stopped_and_named(task, words, monkeypatch):
    with pytest.raises(paramcad.BuildError, match=words), pool.Pool(1) as hands:
        for _ in hands.run(Fatal(), [], ["starts", "rests", task]):
            monkeypatch.setattr(pool, "PATIENCE", 3)


def test_work_ahead_is_done_in_a_worker_and_its_errors_stop_nothing(tmp_path):
    with pool.Pool(1) as hands:
        hands.ahead([(tmp_path / "missing").rmdir, (sign := tmp_path / "done").touch])
        for _ in range(600):
            time.sleep(0 if sign.exists() else 0.1)
        assert sign.exists()
        assert list(hands.run(Fatal(), [], ["starts"])) == [("starts", "starts")]

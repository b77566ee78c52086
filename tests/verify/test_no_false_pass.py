"""A model that gives no sound result is retried, and then listed as not verified."""

import math
from dataclasses import replace

import pytest

import paramcad
from paramcad.mechanics.forces import Patch, Support
from paramcad.model.place import ORIGIN, Vec
from paramcad.verification import jobs, run, worker
from paramcad.verification.body import ConvergenceError
from paramcad.verification.tasks import Failed, Tried, Worst

TWISTLOCK = {"kind": "twistlock", "force": "100 kN"}


@pytest.fixture
def verify(tmp_path):
    def verify(**changes):
        design = paramcad.check(TWISTLOCK)
        bodies = tuple(replace(body, **changes) for body in design.free_bodies)
        return run.verify_design(replace(design, free_bodies=bodies), tmp_path, jobs=1)

    return verify


@pytest.fixture
def tasks(monkeypatch):
    """Each that was set. They are done in this process, where a test can reach them."""
    seen = []

    def do(_, task):
        seen.append(task)
        return worker._answer(task)

    monkeypatch.setattr(worker.Worker, "do", do)
    return seen


def assert_gap(verification, words):
    assert not verification.passed
    assert verification.not_verified
    assert all(words in gap.reason for gap in verification.not_verified)


@pytest.mark.parametrize(
    ("limit", "value", "words"),
    [("PATIENCE", 0.2, "takes longer"), ("MOST_MEMORY", 1e6, "of memory")],
)
def test_a_worker_beyond_its_limit(verify, monkeypatch, limit, value, words):
    monkeypatch.setattr(worker, limit, value)
    assert_gap(verify(), words)


def test_a_worker_that_dies(verify, monkeypatch):
    start = worker._start

    def dead():
        process = start()
        process.kill()
        return process

    monkeypatch.setattr(worker, "_start", dead)
    assert_gap(verify(), "crashed")


def test_a_stress_that_does_not_settle_is_tried_on_finer_meshes(verify, tasks, monkeypatch):
    zones_of = jobs.zones_of
    monkeypatch.setattr(jobs, "zones_of", lambda *given: zones_of(*given)[:1])
    monkeypatch.setattr(jobs, "CONVERGED", 0.0)
    monkeypatch.setattr(jobs, "MOST_UNKNOWNS", 0)
    verification = verify()
    assert_gap(verification, "still changes")
    sizes = [task.size for task in tasks if task.zone]
    *finer, last = sizes
    assert len(finer) == run.ATTEMPTS and finer == sorted({*finer}, reverse=True)
    assert last == run.BETWEEN
    assert not verification.findings


def mesh(last, change):
    peak = Worst(
        weld="W1",
        category="fatigue",
        basis="Hot spot",
        at=ORIGIN,
        stress=100 * last,
        limit=100,
        state=0,
        case="A1",
        factors=None,
    )
    return Tried(peak, last, abs(change), change)


@pytest.mark.parametrize(
    "earlier",
    [
        [mesh(1.05, 0.2)],
        [mesh(1.05, 0.2), mesh(0.8, 0.15)],  # at the same value, but not settled
        [mesh(1.05, 0.2), mesh(0.6, 0.02)],  # settled, but elsewhere
    ],
)
def test_one_low_mesh_does_not_overrule_a_high_one(earlier):
    with pytest.raises(ConvergenceError, match=r"31\.2%"):
        jobs._settled(mesh(0.8, 0.01), tuple(earlier))


def test_a_stress_that_still_rises_is_not_settled_by_another_mesh():
    with pytest.raises(ConvergenceError, match=r"16\.0%"):
        jobs._settled(mesh(0.8, 0.16), (mesh(0.78, 0.02),))


def test_a_stress_that_falls_needs_a_second_mesh():
    with pytest.raises(ConvergenceError):
        jobs._settled(mesh(0.67, -0.24), ())
    assert not jobs._settled(mesh(0.67, -0.24), (mesh(0.66, -0.12),))


def test_two_low_meshes_give_a_result_but_the_high_one_is_judged():
    higher = jobs._settled(mesh(0.8, 0.01), (mesh(1.05, 0.2), mesh(0.82, 0.03)))
    assert [each.utilisation for each in higher] == [1.05]
    assert "highest of 3 meshes" in higher[0].basis


def test_one_failure_is_mended_by_another_mesh(verify, tasks, monkeypatch):
    answer, zones_of = worker._answer, jobs.zones_of
    monkeypatch.setattr(jobs, "zones_of", lambda *given: zones_of(*given)[:1])
    monkeypatch.setattr(worker, "_answer", lambda t: answer(t) if t.attempt else Failed("no mesh"))
    verification = verify()
    assert verification.findings and not verification.not_verified


@pytest.mark.parametrize(
    ("support", "words"),
    [
        (Support(Patch(ORIGIN, Vec(0, 200, 200)), "x"), "free to move"),
        (Support(Patch(Vec(9000, 0, 0), Vec(0, 9, 9)), moments="xyz"), "touches no surface"),
    ],
)
def test_a_body_that_nothing_holds(verify, tasks, support, words):
    assert_gap(verify(supports=(support,)), words)
    assert len(tasks) == 1


def test_a_design_without_free_bodies(tmp_path):
    design = replace(paramcad.check(TWISTLOCK), free_bodies=())
    assert_gap(run.verify_design(design, tmp_path), "no loads and supports")


@pytest.mark.slow
def test_a_lug_whose_ligament_yields_fails_though_it_lies_close_to_the_pin(tmp_path):
    """200 kN on two ligaments of 10 by 20 mm are 500 MPa. All of both lies in the pin's bearing."""
    sizes = {"thickness": 20, "pin": 49, "hole": 50, "side": 10, "end": 60}
    lug = {key: f"{size} mm" for key, size in sizes.items()}
    duty = {"kind": "lifting_lug", "force": "100 kN", "design_factor": 2, "side_angle": "0 deg"}
    design = paramcad.check(duty | {"angle": "0 deg", "lug": lug})
    worst = max(run.verify_design(design, tmp_path, jobs=1).findings, key=lambda f: f.utilisation)
    assert worst.basis == "Membrane stress in Lug"
    assert worst.utilisation == pytest.approx(500 / 345, rel=0.1)


@pytest.mark.slow
def test_a_flange_that_runs_past_an_idle_weld_has_the_stress_of_statics(tmp_path):
    """Its zone is scaled up for the stiffener's weld. IPE 400: I_y 23130 cm⁴, W_z 146.4 cm³."""
    duty = {"kind": "lifting_beam", "capacity": "13.4 t", "span": "2.47 m", "design_factor": 2}
    duty |= {"material": "A36", "duty": "M4", "side_angle": "2 deg", "beam.section": "IPE 400"}
    design = paramcad.check(duty)
    findings = run.verify_design(design, tmp_path, jobs=1).findings
    (tip,) = (f for f in findings if f.basis == "Membrane stress in Section" and f.at.z < 0)
    assert abs(tip.at.y) == pytest.approx(90, abs=1)
    moment = 2 * 13400 * 9.81 / 2 * (1235 - abs(tip.at.x))
    by_statics = moment * (193.25 / 23130e4 + math.tan(math.radians(2)) / 146.4e3)
    assert tip.stress == pytest.approx(by_statics, rel=0.04)

"""What a twistlock hangs on: its nut, a flat washer, the ball washer and the cupped bush."""

from paramcad.catalog.materials import Material
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.geometry.lock import Lock
from paramcad.machines.spreader.loads import LockLoads
from paramcad.mechanics.load_cases import Load
from paramcad.mechanics.strength import YIELD, allowable, bar_for
from paramcad.mechanics.stress import round_area
from paramcad.mechanics.welds import HOT_SPOT, WITH_BENDING
from paramcad.units import show
from paramcad.worksheet import Rule, Sheet
from paramcad.worksheet.term import PI, smallest

BRONZE = "CuSn12"
BUSH_SHEET, WASHER_SHEET = "on the sheet “Bush”", "on the sheet “Ball washer”"
SOFT_WASHER = 300.0  # MPa
ADVICE = "pin a larger thread"
NUT = Rule("strength", "kN", "A nut of class 8 carries what a bolt of class 8.8 does")
RING = (
    "The ball washer is a ring whose section is taken as a trapezium. The seat presses it together "
    "with F k_c in all. The nut bears further in than the seat, which turns that section; the "
    "seat's inward force acts below its centroid, and turns it back. Each is shared as in a ring, "
    "over 2 π."
)


def check_seat(sheet: Sheet, lock: Lock, loads: LockLoads) -> None:
    _check_ball_washer(sheet, lock, loads.pull, _check_nut(sheet, lock, loads.pull))
    _check_bush(sheet, lock, loads)


def _check_nut(sheet: Sheet, lock: Lock, pull: Load) -> float:
    """Returns the mean radius on which it bears."""
    thread, safety = lock.thread, sheet.given("safety.static", "S")
    figure = sheet.figures("lock.nut_", thread)
    strength = figure("f_yb", "Yield of a bolt of that size", "yield_strength")
    limit = sheet.recall("lock.thread_area", thread.area) * strength / safety
    title = "Nut, its own thread"
    sheet.check("lock.nut_thread", title, pull.peak, limit, rule=NUT, advice=ADVICE, case=pull.case)
    outer = figure("s_n", "The nut, over its flats", "across_flats")
    inner = figure("d_u", "Hole under it, at most", "clearance")
    title, basis = "Yield of its flat washer", "of 200 HV, taken low; from memory"
    soft = sheet.state("lock.washer_yield", "f_yu", title, SOFT_WASHER, unit="MPa", basis=basis)
    pressure, title = pull.peak / round_area(outer, inner), "Nut, pressure on its washer"
    sheet.check(
        "lock.nut_pressure",
        title,
        pressure,
        soft / safety,
        rule=YIELD,
        advice=ADVICE,
        case=pull.case,
    )
    return (outer + inner) / 4


def _check_ball_washer(sheet: Sheet, lock: Lock, pull: Load, under_nut: float) -> None:
    def size(key: str, symbol: str, title: str, value: float) -> float:
        return state_size(sheet, f"lock.ring_{key}", symbol, title, value, WASHER_SHEET)

    def let(key: str, symbol: str, title: str, formula: float, unit: str) -> float:
        return sheet.let(f"lock.ring_{key}", symbol, title, formula, unit=unit)

    sheet.remark(RING)
    outer, hole = (
        sheet.recall("lock.washer", lock.washer),
        sheet.recall("lock.washer_hole", lock.passage),
    )
    slope = sheet.recall("lock.cup_slope", lock.slope)
    bore = size("bore", "d_v", "Its bore", lock.washer_bore)
    thick = size("height", "h_1", "Its height there", lock.seat - lock.rise(lock.washer_bore))
    thin = size("rim", "h_2", "The same at its rim", lock.seat - lock.rise(lock.washer))
    area = let("area", "A_v", "Its section", (outer - bore) * (thick + thin) / 4, "mm**2")
    depth = (thick**2 + thick * thin + thin**2) / (3 * (thick + thin))
    depth = let("centroid", "z_v", "Its centroid, under its top", depth, "mm")
    modulus = area * ((thick**2 + thin**2) / 6 - depth**2) / (thick - depth)
    modulus = let("modulus", "W_v", "Its modulus", modulus, "mm**3")
    arm = abs((outer + hole) / 4 - under_nut - slope * ((thick + thin) / 2 - depth))
    arm = let("arm", "e_w", "Arm that turns it", arm, "mm")
    stress = pull.peak / (2 * PI) * (slope / area + arm / modulus)
    limit = WITH_BENDING * allowable(sheet, lock.material, bar_for(lock.washer))
    title = "Ball washer, as a ring"
    sheet.check(
        "lock.ball_washer", title, stress, limit, rule=HOT_SPOT, advice=ADVICE, case=pull.case
    )


def _check_bush(sheet: Sheet, lock: Lock, loads: LockLoads) -> None:
    """The ball washer presses on the bush's cup, and wedges it apart."""
    pull = loads.pull
    washer = sheet.recall("lock.washer", lock.washer)
    hole = sheet.recall("lock.washer_hole", lock.passage)
    bush = state_size(
        sheet, "lock.bush", "d_b", "Outer diameter of the bush", lock.bush, BUSH_SHEET
    )
    flange = state_size(
        sheet, "lock.cup", "d_c", "Outer diameter of its cup", lock.flange, BUSH_SHEET
    )
    pressure = pull.peak / smallest(round_area(washer, hole), round_area(flange, bush))
    limit, rule = (
        sheet.given("lock.bush_pressure", "p_b"),
        Rule("strength", "MPa", "Pressure on bronze at rest"),
    )
    title = "Bush, pressure on its seat and its flange"
    sheet.check(
        "lock.bush_flange", title, pressure, limit, rule=rule, advice=ADVICE, case=pull.case
    )
    mean, rim = (lock.washer + lock.passage) / 2, lock.rise(lock.washer)
    ring = (lock.washer - lock.passage) * lock.rise(mean) / 2 + lock.bush_wall * rim
    title, basis = "Section of the cup's ring", ""
    if sheet.record:
        basis = (
            f"(d_w − d_i)/2 times its height at the mean diameter, {show(lock.rise(mean), 'mm')}, "
            f"and a rim of {show(lock.bush_wall, 'mm')} by {show(rim, 'mm')}. At a diameter d the "
            f"seat lies {show(lock.bush_wall, 'mm')} + √(R_s² − d_i²/4) − √(R_s² − d²/4) above the "
            "flange's underside. The seat spreads this ring with F k_c in all"
        )
    ring = sheet.state("lock.cup_area", "A_c", title, ring, unit="mm**2", basis=basis)
    slope = sheet.recall("lock.cup_slope", lock.slope)
    limit = allowable(sheet, sheet.catalog.find(Material, BRONZE), round(rim, 1))
    stress, title = pull.peak * slope / (2 * PI * ring), "Bush, hoop stress in its cup"
    sheet.check("lock.cup_hoop", title, stress, limit, rule=YIELD, advice=ADVICE, case=pull.case)

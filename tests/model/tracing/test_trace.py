"""A trace gives what NumPy gives, with the derivatives of complex step, or says why it cannot."""

import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import PchipInterpolator

from drivecoe import maths
from drivecoe.model.tracing import chain_rule, operations
from drivecoe.model.tracing.symbols import UntraceableError
from drivecoe.model.tracing.trace import Trace

KNOTS, HEIGHTS = np.array([0.0, 0.5, 1.0, 3.0]), np.array([1.0, 3.0, 2.0, 5.0])
SPLINE = PchipInterpolator(KNOTS, HEIGHTS)


def in_place(a, b):
    vector = a * KNOTS
    vector += b
    vector[1] = a**2
    return vector.sum()


LAWS = {
    "arithmetic": lambda a, b: (2 - a) * b / (1 + a**2) - 3 / b + 2**a + b**a - -a + 0 * b,
    "rewritten": lambda a, b: np.sqrt(a) + np.square(b) + np.reciprocal(a) + np.exp2(b),
    "corners": lambda a, b: maths.clip(a, 0.5, b) + maths.absolute(a - b) + maths.minimum(a, 1.0),
    "rounded corners": lambda a, b: maths.smooth_min(a, b, 0.1) + maths.norm_max(a, b),
    "a branch with no value": lambda a, b: maths.where(a.real > 1, np.log(a - 1), b / (a - a + 1)),
    "conditions": lambda a, b: np.where((a.real > 1) & ~(b.real > 1), a, b) + a * (b.real < 1),
    "counts": lambda a, b: a * maths.total(1.0 * (a.real > KNOTS)),
    "NumPy's corners": lambda a, b: np.maximum(a, b) + np.minimum(a, 1.0) + np.clip(b, 0.5, 2),
    "real parts": lambda a, b: a.real * b + np.floor(np.real(3 * a)) + (5 * b).real.round(),
    "vectors": lambda a, b: maths.total(np.diff(maths.join(a * KNOTS, b) ** 2)[..., 1:]),
    "elements": lambda a, b: maths.last(np.exp(a * KNOTS)) * maths.element(KNOTS / b, 1),
    "products": lambda a, b: (a * KNOTS) @ HEIGHTS + np.prod(b + KNOTS) + np.mean(a * HEIGHTS),
    "plain arrays": lambda a, b: np.sum(np.sqrt(np.array([a, b])) * np.exp(np.asarray(a))),
    "in place": in_place,
    "tables": lambda a, b: maths.interpolate(a, KNOTS, HEIGHTS) + maths.piecewise(b, SPLINE),
    "tables of vectors": lambda a, b: maths.total(maths.piecewise(a * b * KNOTS, SPLINE)),
}


def traced(law, at=(0.3, 0.6)):
    values = dict(zip("ab", map(np.float64, at), strict=True))
    trace = Trace(lambda known: [law(known["a"], known["b"])], values, [], ["a", "b"])

    def replay(*point):
        known = trace.tape.run(trace.prepared({}), point)
        return trace.tape.results(known)[0], trace.tape.jacobian(known)[0]

    return replay


@pytest.mark.parametrize("name", LAWS)
@np.errstate(all="ignore")
def test_a_trace_holds_far_from_where_it_was_made(name):
    law, replay = LAWS[name], traced(LAWS[name])
    for point in np.random.default_rng(0).uniform(0.1, 4, (20, 2)):
        stepped = [law(*row) for row in point + 1e-30j * np.eye(2)]
        value, slopes = replay(*point.tolist())
        assert value == approx(law(*point), rel=1e-12)
        assert slopes == approx(np.imag(stepped) / 1e-30, rel=1e-9, abs=1e-12)


@pytest.mark.parametrize("ufunc", operations.FUNCTIONS, ids=lambda ufunc: ufunc.__name__)
def test_each_function_has_its_own_slope(ufunc):
    at, step = 1.7 if ufunc is np.arccosh else 0.7, 1e-6
    value, (slope, _) = traced(lambda a, b: ufunc(a), (at, 0))(at, 0)
    assert value == approx(ufunc(at), rel=1e-14)
    assert slope == approx((ufunc(at + step) - ufunc(at - step)) / (2 * step), rel=1e-7)


@pytest.mark.parametrize(
    ("law", "expected"),
    [
        (lambda a, b: b / a, np.inf),
        (lambda a, b: np.sqrt(a - b), np.nan),
        (lambda a, b: np.log(a), -np.inf),
        (lambda a, b: np.maximum(np.sqrt(a - b), 1), np.nan),
        (lambda a, b: np.minimum(np.sqrt(a - b), 1), np.nan),
        (lambda a, b: 1 / np.exp(1e4 * b) + 2, 2),
    ],
)
def test_poor_designs_give_numpy_s_infinities_and_raise_nothing(law, expected):
    assert traced(law, (0.7, 0.01))(0.0, 1.0)[0] == approx(expected, nan_ok=True)


@pytest.mark.parametrize("name", LAWS)
def test_a_tape_that_is_run_often_gives_the_same_bits_as_one_function(name, monkeypatch):
    points = [*np.random.default_rng(1).uniform(0.1, 4, (5, 2)).tolist(), [0.0, 0.0]]
    looped = traced(LAWS[name])
    expected = [np.append(*looped(*point)).tobytes() for point in points]
    monkeypatch.setattr("drivecoe.model.tracing.tape._WORTH_WRITING", 1)
    written = traced(LAWS[name])
    assert [np.append(*written(*point)).tobytes() for point in points] == expected


def test_parameters_change_without_a_new_trace_and_repeated_work_is_noted_once():
    def function(known):
        rate = maths.total(known["rates"]) * known["price"]
        return [rate * np.exp(known["x"]) + np.exp(known["x"]), np.log(known["x"]) * 0 + 7]

    values = {"rates": np.ones(3), "price": np.float64(1), "unread": np.float64(1)}
    trace = Trace(function, values | {"x": np.float64(1)}, list(values), ["x"])
    changed = trace.prepared(values | {"rates": np.array([1.0, 2, 3]), "price": 2.0})
    assert trace.tape.results(trace.tape.run(changed, [0.0])).tolist() == [13, 7]
    assert len(trace.tape) == 3
    assert trace.reads(["price"]) and not trace.reads(["unread"])


@pytest.mark.parametrize(
    ("law", "reason"),
    [
        (lambda a, b: a if a.real > b.real else b, "branches on a value"),
        (lambda a, b: max(a, b), "branches on a value"),
        (lambda a, b: float(a.real) + b, "plain number"),
        (lambda a, b: np.interp(a, KNOTS, HEIGHTS), "plain"),
        (lambda a, b: len(f"{a}") + b, "prints"),
        (lambda a, b: np.hypot(a, b), "calls hypot"),
        (lambda a, b: a * ((a.real > 1) + (b.real > 1)), "adds comparisons"),
        (lambda a, b: a + np.random.default_rng().random(), "other numbers"),
    ],
)
def test_what_a_tape_cannot_repeat_is_refused(law, reason):
    with pytest.raises(UntraceableError, match=reason):
        traced(law)


def test_the_public_solver_stands_in_where_scipy_s_kernel_is_gone(monkeypatch):
    replay = traced(LAWS["arithmetic"])
    assert chain_rule.substitution() is chain_rule.by_product_in_place
    expected = replay(1.5, 2.5)[1]
    monkeypatch.setattr(chain_rule, "import_module", lambda name: object())
    monkeypatch.setattr(chain_rule, "substitution", chain_rule.substitution.__wrapped__)
    assert chain_rule.substitution() is chain_rule.by_triangular_solver
    assert replay(1.5, 2.5)[1] == approx(expected, rel=1e-14)

"""Queues that serve a finite number of turbines. Times are in hours.

A stopped turbine cannot fail, so a queue in overload lowers availability smoothly, to one over its
load, and never grows without bound.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from drivecoe.maths import HOURS_PER_YEAR, Array, Numeric, add_up, norm_min, total, where

_PASSES = 3  # these settle availability to 0.0014 within the limits on load
_HIGHEST_FIRST_ODDS = 3.0
_TINY_RATE = 1e-18  # 1/h; keeps means over jobs defined where nothing fails


class Work(NamedTuple):
    """The jobs on one turbine, with an element for each."""

    rate: Array
    """Jobs an operating year."""
    repair_time: Array
    technicians: Array
    stop: Array
    delay: Array
    unplanned: Array


class Queue(NamedTuple):
    """Crews or a vessel, with the jobs that are sent to them."""

    share: Array
    """Of each job."""
    duration: Array
    """Of each job, from its start to its end."""
    load: Array
    """Work asked over work possible, if no turbine ever stood still."""
    weather_wait: Array
    residual: Array
    """What is left, on average, of the job in hand."""
    absence: Callable[[Array, Array], Numeric]
    """The wait for a server to arrive, given availability and the odds of its being busy."""
    servers: Numeric = 1.0
    calls: Numeric = 1.0


class Balance(NamedTuple):
    """The state on which all queues agree."""

    availability: Array
    downtime: Array
    """Of each job."""
    odds: list[Array]
    """Of each queue's being busy."""


def hourly(rate: Array) -> Array:
    """A yearly rate as an hourly one that is never quite zero."""
    return rate / HOURS_PER_YEAR + _TINY_RATE


def residual_time(rate: Array, busy: Array) -> Array:
    """The mean time that is left of the job in hand."""
    left: Array = total(rate * busy**2) / (2 * total(rate * busy))
    return left


def hours_lost(stop: Array, downtime: Array, repair_time: Array) -> Array:
    """Hours of the whole turbine that a job costs. All of it stands while people work."""
    lost: Array = stop * downtime + (1 - stop) * repair_time
    return lost


def balance(work: Work, queues: Sequence[Queue]) -> Balance:
    """Settle the waits, each of which depends on how much the others keep turbines stopped."""
    rates = [work.rate * queue.share for queue in queues]
    waiting = [hourly(total(rate * work.stop * work.unplanned)) for rate in rates]
    working = [
        hourly(total(rate * hours_lost(work.stop, queue.duration, work.repair_time)))
        for rate, queue in zip(rates, queues, strict=True)
    ]
    down = list(working)  # hours lost in each operating hour
    odds = [norm_min(queue.load, _HIGHEST_FIRST_ODDS) for queue in queues]
    waits: list[Numeric] = [0.0] * len(queues)
    for _ in range(_PASSES):
        for index, queue in enumerate(queues):
            cycle = 1 + add_up(down)
            absent = queue.calls * queue.absence(1 / cycle, odds[index])
            unqueued = cycle - down[index] + working[index] + waiting[index] * absent
            backlog = _backlog(queue, odds[index])
            queued = waiting[index] * backlog
            growth = _growth(unqueued, queued, queue.load)
            waits[index] = absent + backlog * growth
            down[index] = working[index] + waiting[index] * waits[index]
            odds[index] = queue.load * growth / (unqueued + queued * growth)
    downtime = add_up(
        [
            queue.share * (queue.duration + work.unplanned * wait)
            for queue, wait in zip(queues, waits, strict=True)
        ]
    )
    return Balance(1 / (1 + add_up(down)), downtime, odds)


def _backlog(queue: Queue, odds: Array) -> Array:
    """The wait for weather and for jobs ahead, in Sakasegawa's form, before it feeds on itself."""
    all_busy = (odds / (1 + odds)) ** (np.sqrt(2 * queue.servers + 2) - 1)
    wait: Array = queue.calls * (queue.weather_wait + queue.residual * all_busy / queue.servers)
    return wait


def _growth(unqueued: Array, queued: Array, load: Array) -> Array:
    """1/(1 - load*a), where the availability a solves 1/a = unqueued + queued/(1 - load*a)."""
    slack = unqueued - queued - load
    root = np.sqrt(slack**2 + 4 * queued * unqueued)
    # One root in two forms, each free of cancellation on its own side.
    coping = np.real(slack) > 0
    return where(coping, 2 * unqueued, root - slack) / where(coping, root + slack, 2 * queued)

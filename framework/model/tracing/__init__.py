"""Run NumPy equations once on symbols, and replay their arithmetic without NumPy's overhead.

`trace` is the way in. It calls a function with the stand-ins of `symbols`, which record each of the
`operations` that is done to them. A `tape` keeps those that the results need, and does them again
on numbers: in a loop at first, and as the one function of `straight_line` once it has run often.
`chain_rule` gives a tape's Jacobian. Derivatives are those that complex step would give.
"""

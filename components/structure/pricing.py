"""How the prices of finished steel parts follow the price of steel."""

from drivecoe.maths import Array

QUOTED_STEEL_PRICE = 1.2  # EUR/kg, which the prices of the parts are taken to include; assumed


def steel_surcharge(steel_price: Array) -> Array:
    """What to add to the price of each kilogram of a finished steel part."""
    return steel_price - QUOTED_STEEL_PRICE

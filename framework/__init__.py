"""Which drive train gives this turbine, at this site, the cheapest energy?"""

__version__ = "0.1.0"

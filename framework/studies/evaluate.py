"""The figures of a given design."""

from drivecoe.results.result import Result
from drivecoe.studies.base import Study
from drivecoe.studies.outcome import design_of
from drivecoe.studies.work import Work


class Evaluate(Study):
    """Evaluate each topology as given, with starting values for what is not."""

    kind = "evaluate"

    def run(self, work: Work) -> Result:
        return self.result([design_of(plant) for plant in self.plants.values()])

"""Rewrites the tables and the plot that show the shipped fit. `make calibrate` runs it."""

from matplotlib.figure import Figure
from sections import DOCS, rewrite, stamp, table

from drivecoe.calibration.evidence import evidence
from drivecoe.calibration.plan import shipped_plan
from drivecoe.calibration.record import FitRecord
from drivecoe.case.calibration import SHIPPED_FILE, Calibration
from drivecoe.validation import by_quantity

PANELS = {
    "Generators and gearboxes, t": (
        "Direct-drive generator mass",
        "Fast generator mass",
        "Gearbox mass",
    ),
    "Rotor and nacelle, t": ("Top mass on land", "Top mass at sea"),
    "Efficiency, %": (
        "Geared generator efficiency",
        "Direct-drive generator efficiency",
        "Converter efficiency",
    ),
}
TYPES = {"direct": "Direct drive (`pmg-dd`)", "medium": "Medium speed (`pmg-2g`)"}
RATINGS = {3: "on land", 6: "at sea", 15: "at sea"}
MARKS = (("#332288", "o"), ("#cc6677", "s"), ("#117733", "^"))


def errors_table(quantities):
    def row(each):
        digits = 1 if each["unit"] == "%" else 2
        return [
            each["quantity"],
            each["number"],
            each["makers"],
            f"{round(each['mean'], digits) + 0:+.{digits}f} {each['unit']}",
            f"{each['rms']:.{digits}f} {each['unit']}",
            f"{each['in_tolerance']} of {each['figures']}",
        ]

    headers = [
        "Quantity",
        "Figures",
        "Makers or sources",
        "Mean error",
        "Rms error",
        "In tolerance",
    ]
    return table(headers, map(row, quantities))


def left_out_section(quantities, figures):
    held, count = (sum(each[key] for each in quantities) for key in ("in_interval", "intervals"))
    flagged = "; ".join(
        f"`{each.group}` ({each.quantity.lower()}, {each.model_error:+.0f} {each.error_unit})"
        for each in figures
        if each.flagged
    )
    return (
        f"{errors_table(each for each in quantities if each['errors'] == 'left out')}\n\n"
        "Each left-out prediction has an interval that should hold the real figure 90 % of the "
        f"time. These\nintervals hold {held} of {count} figures ({100 * held / count:.0f} %). "
        "The table includes the figures that were kept out of the fit\nbecause they contradict "
        f"the rest: {flagged or 'none'}."
    )


def types_table(figures):
    ratios = {each.group: each for each in figures}

    def row(kind, title):
        found = [ratios[f"{kind}-over-high-speed-{rating}mw"] for rating in RATINGS]
        band = f"{found[0].low:g} to {found[0].high:g}"
        return [title, band, *(f"{each.computed:.2f}" for each in found)]

    models = (f"Model, {rating} MW {place}" for rating, place in RATINGS.items())
    return table(["Type", "Built turbines", *models], (row(*each) for each in TYPES.items()))


def constants_table():
    plan, record = shipped_plan(), FitRecord.read()

    def factor(number):
        return f"{number:.2f}" if number > 1 else ""

    def row(name, constant):
        prior, factors = plan.constants[name].get("prior"), record.constants[name]
        return [
            f"`{name}`",
            constant.meaning,
            f"{prior['value']:g} ({prior['factor']:g})" if prior else "",
            f"{constant.value:g} {constant.unit}".strip() if prior else "",
            factor(factors["fit"]),
            factor(factors["scatter"]),
        ]

    headers = ["Input", "Meaning", "Prior (factor)", "Fitted", "Error of the fit", "Scatter"]
    return table(headers, (row(*each) for each in Calibration.read(SHIPPED_FILE).constants.items()))


def plot(figures):
    figure = Figure(figsize=(10.5, 3.7), layout="constrained")
    for axes, (title, quantities) in zip(figure.subplots(1, 3), PANELS.items(), strict=True):
        mass = title.endswith(", t")
        scale, ends = 1e-3 if mass else 100, []
        for quantity, (colour, marker) in zip(quantities, MARKS, strict=False):
            shown = [each for each in figures if each.quantity == quantity and not each.fitted]
            real = [scale * each.published for each in shown]
            model = [scale * each.left_out for each in shown]
            axes.scatter(real, model, 22, colour, marker=marker, alpha=0.8, label=quantity)
            ends += real + model
        low, high = (
            (min(ends) / 1.3, max(ends) * 1.3) if mass else (min(ends) - 0.4, max(ends) + 0.4)
        )
        axes.plot([low, high], [low, high], color="#66717e", linewidth=0.8)
        if mass:
            axes.fill_between(
                [low, high],
                [0.8 * low, 0.8 * high],
                [1.2 * low, 1.2 * high],
                color="#e4e8ec",
                zorder=0,
            )
            axes.loglog()
            for axis in (axes.xaxis, axes.yaxis):
                axis.set_major_formatter("{x:g}")
        axes.set(xlim=(low, high), ylim=(low, high), xlabel="Real machine", title=title)
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(fontsize=8, frameon=False, loc="upper left")
    figure.axes[0].set_ylabel("Model, fitted without that maker")
    figure.savefig(DOCS / "images" / "left-out.png", dpi=110, metadata={"Software": None})


if __name__ == "__main__":
    found = evidence()
    summary = by_quantity(found)
    fitted = errors_table(each for each in summary if each["errors"] == "fitted")
    left_out = left_out_section(summary, found)
    rewrite("validation.md", left_out=left_out, types=types_table(found), fitted=fitted)
    rewrite("calibration.md", constants=constants_table())
    plot(found)
    stamp(__file__)

"""The manual's examples run, its links lead somewhere, and its reference is current."""

import re
import runpy
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from drivecoe.calibration.fitting import refuse_bad_rows
from drivecoe.calibration.rows import read_rows
from drivecoe.case.calibration import Calibration
from drivecoe.case.case import Case
from drivecoe.cli import main
from drivecoe.registry import catalogue
from drivecoe.settings import size_limits
from drivecoe.studies.base import Study
from drivecoe.yaml_file import load_yaml

ROOT = Path(__file__).parents[1]
PAGES = [*ROOT.glob("*.md"), *sorted((ROOT / "docs").rglob("*.md"))]
# The pages whose steps are taken in order: the name of their YAML file, and a file that they write.
FOLLOWED = {
    "README.md": ("farm.yaml", "out/report.html"),
    "docs/tutorial.md": ("farm.yaml", "first/report.html"),
    "docs/verify.md": (None, "out/report.html"),
    "docs/calibration.md": ("rows.yaml", "ours.yaml"),
}


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.M | re.S)


def pages_with(language, *followed_elsewhere):
    pages = (page.relative_to(ROOT).as_posix() for page in PAGES)
    return [
        page
        for page in pages
        if language in dict(blocks(page)) and page not in (*FOLLOWED, *followed_elsewhere)
    ]


def succeed(*words):
    ended = CliRunner().invoke(main, words, catch_exceptions=False)
    assert ended.exit_code == 0, ended.output


@pytest.mark.parametrize("page", FOLLOWED)
def test_a_reader_can_follow_the_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yaml_file, output = FOLLOWED[page]
    for language, text in blocks(page):
        if language == "yaml":
            Path(yaml_file).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(text, {})
        elif language == "sh":
            for line in text.splitlines():
                if line.startswith("drivecoe "):
                    succeed(*shlex.split(line, comments=True)[1:])
    written = Path(output).read_text("utf-8")
    # Such as the tutorial's table of what to look at, which names sections of the report.
    sections = re.findall(r"\? \| \*(.+?)\*", (ROOT / page).read_text("utf-8"))
    assert [name for name in sections if name not in written] == []


def test_the_rows_on_the_page_about_calibration_are_sound(tmp_path):
    examples = [each for each in blocks("docs/calibration.md") if each[0] in ("yaml", "csv")]
    for language, text in examples:
        (tmp_path / f"rows.{language}").write_text(text, encoding="utf-8")
        rows, faults = read_rows(tmp_path / f"rows.{language}")
        refuse_bad_rows(rows, Calibration(), faults)
        assert len(rows) == len(examples) == 2


# The case on the page about data files names files that the reader has.
@pytest.mark.parametrize("page", pages_with("yaml", "docs/data-files.md"))
def test_the_cases_on_a_page_are_sound(page):
    cases = [load_yaml(text, page) for language, text in blocks(page) if language == "yaml"]
    assert [Study.of(Case.load(case)).warnings for case in cases] == [[]] * len(cases)


def commands():
    """The words of each different command in the manual, whether it is fenced or indented."""
    texts = (page.read_text("utf-8") for page in PAGES)
    pattern = rf"(?m)^(?: {{4}})?drivecoe ((?:{'|'.join(main.commands)})\b.*)"
    lines = dict.fromkeys(line for text in texts for line in re.findall(pattern, text))
    return [shlex.split(line, comments=True) for line in lines]


def test_every_command_has_its_options_and_every_bundled_case_takes_its_changes():
    runs = {}
    for name, *words in commands():
        # A plugin's page is followed in full by its own test, and a shell would fill in a variable.
        if name == "new" or any(word == "--plugin" or "$" in word for word in words):
            continue
        given = main.commands[name].make_context(name, words).params
        if name == "run" and given["case"] in catalogue("cases"):
            runs[repr((given["case"], given["changes"]))] = given["case"], given["changes"]
    assert len(runs) > 10
    for case, changes in runs.values():
        # The first needs a file that the reader makes, and the second a package from conda-forge.
        if not changes.keys() & {"calibration", "study.optimiser"}:
            Study.of(Case.load(case, changes))  # finds every fault that a run would


def stands_alone(name, *words):
    """Whether a command reads no file, writes none, and needs no other package."""
    if name != "run":
        # The check against real machines is slow, and has a test of its own.
        return name == "describe" or (name == "validate" and {*words} - {"industry"})
    needs = re.search(r" -o |--plugin|calibration=|optimiser=", " ".join(words))
    return words[0] in catalogue("cases") and not needs


@pytest.mark.parametrize(
    "words", [each for each in commands() if stands_alone(*each)], ids=" ".join
)
def test_a_command_that_stands_alone_runs(words):
    if words[0] == "run":
        for_speed = [] if "topology=" in " ".join(words) else ["--set", "topology=pmg-dd"]
        words = [*words, *for_speed, "--jobs", "1"]
    succeed(*words)


def test_the_scripts_that_the_pages_run_exist():
    texts = (page.read_text("utf-8") for page in PAGES)
    scripts = {name for text in texts for name in re.findall(r"python (\w+/[\w/]+\.py)", text)}
    assert scripts and [name for name in scripts if not (ROOT / name).exists()] == []


PRINTED = {
    "docs/api.md": "EUR/MWh",
    "docs/results.md": "EUR/MWh",
    "docs/uncertainty.md": "site.mean_speed -",
    "docs/drivers.md": "[3.]",
}


# The pages on coupling and plugins are followed by the tests of those subjects.
@pytest.mark.parametrize("page", pages_with("python", "docs/coupling.md", "docs/plugins.md"))
def test_the_python_on_a_page_runs(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for language, text in blocks(page):
        if language == "python":
            exec(text, {})
    assert PRINTED.get(page, "") in capsys.readouterr().out


def test_the_defaults_and_limits_on_the_page_about_cases_are_the_product_s():
    page = " ".join((ROOT / "docs" / "cases.md").read_text("utf-8").split())
    sea, land, tidal = (
        Case.load({"preset": preset}).plant(topology).values
        for preset, topology in (
            ("offshore", "pmg-dd"),
            ("onshore", "pmg-dd"),
            ("tidal", "tidal-dd"),
        )
    )
    phrases = [
        f"{sea['site.height']:g} m at sea and {land['site.height']:g} m on land",
        f"`site.top_speed`, which is {tidal['site.top_speed']:g} m/s",
        f"{tidal['turbine.depth_clearance']:g} m deeper",
        f"`site.water_depth` is {tidal['site.water_depth']:g} m",
        f"| {size_limits.MOST_BYTES // 1000} kB",
        f"| Keys | {size_limits.MOST_KEYS},",
    ]
    assert [phrase for phrase in phrases if phrase not in page] == []
    stated = {
        name: int(most)
        for names, most in re.findall(r"\| Rows of ([^|]+) \| (\d+) \|", page)
        for name in re.findall("`(.+?)`", names)
    }
    assert stated and stated.items() <= size_limits.MOST_ROWS.items()


def test_the_page_on_architecture_names_every_make_target_and_folder():
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    targets = re.findall(r"(?m)^([a-z-]+):", (ROOT / "Makefile").read_text("utf-8"))
    assert [name for name in targets if f"`make {name}`" not in page] == []
    folders = {file.parent.name for file in ROOT.glob("framework/*/__init__.py")}
    assert [name for name in folders if not re.search(rf"(?m)(^ {{4}}|\| ){name}\b", page)] == []


def anchors(page):
    """Those of its headings, as GitHub makes them."""
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))
    headings = re.findall(r"(?m)^#+ (.+)", prose)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_to_files_and_headings():
    broken = []
    for page in PAGES:
        for file, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []


def test_the_input_reference_is_current():
    writer = runpy.run_path(str(ROOT / "docs" / "write_inputs.py"))
    assert writer["page"]() == writer["PAGE"].read_text("utf-8"), "Run: make docs"

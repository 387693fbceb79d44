"""The page in a real browser, on a screen as narrow as a phone's."""

import json
import os
import re
import shutil
import subprocess

import pytest

BROWSER = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
QUIET = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
    "--host-resolver-rules=MAP * ~NOTFOUND",
)
# The policy blocks every request and reports it. The last line shows that the console is heard.
PROBE = """<meta http-equiv="Content-Security-Policy"
content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<script>addEventListener("load", () => {
  document.documentElement.style.width = "375px";
  document.querySelectorAll("details").forEach(each => each.open = true);
  const figures = [...document.querySelectorAll("figure")].map(figure => {
    const box = figure.querySelector("svg").getBoundingClientRect();
    const texts = [...figure.querySelectorAll("text")].map(each => each.getBoundingClientRect());
    const inside = texts.every(each => each.left > box.left - 2 && each.right < box.right + 2);
    return [figure.id, box.height > 30 && texts.length > 2 && inside];
  });
  const found = {figures: Object.fromEntries(figures), width: document.body.scrollWidth};
  document.title = JSON.stringify(found);
  console.log("probed");
})</script>"""


@pytest.mark.skipif(BROWSER is None, reason="there is no Chromium or Chrome on the PATH")
def test_the_page_shows_its_figures_and_asks_for_nothing(stored, tmp_path):
    page = tmp_path / "report.html"
    page.write_text(stored.to_html().replace("<title>", PROBE + "<title>", 1), "utf-8")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    options = [f"--user-data-dir={tmp_path / 'profile'}", "--window-size=500,900", *as_root]
    command = [BROWSER, *QUIET, *options, "--enable-logging=stderr", "--dump-dom", page.as_uri()]
    shown = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=200, check=True)
    assert re.findall(r':CONSOLE[^]]*\] "([^"]*)', shown.stderr) == ["probed"]
    found = json.loads(re.search(r"<title>(\{.*?\})</title>", shown.stdout)[1])
    assert {"ranking", "drive-trains", "efficiency", "masses", "downtime"} < found["figures"].keys()
    assert [name for name, sound in found["figures"].items() if not sound] == []
    assert found["width"] <= 375

"""Make report pages, and read them back as text, as data, or in a real browser."""

import base64
import html
import json
import os
import re
import shutil
import subprocess

import numpy as np
import pytest

from smis_ros.cli.main import main

_BROWSER_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --window-size=1280,800 "
    "--virtual-time-budget=60000 --dump-dom"
)
_PROBE = """<script>
const troubles = [];
addEventListener("error", (event) => troubles.push(event.message));
addEventListener("securitypolicyviolation", (event) => troubles.push(event.blockedURI));
async function drawn() {
  do await new Promise((done) => setTimeout(done, 20));
  while (document.body.dataset.drawing !== "0");
}
addEventListener("load", async () => {
  await drawn();
  const result = await (async () => { %s })().catch((error) => troubles.push(String(error)));
  troubles.push(...performance.getEntriesByType("resource").map((entry) => entry.name));
  document.body.textContent = JSON.stringify({ result, troubles });
});
</script>"""


def simulate(robot, path, options=""):
    assert main(["simulate", str(robot / "model.yaml"), "-o", str(path), *options.split()]) == 0
    return path


def report(robot, recording, *options):
    path = recording.parent / "page.html"
    words = ["report", robot / "gains.yaml", recording, "-o", path, *options]
    assert main(list(map(str, words))) == 0
    return Page(path)


def decoded(series, key):
    """The times and both ends of a packed series; for a flag, whether always and whether ever."""
    packed = series["of"][key]
    times = _array(series["first"], "<f8")
    if "flags" in packed:
        return times, _array(packed["flags"], "u1") == 2, _array(packed["flags"], "u1") > 0
    ends = (_array(packed[end], "<f4").astype(float) + packed["offset"] for end in ("low", "high"))
    return times, *ends


def _array(text, dtype):
    return np.frombuffer(base64.b64decode(text), dtype)


class Page:
    def __init__(self, path):
        self.path, self.source = path, path.read_text(encoding="utf-8")
        self.markup, rest = self.source.split('<script type="application/json" id="data">', 1)
        self.data = json.loads(rest.partition("</script>")[0])

    def text(self, start='<header id="summary"', end="<nav>"):
        """What a reader sees between two places; by default, the first screen."""
        part = self.markup[self.markup.index(start) :].partition(end)[0]
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", part)).split())

    def series(self, key, origin="steps"):
        return decoded(self.data["series"][origin], key)

    def in_browser(self, script):
        """Run the body of an async function once the charts are drawn, and return its result."""
        browser = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
        if browser is None:
            pytest.skip("no chromium on PATH")
        copy = self.path.with_name("probed.html")
        probed = self.source.replace("</head>", _PROBE % script + "</head>", 1)
        copy.write_text(probed, encoding="utf-8")
        flags = [*_BROWSER_FLAGS.split(), f"--user-data-dir={copy.parent / 'profile'}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            flags.append("--no-sandbox")
        shown = subprocess.run(
            [browser, *flags, copy.as_uri()], capture_output=True, encoding="utf-8", timeout=180
        )
        found = re.search(r"<body[^>]*>(\{.*\})\s*</body>", shown.stdout, re.DOTALL)
        assert found, f"the charts were never drawn: {shown.stderr[-500:]}"
        outcome = json.loads(html.unescape(found[1]))
        assert outcome["troubles"] == []
        return outcome["result"]

"""The app as it is installed elsewhere. The dependencies come from the tests' own environment."""

import subprocess
import sys
import zipfile
from pathlib import Path

from tools.server import serving, streamlit_run

ROOT = Path(__file__).parents[2]


def listening_on(server):
    connections = server.process.net_connections()
    return {connection.laddr.ip for connection in connections if connection.status == "LISTEN"}


def test_the_wheel_serves_the_whole_app(open_tab, tmp_path):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {name.split("/")[0].split("-")[0] for name in wheel.namelist()} == {"enumplus"}
        wheel.extractall(tmp_path / "site")
    # Marks the installed copy, to show that nothing is served from the repository.
    lesson = tmp_path / "site/enumplus/_app/assets/lesson.toml"
    lesson.write_text(
        lesson.read_text("utf-8").replace("What a memo cannot do", "Installed"), "utf-8"
    )

    with serving(env={"PYTHONPATH": str(tmp_path / "site")}) as server:
        assert listening_on(server) == {"127.0.0.1"}
        tab = open_tab(f"{server.url}/lesson")
        tab.sees("Installed")
        for page, text in [
            ("Replay", "Does a subset"),
            ("Compare", "Side by side"),
            ("Solutions", "W(69) = 0"),
            ("Exercises", "What happens at"),
            ("Experiments", "Verdict"),
        ]:
            tab.go(page)
            tab.sees(text)


def test_streamlit_run_works_too(open_tab):
    with serving(streamlit_run(str(ROOT / "app.py"))) as server:
        open_tab(f"{server.url}/?step=22").at(22, 26)

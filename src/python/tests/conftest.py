import os

from support import ROOT

os.environ["FONTCONFIG_FILE"] = str(ROOT / "testdata/fonts.conf")


def pytest_unconfigure(config):
    """Ends with the line that all of the project's test scripts end with."""
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    passed, failed, errors = (
        len(reporter.stats.get(key, [])) for key in ("passed", "failed", "error")
    )
    reporter.write_line(f"{passed} passed, {failed + errors} failed")

"""The layer check, on a small tree of its own."""

import tempfile
import unittest
from pathlib import Path

import layers

MANUAL = """
| `src/base` | job | |
| `src/layout` | job | all above |
| `src/layout/core` | job | |
| `src/layout/svg` | job | core |
"""
TREE = {
    "docs/architecture.md": MANUAL,
    "src/base/task.hpp": "",
    "src/layout/core/budget.hpp": '#include "base/task.hpp"\n',
    "src/layout/svg/use.hpp": '#include "layout/core/budget.hpp"\n',
}


def faults_with(changes):
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {**TREE, **changes}.items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_text(text)
        return list(layers.find_faults(Path(folder)))


class LayersTest(unittest.TestCase):
    def test_includes_that_point_down_pass(self):
        self.assertEqual(faults_with({}), [])

    def test_includes_that_point_up_are_refused(self):
        for file, name in [
            ("src/base/a.hpp", "layout/core/budget.hpp"),
            ("src/layout/core/a.hpp", "layout/svg/use.hpp"),
            ("src/layout/svg/a.hpp", "layout/layout.hpp"),
            ("tools/cli/a.cpp", "base/task.hpp"),
        ]:
            faults = faults_with({file: f'#include "{name}"\n'})
            self.assertEqual(faults, [f"{file}: may not include {name}"])

    def test_a_library_has_one_user(self):
        faults = faults_with({"src/base/a.hpp": "#include <cairo.h>\n"})
        self.assertEqual(faults, ["src/base/a.hpp: only src/paint may include <cairo.h>"])

    def test_what_only_linux_has_is_kept_to_one_folder(self):
        code = "#include <malloc.h>\nint error = pthread_getattr_np(thread, &attributes);\n"
        manual = "| `src/platform` | job | |" + MANUAL
        faults = faults_with({"docs/architecture.md": manual, "src/platform/a.cpp": code,
                              "tools/cli/a.cpp": code})
        self.assertEqual(faults, ["tools/cli/a.cpp: only src/platform may use <malloc.h>",
                                  "tools/cli/a.cpp: only src/platform may use pthread_getattr_np"])

    def test_a_new_folder_needs_a_row(self):
        faults = faults_with({"src/layout/grid/a.hpp": ""})
        self.assertEqual(faults, ["src/layout/grid is missing from docs/architecture.md"])

    def test_the_table_cannot_allow_a_circle(self):
        circle = MANUAL.replace("`src/layout/core` | job | |", "`src/layout/core` | job | svg |")
        with self.assertRaisesRegex(SystemExit, "only folders above it"):
            faults_with({"docs/architecture.md": circle})

# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Builds liblcdterm into the package, with the project's own Makefile."""
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
# A source archive has no checkout around it, so it carries these in a folder of its own.
CARRIED = "c-source"
PARTS = ["driver/chip", "driver/render", "driver/state", "driver/text", "userspace/include",
         "userspace/lib", "userspace/virtual", "userspace/wire"]
FILES = ["dkms.conf", "LICENSE", "LICENSE.MIT", "userspace/kernel-shim.h"]
TOP = HERE / CARRIED if (HERE / CARRIED).exists() else HERE.parent.parent
SONAME = "liblcdterm.so.1"


class Binary(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class BuildLibrary(build_ext):
    def run(self) -> None:
        in_place = self.inplace or getattr(self, "editable_mode", False)
        package = (HERE if in_place else Path(self.build_lib)) / "lcdterm"
        package.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as objects:
            subprocess.run(["make", "-s", f"-j{os.cpu_count() or 1}", f"O={objects}"], check=True,
                           cwd=TOP / "userspace/lib", env={"CFLAGS": "-O2", **os.environ})
            shutil.copy(Path(objects, SONAME), package)


class SourceArchive(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for part in PARTS:
            shutil.copytree(TOP / part, Path(base_dir, CARRIED, part),
                            ignore=shutil.ignore_patterns("*.o", ".*"))
        for file in FILES:
            shutil.copy(TOP / file, Path(base_dir, CARRIED, file))


setup(
    version=re.findall(r'PACKAGE_VERSION="(.*)"', (TOP / "dkms.conf").read_text())[0],
    distclass=Binary,
    cmdclass={"build_ext": BuildLibrary, "sdist": SourceArchive},
    # Through ctypes, one wheel serves every version of Python.
    options={"bdist_wheel": {"py_limited_api": "cp39"}},
)

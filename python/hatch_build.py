"""Puts the program into the wheel. LOMAXC_PLATFORM and LOMAXC_VERSION override this machine and git."""

import os
import re
import runpy
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ROOT = Path(__file__).resolve().parent.parent

# The program is static, so one wheel suits both C libraries of Linux. Go 1.26 needs macOS 12.
TAGS = {
    "linux/amd64": "manylinux2014_x86_64.musllinux_1_1_x86_64",
    "linux/arm64": "manylinux2014_aarch64.musllinux_1_1_aarch64",
    "darwin/amd64": "macosx_12_0_x86_64",
    "darwin/arm64": "macosx_12_0_arm64",
    "windows/amd64": "win_amd64",
    "windows/arm64": "win_arm64",
}


def output(*command: str) -> str:
    """Return what a command prints, which is nothing if it is not installed."""
    try:
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout.strip()
    except FileNotFoundError:
        return ""


def program_version() -> str:
    return os.environ.get("LOMAXC_VERSION") or output("git", "describe", "--tags", "--always", "--dirty") or "devel"


def wheel_version(version: str) -> str:
    """Spell a version as Python does: v1.2.3-4-gabc is 1.2.3+4.gabc, and a bare commit is 0+abc."""
    release = re.match(r"v?(\d+(?:\.\d+)+(?:-(?:alpha|beta|rc)\.?\d+)?)", version)
    local = ".".join(re.findall("[0-9A-Za-z]+", version[release.end() if release else 0 :]))
    return (release[1] if release else "0") + (local and f"+{local}")


class ProgramHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        host = "/".join(output("go", "env", "GOHOSTOS", "GOHOSTARCH").split())
        if not host:
            raise SystemExit("Building lomaxc needs Go 1.26 on PATH. A wheel from `make wheel` installs without it.")
        platform = os.environ.get("LOMAXC_PLATFORM", host)
        if platform not in TAGS:
            raise SystemExit(f"There is no wheel for {platform}; the platforms are {', '.join(TAGS)}.")
        dist = runpy.run_path(str(ROOT / "scripts" / "dist.py"))
        self.scratch = tempfile.TemporaryDirectory()
        program = dist["build_program"](platform, program_version(), Path(self.scratch.name))
        notices = program.with_name(dist["NOTICES"])
        notices.write_bytes(dist["licences"](platform))
        build_data["shared_scripts"][str(program)] = program.name
        build_data["extra_metadata"][str(notices)] = notices.name
        build_data.update(tag=f"py3-none-{TAGS[platform]}", pure_python=False)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()

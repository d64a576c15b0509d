"""Builds the release archives, and the program that goes into a wheel.

Usage: dist.py FOLDER VERSION OS/ARCH...
"""

import gzip
import hashlib
import io
import os
import re
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NOTICES = "THIRD-PARTY-LICENSES"
PROGRAMS = ("lomaxc", "lomaxc.exe")

# Every member is dated 1 January 2000, so that one commit always gives the same archives.
FILE_DATE, FILE_SECONDS = (2000, 1, 1, 0, 0, 0), 946684800


def go(platform: str, *arguments: str) -> str:
    system, _, processor = platform.partition("/")
    environment = {**os.environ, "GOOS": system, "GOARCH": processor, "CGO_ENABLED": "0"}
    return subprocess.check_output(["go", *arguments], cwd=ROOT, env=environment, encoding="utf-8").strip()


def build_program(platform: str, version: str, folder: Path) -> Path:
    program = folder / PROGRAMS[platform.startswith("windows/")]
    linking = f"-ldflags=-s -w -X main.stampedVersion={version}"
    trimming = [] if "-trimpath" in os.environ.get("GOFLAGS", "") else ["-trimpath"]
    go(platform, "build", *trimming, linking, "-o", str(program), "./cmd/lomaxc")
    return program


def licences(platform: str) -> bytes:
    """Collect the notices that the code linked into the program asks to travel with it."""
    template = "{{if .Standard}}Go\t{{.Root}}{{else if not .Module.Main}}{{.Module.Path}}\t{{.Module.Dir}}{{end}}"
    notices = b""
    for line in sorted(set(go(platform, "list", "-deps", "-f", template, "./cmd/lomaxc").splitlines())):
        module, folder = line.split("\t")
        patterns = ["LICENSE*", "COPYING*", "THIRD_PARTY_LICENSES"]
        if module == "Go":  # Homebrew keeps it one folder up
            patterns.append("../LICENSE")
        files = find(Path(folder), *patterns)
        if not files:
            sys.exit(f"dist: cannot find the licence of {module} in {folder}")
        for file in files:
            notices += f"==== {module}: {file.name}\n\n".encode() + file.read_bytes() + b"\n"
    return notices


def find(folder: Path, *patterns: str) -> list[Path]:
    """List the files that match, and those in folders that match."""
    matches = [match for pattern in patterns for match in sorted(folder.glob(pattern))]
    return [file for match in matches for file in (match, *sorted(match.rglob("*"))) if file.is_file()]


def mode(name: str) -> int:
    return 0o755 if name in PROGRAMS else 0o644


def write_tarball(path: Path, root: str, members: dict[str, bytes]) -> None:
    with gzip.GzipFile(path, "wb", mtime=0) as packed, tarfile.open(fileobj=packed, mode="w") as archive:
        for name, content in members.items():
            header = tarfile.TarInfo(f"{root}/{name}")
            header.mode, header.size, header.mtime = mode(name), len(content), FILE_SECONDS
            archive.addfile(header, io.BytesIO(content))


def write_zip(path: Path, root: str, members: dict[str, bytes]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            header = zipfile.ZipInfo(f"{root}/{name}", FILE_DATE)
            header.external_attr = (0o100000 | mode(name)) << 16
            archive.writestr(header, content, zipfile.ZIP_DEFLATED)


def pack(folder: Path, version: str, platform: str) -> Path:
    with tempfile.TemporaryDirectory() as scratch:
        program = build_program(platform, version, Path(scratch))
        members = {program.name: program.read_bytes(), NOTICES: licences(platform)}
    for file in find(ROOT, "LICENSE", "*.md", "docs", "examples"):
        members[file.relative_to(ROOT).as_posix()] = file.read_bytes()
    root = f"lomaxc-{version}-{platform.replace('/', '-')}"
    extension, write = (".zip", write_zip) if program.suffix else (".tar.gz", write_tarball)
    archive = folder / (root + extension)
    write(archive, root, members)
    print(archive)
    return archive


def release(folder: Path, version: str, platforms: list[str]) -> None:
    if not re.fullmatch(r"""[^ /\\'"]+""", version):
        sys.exit(f"dist: the version {version!r} cannot be part of a file name")
    folder.mkdir(parents=True, exist_ok=True)
    archives = [pack(folder, version, platform) for platform in platforms]
    checksums = [f"{hashlib.sha256(archive.read_bytes()).hexdigest()}  {archive.name}\n" for archive in archives]
    (folder / "SHA256SUMS").write_bytes("".join(checksums).encode())


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    release(Path(sys.argv[1]), sys.argv[2], sys.argv[3:])

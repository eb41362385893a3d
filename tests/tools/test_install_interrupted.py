# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""sk6805 install, stopped at every step, and with every step repeated on a real FAT image."""

import contextlib
import errno
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from sk6805_tools._common import UserError
from sk6805_tools.install import exchange

from ..support.circuitpy import PICO, TRINKET, assert_refused, tree
from ..support.programs import skip_unless

STEPS = ((Path, "mkdir"), (os, "fsync"), (Path, "rename"), (Path, "unlink"), (shutil, "rmtree"))
LIBRARIES = ("adafruit_sk6805", "adafruit_pixelbuf")
NEW = {"adafruit_pixelbuf.mpy": b"new", "adafruit_sk6805/a.mpy": b"1", "adafruit_sk6805/b/c": b"2"}
NEW = {Path(name): data for name, data in NEW.items()}
MKFS, FSCK = (
    shutil.which(f"{tool}.vfat", path=os.environ["PATH"] + ":/usr/sbin:/sbin")
    for tool in ("mkfs", "fsck")
)


def imported(drive, library):
    """What a board would load: it tries the top folder and then lib, a package before a file."""
    for folder in (drive, drive / "lib"):
        for form in ("", ".py", ".mpy"):
            path = folder / (library + form)
            if path.exists():
                return tree(path) if path.is_dir() else path.read_bytes()
    return None


def around_each_step(patch, action):
    for owner, name in STEPS:

        def step(*args, real=getattr(owner, name), **options):  # noqa: B008
            action()
            result = real(*args, **options)
            action()
            return result

        patch.setattr(owner, name, step)


@pytest.fixture(params=["adafruit_sk6805/old.mpy", "adafruit_sk6805.mpy"])
def old_drive(request, make_drive):
    drive = make_drive()
    for name in (request.param, "adafruit_pixelbuf.mpy"):
        (drive / "lib" / name).parent.mkdir(exist_ok=True)
        (drive / "lib" / name).write_bytes(b"old")
    return drive


def outcomes(drive, scratch):
    """Each library as it is and as it will be, and the drive as it will be."""
    done = shutil.copytree(drive, scratch / "done")
    exchange.put(done, NEW)
    return {name: (imported(drive, name), imported(done, name)) for name in LIBRARIES}, tree(done)


def test_unplugged_at_any_step_the_board_has_each_library_whole(old_drive, tmp_path, monkeypatch):
    (whole, finished), moments = outcomes(old_drive, tmp_path), []
    with monkeypatch.context() as patch:
        around_each_step(patch, lambda: moments.append(tree(old_drive)))
        exchange.put(old_drive, NEW)
    assert len(moments) > 40
    for number, moment in enumerate(moments):
        drive = tmp_path / str(number)
        for name, data in moment.items():
            (drive / name).parent.mkdir(parents=True, exist_ok=True)
            (drive / name).mkdir(exist_ok=True) if data is False else (drive / name).write_bytes(
                data
            )
        assert all(imported(drive, name) in whole[name] for name in LIBRARIES), number
        exchange.put(drive, NEW)
        assert tree(drive) == finished, number


@pytest.mark.parametrize("error", [KeyboardInterrupt(), OSError(errno.EIO, "cut")], ids=repr)
def test_stopped_at_any_step_it_is_as_it_was_or_done(old_drive, tmp_path, monkeypatch, error):
    (whole, finished), before = outcomes(old_drive, tmp_path), tree(old_drive)
    undone = 0
    for turn in range(200):
        drive, left = shutil.copytree(old_drive, tmp_path / str(turn)), iter(range(turn, -999, -1))

        def stop_when_due(left=left):
            if next(left) == 0:
                raise error

        with monkeypatch.context() as patch:
            around_each_step(patch, stop_when_due)
            with contextlib.suppress(KeyboardInterrupt, UserError):
                exchange.put(drive, NEW)
        if next(left) >= 0:
            break
        assert all(imported(drive, name) in whole[name] for name in LIBRARIES), turn
        visible = {name: data for name, data in tree(drive).items() if "/.sk6805" not in name}
        assert visible in (before, finished), turn
        undone += tree(drive) == before
    assert 20 < undone < turn < 199


class Image:
    """A FAT12 image, on which mtools repeats each change that is made to a folder."""

    def __init__(self, drive, kb, patch):
        self.drive, self.path = drive, drive.with_suffix(".img")
        geometry = "-C", "-F12", "-S512", "-s1", "-f1", "-R1", "-r128"
        subprocess.run([MKFS, *geometry, self.path, str(kb)], check=True, capture_output=True)
        self.run("mcopy", "-s", *drive.iterdir(), "::")
        mkdir, rename, rmtree, unlink = Path.mkdir, Path.rename, shutil.rmtree, Path.unlink

        def repeated(real, tool, if_present=False):
            def step(*paths, **options):
                if self.holds(paths[0]) and (not if_present or paths[0].exists()):
                    self.run(tool, *map(self.name, paths))
                return real(*paths, **options)

            return step

        def write(path, data, real=exchange._write):
            real(path, data)
            try:
                self.run("mcopy", path, self.name(path))
            except OSError:
                unlink(path)
                raise

        patch.setattr(Path, "mkdir", repeated(mkdir, "mmd"))
        patch.setattr(Path, "rename", repeated(rename, "mmove"))
        patch.setattr(Path, "unlink", repeated(unlink, "mdel", if_present=True))
        patch.setattr(shutil, "rmtree", repeated(rmtree, "mdeltree", if_present=True))
        patch.setattr(exchange, "_write", write)

    def holds(self, path):
        return self.drive in Path(path).parents

    def name(self, path):
        return "::/" + path.relative_to(self.drive).as_posix()

    def run(self, tool, *arguments):
        command = [tool, "-i", self.path, *arguments]
        done = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, check=False)
        if done.returncode:
            assert b"full" in done.stderr or b"No space" in done.stderr, done.stderr
            raise OSError(errno.ENOSPC, "No space left on device")

    def contents(self, folder):
        os.mkdir(folder)
        self.run("mcopy", "-s", "::*", folder)
        return tree(folder)


@skip_unless(MKFS and shutil.which("mcopy"), "it needs dosfstools and mtools")
@pytest.mark.parametrize(("board", "kb"), [(PICO, 1024), (PICO, 48), (TRINKET, 64)])
def test_on_a_fat_image(sk6805, make_drive, monkeypatch, tmp_path, board, kb):
    drive = make_drive(board)
    before, image = tree(drive), Image(drive, kb, monkeypatch)
    if kb == 48:
        assert_refused(sk6805("install", drive), "is full; use --edition small")
        assert image.contents(tmp_path / "refused") == before
    for _ in range(2):
        assert sk6805("install", drive, *["--edition", "small"] * (kb == 48)).status == 0
    # mtools itself loses a cluster when an image fills up.
    assert kb == 48 or not subprocess.run([FSCK, "-n", image.path], check=False).returncode
    found = image.contents(tmp_path / "installed")
    assert found == tree(drive) and before.items() < found.items()
    assert found["lib/adafruit_sk6805/__init__.mpy"][:2] == b"C\6"

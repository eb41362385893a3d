# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""sk6805 install, on folders that play a board's drive."""

import errno
import json
import os
from functools import partialmethod
from pathlib import Path

import pytest

from sk6805_tools.install import drive as drives

from ..support import firmware, wire
from ..support.circuitpy import PICO, TRINKET, assert_refused, tree
from ..support.process import readme_program


def added(drive, before):
    after = tree(drive)
    assert before.items() <= after.items()
    return {name for name in after.keys() - before.keys() if name.count("/") == 1}


@pytest.mark.parametrize(
    ("board", "flags", "expected"),
    [
        (PICO, (), {"adafruit_sk6805"}),
        (PICO, ("--edition", "small"), {"adafruit_sk6805"}),
        (TRINKET, (), {"adafruit_sk6805", "adafruit_pixelbuf.mpy"}),
        (TRINKET, ("--edition", "full"), {"adafruit_sk6805", "adafruit_pixelbuf.mpy"}),
        ("Metro MIMXRT1011 with IMXRT1011DAE5A", (), {"adafruit_sk6805", "adafruit_pixelbuf.mpy"}),
        ("nRF5340 DK with nRF5340", (), {"adafruit_sk6805", "adafruit_pixelbuf.mpy"}),
    ],
)
def test_it_adds_the_right_edition_and_nothing_else(sk6805, make_drive, board, flags, expected):
    drive = make_drive(board, "10.0.0-beta.2")
    before = tree(drive)
    status, out, _ = sk6805("install", drive, "--json", *flags)
    assert status == 0 and added(drive, before) == {f"lib/{name}" for name in expected}
    assert set(json.loads(out)["installed"]) == expected
    assert {path.read_bytes()[:2] for path in drive.rglob("*.mpy")} == {b"C\6"}


def test_it_replaces_every_earlier_form_but_not_the_users_pixelbuf(sk6805, make_drive):
    drive = make_drive(TRINKET)
    (drive / "lib/adafruit_pixelbuf.py").write_text("# mine")
    before = tree(drive)
    (drive / "lib/adafruit_sk6805/host").mkdir(parents=True)
    for name in ("adafruit_sk6805/host/port.py", "adafruit_sk6805.py"):
        (drive / "lib" / name).write_text("# old")
    for edition, is_full in (("small", False), ("full", True), ("full", True), ("small", False)):
        assert sk6805("install", drive, "--edition", edition).status == 0
        assert added(drive, before) == {"lib/adafruit_sk6805"}
        assert (drive / "lib/adafruit_sk6805/strip.mpy").exists() == is_full


def test_a_copy_that_would_hide_it_is_named(sk6805, make_drive):
    drive = make_drive()
    (drive / "adafruit_sk6805.py").write_text("# mine")
    assert f"Delete {drive / 'adafruit_sk6805.py'}" in sk6805("install", drive).out


def test_it_finds_the_drive_if_there_is_just_one(sk6805, make_drive, monkeypatch, tmp_path):
    monkeypatch.setattr(drives, "_MOUNTED_UNDER", (f"{tmp_path}/*",))
    monkeypatch.setattr(drives, "_MOUNT_TABLE", tmp_path / "mounts")
    (tmp_path / "STICK").mkdir()
    assert_refused(sk6805("install"), "no CIRCUITPY drive")
    drive = make_drive(name="MY BADGE")
    assert sk6805("install").status == 0 and (drive / "lib/adafruit_sk6805").is_dir()
    make_drive(name="deep/down")
    (tmp_path / "mounts").write_text(f"/dev/sdb1 {tmp_path}/deep/down vfat rw 0 0\n")
    assert_refused(sk6805("install"), "more than one board")


def test_an_old_version_and_a_folder_that_is_no_board(sk6805, make_drive, tmp_path):
    drive = make_drive(version="8.2.10")
    before = tree(tmp_path)
    assert_refused(sk6805("install", drive), "version 9 or later")
    for other in (drive / "lib", drive / "code.py", tmp_path / "nowhere"):
        assert_refused(sk6805("install", other), "not a board's drive")
    assert tree(tmp_path) == before


@pytest.mark.parametrize(
    ("owner", "call", "turn", "code", "words"),
    [
        (os, "fsync", 2, errno.ENOSPC, "is full; delete"),
        (Path, "mkdir", 1, errno.EROFS, "is read-only"),
        (Path, "rename", 2, errno.EIO, "cannot be written"),
        (Path, "rename", 3, errno.EIO, "cannot be written"),
    ],
)
def test_a_failure_leaves_what_was_there(
    sk6805, make_drive, monkeypatch, owner, call, turn, code, words
):
    drive, real, calls = make_drive(TRINKET), getattr(owner, call), []
    (drive / "lib/adafruit_sk6805.mpy").write_text("old")
    before = tree(drive)

    def failing(*args, **kwargs):
        calls.append(args)
        if len(calls) == turn:
            raise OSError(code, os.strerror(code))
        return real(*args, **kwargs)

    monkeypatch.setattr(owner, call, failing)
    assert_refused(sk6805("install", drive), words)
    assert tree(drive) == before


@firmware.needs_firmware
@pytest.mark.parametrize("edition", ["full", "small"])
def test_what_it_installed_runs_the_readmes_program(sk6805, make_drive, edition):
    drive = make_drive()
    assert sk6805("install", drive, "--edition", edition).status == 0
    (drive / "code.py").write_text(readme_program())
    pulses = wire.edge_pulses(firmware.boot(drive, (22,)).edges[22])
    (frame,) = wire.decode(pulses, wire.SHEETS["EC10"])
    assert len(frame) == 90 and 197 < wire.draw_ma(frame, wire.SHEETS["EC10"]) <= 200


def test_a_sensebox_is_a_samd21(sk6805, make_drive):
    drive = make_drive("senseBox MCU with senseBox")
    assert json.loads(sk6805("install", drive, "--json").out)["edition"] == "small"


def test_a_pixelbuf_from_version_8_is_replaced(sk6805, make_drive):
    drive = make_drive(TRINKET)
    (drive / "lib/adafruit_pixelbuf.mpy").write_bytes(b"C\5old")
    assert sk6805("install", drive).status == 0
    assert (drive / "lib/adafruit_pixelbuf.mpy").read_bytes()[:2] == b"C\6"


def test_with_an_edition_any_folder_will_do(sk6805, tmp_path):
    assert_refused(sk6805("install", tmp_path), "add --edition")
    assert "Upload these" in sk6805("install", tmp_path, "--edition", "full").out
    assert (tmp_path / "lib/adafruit_sk6805/strip.mpy").is_file()


def test_a_board_with_no_circuitpython_yet(sk6805, monkeypatch, tmp_path):
    (tmp_path / "RPI-RP2").mkdir()
    (tmp_path / "RPI-RP2/INFO_UF2.TXT").write_text("UF2 Bootloader v3.0")
    monkeypatch.setattr(drives, "mount_points", lambda: [str(tmp_path / "RPI-RP2")])
    for arguments in ((), (tmp_path / "RPI-RP2", "--edition", "full")):
        assert_refused(sk6805("install", *arguments), "circuitpython.org")


def test_the_twins_that_macos_makes_on_a_fat_drive(sk6805, make_drive, monkeypatch):
    """A model: whatever is made gets a twin, which is renamed with it."""

    def twin(path):
        return path.with_name(f"._{path.name}")

    def made(path, *args, real, **options):
        result = real(path, *args, **options)
        if real is mkdir or args == ("wb",):
            opened(twin(path), "wb").close()
        return result

    def renamed(path, target):
        rename(path, target)
        if twin(path).exists():
            rename(twin(path), twin(target))

    drive, opened, mkdir, rename = make_drive(TRINKET), Path.open, Path.mkdir, Path.rename
    monkeypatch.setattr(Path, "open", partialmethod(made, real=opened))
    monkeypatch.setattr(Path, "mkdir", partialmethod(made, real=mkdir))
    monkeypatch.setattr(Path, "rename", renamed)
    assert [sk6805("install", drive).status for _ in range(2)] == [0, 0]
    assert not list(drive.rglob("._*"))


def test_a_board_with_no_drive_gets_a_new_folder_with_the_driver_and_its_tests(sk6805, tmp_path):
    upload = tmp_path / "upload"
    assert_refused(sk6805("selftest", upload), "sk6805 install")
    assert_refused(sk6805("install", upload), "add --edition")
    assert not upload.exists() and sk6805("install", upload, "--edition", "full").status == 0
    assert "Upload that folder" in sk6805("selftest", upload).out
    assert (upload / "lib/sk6805_conformance/cases/limit.mpy").is_file()
    assert "Removed" in sk6805("selftest", upload, "--remove").out
    assert "nothing to remove" in sk6805("selftest", upload, "--remove").out


@pytest.mark.parametrize("flags", [(), ("--edition", "full")])
def test_a_place_that_only_seems_to_be_a_drive_is_given_its_cause(
    sk6805, make_drive, tmp_path, flags
):
    drive, empty, wide = (make_drive(name=name) for name in ("CIRCUITPY", "A", "B"))
    (empty / "boot_out.txt").write_bytes(b"")
    (wide / "boot_out.txt").write_text("Adafruit CircuitPython 9.2.1 on", encoding="utf-16")
    (tmp_path / "NO NAME/.Trashes").mkdir(parents=True)
    before = tree(tmp_path)
    for place, words in (
        (drive / "lib", f"but a folder on one; name {drive}"),
        (tmp_path / "lib", "name the one above"),
        (tmp_path / "NO NAME", "storage.erase_filesystem()"),
        (empty, "is empty; delete it"),
        (wide, "is in UTF-16"),
    ):
        assert_refused(sk6805("install", place, *flags), words)
    assert tree(tmp_path) == before


def test_a_damaged_drive_that_is_plugged_in_is_named(sk6805, tmp_path, monkeypatch):
    (tmp_path / "NO NAME").mkdir()
    monkeypatch.setattr(drives, "mount_points", lambda: [str(tmp_path / "NO NAME")])
    assert_refused(sk6805("install"), "file system is damaged")

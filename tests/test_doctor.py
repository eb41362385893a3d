# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""sk6805 doctor, on made-up system trees."""

import json
import os

import pytest

PI3, PI4, PI5 = (f"Raspberry Pi {n} Model B Rev 1.2" for n in (3, 4, 5))
CONFIG, CMDLINE = "/boot/firmware/config.txt", "/boot/firmware/cmdline.txt"
BUFSIZ = "/sys/module/spidev/parameters/bufsiz"
SPI = {"/dev/spidev0.0": "", BUFSIZ: "4096\n"}


@pytest.fixture
def doctor(tmp_path, sk6805):
    """Build a tree. Return what is to be added for each problem, as {check: (file, lines)}."""

    def snapshot():
        return {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")}

    def examine(model, files, *arguments):
        if model:
            files = {"/proc/device-tree/model": model + "\0", **files}
        for name, text in files.items():
            (tmp_path / name[1:]).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name[1:]).write_bytes(text.encode())
        before = snapshot()
        status, out, _ = sk6805("doctor", "--root", tmp_path, "--json", *arguments)
        text = sk6805("doctor", "--root", tmp_path, *arguments).out
        found = [f for f in json.loads(out)["findings"] if f["status"] == "problem"]
        assert status == bool(found) and snapshot() == before and (model or "PC") in text
        assert all(line in text for f in found for line in (f["file"] or "", *f["lines"]))
        return {f["check"]: (f["file"], f["lines"]) for f in found}

    return examine


def test_a_fresh_pi_3_on_an_older_system(doctor):
    assert doctor(PI3, {"/boot/config.txt": "#dtparam=spi=on\n"}) == {
        "spi": ("/boot/config.txt", ["dtparam=spi=on"]),
        "clock": ("/boot/config.txt", ["core_freq=250", "core_freq_min=250"]),
    }


def test_following_the_advice_mends_a_pi_4(doctor):
    found = doctor(PI4, {**SPI, CONFIG: "", CMDLINE: "quiet\n", "/boot/config.txt": ""}, "-n", 1024)
    assert found == {
        "buffer": (CMDLINE, ["spidev.bufsiz=16384"]),
        "clock": (CONFIG, ["core_freq=500", "core_freq_min=500"]),
    }
    assert doctor(PI4, {BUFSIZ: "16384", CONFIG: "\n".join(found["clock"][1])}, "-n", 1024) == {}


@pytest.mark.parametrize(
    ("model", "config", "scales"),
    [
        (PI3, "core_freq=250", False),
        (PI3, "enable_uart=1", False),
        (PI3, "enable_uart=1\ndtoverlay=disable-bt", True),
        (PI3, "[pi4]\ncore_freq=250", True),
        (PI3, "[pi4]\n[all]\ncore_freq=250", False),
        (PI3, "[none]\ncore_freq=250", True),
        (PI4, "core_freq=500", True),
        (PI4, "enable_uart=1", True),
        (PI4, "force_turbo=1", False),
        (PI4, "\ufeff[pi4]\r\ncore_freq_min=500 # LEDs\r\n", False),
        (PI4, "include config.txt\ninclude leds.txt", False),
        ("Raspberry Pi Zero 2 W Rev 1.0", "", True),
        ("Raspberry Pi 2 Model B Rev 1.1", "", False),
        (PI5, "", False),
    ],
)
def test_the_core_clock(doctor, model, config, scales):
    files = {**SPI, CONFIG: config, "/boot/firmware/leds.txt": "core_freq_min=500"}
    assert list(doctor(model, files)) == ["clock"] * scales


def test_a_pi_5s_boot_flash_is_not_the_header(doctor):
    assert doctor(PI5, {"/dev/spidev10.0": "", CONFIG: ""}) == {"spi": (CONFIG, ["dtparam=spi=on"])}
    assert doctor(PI5, SPI, "-n", 300) == {}


def test_another_board(doctor):
    file = "/boot/armbianEnv.txt"
    found = doctor("Xunlong Orange Pi Zero", {file: "overlays=i2c0\nextraargs=quiet\n"}, "-n", 500)
    assert found == {
        "spi": (file, ["overlays=i2c0 spi-spidev", "param_spidev_spi_bus=0"]),
        "buffer": (file, ["extraargs=quiet spidev.bufsiz=8192"]),
    }


def test_a_pc(doctor):
    assert doctor(None, {"/proc/cpuinfo": "model name\t: x86\n"}) == {"spi": (None, [])}


def test_a_device_that_the_user_may_not_open(doctor, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # root may open anything
    monkeypatch.setenv("LOGNAME", "maker")
    group = f"spi:x:{os.getgid()}:other"
    files = {**SPI, "/etc/group": group}
    doctor(PI5, files)
    (tmp_path / "dev/spidev0.0").chmod(0o600)
    assert doctor(PI5, files)["permission"][0] == "/etc/udev/rules.d/90-spidev.rules"
    (tmp_path / "dev/spidev0.0").chmod(0o660)
    assert doctor(PI5, files) == {"permission": ("/etc/group", [group + ",maker"])}

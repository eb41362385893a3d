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
    """Build a tree. Return what is to be added for each problem, as {check: (file, lines)}.

    `doctor.said` then holds each check's status and words.
    """

    def snapshot():
        return {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")}

    def examine(model, files, *arguments):
        if model:
            files = {"/proc/device-tree/model": model + "\0", **files}
        for name, text in files.items():
            (tmp_path / name[1:]).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name[1:]).write_bytes(text if isinstance(text, bytes) else text.encode())
        before = snapshot()
        status, out, _ = sk6805("doctor", "--root", tmp_path, "--json", *arguments)
        text = sk6805("doctor", "--root", tmp_path, *arguments).out
        examine.said = {
            f["check"]: f"{f['status']} {f['message']} {f['how']}"
            for f in json.loads(out)["findings"]
        }
        found = [f for f in json.loads(out)["findings"] if f["status"] == "problem"]
        assert status == bool(found) and snapshot() == before and (model or "PC") in text
        assert max(map(len, text.splitlines())) < 80
        assert all(line in text for f in found for line in (f["file"] or "", *f["lines"]))
        return {f["check"]: (f["file"], f["lines"]) for f in found}

    return examine


def test_a_fresh_pi_3_on_an_older_system(doctor):
    assert doctor(PI3, {"/boot/config.txt": "#dtparam=spi=on\n"}) == {
        "spi": ("/boot/config.txt", ["dtparam=spi=on"]),
        "clock": ("/boot/config.txt", ["core_freq_fixed=1"]),
    }
    assert "core_freq=250 and core_freq_min=250" in doctor.said["clock"]


def test_following_the_advice_mends_a_pi_4(doctor):
    found = doctor(PI4, {**SPI, CONFIG: "", CMDLINE: "quiet\n", "/boot/config.txt": ""}, "-n", 1024)
    assert found == {
        "buffer": (CMDLINE, ["spidev.bufsiz=16384"]),
        "clock": (CONFIG, ["core_freq_fixed=1"]),
    }
    assert "core_freq=500 and core_freq_min=500" in doctor.said["clock"]
    assert doctor(PI4, {CONFIG: "core_freq=500\ncore_freq_min=500"}) == {}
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
        (PI4, "enable_uart=1\ndtoverlay=disable-bt", True),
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


CPUINFO = {"/proc/cpuinfo": "Revision\t: c03112\nSerial\t\t: 10000000abcdef12\n"}


@pytest.mark.parametrize(
    ("model", "config", "status"),
    [
        (PI4, "core_freq_fixed=1", "ok"),
        (PI4, "core_freq_min=500\nhdmi_enable_4kp60=1", "problem"),
        (PI4, "core_freq_min=500\ngpu_freq=600", "problem"),
        (PI4, "core_freq_fixed=1\ncore_freq_fixed=0", "problem"),
        (PI4, "core_freq_min=500MHz", "unknown"),
        (PI4, "core_freq_fixed = 1", "unknown"),
        (PI4, "\ufeffcore_freq_fixed=1", "unknown"),
        (PI4, " dtparam = audio=on\ncore_freq_fixed=1", "ok"),
        (PI4, "[gpio4=1]\ncore_freq_fixed=1", "unknown"),
        (PI4, "core_freq_fixed=1\n[EDID=X]\ncore_freq_fixed=0", "unknown"),
        (PI4, "[gpio4=1]\n[pi3]\ncore_freq_fixed=1", "problem"),
        (PI4, "[pi3]\n[pi4]\ncore_freq_fixed=1", "ok"),
        (PI4, "[none]\n[pi4]\ncore_freq_fixed=1", "problem"),
        (PI4, "[tryboot]\ncore_freq_fixed=1", "problem"),
        (PI4, "[board-type=0x11]\ncore_freq_fixed=1", "ok"),
        (PI4, "[board-type=0x14]\ncore_freq_fixed=1", "problem"),
        (PI4, "[0xabcdef12]\ncore_freq_fixed=1", "ok"),
        (PI4, "[0xabcdef13]\ncore_freq_fixed=1", "problem"),
        (PI4, "[pi3]\ninclude more.txt\n[all]\nboot_ramdisk=1", "unknown"),
        (PI3, "enable_uart=1\ninclude more.txt", "problem"),
        (PI3, "enable_uart=1\n[pi4]\ndtoverlay=disable-bt", "ok"),
        (PI3, "enable_uart=1\ncore_freq=400", "unknown"),
        ("Raspberry Pi Zero W Rev 1.1", "[pi0]\nenable_uart=1", "ok"),
        ("Raspberry Pi Zero Rev 1.3", "enable_uart=1", "problem"),
        ("Raspberry Pi Compute Module 3 Plus Rev 1.0", "enable_uart=1", "problem"),
        ("Raspberry Pi Compute Module Rev 1.0", "[cm1]\ncore_freq=400", "problem"),
        ("Raspberry Pi 400 Rev 1.0", "[pi4]\ncore_freq_fixed=1", "ok"),
        ("Raspberry Pi Model B Plus Rev 1.2", "", "ok"),
        ("Raspberry Pi 9 Model B", "", "unknown"),
        (PI4, None, "unknown"),
        (PI4, "enable_uart=1", "unknown"),
    ],
)
def test_the_clock_by_raspberry_pis_rules(doctor, model, config, status):
    files = {**SPI, **CPUINFO, "/boot/firmware/more.txt": "dtoverlay=disable-bt"}
    doctor(model, files if config is None else {**files, CONFIG: config})
    assert doctor.said["clock"].split()[0] == status


def test_another_bus_is_named(doctor):
    assert doctor(PI5, {"/dev/spidev1.0": "", "/dev/spidev10.0": "", CONFIG: ""}) == {}
    assert (
        "busio.SPI(board.D21, board.D20)" in doctor.said["spi"]
        and "spidev1.0" in doctor.said["permission"]
    )


@pytest.mark.parametrize(
    ("model", "file", "text"),
    [
        (PI5, CMDLINE, "quiet spidev.bufsiz=65536\r\n"),
        ("Rock", "/boot/armbianEnv.txt", "extraargs=spidev.bufsiz=65536\n"),
        ("Rock", "/boot/extlinux/extlinux.conf", "label a\n  APPEND spidev.bufsiz=65536\n"),
        ("Rock", "/etc/default/grub", 'GRUB_CMDLINE_LINUX="spidev.bufsiz=65536"\n'),
        ("Rock", "/etc/modprobe.d/spidev.conf", "options spidev bufsiz=65536\n"),
    ],
)
def test_a_fix_that_only_needs_a_reboot(doctor, model, file, text):
    assert doctor(model, {**SPI, file: text}, "-n", 1024) == {"buffer": (None, [])}
    assert "already has" in doctor.said["buffer"] and "reboot" in doctor.said["buffer"]
    assert doctor(model, {file: text.replace("65536", "8192")}, "-n", 1024)["buffer"][0] == file


@pytest.mark.parametrize(
    ("config", "files", "expected"),
    [
        ("cmdline=mine.txt", [], "mine.txt"),
        ("os_prefix=current/", ["current/kernel8.img"], "current/cmdline.txt"),
        ("os_prefix=current/", ["kernel8.img", "current/cmdline.txt"], "cmdline.txt"),
        ("os_prefix=a/\ncmdline=/b.txt", ["a/kernel8.img"], "b.txt"),
    ],
)
def test_the_command_line_may_be_elsewhere(doctor, config, files, expected):
    tree = {**SPI, CONFIG: config, **{f"/boot/firmware/{name}": "" for name in files}}
    assert doctor(PI5, tree, "-n", 1024)["buffer"][0] == f"/boot/firmware/{expected}"


def test_a_pi_4_cannot_send_any_length(doctor):
    doctor(PI4, {**SPI, BUFSIZ: "131072", CONFIG: "force_turbo=1"}, "-n", 6000)
    assert doctor.said["buffer"].startswith("problem") and "65532" in doctor.said["buffer"]
    assert doctor(PI5, {}, "-n", 6000) == {}


@pytest.mark.parametrize(
    ("model", "file", "data", "cause"),
    [
        (PI4, CONFIG, "dtparam=spi=on\n".encode("utf-16"), "UTF-16"),
        (PI4, CONFIG, "dtparam=spi=on\rforce_turbo=1\r", "old Mac"),
        ("Orange Pi", "/boot/armbianEnv.txt", "overlays=i2c0\n".encode("utf-16-le"), "UTF-16"),
        ("Orange Pi", "/boot/armbianEnv.txt", "overlays=i2c0\r\n", "Windows line ends"),
        ("Orange Pi", "/boot/armbianEnv.txt", "\ufeffoverlays=i2c0\n", "line 1"),
    ],
)
def test_a_boot_file_that_was_saved_oddly(doctor, model, file, data, cause):
    assert doctor(model, {file: data})["spi"] == (None, [])
    assert cause in doctor.said["spi"] and file in doctor.said["spi"]


def test_another_vendor_gets_its_own_overlay_or_none(doctor):
    file, folder = "/boot/armbianEnv.txt", "/boot/dtb/rockchip/overlay"
    assert doctor("Rock", {file: "overlay_prefix=rk35xx\noverlays=a\n"}) == {"spi": (None, [])}
    assert "spi-spidev" not in doctor.said["spi"]
    found = doctor("Rock", {f"{folder}/rk35xx-spi3-spidev.dtbo": "", f"{folder}/b-spidev.dtbo": ""})
    assert found == {"spi": (file, ["overlays=a spi3-spidev"])}
    doctor("Rock", {file: "overlay_prefix=rk35xx\noverlays=a spi3-spidev\n"})
    assert "so reboot" in doctor.said["spi"]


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


@pytest.mark.parametrize("overlays", ["", "overlays=spi-spidev\n"])
def test_rockchips_overlay_needs_its_bus_too(doctor, overlays):
    file = "/boot/armbianEnv.txt"
    files = {"/boot/dtb/rockchip/overlay/rockchip-spi-spidev.dtbo": ""}
    found = doctor("Rock", {file: "overlay_prefix=rockchip\n" + overlays, **files})
    assert found == {"spi": (file, ["overlays=spi-spidev", "param_spidev_spi_bus=0"])}


@pytest.mark.parametrize("marker", ["/.dockerenv", "/run/.containerenv"])
def test_a_container_is_told_to_pass_the_device_in(doctor, marker):
    assert doctor(PI4, {marker: ""}, "-n", 5000) == {"spi": (None, [])}
    assert "--device /dev/spidev0.0" in doctor.said["spi"] and "config" not in str(doctor.said)


@pytest.mark.parametrize("device", ["spidev0.1", "spidev6.0"])
def test_a_device_that_blinka_cannot_open_is_a_problem(doctor, device):
    assert doctor(PI5, {f"/dev/{device}": "", CONFIG: ""}) == {"spi": (CONFIG, ["dtparam=spi=on"])}


@pytest.mark.parametrize("folder", ["", "boot/firmware"])
def test_an_sd_card_in_another_computer(sk6805, tmp_path, folder):
    boot = tmp_path / folder
    boot.mkdir(parents=True, exist_ok=True)
    (boot / "config.txt").write_text("[pi3]\ndtparam=spi=on\n")
    (boot / "cmdline.txt").write_text("quiet")
    findings = json.loads(sk6805("doctor", "--root", tmp_path, "-n", 1024, "--json").out)[
        "findings"
    ]
    assert [each["status"] for each in findings] == ["ok"] + ["problem"] * 3
    for each in findings[1:]:
        with open(each["file"], "a") as file:
            file.write(("\n[all]\n" if "config" in each["file"] else " ") + each["lines"][0])
    assert sk6805("doctor", "--root", tmp_path, "-n", 1024).status == 0


@pytest.mark.parametrize(
    ("line", "cause"), [('dtparam="spi=on"', "quotes"), ("dtparam = spi = on", "blanks")]
)
def test_a_line_that_was_meant_to_enable_spi_is_quoted_with_its_fault(doctor, line, cause):
    assert "spi" in doctor(PI4, {CONFIG: line + "\n"})
    assert f"{line}, which has {cause}" in doctor.said["spi"]

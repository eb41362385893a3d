# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The files that sk6805 check reads, and those that it refuses."""

import io
import random
import re
import shutil
import zipfile

import pytest

from ..support import captures
from ..support.captures import FORMATS, HEX, logic2, sample, sr, vcd
from ..support.process import succeed
from ..support.programs import skip_unless
from ..support.spreadsheets import quoted, semicolons

SAMPLES = sample()


RESAVED = {
    "semicolons and decimal commas": semicolons,
    "quoted decimal commas": quoted,
    "tabs in UTF-16": lambda text: text.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "a byte order mark": lambda text: text.encode("utf-8-sig"),
    "a title in Windows-1252": lambda text: ("Mesure n° 1,,\n,,\n" + text).encode("cp1252"),
    "empty rows": lambda text: text.replace("\n", "\n,,\n", 40) + "\n\n",
    "an old Mac's line ends": lambda text: "\r".join(text.splitlines()),
    "a sep line": lambda text: "sep=;\n" + semicolons(text),
    "an empty column": lambda text: "\n".join(line + "," for line in text.splitlines()),
    "a column of notes": lambda text: "\n".join(line + ",seen" for line in text.splitlines()),
    "a channel named for its volts": lambda text: text.replace("Channel ", "5 volt "),
    "no-break spaces": lambda text: text.replace(" MHz", "\xa0MHz"),
    "channels named by number": lambda text: text.replace("Channel ", ""),
    "exponents": lambda text: re.sub(r"-?0\.\d{9,}", lambda m: f"{float(m[0]):.6E}", text),
}


@pytest.mark.parametrize("source", ["logic1", "logic2", "sigrok"])
@pytest.mark.parametrize("resave", RESAVED.values(), ids=RESAVED)
def test_csv_that_a_spreadsheet_saved_again(check, source, resave):
    found = check(resave(FORMATS[source](SAMPLES)))
    assert (found.get("verdict"), found.get("frames")) == ("ok", HEX), found


@skip_unless(shutil.which("sigrok-cli"), "sigrok-cli is not installed")
@pytest.mark.parametrize(
    "output", ["vcd", "csv", "csv:time=true", "csv:label=channel:time=true", "srzip"]
)
def test_what_sigrok_itself_exports(check, tmp_path, output):
    (tmp_path / "in.sr").write_bytes(sr(SAMPLES))
    succeed("sigrok-cli", "-i", "in.sr", "-O", output, "-o", "out", cwd=tmp_path)
    found = check(tmp_path / "out")
    assert (found.get("verdict"), found.get("frames")) == ("ok", HEX), found


@skip_unless(shutil.which("sigrok-cli"), "sigrok-cli is not installed")
@pytest.mark.parametrize("count", [1, 2, 4])
@pytest.mark.parametrize("label", ["units", "channel", "off"])
@pytest.mark.parametrize("more", ["", ":time=true", ":time=true:trigger=true", ":value=;"])
def test_sigroks_csv_of_channels_named_by_number(check, tmp_path, count, label, more):
    (tmp_path / "in.sr").write_bytes(sr(SAMPLES, names=[str(i) for i in range(count)]))
    succeed("sigrok-cli", "-i", "in.sr", "-O", f"csv:label={label}{more}", "-o", "o", cwd=tmp_path)
    found = check(tmp_path / "o")
    assert (found.get("verdict"), found.get("frames"), found.get("channel")) == ("ok", HEX, "0")


@pytest.mark.parametrize("delimiter", [", ", "\t"])
@pytest.mark.parametrize("every_sample", [False, True])
@pytest.mark.parametrize("label", ["Time[s]", "Sample", None])
def test_logic_1s_export_options(check, delimiter, every_sample, label):
    rows = [(label, "Channel 0", "Channel 1")] if label else []
    for i, level in enumerate(SAMPLES) if every_sample else captures.changes(SAMPLES):
        rows.append((i if label == "Sample" else f"{i / 24e6:.15f}", 0, level))
    capture = "\n".join(delimiter.join(map(str, row)) for row in rows)
    found = check(capture, *(["--sample-rate", "24MHz"] if label == "Sample" else []))
    assert (found.get("verdict"), found.get("frames")) == ("ok", HEX), found


@pytest.mark.parametrize(("base", "form"), [("Hex", "0x{:04X}"), ("Hex", "{:X}"), ("Dec", "{}")])
def test_logic_1s_channels_combined_in_one_number_are_refused(check, base, form):
    rows = [f"{i / 24e6:.15f}, {form.format(4 * level)}" for i, level in captures.changes(SAMPLES)]
    assert "one column to" in check("\n".join([f"Time[s], Data[{base}]", *rows]))["error"]


def test_a_channel_in_the_second_byte_of_a_sample(check):
    wide = b"".join(bytes((0xFF, level << 3)) for level in SAMPLES)
    found = check(sr(wide, names=[f"D{i}" for i in range(16)], unit=2))
    assert (found["channel"], found["frames"]) == ("D11", HEX)


def test_a_simulators_vcd(check):
    changes = [f"#{i * 10}\nb{level} ab\nb10x1 v" for i, level in captures.changes(sample(100))]
    found = check(
        "$timescale\n1ns\n$end $var reg 4 v count [3:0] $end $var wire 1 ab dout $end\n"
        "$enddefinitions $end $dumpvars xab bx v $end $comment 1ab $end\n" + "\n".join(changes)
    )
    assert (found["channel"], found["frames"]) == ("dout", HEX)


def two_scopes():
    steps = [
        f'#{i * 10} {level}! {1 - level}# r3.3 " Ux' for i, level in captures.changes(sample(100))
    ]
    return (
        "$timescale 1ns $end $scope module top $end $scope module a $end $var wire 1 # data $end\n"
        '$upscope $end $scope module b $end $var wire 1 ! data $end $var real 1 " v $end\n'
        "$var reg 1 x state $end $upscope $end $var wire 1 ! din $end $upscope $end\n"
        "$enddefinitions $end\n" + "\n".join(steps)
    )


@pytest.mark.parametrize("name", ["b.data", "top.b.data", "din"])
def test_a_signal_is_named_by_its_scope_and_the_others_are_ignored(check, name):
    assert check(two_scopes(), "--channel", name)["frames"] == HEX


@pytest.mark.parametrize("options", [(), ("--channel", "data")])
def test_one_name_in_two_scopes_is_offered_in_full(check, options):
    assert "'a.data', 'b.data'" in check(two_scopes(), *options)["error"]


def test_running_out_of_memory(sk6805, monkeypatch, tmp_path):
    monkeypatch.setattr("sk6805_tools.check.files.read", lambda *_: bytearray(1 << 62))
    status, _, err = sk6805("check", tmp_path / "a", "--chip", "ec10")
    assert status == 2 and err.count("\n") == 1 and "out of memory" in err


def test_a_rate_that_the_file_lacks(check):
    capture = "DIN\n" + "\n".join(map(str, SAMPLES))
    assert "--sample-rate" in check(capture)["error"]
    assert check(capture, "--sample-rate", "24MHz")["frames"] == HEX


def zipped(**members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


REFUSED = {
    "empty": b"",
    "binary": b"\x89PNG\0\0\0" * 9,
    "not a capture": "Some notes\non the build\n",
    "not a sigrok": zipped(sheet="x"),
    "damaged": sr(SAMPLES)[:-200],
    "samples are missing": sr(SAMPLES).replace(b"logic-1-3", b"logic-2-3"),
    "no pulses": sr(bytes(500)),
    "$timescale": vcd(SAMPLES).replace("100 ps", ""),
    "not a later time": vcd(SAMPLES) + "#5 1!",
    "line 3 has 'ten'": "Time [s],D0\n0.0,1\nten,0\n",
    "line 2 has 'n/a'": logic2(SAMPLES).replace("0.000000000", "n/a"),
    "line 2 has '#VALUE!'": logic2(SAMPLES).replace("0.000000000", "#VALUE!"),
    "rounded or sorted": re.sub(r"(\.\d{6})\d+", r"\1", logic2(SAMPLES)),
    "where a level": logic2(SAMPLES) + "1.0,1,3.3\n",
    "over a megabyte": "1" * (3 << 20),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_gives_the_cause(check, cause):
    found = check(REFUSED[cause])
    assert found["status"] == 2 and cause in found["error"]


def test_paths_that_are_not_files(check, tmp_path):
    assert "No such file" in check(tmp_path / "missing")["error"]
    assert "not a file" in check(tmp_path)["error"]


def test_a_file_past_the_limit(check, tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate((1 << 30) + 1)
    assert "1 GiB" in check(tmp_path / "huge")["error"]


def test_a_zip_that_unpacks_to_too_much(check):
    data = bytearray(sr(SAMPLES))
    at = data.rindex(b"PK\1\2") + 24  # the last member's unpacked size
    data[at : at + 4] = (2 << 30).to_bytes(4, "little")
    assert "unpacks to over" in check(bytes(data))["error"]


@pytest.mark.parametrize("write", FORMATS.values(), ids=FORMATS)
def test_too_many_edges(check, monkeypatch, write):
    monkeypatch.setattr("sk6805_tools.check.capture.MAX_EDGES", 200)
    assert "over 200 edges" in check(write(SAMPLES)).get("error", "")


NOISE = [b"", b"\n", b",", b";", b'"', b"-", b"#", b"$end", b"e999", b"nan", b"9" * 30, b"x", b"\0"]


@pytest.mark.parametrize("name", [*FORMATS, "metadata"])
def test_fuzz(check, name):
    dice, samples = random.Random(name), sample(8, captures.FRAMES[:2], quiet_ns=90_000)
    good = FORMATS.get(name, sr)(samples, 8)
    if name == "metadata":
        with zipfile.ZipFile(io.BytesIO(good)) as archive:
            good = archive.read("metadata")
    statuses = set()
    for _ in range(150):
        data = bytearray(good if isinstance(good, bytes) else good.encode())
        for _ in range(dice.randint(1, 3)):
            at = dice.randrange(dice.choice((min(200, len(data)), len(data))))
            noise = dice.choice([*NOISE, dice.randbytes(1), b"0", b"1"])
            data[at : at + dice.choice((0, len(noise), 20))] = noise
        if name == "metadata":
            data = zipped(metadata=bytes(data), **{"logic-1": samples})
        found = check(bytes(data))
        assert ("error" in found) == (found["status"] == 2)
        statuses.add(found["status"])
    assert 2 in statuses and len(statuses) > 1

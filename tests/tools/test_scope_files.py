# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""An oscilloscope's CSV, in each maker's layout, with noise and ringing."""

import math
import random

import pytest

from ..support.captures import FRAMES, HEX, changes, sample, vcd
from ..support.spreadsheets import quoted, semicolons

MHZ = 100


def analogue(samples, high=5.0, noise=0.12, seed=1):
    """A damped resonance at 20 MHz, which overshoots by about 40%, and an 8-bit converter."""
    dice, volts, before, last = random.Random(seed), [], 0.0, 0.0
    a, b = 2 * 0.7 * math.cos(2 * math.pi * 20 / MHZ), -(0.7**2)
    for level in samples:
        before, last = last, a * last + b * before + (1 - a - b) * level * high
        volts.append(round((last + dice.gauss(0, noise)) / 0.04) * 0.04)
    return volts


SAMPLES = sample(MHZ, FRAMES[:2], quiet_ns=90_000)
VOLTS = analogue(SAMPLES)


def rows(form, volts=VOLTS):
    return "".join(
        form.format(i=i, t=i / MHZ / 1e6 - 1e-4, v=v) + "\n" for i, v in enumerate(volts)
    )


LAYOUTS = {
    "Rigol DS": ("CH1", "X,CH1,Start,Increment,\nSequence,Volt,0,1e-08,\n" + rows("{i},{v:.2e},")),
    "Rigol DHO": ("CH2", "Time(s),CH2V\n" + rows("{t:.6e},{v:+.6e}")),
    "Rigol memory": ("CH1", "CH1V,t0 =-1.0e-04, tInc = 1.000000e-08,\n" + rows("{v:+.4e},,")),
    "Siglent": (
        "CH3",
        "Record Length,Analog:39000\nSample Interval,CH3:1.0E-08\nVertical Scale,CH3:2.00\n"
        "Model Number,SDS1104X-E\nSource,CH3\nSecond,Value\n" + rows("{t:.11f},{v:.5f}"),
    ),
    "Keysight": ("1", "x-axis,1\nsecond,Volt\n-1.0001E-04,\n" + rows("{t:+.5E},{v:+.6E}")),
    "Tektronix": ("CH1", rows(",,,{t:.12f},{v:.5f},").replace(",,,", "Source,CH1,,", 1)),
    "Owon HDS": (
        "CH1",
        "Channel\t  :,CH1\nPK-PK\t  :,Vpp=5.280V\nTime interval\t  :,0.01uS\n\n"
        "index,CH1_Voltage(mV)\n" + rows("{i},{v:.0f}", [v * 1000 for v in VOLTS]),
    ),
    "Owon VDS": (
        "CH1",
        "#,Time(ms),CH1(mV)\n"
        + "".join(f"{i},{0.3 - i / 1e5:.7f},{v * 1000:.2f}\n" for i, v in enumerate(VOLTS)),
    ),
    "Rigol DS1052E": (
        "CH2",
        '"Number of Data points =",39000,\n"Channel Data","CH 1","CH 2"\n"Pos (V) = ",0.2,-6\n'
        '"Inverted = ","NO","NO"\n"Time (s)","Voltage (V)","Voltage (V)"\n'
        + rows("{t:.6E},0.04,{v:.2f}"),
    ),
    "volts first": ("CH1", "Value,Second\n" + rows("{v:.3f},{t:.9f}")),
    "plain": ("CH1", rows("{t:.9f},{v:.3f}")),
    "spaces": ("CH1", rows("{t:.8e} {v:.3f}")),
    "clean": ("dout", "time,dout\n" + rows("{t:.9f},{v:.1f}", [5.0 * level for level in SAMPLES])),
    "us and mV": (
        "Channel A",
        "Time,Channel A\n(us),(mV)\n\n"
        + "".join(f"{i / MHZ:.2f},{v * 1000:.0f}\n" for i, v in enumerate(VOLTS)),
    ),
}


@pytest.mark.parametrize("maker", LAYOUTS)
@pytest.mark.parametrize("resave", [str, semicolons], ids=["as saved", "decimal commas"])
def test_each_layout(check, maker, resave):
    name, text = LAYOUTS[maker]
    found = check(text if maker == "spaces" else resave(text))
    assert (found.get("verdict"), found.get("frames")) == ("ok", HEX[:2]), found
    assert (found["channel"], found["warnings"]) == (name, [])
    assert found["high_v"] == pytest.approx(5, abs=0.1)
    assert found["sample_period_ns"] == pytest.approx(10, abs=0.01)


def test_quoted_cells(check):
    assert check(quoted(LAYOUTS["Rigol DHO"][1]))["frames"] == HEX[:2]


def test_3v3_data_is_pointed_out(check, sk6805, tmp_path):
    text = "Time(s),CH1V\n" + rows("{t:.6e},{v:.3f}", analogue(SAMPLES, high=3.3))
    found = check(text)
    assert (found["status"], found["frames"]) == (0, HEX[:2]) and "3.5 V" in found["warnings"][0]
    assert "level shifter" in sk6805("check", tmp_path / "capture", "--chip", "ec10").out
    assert check(text, chip="ws2812b")["warnings"] == []


def test_a_probe_with_only_noise_or_the_supply_is_not_live(check):
    noise = analogue(bytes(len(VOLTS)), seed=2)
    body = "".join(
        f"{i},{a:.2f},{b:.2f},{a + 5:.2f},\n" for i, (a, b) in enumerate(zip(noise, VOLTS))
    )
    text = "X,CH1,CH2,CH3,Start,Increment,\nSequence,Volt,Volt,Volt,0,1e-08,\n" + body
    assert check(text)["channel"] == "CH2"
    assert "no pulses" in check(text, "--channel", "ch1")["error"]


def test_a_simulators_uneven_steps(check):
    keep = [i for i in range(len(SAMPLES)) if len(set(SAMPLES[max(i - 1, 0) : i + 2])) > 1]
    kept = [0, *keep, len(SAMPLES) - 1]
    found = check("time\tV(dout)\n" + "".join(f"{i / 1e8:.9e}\t{SAMPLES[i] * 4.8}\n" for i in kept))
    assert (found.get("verdict"), found.get("frames")) == ("ok", HEX[:2]), found


def test_volts_alone_need_a_rate(check):
    text = "Volts\n" + rows("{v:.2f}")
    assert "--sample-rate" in check(text)["error"]
    assert check(text, "--sample-rate", "100MHz")["frames"] == HEX[:2]


@pytest.mark.parametrize(
    ("cause", "tail"),
    [("has 'nan' where a number", "1,nan\n"), ("has 'ten'", "ten,1\n"), ("do not rise", "-1,0\n")],
)
def test_damage_is_named(check, cause, tail):
    assert cause in check(LAYOUTS["Rigol DHO"][1] + tail)["error"]


def test_too_many_edges(check, monkeypatch):
    monkeypatch.setattr("sk6805_tools.check.capture.MAX_EDGES", 100)
    assert "over 100 edges" in check(LAYOUTS["plain"][1])["error"]


@pytest.mark.parametrize("maker", LAYOUTS)
def test_fuzz(check, maker):
    dice, statuses = random.Random(maker), set()
    lines = LAYOUTS[maker][1].splitlines(keepends=True)
    good = "".join(lines[:12] + lines[9000:9100])
    for _ in range(60):
        at = dice.randrange(dice.choice((120, len(good))))
        noise = dice.choice(["", "\n", ",", ";", '"', "-", "e999", "e-300", "nan", "9" * 30, "x"])
        found = check(good[:at] + noise + good[at + dice.choice((0, 1, 20)) :])
        assert ("error" in found) == (found["status"] == 2)
        statuses.add(found["status"])
    assert len(statuses) > 1


@pytest.mark.parametrize("separator", [",", "\t"])
def test_digilents_logic_export_is_not_volts(check, separator):
    head = "#Digilent WaveForms Logic Analyzer Acquisition\n#Device Name: Discovery2\n"
    head += "#Sample rate: 1e+08Hz\n#Samples: 39000\n\nTime (s),DIO 0,DIO 1\n"
    found = check((head + rows("{t:.10g},0,{v}", SAMPLES)).replace(",", separator))
    assert (found.get("verdict"), found.get("frames")) == ("ok", HEX[:2]), found
    assert (found["channel"], found["high_v"], found["warnings"]) == ("DIO 1", None, [])
    assert found["sample_period_ns"] == pytest.approx(10)


@pytest.mark.parametrize("step_s", [1e-6, 2e-6])
def test_one_screen_of_a_slow_square_wave(check, step_s):
    volts = [3.0 * ((i + 100) * step_s % 1e-3 < 5e-4) for i in range(1200)]
    found = check(
        "Time(s),CH1V\n" + "".join(f"{i * step_s:.6e},{v}\n" for i, v in enumerate(volts))
    )
    assert (found["status"], found["verdict"], found["warnings"]) == (1, "not LED data", [])


def rows_with_units(time_unit, volt_unit):
    scale = {"": 1, "us": 1e6, " ms": 1e3, "V": 1, " mV": 1e3}
    return "".join(
        f"{i / MHZ / 1e6 * scale[time_unit]:.9g}{time_unit},{v * scale[volt_unit]:g}{volt_unit}\n"
        for i, v in enumerate(VOLTS)
    )


@pytest.mark.parametrize("header", ["", "Time,CH1\n", "Time (ms),CH1 (mV)\n"])
@pytest.mark.parametrize("units", [("us", "V"), (" ms", " mV")])
def test_a_cells_own_unit_is_read_and_overrules_its_heading(check, header, units):
    found = check(header + rows_with_units(*units))
    plain = check("Time [s],CH1\n" + rows_with_units("", ""))
    assert found == plain and found["status"] == 0


def test_times_written_by_percent_g_need_no_header(check):
    rows = [(i / MHZ / 1e6, level) for i, level in changes(SAMPLES)] + [(9e-4, 0)]
    assert check("".join(f"{time:g},{level}\n" for time, level in rows))["status"] == 0
    assert "error" not in check("".join(f"{i}e-06,{i % 2}\n" for i in range(10)))


@pytest.mark.parametrize(
    "text",
    ["import board\nn = 30\nfor i in range(n):\n    print(i, 2)\n", "x = 1\ny = 2\nz = 3\nw = 4\n"],
)
def test_a_program_is_not_a_capture(check, text):
    assert "not a capture" in check(text)["error"]


def test_an_inverted_line_with_no_rest_in_the_capture(check):
    busy = sample(24, [bytes(range(60, 120))], quiet_ns=0)[700:-700]
    upside_down = bytes(1 - level for level in busy)
    assert check(vcd(upside_down))["verdict"] == "inverted"
    assert (
        check(vcd(busy))["verdict"] == check(vcd(upside_down), "--invert")["verdict"] != "inverted"
    )

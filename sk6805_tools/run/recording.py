# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Pass a run's frames to its view, its recorders and its summary, and end it when it is time."""

from __future__ import annotations

import _thread
import argparse
import contextlib
import logging
import os
import signal
import sys
import threading
import time
from collections.abc import Sequence

from .._common import UserError, is_broken_pipe, printable
from .bundle import Bundle
from .dimming import Dimming
from .inputs import Inputs
from .layout import Layout
from .summary import Summary
from .vcd import VcdRecorder
from .views import Lines, Terminal
from .wire import Part, Pulses, Wire

GRACE_S = 2  # for a program to unwind after a signal


class Enough(SystemExit):
    """Unwinds the program once it has sent the frames that were asked for."""


class Recording:
    def __init__(self, args: argparse.Namespace, inputs: Inputs) -> None:
        self.finished = False
        #: What the program has listened for, if that is something that is never simulated.
        self.awaited = ""
        self._limit, self._inputs = args.frames, inputs
        self._stops = 0
        self._size_is_checked = False
        self._wires: dict[str, Wire] = {}
        self._lock, self._abandoning = threading.RLock(), threading.RLock()
        self._last_resort = threading.Timer(GRACE_S, self.abandon, [0])
        self._last_resort.daemon = True
        self._summary = Summary()
        self._began: float | None = None
        self._vcd = VcdRecorder(args.vcd.absolute()) if args.vcd else None
        self._gif = None
        self.layout = layout = Layout(args.width, args.height, args.serpentine, args.rings or ())
        if args.gif:
            from .gif import GifRecorder

            self._gif = GifRecorder(args.gif.absolute(), layout)
        self.view: Lines | Terminal
        if sys.stdout.isatty() and not args.json:
            self.view = Terminal(sys.stdout, layout, inputs)
        else:
            self.view = Lines(sys.stdout, args.json)

    def _now(self) -> float:
        if self._began is None:
            self._began = time.monotonic()
        return time.monotonic() - self._began

    def wire(self, name: str) -> Wire:
        return self._wires.setdefault(name, Wire(name, self))

    def bundle(self, wires: Sequence[Wire], together: bool) -> Bundle:
        """Count several wires as one from now on."""
        bundle = Bundle(wires, self, together)
        self._wires[bundle.name] = bundle
        return bundle

    def dimming_at(self, place: tuple[str, int]) -> Dimming:
        """The record of the strip at a wire's name and a first byte."""
        return self._summary.dimming.setdefault(place, Dimming())

    def on_pulses(self, wire: Wire, lead_ns: float, pulses: Pulses) -> None:
        with self._lock:
            if self.finished:
                self._stop()
            if self._vcd:
                self._vcd.add(wire.name, self._now() * 1e9, lead_ns, pulses)

    def _counted(self) -> list[Wire]:
        """Each LED is on just one of these: a whole bundle, or a wire that is in none."""
        wires = list(self._wires.values())
        bundles = [wire for wire in wires if isinstance(wire, Bundle) and wire.is_whole]
        single = (wire for wire in wires if not isinstance(wire, Bundle))
        return [*bundles, *(wire for wire in single if wire.listener not in bundles)]

    def _total_ma(self) -> float:
        return sum(wire.current_ma for wire in self._counted() if wire.supplied)

    def note_supplies(self) -> None:
        """A switch may have been turned on or off."""
        with self._lock:
            if not self.finished and any(wire.switch for wire in list(self._wires.values())):
                self._summary.draw(self._now(), self._total_ma())
                self.view.refresh()

    def on_attach(self) -> None:
        """The program may have more strips to make, so the check waits for the next frame."""
        self._size_is_checked = False

    def _check_size(self) -> None:
        width, height, rings = self.layout.width, self.layout.height, self.layout.rings
        shape = f"--width {width} --height {height}"
        size = width * height if width and height else sum(rings)
        if rings:
            shape = f"--rings {','.join(map(str, rings))}"
        segments = [each for wire in self._counted() for each in wire.segments]
        lengths = [length // len(chip.pixel_order) for chip, length in segments]
        if size and lengths and size not in lengths:
            raise UserError(f"{shape} is {size} pixels, but its strip has {max(lengths)}")

    def on_frame(self, wire: Wire, parts: Sequence[Part]) -> None:
        with self._lock:
            if self.finished:
                self._stop()
            if not self._size_is_checked:
                self._check_size()
                self._size_is_checked = True
            now = self._now()
            self._summary.draw(now, self._total_ma())
            self._summary.count_frame(wire.limited)
            for part in parts:
                self._summary.strips[part.name] = len(part.pixels), part.chip.name
            if self._gif:
                for part in parts:
                    self._gif.add(part, now)
            try:
                self.view.show(wire, parts, self._summary.frames, now)
            except OSError as error:
                if not is_broken_pipe(error):
                    raise
                self._limit = self._summary.frames
            if self._summary.frames == self._limit:
                self._stop()

    def finish(self) -> None:
        """Take no more frames. asyncio would report each task that was cut short."""
        self.finished = True
        logging.getLogger("asyncio").disabled = True

    def _stop_main_thread(self) -> None:
        """Only a real signal ends a wait such as ``signal.pause()``. The program may ignore it."""
        self.finish()
        self._last_resort.start()
        main = threading.main_thread().ident
        if main and hasattr(signal, "pthread_kill"):
            signal.pthread_kill(main, signal.SIGINT)
        else:
            _thread.interrupt_main()

    def note_end(self) -> None:
        """The program has ended, so the process need not be."""
        self._last_resort.cancel()
        self.finish()

    def _stop(self) -> None:
        if not self.finished and threading.current_thread() is not threading.main_thread():
            self._stop_main_thread()
        self.finish()
        self._stops += 1
        # Each strip's deinit() may come here twice. Past that, a bare except is catching Enough.
        if self._stops > 2 * len(self._wires) + 20:
            self.abandon(0)
        raise Enough

    def abandon(self, status: int) -> None:
        """End the process, for a program that will not unwind."""
        self._abandoning.acquire()  # a second thread waits here for the first to end it
        try:
            self.conclude()
        except UserError as error:
            print(f"sk6805 run: {error}", file=sys.__stderr__)
            status = 2
        finally:
            os._exit(status)

    def _why_no_frame(self) -> str:
        if self.awaited:
            return f"the program may be waiting for {self.awaited}, and none arrives here"
        if black := self._summary.black():
            return f"the supply stayed off. {black[0]}"
        if not self._wires:
            return "the program made no strip"
        waiting = "it may be waiting for an input, which --set can give. Or, "
        return waiting * bool(self._inputs.all()) + "with auto_write=False, call show()"

    def conclude(self, failed: bool = False) -> None:
        """Close the view and report on the run. A program that has ``failed`` needs no hints."""
        self.finish()
        self.view.close()
        hints = []
        if unused := self._inputs.unused():
            hints.append(f"--set {printable(', '.join(unused))}: never read as an input")
        if not self._summary.frames:
            hints.append(f"no frame was sent; {self._why_no_frame()}")
        if hints and not failed:
            with contextlib.suppress(OSError):  # the terminal has gone
                print(*hints, sep="\n", file=sys.stderr, flush=True)
        if self._summary.frames:
            self._save()

    def _save(self) -> None:
        """Write the recordings and print the summary."""
        end_s = self._now()
        if self._vcd:
            self._vcd.save()
        if self._gif:
            self._gif.save(end_s)
        with contextlib.suppress(OSError):  # the terminal has gone
            print(self._summary.text(end_s), file=sys.stderr, flush=True)

# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT
"""Shows what xLights, LedFx or the like sends as sACN (E1.31). For Linux, with the sacn package.

sACN has no password, so anyone who can reach this computer can set the LEDs, though not the limit.
"""

import contextlib
import math
import signal
import socket
import sys
import time

import board
from sacn import DataPacket
from sacn.messages.data_packet import calculate_multicast_addr

from adafruit_sk6805 import ANY_NEOPIXEL, SK6805

CHIP = ANY_NEOPIXEL
COUNT = 300
LIMIT_MA = 4000  # for a separate supply of 5 A
FIRST_UNIVERSE = 1
LEVELS_A_UNIVERSE = 510  # some senders use all 512
LEVELS_A_PIXEL = 3  # 4 if the sender also sends white
DARK_AFTER_S = 2.5  # how long the LEDs stay lit once the sender has gone quiet
MULTICAST = False  # True for a sender that is not given this computer's address
ADDRESS = ("", 5568)  # "" listens on every network

SIZE = COUNT * LEVELS_A_PIXEL
UNIVERSES = range(FIRST_UNIVERSE, FIRST_UNIVERSE + math.ceil(SIZE / LEVELS_A_UNIVERSE))


class Receiver:
    def __init__(self):
        # For each universe, each sender's last packet and when it came. The oldest sender is first.
        self.senders = {universe: {} for universe in UNIVERSES}
        self.levels, self.frame = bytearray(SIZE), bytes(SIZE)  # the newest, and the last whole
        self.arrived = set()  # the universes of the frame that is on its way
        self.changed_at = self.broken_frames = 0

    def leader(self, universe):
        """The packet of the highest priority. Of equal senders, the first one stays."""
        packets = [packet for packet, _ in self.senders[universe].values()]
        return max(packets, key=lambda packet: packet.priority, default=None)

    def take(self, message):
        try:
            packet = DataPacket.make_data_packet(message)
        except (TypeError, ValueError):
            return  # it is damaged, or is not sACN data
        senders = self.senders.get(packet.universe)
        if senders is None or packet.dmxStartCode or packet.option_PreviewData:
            return
        if packet.cid in senders and (senders[packet.cid][0].sequence - packet.sequence) % 256 < 20:
            return  # it is late, by E1.31's rule
        before = self.leader(packet.universe)
        senders[packet.cid] = packet, time.monotonic()
        if packet.option_StreamTerminated:
            del senders[packet.cid]
        if self.leader(packet.universe) is not before:
            self.note_change(packet.universe)

    def note_change(self, universe):
        if self.arrived and universe <= max(self.arrived):  # the next frame has begun
            self.arrived.clear()
            self.broken_frames += 1
            if self.broken_frames > 2:  # these are no lost packets: the sender skips universes
                self.frame = bytes(self.levels)
        leader, at = self.leader(universe), (universe - FIRST_UNIVERSE) * LEVELS_A_UNIVERSE
        count = min(LEVELS_A_UNIVERSE, SIZE - at)
        self.levels[at : at + count] = leader.dmxData[:count] if leader else bytes(count)
        self.arrived.add(universe)
        self.changed_at = time.monotonic()
        if len(self.arrived) == len(UNIVERSES):
            self.frame, self.arrived, self.broken_frames = bytes(self.levels), set(), 0

    def keep_time(self):
        for universe, senders in self.senders.items():
            before = self.leader(universe)
            for cid, (_, heard) in list(senders.items()):
                if time.monotonic() - heard > DARK_AFTER_S:
                    del senders[cid]
            if self.leader(universe) is not before:
                self.note_change(universe)
        if time.monotonic() - self.changed_at > 0.25:  # the rest of the frame is not coming
            self.frame = bytes(self.levels)


def stop(*_):
    """A service is stopped with SIGTERM. As an exit, it ends the with block, and so ends dark."""
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a second one must not cut that short
    sys.exit()


signal.signal(signal.SIGTERM, stop)

with (
    socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as listener,
    SK6805(board.SPI(), COUNT, chip=CHIP, max_current_ma=LIMIT_MA) as pixels,
):
    listener.bind(("", ADDRESS[1]) if MULTICAST else ADDRESS)  # a group has an address of its own
    listener.settimeout(0.01)
    for universe in UNIVERSES if MULTICAST else ():
        group = socket.inet_aton(calculate_multicast_addr(universe))
        network = socket.inet_aton(ADDRESS[0] or "0.0.0.0")
        listener.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, group + network)
    receiver = Receiver()
    while True:
        receiver.keep_time()
        frame = receiver.frame
        pixels[:] = [frame[i : i + LEVELS_A_PIXEL] for i in range(0, SIZE, LEVELS_A_PIXEL)]
        next_frame = time.monotonic() + 0.01
        while time.monotonic() < next_frame:
            with contextlib.suppress(socket.timeout):
                receiver.take(listener.recv(1144))

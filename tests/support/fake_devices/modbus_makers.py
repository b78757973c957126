"""Modbus devices as their makers' documents describe them, in raw words.

None of this is derived from a profile. `demand` is the flow temperature that the device is
heating to on a master's order: 0 for ordered off, and None while its own control is in charge.
"""

import math

from .transports import Unit, now


class Gtw08(Unit):
    def power_on(self):
        self.holding |= {256: 0, 257: 0, 258: 3, 259: 0, 272: 31, 277: 0xFFFF, 278: 255}
        self.holding |= {279: 0b1, 280: 0b100001, 384: 65526, 400: 4620, 401: 3890, 409: 16}
        self.holding |= {500: 1, 501: 1, 665 + 512: 5000, 1119 + 512: 4950, 1120 + 512: 0x8000}
        self.unfetched = set()
        self.write_takes_s, self._busy_until = 0.0, 0.0

    def read(self, table, address, count):
        if table is not self.holding or count > 40:
            raise self.refused_error(1)
        if self.unfetched & (wanted := set(range(address, address + count))):
            self.unfetched -= wanted
            raise self.refused_error(0x0B)
        return super().read(table, address, count)

    def write(self, function, address, value):
        if function != 16:
            raise self.refused_error(1)
        if now() < self._busy_until:
            raise self.refused_error(4)
        if address in (256, 257, 259) and self.holding[258] == 3:
            raise self.refused_error(3)
        super().write(function, address, value)
        self._busy_until = now() + self.write_takes_s

    @property
    def demand(self):
        if self.holding[258] == 3:
            return None
        return self.holding[257] / 100 if (self.holding[258], self.holding[259]) == (2, 7) else 0


class EctoControl(Unit):
    def power_on(self):
        self.holding |= dict.fromkeys(range(0x10, 0x24), 0x7FFF) | {3: 0x1401, 0x10: 0x0800}
        self.holding |= {0x14: 30, 0x15: 80, 0x18: 462, 0x19: 495, 0x1A: 16, 0x1C: 0xFF}
        self.holding |= {0x1D: 0b011, 0x1E: 0, 0x20: 0x00FF, 0x23: 0}
        self.holding |= dict.fromkeys(range(0x40, 0x70), 0) | {0x61: 1}
        self.stored = {0x30: 1, 0x31: 0, 0x32: 0, 0x39: 0}
        self.accepts = True

    def write(self, function, address, value):
        if function != 16 or not 0x30 <= address <= 0x39:
            raise self.refused_error(1)
        self.stored[address] = value
        self.holding[address + 0x30] = 0 if self.accepts else 0xFFFE

    @property
    def demand(self):
        if self.stored[0x30]:
            return None
        return self.stored[0x31] / 10 if self.stored[0x39] & 1 else 0


class Lambdatronic(Unit):
    """With two tanks. The remote registers hold what another master once left there."""

    LAPSE_S = 54

    def power_on(self):
        self.input |= {0: 150, 9: 120, 14: 80, 1000: 0xFFFF, 1030: 92, 1060: 70, 1630: 99, 4001: 3}
        self.holding |= {1631: 110, 1661: 100} | dict.fromkeys(range(8000, 8046), 0)
        self.holding |= {8001: 150, 8017: 150}
        self.fed_at, self.switched_at, self.ignored = -math.inf, {}, 0

    def before_request(self):
        for n in range(18):
            remote = self.remote and self.holding[8028 + n] and self.holding[8000 + n]
            self.input[1031 + 30 * n] = remote or 80

    def read(self, table, address, count):
        if count > 122:
            raise self.refused_error(3)
        return [table.get(a, 0xFFFF) for a in range(address, address + count)]

    def write(self, function, address, value):
        if function != 6:
            raise self.refused_error(1)
        if value > (150 if address < 8018 else 130 if address < 8028 else 1):
            raise self.refused_error(4)
        self.fed_at = now()
        if address >= 8018 and bool(value) != bool(self.holding[address]):
            if now() < self.switched_at.get(address, -math.inf) + 600:
                self.ignored += 1
                return
            self.switched_at[address] = now()
        super().write(function, address, value)

    @property
    def remote(self):
        return now() - self.fed_at < self.LAPSE_S

    @property
    def demand(self):
        if not self.remote or not self.holding[8000]:
            return None
        return self.holding[8000] / 2 if self.holding[8028] else 0


class Lochinvar(Unit):
    """With a SYNC's line: 21 °C at 2 V, 82 °C at 10 V."""

    LAPSE_S = 10

    def power_on(self):
        self.input |= dict.fromkeys(range(16), 0) | {0: 0x80, 8: 462, 9: 389, 11: 31, 13: 34, 15: 7}
        self.holding |= dict.fromkeys(range(8), 0) | {4: 495, 5: 0xFFDE, 6: 5000}
        self.fahrenheit, self.high_flow, self.commanded_at = False, 82, -math.inf

    def before_request(self):
        demand = self.demand or 0
        self.input[3] = self.input[7] = round(demand * 1.8 + 32 if self.fahrenheit else demand * 2)

    def write(self, function, address, value):
        super().write(function, address, value - (function == 6 and value > 0))
        if address == 2 and self.holding[0] & 0b100:
            self.commanded_at = now()

    @property
    def demand(self):
        if self.holding[0] & 0b101 != 0b101 or now() - self.commanded_at > self.LAPSE_S:
            return None
        return 21 + (self.holding[2] - 20) * (self.high_flow - 21) / 80 if self.holding[1] else 0


class Prestige(Unit):
    LAPSE_S = 30

    def power_on(self):
        self.input |= dict.fromkeys(range(768, 777), 0) | {0: 0b10100, 1: 0}
        self.input |= {768: 462, 769: 0xFFC0, 770: 0x8000, 772: 0x00FB, 775: 31}
        self.holding |= {512: 0, 513: 0, 514: 0, 1280: 80, 1281: 0x8000}
        self.demanded_at = -math.inf

    def before_request(self):
        self.input[776] = 85 if self.input[0] & 0b10 else self.demand or 0x8000

    def write(self, function, address, value):
        if address not in (512, 513, 514):
            raise self.refused_error(2)
        if address == 512:
            self.demanded_at = now()
        if address == 512 or self._on:
            self.holding[address] = value

    @property
    def _on(self):
        return self.holding[512] & 0xFF == 255 and now() - self.demanded_at < self.LAPSE_S

    @property
    def demand(self):
        return self.holding[514] if self._on and self.holding[513] else None


class ThermaV(Unit):
    """A model without the pressure register, left cooling to 18 °C."""

    def power_on(self):
        self.input |= dict.fromkeys(range(13), 0) | {2: 389, 3: 462, 5: 495, 12: 0xFFDE}
        self.discrete |= dict.fromkeys(range(14), False) | {3: True}
        self.holding |= dict.fromkeys(range(10), 0) | {0: 0, 1: 2, 2: 180, 8: 480}
        self.coils |= {0: True, 1: True}

    @property
    def demand(self):
        if (self.holding[0], self.holding[1]) != (4, 0):
            return None
        return self.holding[2] / 10 if self.coils[0] else 0


class WaveshareRelay(Unit):
    def power_on(self):
        self.coils |= dict.fromkeys(range(8), False)


class WaveshareAnalog(Unit):
    """Wired to a boiler that takes 20 to 80 °C as 2 to 10 V, and is off below 1 V."""

    def power_on(self):
        self.holding |= dict.fromkeys(range(8), 0)

    def write(self, function, address, value):
        if value > 10_000:
            raise self.refused_error(3)
        super().write(function, address, value)

    @property
    def demand(self):
        return 20 + (self.holding[0] - 2000) * 60 / 8000 if self.holding[0] >= 1000 else 0

"""Heat pumps as their drivers and documents describe them, in raw words and payloads.

None of this is derived from a profile. `demand` is as for the boilers; a unit that takes an offset
has `shift` instead. Each is heating at −3.5 °C outside, and has a method for each other state.
"""

import json
import math
import struct

from .mqtt_makers import Gateway
from .transports import Unit, now


def signed(word):
    return word - 0x10000 * (word >= 0x8000)


def word(number):
    return number & 0xFFFF


class Lambda(Unit):
    """With two circuits. Numbers below 50 lapse, and the rest are stored."""

    LAPSE_S, NONE = 300, word(-3000)

    def power_on(self):
        self.holding |= {2: word(-35), 2002: 495, 2003: 410, 2050: 520}
        self.holding |= dict.fromkeys(range(1000, 1013), 0) | {1002: 7, 1003: 1, 1004: 3550}
        self.holding |= {1005: 3050, 1010: 4200, 1011: 56, 1012: 1400}
        self.holding |= dict.fromkeys((3002, 3003, 5005, 5105), self.NONE) | {5002: 350, 5102: 290}
        self.written_at = {}

    def before_request(self):
        for address, at in self.written_at.items():
            if address % 100 < 50 and now() - at > self.LAPSE_S:
                self.holding[address] = self.NONE

    def write(self, function, address, value):
        if function != 16:
            raise self.refused_error(1)
        if address % 100 == 5 and not 150 <= value <= 650:
            raise self.refused_error(3)
        super().write(function, address, value)
        self.written_at[address] = now()

    @property
    def demand(self):
        self.before_request()
        return None if self.holding[5005] == self.NONE else self.holding[5005] / 10

    def defrost(self):
        self.holding |= {1002: 10, 1003: 5}

    def charge(self):
        self.holding |= {1002: 7, 1003: 2}

    def fail(self):
        self.holding |= {1000: 4, 1002: 30, 1003: 0, 1010: 0}


class Navigator(Unit):
    """Its demand is taken to need both registers, and to outlive its temperature."""

    STORED_DEMAND = 40

    def power_on(self):
        floats = {1000: -3.5, 1008: -1, 1012: 41, 1014: 49.5, 1050: 35.5, 1052: 30.5}
        for address, value in (floats | {1790: 5.6, 4122: 1.4}).items():
            high, low = struct.unpack(">HH", struct.pack(">f", value))
            self.input |= {address: low, address + 1: high}
        self.input |= {1004: 0, 1090: 1, 1099: 0, 1100: 1}
        self.holding |= {1696: 0, 1697: 0xBF80, 1710: 0}
        self.renewed_at = -math.inf

    def write(self, function, address, value):
        if function != 16:
            raise self.refused_error(1)
        super().write(function, address, value)
        if address == 1697:
            self.renewed_at = now()

    @property
    def demand(self):
        if not self.holding[1710]:
            return 0
        if now() - self.renewed_at > 600:
            return self.STORED_DEMAND
        return struct.unpack(">f", struct.pack(">HH", self.holding[1697], self.holding[1696]))[0]

    def defrost(self):
        self.input[1090] = 8

    def charge(self):
        self.input[1090] = 4

    def fail(self):
        self.input |= {1090: 0, 1099: 1, 1100: 0}


class Luxtronik(Unit):
    RANGES = ((10001, 150, 750), (10002, -200, 200), (10006, 300, 750))

    def power_on(self):
        self.input |= {10000: 0b10, 10002: 0, 10100: 305, 10101: 310, 10105: 355, 10108: word(-35)}
        self.input |= {10120: 495, 10121: 500, 10140: 32767, 10201: 0, 10300: 56, 10301: 14}
        self.holding |= dict.fromkeys((10000, 10002, 10005, 10007, 10050, 10051, 10052), 0)
        self.holding |= {10001: 350, 10006: 400}

    def write(self, function, address, value):
        if any(a == address and not low <= signed(value) <= high for a, low, high in self.RANGES):
            raise self.refused_error(3)
        super().write(function, address, value)

    @property
    def shift(self):
        if self.holding[10050]:
            return None
        return signed(self.holding[10002]) / 10 if self.holding[10000] == 2 else 0

    @property
    def tank_target(self):
        return self.holding[10006] / 10 if self.holding[10005] == 1 else 50

    def defrost(self):
        self.input[10002] = 4

    def charge(self):
        self.input[10002] = 1

    def lock_out(self):
        self.input[10002] = 3

    def fail(self):
        self.input |= {10000: 0b100, 10002: 5, 10201: 718}


class Nibe(Unit):
    """An S320, whose owner has set an offset of one step."""

    def power_on(self):
        self.input |= {1: word(-35), 5: 355, 7: 305, 8: 520, 9: 495, 39: 0x8000, 406: 56, 1028: 30}
        self.input |= {1803: 420, 1805: 0, 1911: 10, 1975: 0, 2305: 140, 2306: 0}
        self.holding |= {26: 7, 30: 1, 181: 1}

    def before_request(self):
        self.input[1017] = 330 + 25 * signed(self.holding[30])

    def write(self, function, address, value):
        if address == 30 and abs(signed(value)) > 10:
            raise self.refused_error(3)
        super().write(function, address, value)

    @property
    def shift(self):
        return 2.5 * signed(self.holding[30]) if self.holding[181] else None

    def defrost(self):
        self.input[1805] = 1

    def charge(self):
        self.input |= {1805: 0, 1028: 20}

    def lock_out(self):
        self.input[1911] = 20

    def fail(self):
        self.input |= {1028: 10, 1803: 0, 1975: 163}


class Altherma(Unit):
    """Left in automatic mode, on its curve with a schedule, and showing a warning."""

    def power_on(self):
        self.input |= dict.fromkeys(range(20, 57), 0) | {20: 2, 22: 32766, 30: 1, 39: 3500}
        self.input |= {40: 3550, 41: 3050, 42: 4950, 43: word(-350), 50: 140, 53: 2500, 54: 6000}
        self.holding |= {0: 35, 1: 18, 2: 0, 3: 1, 9: 45, 11: 1, 12: 0, 52: 3, 53: 0}

    def write(self, function, address, value):
        if function != 6 or self.holding.get(address) == 32766:
            raise self.refused_error(1)
        if address == 0 and not 25 <= value <= 60:
            raise self.refused_error(3)
        super().write(function, address, value)

    @property
    def demand(self):
        if self.holding[52] or self.holding[2] in (0, 2):
            return None
        return self.holding[0] if self.holding[3] else 0

    def defrost(self):
        self.input[34] = 1

    def charge(self):
        self.input |= {34: 0, 36: 1}

    def fail(self):
        self.input |= {20: 1, 30: 0, 36: 0}


class Midea(Unit):
    """With two zones, both on their curves."""

    def power_on(self):
        self.holding |= dict.fromkeys(range(100, 145), 0) | {100: 42, 101: 3, 104: 30, 105: 35}
        self.holding |= {107: word(-3), 110: 255, 115: 49, 128: 0b1000, 140: 560}
        self.holding |= {0: 0b1110, 1: 1, 2: 28 << 8 | 35, 3: 42, 4: 48, 5: 0b11 << 12 | 0b1000}

    def write(self, function, address, value):
        if address >= 100:
            raise self.refused_error(2)
        super().write(function, address, value)

    @property
    def demand(self):
        if self.holding[1] != 3 or self.holding[5] & 1 << 12:
            return None
        return self.holding[2] & 0xFF if self.holding[0] & 0b10 else 0

    def defrost(self):
        self.holding[128] |= 0b10

    def charge(self):
        self.holding[128] &= ~0b10
        self.holding[129] |= 0b10000

    def fail(self):
        self.holding |= {100: 0, 101: 0, 124: 9, 129: 0}


class Weishaupt(Unit):
    """On its curve and its time programme, with the constant temperature set to off."""

    def power_on(self):
        self.input |= {30001: word(-35), 30003: 0xFFFF, 30005: 1, 31104: 350, 31105: 0x8000}
        self.input |= {32102: 495, 33101: 19, 33103: 42, 33104: 355, 33105: 305}
        self.holding |= {40001: 0, 41102: 1, 41103: 0, 41110: 0x8000, 41111: 200, 42103: 500}

    def write(self, function, address, value):
        if function != 6:
            raise self.refused_error(1)
        super().write(function, address, value)

    @property
    def demand(self):
        if self.holding[41103] == 4:
            return 0
        return (
            self.holding[41110] / 10
            if (self.holding[41102], self.holding[41103]) == (3, 2)
            else None
        )

    def defrost(self):
        self.input[33101] = 8

    def charge(self):
        self.input[33101] = 20

    def lock_out(self):
        self.input[33101] = 10

    def fail(self):
        self.input |= {30005: 0, 33101: 0, 33103: 0}


class Ecodan(Gateway):
    """Controlled by its room, at an hour when its own schedule forbids hot water."""

    PERIOD_S = 30
    MODES = (
        ("Heating Temperature", "Temp"),
        ("Heating Flow", "Flow"),
        ("Heating Compensation", "Compensation"),
        ("Cooling Temperature", "Cool"),
        ("Cooling Flow", "Cool Flow"),
    )

    def power_on(self):
        system = {"OutsideTemp": -3.5, "HeaterFlow": 35.5, "HeaterReturn": 30.5, "Compressor": 42}
        system |= {"Defrost": "Off", "SystemOperationMode": "Heating", "InputPower": 1}
        self.status = {
            "System": system | {"EstInputPower": 1.4, "EstHeatOutputPower": 5.6},
            "Zone1": {"HeatingControlMode": "Temp", "FSP": 35, "ProhibitHeating": 0},
            "HotWater": {"Temperature": 49.5, "Setpoint": 48, "ProhibitDHW": 1},
            "Advanced": {"FlowTMax": 60, "FlowTMin": 25},
            "AdvancedTwo": {"ErrCode": "Normal", "SvrControlMode": 0},
        }
        self.send("ASHP/LWT", "online", retain=True)

    @property
    def demand(self):
        zone = self.status["Zone1"]
        if zone["HeatingControlMode"] != "Flow":
            return None
        return 0 if zone["ProhibitHeating"] else zone["FSP"]

    def report(self):
        for name, values in self.status.items():
            self.send(f"ASHP/Status/{name}", json.dumps(values))

    def hear(self, topic, payload):
        part, key = {
            "Zone1/HeatingMode": ("Zone1", "HeatingControlMode"),
            "Zone1/FlowSetpoint": ("Zone1", "FSP"),
            "Zone1/ProhibitHeating": ("Zone1", "ProhibitHeating"),
            "HotWater/Prohibit": ("HotWater", "ProhibitDHW"),
            "HotWater/Setpoint": ("HotWater", "Setpoint"),
            "System/SvrControlMode": ("AdvancedTwo", "SvrControlMode"),
        }[topic.removeprefix("ASHP/Command/")]
        if "Prohibit" not in key or self.status["AdvancedTwo"]["SvrControlMode"]:
            is_mode = key == "HeatingControlMode"
            self.status[part][key] = dict(self.MODES)[payload] if is_mode else float(payload)

    def defrost(self):
        self.status["System"] |= {"Defrost": "Defrosting", "SystemOperationMode": "Defrosting"}

    def charge(self):
        self.status["System"] |= {"Defrost": "Off", "SystemOperationMode": "Hot Water"}

    def fail(self):
        self.status["System"] |= {"Compressor": 0, "SystemOperationMode": "Off"}
        self.status["AdvancedTwo"]["ErrCode"] = 1102

"""MQTT gateways as their source code behaves, in raw topics and payloads.

None of this is derived from a profile. `demand` is as for the Modbus devices; `saves` counts the
writes to flash or EEPROM.
"""

import asyncio
import json
import math

from .transports import now


class Gateway:
    PERIOD_S = 10

    def __init__(self, broker):
        self.broker, self.send, self.saves, self.linked = broker, broker.send, 0, True
        broker.listeners.append(self.hear)
        self.power_on()
        self._tick()

    def _tick(self):
        self.report()
        asyncio.get_running_loop().call_later(self.PERIOD_S, self._tick)

    def report(self):
        pass


class EmsEsp(Gateway):
    LAPSE_S, PANEL = 60, 70

    def power_on(self):
        self.on, self.off, self.fahrenheit, self.tapping = "on", "off", False, False
        self.selected, self.selected_at = 0, -math.inf
        self.dhw = {"curtemp": 49.5, "seltemp": 52, "activated": True}
        self.send("ems-esp/status", "online", retain=True)

    @property
    def demand(self):
        lapsed = now() - self.selected_at > self.LAPSE_S
        return None if lapsed or self.selected >= self.PANEL else self.selected

    def _shown(self, value):
        if isinstance(value, bool):
            return self.on if value else self.off
        return round(value * 1.8 + 32, 1) if self.fahrenheit else value

    def report(self):
        selected = 80 if self.tapping else self.PANEL if self.demand is None else self.demand
        data = {"outdoortemp": 3.5, "curflowtemp": 46, "selflowtemp": selected}
        data |= {"burngas": True, "tapwateractive": self.tapping}
        data = {key: self._shown(value) for key, value in data.items()}
        data["dhw"] = {k: self._shown(v) for k, v in (self.dhw | {"charging": False}).items()}
        self.send("ems-esp/boiler_data", json.dumps(data | {"curburnpow": 31, "syspress": 1.6}))
        status = "connected" if self.linked else "disconnected"
        self.send("ems-esp/heartbeat", json.dumps({"bus_status": status}))

    def _number(self, payload):
        return int((float(payload) - 32) / 1.8 if self.fahrenheit else float(payload))

    def hear(self, topic, payload):
        if topic == "ems-esp/boiler/selflowtemp" and 0 <= self._number(payload) <= 90:
            self.selected, self.selected_at = self._number(payload), now()
        elif topic == "ems-esp/boiler/dhw/seltemp":
            self.dhw["seltemp"], self.saves = self._number(payload), self.saves + 1
        elif topic == "ems-esp/boiler/dhw/activated":
            self.dhw["activated"] = payload.lower() in ("on", "1", "true")
            self.saves += 1


class OtgwFirmware(Gateway):
    LAPSE_S, PERIOD_S = 63, 30
    VALUE, SET = "OTGW/value/otgw-1", "OTGW/set/otgw-1"
    LINK = "otgw-pic/boiler_connected"

    def power_on(self):
        self.cs, self.cs_at, self.ch, self.hw, self.sw = 0.0, 0.0, "1", "A", 0.0
        self.send(self.VALUE, "online", retain=True)

    @property
    def demand(self):
        if not self.cs or (self.cs >= 8 and now() - self.cs_at > self.LAPSE_S):
            return None
        return self.cs if self.ch == "1" else 0

    def report(self):
        values = {
            "Toutside": "-3.40",
            "Tboiler": "46.50",
            "Tret": "38.90",
            "Tdhw": "49.50",
            "flame": "ON",
            "RelModLevel": "31.00",
            "CHPressure": "1.60",
            "domestichotwater": "OFF",
            "fault": "OFF",
            "TSet": f"{10 if self.demand is None else self.cs:.2f}",
            "ch_enable": "ON" if self.demand else "OFF",
            "TdhwSet": f"{self.sw or 60:.2f}",
            "dhw_enable": "OFF" if self.hw == "0" else "ON",
            self.LINK: "ON" if self.linked else "OFF",
        }
        for name, payload in values.items():
            self.send(f"{self.VALUE}/{name}", payload)

    def hear(self, topic, payload):
        if topic == f"{self.SET}/ctrlsetpt":
            self.cs, self.cs_at = float(payload), now()
        elif topic == f"{self.SET}/chenable" and payload in ("0", "1"):
            self.ch = payload
        elif topic == f"{self.SET}/hotwater" and len(payload) == 1:
            self.hw, self.saves = payload, self.saves + 1
        elif topic == f"{self.SET}/maxdhwsetpt" and (payload == "0" or 20 <= float(payload) <= 80):
            self.sw, self.saves = float(payload), self.saves + 1


class OtGateway(Gateway):
    PERIOD_S = 5

    def power_on(self):
        self.settings = {
            "heating": {"target": 40, "enabled": False, "minTemp": 20, "maxTemp": 90},
            "dhw": {"target": 40, "enabled": True, "minTemp": 30, "maxTemp": 60},
        }
        self.room_control = False
        self.send("opentherm/status", "offline", retain=True)

    @property
    def demand(self):
        heating = self.settings["heating"]
        return heating["target"] if heating["enabled"] else 0

    def report(self):
        self.send("opentherm/status", "online")
        slave = {"connected": self.linked, "flame": True, "dhw": {"active": False}}
        slave["fault"] = {"active": False, "code": 0}
        heating = {"enabled": self.settings["heating"]["enabled"], "setpointTemp": self.demand}
        heating |= {"indoorTempControl": self.room_control, "currentTemp": 46.2, "outdoorTemp": 0}
        heating |= {key: self.settings["heating"][key] for key in ("minTemp", "maxTemp")}
        dhw = {key: self.settings["dhw"][key] for key in ("minTemp", "maxTemp")}
        state = {"slave": slave, "master": {"heating": heating, "dhw": dhw}}
        self.send("opentherm/settings", json.dumps(self.settings), retain=True)
        self.send("opentherm/state", json.dumps(state), retain=True)
        for name, value in {"heating_temp": 46.2, "pressure": 1.6, "outdoor_temp": 0}.items():
            sensor = {"connected": name != "outdoor_temp", "value": value}
            self.send(f"opentherm/sensors/{name}", json.dumps(sensor), retain=True)

    def hear(self, topic, payload):
        if topic != "opentherm/settings/set":
            return
        for section, values in json.loads(payload).items():
            assert isinstance(values.get("enabled", True), bool)
            held = self.settings[section]
            if not held["minTemp"] <= values.get("target", held["target"]) <= held["maxTemp"]:
                values["target"] = 40
            self.saves += not values.items() <= self.settings[section].items()
            self.settings[section] |= values


class EspHome(Gateway):
    def power_on(self):
        self.t_set, self.ch_enable, self.dhw_enable = 0.0, "OFF", "OFF"
        self.send("boiler/status", "online", retain=True)
        self.send("boiler/binary_sensor/flame_on/state", "ON", retain=True)
        self._echo()

    @property
    def demand(self):
        return self.t_set if self.ch_enable == "ON" else 0

    def report(self):
        sensors = {"t_boiler": "46.20", "t_ret": "0.00", "t_dhw": "nan", "ch_pressure": "1.60"}
        for name, payload in sensors.items():
            self.send(f"boiler/sensor/{name}/state", payload, retain=True)

    def _echo(self):
        self.send("boiler/number/t_set/state", f"{self.t_set:f}", retain=True)
        self.send("boiler/switch/ch_enable/state", self.ch_enable, retain=True)

    def hear(self, topic, payload):
        if topic == "boiler/number/t_set/command" and 0 <= float(payload) <= 100:
            self.t_set = float(payload)
        elif topic == "boiler/switch/ch_enable/command" and payload in ("ON", "OFF"):
            self.ch_enable = payload
        elif topic == "boiler/switch/dhw_enable/command" and payload in ("ON", "OFF"):
            self.dhw_enable = payload
        self._echo()


class Ebusd(Gateway):
    """Says nothing until it is asked."""

    LAPSE_S = 1200

    def power_on(self):
        self.mode, self.mode_at = None, -math.inf
        self.registers = {
            "OutdoorstempSensor": "-60.44;cutoff",
            "FlowTemp": "46.25;ok",
            "ReturnTemp": "38.94;64912;ok",
            "StorageTemp": "-14.94;cutoff",
            "WaterPressure": "1.600;ok",
            "Flame": "on",
            "Currenterror": "-;-;-;-;-",
        }
        self.send("ebusd/global/running", "true", retain=True)

    def report(self):
        self.send("ebusd/global/signal", str(self.linked).lower(), retain=True)

    @property
    def demand(self):
        if now() - self.mode_at > self.LAPSE_S:
            return None
        return 0 if self.mode[4] == "1" else float(self.mode[1])

    def hear(self, topic, payload):
        _, _, name, verb = topic.split("/")
        if verb == "get":
            self.registers["FlowTempDesired"] = f"{self.demand or 0:.2f}"
            self.send(f"ebusd/bai/{name}", self.registers.get(name, ""))
        elif name == "SetMode" and len(fields := payload.split(";")) == 10:
            assert float(fields[1]) % 0.5 == 0
            self.mode, self.mode_at = fields, now()


class HeishaMon(Gateway):
    PERIOD_S = 300

    def power_on(self):
        self.main = {"Outside_Temp": -3, "Main_Outlet_Temp": 46.25, "Main_Inlet_Temp": 38.75}
        self.main |= {"DHW_Temp": -128, "Compressor_Freq": 34, "ThreeWay_Valve_State": -1}
        self.main |= {"Error": "No error", "Heating_Mode": 1, "Z1_Heat_Request_Temp": 33}
        self.main |= {"Heatpump_State": 1, "Operating_Mode_State": 4, "DHW_Target_Temp": 48}
        self.main |= {"Heat_Power_Consumption": 1200, "Heat_Power_Production": -200}

    @property
    def demand(self):
        heats = self.main["Heatpump_State"] and self.main["Operating_Mode_State"] in (0, 2, 4, 6)
        return self.main["Z1_Heat_Request_Temp"] if heats else 0

    def report(self):
        self.send("panasonic_heat_pump/LWT", "Online")
        for name, value in self.main.items():
            self.send(f"panasonic_heat_pump/main/{name}", value, retain=True)

    def hear(self, topic, payload):
        name = {
            "SetZ1HeatRequestTemperature": "Z1_Heat_Request_Temp",
            "SetHeatpump": "Heatpump_State",
            "SetOperationMode": "Operating_Mode_State",
            "SetDHWTemp": "DHW_Target_Temp",
        }[topic.removeprefix("panasonic_heat_pump/commands/")]
        assert name != "Operating_Mode_State" or 0 <= int(payload) <= 6
        self.main[name], self.saves = int(payload), self.saves + 1
        asyncio.get_running_loop().call_later(5, self.report)


class BsbLan(Gateway):
    def power_on(self):
        self.values = {"8700": "3.4", "8310": "46.2", "8830": "---", "8005": "25 - Aus"}
        self.send("BSB-LAN/status", "online", retain=True)

    def hear(self, topic, payload):
        assert topic == "BSB-LAN/poll"
        for number in self.values.keys() & set(payload.split(",")):
            self.send(f"BSB-LAN/0/51/{number}/status", self.values[number], retain=True)


class Zigbee2MqttRelay(Gateway):
    def power_on(self):
        self.closed = False
        self.send("zigbee2mqtt/bridge/state", '{"state":"online"}', retain=True)

    def hear(self, topic, payload):
        if topic == "zigbee2mqtt/pump/set":
            self.closed = {"ON": True, "OFF": False}[state := json.loads(payload)["state"]]
            self.send("zigbee2mqtt/pump", json.dumps({"linkquality": 94, "state": state}))


class TasmotaRelay(Gateway):
    """With PulseTime 220."""

    def power_on(self):
        self.closed_until = 0.0
        self.send("tele/pump/LWT", "Online", retain=True)

    @property
    def closed(self):
        return now() < self.closed_until

    def hear(self, topic, payload):
        if topic == "cmnd/pump/Power":
            self.closed_until = now() + {"ON": 120, "OFF": 0}[payload]
            self.send("stat/pump/POWER", payload)


class Shelly(Gateway):
    def power_on(self):
        self.closed, self.probe = False, {"id": 100, "tC": 48.1, "tF": 118.6}
        self.send("pump/online", "true", retain=True)

    def hear(self, topic, payload):
        if topic == "pump/rpc":
            call = json.loads(payload)
            assert (call["method"], call["params"]["id"]) == ("Switch.Set", 0) and call["src"]
            self.closed = call["params"]["on"] is True
        elif (topic, payload) == ("pump/command", "status_update"):
            self.send("pump/status/temperature:100", json.dumps(self.probe))
        self.send("pump/status/switch:0", json.dumps({"id": 0, "output": self.closed}))

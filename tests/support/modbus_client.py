"""A BMS, played by pymodbus's client."""

from pymodbus.client import ModbusTcpClient

NO_VALUE = 0x8000


class Bms:
    """Reaches values by key, through the rows that `flowset registers --json` prints."""

    def __init__(self, port, rows, source="127.0.0.1"):
        self.rows = {row["key"]: row for row in rows}
        self.client = ModbusTcpClient(
            "127.0.0.1", port=port, source_address=(source, 0), timeout=20, retries=0
        )

    def __enter__(self):
        assert self.client.connect()
        return self

    def __exit__(self, *_):
        self.client.close()

    def address(self, key):
        return self.rows[key]["address"]

    def words(self, address, count=1):
        answer = self.client.read_holding_registers(address, count=count)
        assert not answer.isError(), answer
        return answer.registers

    def __getitem__(self, key):
        """The value, worked out as an integrator would from the row alone."""
        row = self.rows[key]
        words = self.words(row["address"], 2 if row["type"] == "uint32" else 1)
        if row["type"] == "bit":
            return bool(words[0] >> row["bit"] & 1)
        data = b"".join(word.to_bytes(2) for word in words)
        number = int.from_bytes(data, signed=row["type"] == "int16")
        if number == row["no_value"]:
            return None
        return row["values"][str(number)] if row["values"] else round(number * row["scale"], 2)

    def write(self, where, *numbers):
        """The exception code, or 0."""
        address = self.address(where) if isinstance(where, str) else where
        words = [number & 0xFFFF for number in numbers]
        if len(words) == 1:
            return self.client.write_register(address, words[0]).exception_code
        return self.client.write_registers(address, words).exception_code

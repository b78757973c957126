"""Stand-ins for Modbus units, a broker and real makers' devices, on a clock that skips waits."""

import pytest

pytest.register_assert_rewrite(f"{__name__}.scenarios")

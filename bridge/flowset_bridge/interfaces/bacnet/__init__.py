"""The BACnet/IP device. Of its modules, `objects`, `listing` and `commands` need no library."""

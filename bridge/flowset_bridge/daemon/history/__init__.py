"""Trends, alarms and changes of settings, in SQLite in the state folder."""

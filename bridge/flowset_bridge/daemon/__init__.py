"""The process, its state folder and its adapters."""

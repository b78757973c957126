"""`python -m flowset_bridge` is the `flowset` command."""

from .cli import main

main(prog_name="flowset")

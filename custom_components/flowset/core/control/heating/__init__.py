"""The circuits: what each asks for, and its pump and mixing valve."""

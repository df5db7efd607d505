"""The compiled Program, and the types, units and expressions that it is made of."""

"""From a source's stamps to the common clock.

One rule holds for every source: its stamps are used while they keep time with the common clock.
Otherwise it is placed by its arrival, and the doubt about that time goes along with it.
"""

"""How much work is attempted. Beyond these limits a call is refused, with ``TooLarge``."""

SPARES = 1000
SWITCHED_SPARES = 100  # with a switch that may fail, each spare of a general law is a convolution
STATES = 50_000
ELIMINATION = 4e10  # multiplications in one: as for 5000 states that are all joined to each other
ELIMINATIONS = 1e11  # ... in all those that follow a chain in time, at one a decade
JUMPS = 300_000_000  # arrows followed, in a chain that is too tangled to eliminate
TRAVEL = 1.5e9  # states times ticks, or as much work, while probability drifts from state to state
CIRCLING = 4e8  # ... if it goes round and round
SQUARED_STATES = 1000  # so few are never refused: whole matrices are multiplied instead
DECIMAL_STEPS = 3_000_000  # for a chain whose probabilities outrun the range of floats
WRITTEN_STATES = 40  # in written equations

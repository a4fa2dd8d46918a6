"""How much work is attempted. Beyond these limits a call is refused, with ``TooLarge``."""

SPARES = 1000
SWITCHED_SPARES = 100  # with a switch that may fail, each spare of a general law is a convolution
STATES = 50_000
TANGLED_STATES = 7000  # those left, all joined to each other, once the sparse ones are eliminated
STRETCHES = 1000  # of time, in following a large chain
DECIMAL_STEPS = 3_000_000  # for a chain whose probabilities outrun the range of floats
WRITTEN_STATES = 40  # in written equations

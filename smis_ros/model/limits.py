"""The largest model that is read. Anything past these limits is refused before it costs time."""

from smis_ros.files.document import Limits
from smis_ros.files.text import MEGABYTE

DOCUMENT = Limits(size=4 * MEGABYTE, values=250_000)
SIGNALS = 128  # states, inputs and outputs, each; and the columns of G, H and W
MODES = 256
PARAMETERS = 1000
DEFINITIONS = 10_000
TERMS = 256  # distinct nonlinear terms in a mode, after the many of one equation are joined
WINDOW = 200  # samples
DELAY = 10_000  # periods
NAME_LENGTH = 200
EXPRESSION_LENGTH = 10_000
NESTING = 100  # parentheses, signs and powers
TERM_DEPTH = 100  # nonlinear operations inside one another
FACTORS = 32  # different ones in a product
MAGNITUDE = 1e30
SHORTEST_PERIOD, LONGEST_PERIOD = 1e-6, 1e6

"""Names for the few values whose type cannot be stated more closely."""

from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
Values = Any  # one number, or an array with one for each candidate or draw
Json = dict[str, Any]  # also the tables of a file, before they are read

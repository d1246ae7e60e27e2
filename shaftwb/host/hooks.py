"""What a document object needs from the layers above it. The package fills these in when it is imported."""

from collections.abc import Callable
from typing import Any

attach_view: Callable[[Any, str], None]  # given the object, and the name of its view provider's class
refresh_page: Callable[[Any], None]

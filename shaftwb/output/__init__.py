"""How figures and texts are written, and files saved."""

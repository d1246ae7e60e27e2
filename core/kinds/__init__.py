"""Each kind of part states here what is its own. The other layers ask it, and never test which kind it is."""

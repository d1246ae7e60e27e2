"""What brings torque in or takes it out. A new kind is a subclass of `Hub`, and a table of `model.shaft.Shaft`."""

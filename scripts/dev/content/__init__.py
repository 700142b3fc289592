"""What the scripts that work on the problems of a kit share: loading, building and mutating their programs."""

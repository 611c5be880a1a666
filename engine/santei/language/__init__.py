"""The model of a methodology, and how a file becomes one."""

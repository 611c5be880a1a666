"""Many projects at once: tables in, the same program on whole columns, tables out."""

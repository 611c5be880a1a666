"""A calculation as a workbook whose computed cells are live formulas."""

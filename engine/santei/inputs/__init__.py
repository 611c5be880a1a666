"""Files and values, turned into plain numbers in declared units."""

"""How sure a result is, and what drives it. `assessment.assess` is the way in."""

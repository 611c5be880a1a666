"""Speed, memory and scaling, each against a reference measured in the same run."""

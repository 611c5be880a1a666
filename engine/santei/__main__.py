from santei.cli import script

raise SystemExit(script())

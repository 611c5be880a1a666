from santei.cli import main

raise SystemExit(main())

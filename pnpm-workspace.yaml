packages:
  - packages/*
  - apps/*
  - tools
shamefullyHoist: true
engineStrict: true
allowBuilds:
  esbuild: false

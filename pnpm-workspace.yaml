packages:
  - packages/*
  - test
  - bench
  # The framework examples are heavy, so their tests install them outside the workspace.
  - examples/{vite,rollup,webpack,spring-boot}

verifyDepsBeforeRun: install
autoInstallPeers: false
ignoredBuiltDependencies:
  - esbuild

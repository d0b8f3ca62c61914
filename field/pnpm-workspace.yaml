# An install of its own, so that the root's stays small.
packages: []
autoInstallPeers: false

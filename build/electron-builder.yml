appId: org.sluice.Sluice
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: build
  output: release
icon: build/icon.png
publish: null

# Everything is bundled, so no node_modules go in and nothing native is built.
npmRebuild: false
files:
  - out/main
  - out/preload
  - out/renderer
  - LICENSE
extraResources:
  - from: examples
    to: examples
    filter: [example.*, switch/*]
  - from: build/icon.png
    to: icon.png
electronLanguages: [en, en-US]
extraMetadata:
  desktopName: sluice-desktop.desktop
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  onlyLoadAppFromAsar: true

fileAssociations:
  - ext: sluice
    name: Sluice project
    mimeType: application/x-sluice-project
    role: Editor
  - ext: graph
    name: Splice graph
    mimeType: text/x-splice-graph
    role: Viewer

linux:
  # build/deb.js then makes the deb.
  target: [AppImage, tar.gz]
  # Only sizes that the hicolor theme lists: a desktop looks for no others.
  icon: build/icons
  # "sluice" is the command line's name.
  executableName: sluice-desktop
  syncDesktopName: true
  category: Science;Biology
  synopsis: Transcripts from splice graphs
  maintainer: The Sluice project
appImage:
  # The default is --no-sandbox.
  executableArgs: []
deb:
  # Debian has an unrelated "sluice", by which apt would replace a package of that name.
  packageName: sluice-desktop
  packageCategory: science
  # With their own dependencies, these cover all that Electron links to. Debian 13 and Ubuntu 24.04 have the t64 names.
  depends:
    - libasound2t64 | libasound2
    - libc6
    - libdrm2
    - libgbm1
    - libgtk-3-0t64 | libgtk-3-0
    - libnss3
    - libudev1
    - libx11-xcb1

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.education
  # An ad hoc signature, without which Apple silicon runs nothing.
  identity: '-'

win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers file types only in an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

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
    filter: example.*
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
  target: [AppImage, deb, tar.gz]
  # "sluice" is the command line's name.
  executableName: sluice-desktop
  syncDesktopName: true
  category: Science;Biology
  synopsis: Transcripts from splice graphs
  maintainer: The Sluice project
  vendor: The Sluice project

mac:
  target: dmg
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

# Builds poterm for Linux, macOS and Windows, and the VS Code extension, when a tag such as v0.1.0 is
# pushed, and attaches them to a draft release. This workflow has never been run.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  binary:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { os: ubuntu-22.04-arm, target: aarch64-unknown-linux-gnu }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin, cross: true }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, exe: .exe }
    runs-on: ${{ matrix.os }}
    env:
      TARGET: ${{ matrix.target }}
      BINARY: target/${{ matrix.target }}/release/poterm${{ matrix.exe }}
    steps:
      # The prelude is built into the binary, line ends and all.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: rustup target add "$TARGET"
      - run: cargo build --release --locked --target "$TARGET"
      - name: Check the samples
        if: ${{ !matrix.cross }}
        run: '"$BINARY" check samples/*.pl'
      - name: Pack
        run: |
          mkdir dist "poterm-$TARGET"
          cp "$BINARY" README.md LICENSE "poterm-$TARGET"
          if [ "$RUNNER_OS" = Windows ]; then
            7z a "dist/poterm-$TARGET.zip" "poterm-$TARGET"
          else
            tar czf "dist/poterm-$TARGET.tar.gz" "poterm-$TARGET"
          fi
      - uses: actions/upload-artifact@v4
        with: { name: "${{ matrix.target }}", path: dist }

  extension:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: npm ci && npm run package
        working-directory: editors/vscode
      - uses: actions/upload-artifact@v4
        with: { name: vscode, path: editors/vscode/poterm.vsix }

  publish:
    if: github.ref_type == 'tag'
    needs: [binary, extension]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: { path: dist, merge-multiple: true }
      - run: sha256sum * > SHA256SUMS
        working-directory: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}

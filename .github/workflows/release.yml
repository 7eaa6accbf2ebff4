# Builds the universal jar and the installers, and tries each on its own platform. A tag also drafts a release.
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
  universal:
    runs-on: ubuntu-22.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - run: mvn -B -ntp -Puniversal -DskipTests package
      - name: Check the native code and the licences of all five platforms
        run: mvn -B -ntp test -Dtest=UniversalJarCheck,LicencesTest -Dpolhode.test.jar=target/polhode-universal.jar
      - uses: actions/upload-artifact@v4
        with:
          name: polhode-universal
          path: target/polhode-universal.jar
          if-no-files-found: error

  platform:
    needs: universal
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: linux-x64, runner: ubuntu-22.04, installer: deb }
          - { name: linux-arm64, runner: ubuntu-22.04-arm, installer: deb }
          - { name: windows-x64, runner: windows-2022, installer: msi }
          - { name: macos-x64, runner: macos-15-intel, installer: dmg }
          - { name: macos-arm64, runner: macos-15, installer: dmg }
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # The app bundles this Java. On macOS it must be 17 or 21.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq fakeroot binutils libgtk-3-0 fontconfig fonts-dejavu-core libva-drm2
      - uses: actions/download-artifact@v4
        with:
          name: polhode-universal
          path: target/tried
      - name: Try the universal jar
        run: java -jar target/tried/polhode-universal.jar doctor
      - run: mvn -B -ntp verify
      - run: mvn -B -ntp -Pinstaller

      - name: Install the app and try it (Linux)
        if: runner.os == 'Linux'
        run: |
          # The menu entry needs this folder, which a server lacks.
          sudo mkdir -p /usr/share/desktop-directories
          sudo apt-get install -y ./target/dist/*.deb
          /opt/polhode/bin/polhode doctor
      - name: Install the app and try it (macOS)
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/image" target/dist/*.dmg <<< Y
          cp -R "$RUNNER_TEMP/image/polhode.app" "$RUNNER_TEMP"
          "$RUNNER_TEMP/polhode.app/Contents/MacOS/polhode" doctor
      - name: Install the app and try it (Windows)
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $msi = (Get-Item target/dist/*.msi).FullName
          $setup = Start-Process msiexec -ArgumentList '/i', $msi, '/qn' -Wait -PassThru
          if ($setup.ExitCode -ne 0) { exit $setup.ExitCode }
          & "$env:LOCALAPPDATA\polhode\polhode-console.exe" doctor

      - name: Name the installer for its platform
        run: mv target/dist/*.${{ matrix.installer }} target/polhode-${{ matrix.name }}.${{ matrix.installer }}
      - uses: actions/upload-artifact@v4
        with:
          name: polhode-${{ matrix.name }}
          path: target/polhode-${{ matrix.name }}.${{ matrix.installer }}
          if-no-files-found: error

  draft:
    if: startsWith(github.ref, 'refs/tags/')
    needs: platform
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" files/* --repo "$GITHUB_REPOSITORY" --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

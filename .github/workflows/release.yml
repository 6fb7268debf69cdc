# Drafts a release for a version's tag. This workflow has never run; packaging/release, which builds the binaries, has.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      # One container does both, so that the sources are those of the C library that was linked in. The upgrade is
      # because a mirror keeps only the newest version's source.
      - name: Build the files and their sources
        run: >
          docker run --rm --volume "$PWD:/lcdctl" --env SOURCE_DATE_EPOCH="$(git log -1 --format=%ct)"
          --workdir /lcdctl debian:12
          sh -c 'apt-get update && apt-get upgrade -y && packaging/release && packaging/sources'
      - name: Attach them to a draft
        run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag target/dist/*
        env:
          GH_TOKEN: ${{ github.token }}

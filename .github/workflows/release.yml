# Drafts a release for a version's tag. This workflow has never run; packaging/release, which does the work, has.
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
      - name: Build the files
        run: >
          docker run --rm --volume "$PWD:/lcdctl" --env SOURCE_DATE_EPOCH="$(git log -1 --format=%ct)"
          debian:12 /lcdctl/packaging/release
      - name: Attach them to a draft
        run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag target/dist/*
        env:
          GH_TOKEN: ${{ github.token }}

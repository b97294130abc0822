# The image for a repository that names none: Debian with Node, Python, git, curl and a C toolchain.
FROM docker.io/library/node:24-bookworm

# The command is root without root's powers, and tar would fail to give files their recorded owners.
ENV TAR_OPTIONS=--no-same-owner

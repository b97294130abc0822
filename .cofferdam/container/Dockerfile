# Built, and not just named in sandbox.yaml, so that the hosted job goes through the image cache.
FROM docker.io/library/buildpack-deps:bookworm-scm

image: python:3.13

env:
  DATABASE_URL: postgresql://postgres@localhost:5432/postgres

services:
  postgres: { port: 5432, to: "localhost:5432" }

image: python:3.13

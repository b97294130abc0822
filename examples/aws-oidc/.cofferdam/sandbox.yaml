image: python:3.13

env:
  AWS_DEFAULT_REGION: eu-west-1

signing_credentials:
  AWS:
    type: aws-sigv4
    role_arn: arn:aws:iam::111122223333:role/read-fixtures
    region: eu-west-1
    scopes: [my-fixtures.s3.eu-west-1.amazonaws.com]

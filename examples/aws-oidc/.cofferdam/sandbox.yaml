image: python:3.13

env:
  AWS_DEFAULT_REGION: eu-west-1

signing_credentials:
  AWS:
    type: aws-sigv4
    role_arn: !env AWS_ROLE_ARN
    region: eu-west-1
    scopes: [my-fixtures.s3.eu-west-1.amazonaws.com]

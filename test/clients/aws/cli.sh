set -eu
key='cli/grüße aus 日本+1.txt'
printf 'small text' >small
aws s3 cp --quiet small "s3://bucket/$key"
aws s3 cp --quiet large s3://bucket/cli/large
aws s3 cp --quiet s3://bucket/cli/large copy
cmp large copy
aws s3api put-object --bucket bucket --key cli/trailer --body small --checksum-algorithm CRC32 >/dev/null
echo "get: $(aws s3 cp "s3://bucket/$key" -)"
echo "list: $(aws s3api list-objects-v2 --bucket bucket --prefix 'cli/grüße a' --query 'Contents[].Key' --output text)"
echo "presigned: $(curl -sS "$(aws s3 presign "s3://bucket/$key")")"
echo "account: $(aws sts get-caller-identity --query Account --output text)"
aws sts get-session-token 2>&1 || true

import filecmp
import urllib.request

import boto3
from botocore.config import Config

s3 = boto3.client("s3", config=Config(signature_version="s3v4"))
key = "boto3/grüße aus 日本+1.txt"

s3.put_object(Bucket="bucket", Key=key, Body=b"small text")
s3.put_object(Bucket="bucket", Key="boto3/trailer", Body=b"small text", ChecksumAlgorithm="SHA256")
s3.upload_file("large", "bucket", "boto3/large")
s3.download_file("bucket", "boto3/large", "copy")
assert filecmp.cmp("large", "copy", shallow=False)

print("get:", s3.get_object(Bucket="bucket", Key=key)["Body"].read().decode())
print("list:", *[entry["Key"] for entry in s3.list_objects_v2(Bucket="bucket", Prefix="boto3/grüße a")["Contents"]])
url = s3.generate_presigned_url("get_object", {"Bucket": "bucket", "Key": key})
print("presigned:", urllib.request.urlopen(url).read().decode())

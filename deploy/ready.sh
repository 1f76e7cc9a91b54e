#!/bin/bash
# Succeeds if the service in this container is ready. The image has neither curl nor wget, so bash asks by itself.
set -eu
port=${ASPNETCORE_URLS##*:}
exec 3<>"/dev/tcp/127.0.0.1/${port%/}"
printf 'GET /health/ready HTTP/1.0\r\n\r\n' >&3
read -r _ status _ <&3
echo "/health/ready: $status"
[[ $status == 200 ]]

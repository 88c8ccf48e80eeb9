#!/bin/sh
# Needs the .NET 10 SDK and Node 20.19 or newer. `./build.sh help` lists the commands.
set -e
CODECITY_CALLER=$PWD
export CODECITY_CALLER DOTNET_NOLOGO=1
cd "$(dirname "$0")"
dotnet tool restore --verbosity quiet >/dev/null
exec dotnet pwsh -NoProfile -File build.ps1 "$@"
